/* With a constraint, a window's distance is the sum of three parts, as in the paper's formula:
 * before the constraint, inside it, and after it. The column `before` holds the first part, for a
 * window that may begin anywhere. The column `after` holds the whole sum. Wherever an occurrence of
 * the constraint ends in the text, `after` is lowered to the sums through that occurrence. */
#include "stretch.h"

#include <string.h>

#include "../base/bits.h"
#include "../base/memory.h"
#include "../base/progress.h"
#include "../base/targets.h"
#include "indel_step.h"

#define ALL_ROWS (SLC_ALL_ONES >> 1)

bool slc_open_stretch(slc_context *context, const slc_query *query, slc_text_stretch *stretch) {
    const uint64_t words = (uint64_t)query->words + 1;
    const slc_text_stretch empty = {.context = context, .query = query};
    *stretch = empty;
    stretch->before.words = slc_allocate_zeroed(context, 2 * words, sizeof(slc_differences));
    if (!stretch->before.words || query->kept == 0) {
        return stretch->before.words != NULL;
    }
    stretch->after.words = stretch->before.words + words;
    stretch->partial = slc_allocate(context, words, sizeof *stretch->partial);
    stretch->cells = stretch->partial
                         ? slc_allocate(context, words * SLC_ROWS_PER_WORD, sizeof *stretch->cells)
                         : NULL;
    return stretch->cells != NULL;
}

/* Counts the occurrences of the exact part by Shift-And, and writes them unless `found` is NULL. */
static bool list_exact_parts(slc_text_stretch *stretch, striclcs_interval *found) {
    const slc_query *query = stretch->query;
    const striclcs_interval rows = query->parts[SLC_PREFIX][0];
    const int32_t first = rows.begin / SLC_ROWS_PER_WORD;
    const int32_t last = (rows.end - 1) / SLC_ROWS_PER_WORD;
    uint64_t *states = stretch->partial;
    memset(states, 0, (size_t)query->words * sizeof *states);
    stretch->intervals.count = 0;
    for (int32_t end = 1; end <= stretch->length; end++) {
        const uint64_t *match =
            query->masks[SLC_PREFIX] + (size_t)stretch->symbols[end - 1] * (size_t)query->words;
        uint64_t entering = (uint64_t)1 << rows.begin % SLC_ROWS_PER_WORD;
        for (int32_t w = first; w <= last; w++) {
            const uint64_t moved = states[w] << 1 | entering;
            entering = moved >> SLC_ROWS_PER_WORD;
            states[w] = moved & match[w];
        }
        if (states[last] >> (rows.end - 1) % SLC_ROWS_PER_WORD & 1) {
            const striclcs_interval occurrence = {end - query->kept, end};
            if (found) {
                found[stretch->intervals.count] = occurrence;
            }
            stretch->intervals.count++;
        }
        if (!slc_spend(stretch->context, (uint64_t)(last - first) + 2)) {
            return false;
        }
    }
    return true;
}

static bool find_constraint(slc_text_stretch *stretch) {
    const slc_query *query = stretch->query;
    slc_intervals *intervals = &stretch->intervals;
    slc_free(stretch->context, intervals->items);
    intervals->items = NULL;
    if (query->pattern.length > 0) {
        const slc_text text = {NULL, stretch->symbols, stretch->length, query->classes};
        return slc_find_intervals(stretch->context, &text, &query->pattern, intervals);
    }
    if (!list_exact_parts(stretch, NULL)) {
        return false;
    }
    intervals->items =
        slc_allocate(stretch->context, (uint64_t)intervals->count, sizeof *intervals->items);
    return intervals->items && list_exact_parts(stretch, intervals->items);
}

bool slc_load_stretch(slc_text_stretch *stretch, const striclcs_sequence *text, int32_t begin,
                      int32_t end) {
    stretch->length = end - begin;
    if (stretch->length > stretch->room) {
        slc_free(stretch->context, stretch->symbols);
        stretch->room = stretch->length;
        stretch->symbols =
            slc_allocate(stretch->context, 2 * (uint64_t)stretch->room + 1, sizeof(uint32_t));
        if (!stretch->symbols) {
            return false;
        }
        stretch->distances = (int32_t *)(stretch->symbols + stretch->room);
    }
    for (int32_t done = 0; done < stretch->length; done += SLC_SYMBOLS_PER_TICK) {
        const int32_t count = slc_min(SLC_SYMBOLS_PER_TICK, stretch->length - done);
        slc_classify(stretch->query, text, begin + done, count, stretch->symbols + done);
        if (!slc_spend(stretch->context, (uint64_t)count)) {
            return false;
        }
    }
    return stretch->query->kept == 0 || find_constraint(stretch);
}

/* One column on its way through a scan. */
typedef struct {
    slc_column *column;
    uint64_t top_rise;  /* 0 if a window may begin anywhere, or 1 if each symbol passed costs 1 */
    int32_t position;   /* the symbols that it has passed */
    int32_t *distances; /* NULL if its last row is not wanted */
} column_walk;

SLC_INLINE void step_symbols(const slc_text_stretch *stretch, slc_scan_range range,
                             column_walk *walk, int32_t to, slc_differences *SLC_RESTRICT column,
                             int32_t words) {
    const uint64_t *masks = stretch->query->masks[range.direction];
    const uint32_t *symbols = stretch->symbols + range.origin;
    const uint64_t top_rise = walk->top_rise;
    int32_t *distances = walk->distances;
    int32_t bottom = walk->column->bottom;
    for (int32_t k = walk->position; k < to; k++) {
        const uint64_t *match = masks + (size_t)symbols[range.direction ? ~k : k] * (size_t)words;
        uint64_t fall = 0;
        uint64_t rise = top_rise;
        for (int32_t w = 0; w < words; w++) {
            slc_differences word = column[w];
            SLC_INDEL_STEP(uint64_t, word.up, word.down, match[w], fall, rise);
            column[w] = word;
            fall >>= SLC_ROWS_PER_WORD;
            rise >>= SLC_ROWS_PER_WORD;
        }
        bottom += (int32_t)rise - (int32_t)fall;
        if (distances) {
            distances[k + 1] = bottom;
        }
    }
    walk->column->top += (int32_t)top_rise * (to - walk->position);
    walk->column->bottom = bottom;
    walk->position = to;
}

static bool walk_column(const slc_text_stretch *stretch, slc_scan_range range, column_walk *walk,
                        int32_t to) {
    const int32_t words = stretch->query->words;
    while (walk->position < to) {
        const int32_t count = slc_min(to - walk->position, SLC_SYMBOLS_PER_TICK / words + 1);
        if (words == 1) { /* a local copy stays in registers */
            slc_differences word = walk->column->words[0];
            step_symbols(stretch, range, walk, walk->position + count, &word, 1);
            walk->column->words[0] = word;
        } else {
            step_symbols(stretch, range, walk, walk->position + count, walk->column->words, words);
        }
        if (!slc_spend(stretch->context, 3 * (uint64_t)count * (uint64_t)words)) {
            return false;
        }
    }
    return true;
}

/* Reads a column's values. Each row asked for must be at least the one before. */
typedef struct {
    const slc_differences *words;
    int32_t word;  /* the first that is not yet summed */
    int32_t value; /* of the row above that word */
} row_reader;

static inline int32_t sum_of_rows(slc_differences word, uint64_t rows) {
    return slc_popcount(word.up & rows) - slc_popcount(word.down & rows);
}

static int32_t read_row(row_reader *reader, int32_t row) {
    for (; reader->word < row / SLC_ROWS_PER_WORD; reader->word++) {
        reader->value += sum_of_rows(reader->words[reader->word], ALL_ROWS);
    }
    const uint64_t above = slc_low_bits(row % SLC_ROWS_PER_WORD);
    return reader->value + sum_of_rows(reader->words[reader->word], above);
}

static void unpack_column(const slc_column *column, int32_t words, int32_t *cells) {
    *cells = column->top;
    for (int32_t w = 0; w < words; w++) {
        const slc_differences word = column->words[w];
        for (int bit = 0; bit < SLC_ROWS_PER_WORD; bit++, cells++) {
            cells[1] = cells[0] + (int32_t)(word.up >> bit & 1) - (int32_t)(word.down >> bit & 1);
        }
    }
}

/* Packs the cells as differences, after lowering each to at most 1 more than its neighbours. Rows
 * above one that cross_interval set may so fall below their true values. That is harmless: no path
 * from them to the last row beats the best path from the row that was set. */
static void pack_column(int32_t *cells, int32_t words, slc_column *column) {
    for (int32_t row = words * SLC_ROWS_PER_WORD; row > 0; row--) {
        cells[row - 1] = slc_min(cells[row - 1], cells[row] + 1);
    }
    column->top = *cells;
    for (int32_t w = 0; w < words; w++) {
        slc_differences word = {0, 0};
        for (int bit = 0; bit < SLC_ROWS_PER_WORD; bit++, cells++) {
            cells[1] = slc_min(cells[1], cells[0] + 1);
            word.up |= (uint64_t)(cells[1] > cells[0]) << bit;
            word.down |= (uint64_t)(cells[1] < cells[0]) << bit;
        }
        column->words[w] = word;
    }
    column->bottom = *cells;
}

/* Lowers `after` by the paths that match the constraint in one interval of the text, `width`
 * symbols long, and in any part of the query. `before` must be at the interval's begin, and `after`
 * at its end. */
static bool cross_interval(slc_text_stretch *stretch, slc_scan_range range, int32_t width) {
    const slc_query *query = stretch->query;
    row_reader before = {stretch->before.words, 0, stretch->before.top};
    row_reader after = {stretch->after.words, 0, stretch->after.top};
    bool is_lowered = false;
    for (int32_t k = 0; k < query->part_count; k++) {
        const striclcs_interval rows = query->parts[range.direction][k];
        const int32_t passed_over = width + rows.end - rows.begin - 2 * query->kept;
        const int32_t value = read_row(&before, rows.begin) + passed_over;
        if (value <= range.limit && value < read_row(&after, rows.end)) {
            if (!is_lowered) {
                unpack_column(&stretch->after, query->words, stretch->cells);
            }
            stretch->cells[rows.end] = value;
            is_lowered = true;
        }
    }
    if (is_lowered) {
        pack_column(stretch->cells, query->words, &stretch->after);
    }
    const int32_t work = query->part_count + query->words * (is_lowered ? SLC_ROWS_PER_WORD : 1);
    return slc_spend(stretch->context, 4 * (uint64_t)work);
}

static bool scan_with_constraint(slc_text_stretch *stretch, slc_scan_range range,
                                 int32_t *distances) {
    const slc_intervals *intervals = &stretch->intervals;
    const int32_t low = range.direction ? range.origin - range.count : range.origin;
    const int32_t first = slc_first_interval_from(intervals, low);
    int32_t count = 0;
    while (first + count < intervals->count &&
           intervals->items[first + count].end <= low + range.count) {
        count++;
    }
    column_walk before = {&stretch->before, 0, 0, NULL};
    column_walk after = {&stretch->after, 1, 0, distances};
    memset(stretch->after.words, 0, (size_t)stretch->query->words * sizeof(slc_differences));
    stretch->after.top = stretch->after.bottom = range.limit + 1;
    for (int32_t k = 0; k < count; k++) {
        const striclcs_interval own =
            intervals->items[first + (range.direction ? count - 1 - k : k)];
        const int32_t entry = range.direction ? range.origin - own.end : own.begin - range.origin;
        const int32_t width = own.end - own.begin;
        if (!walk_column(stretch, range, &before, entry) ||
            !walk_column(stretch, range, &after, entry + width) ||
            !cross_interval(stretch, range, width)) {
            return false;
        }
        distances[entry + width] = stretch->after.bottom;
    }
    return walk_column(stretch, range, &after, range.count);
}

bool slc_scan(slc_text_stretch *stretch, slc_scan_range range, int32_t *distances) {
    const slc_query *query = stretch->query;
    for (int32_t w = 0; w < query->words; w++) {
        const slc_differences rising = {ALL_ROWS & ~slc_low_bits(w == 0 ? query->padding : 0), 0};
        stretch->before.words[w] = rising;
    }
    stretch->before.top = 0;
    stretch->before.bottom = query->length;
    if (query->kept > 0) {
        return scan_with_constraint(stretch, range, distances);
    }
    column_walk walk = {&stretch->before, 0, 0, distances};
    return walk_column(stretch, range, &walk, range.count);
}
