/* Several short pairs at once (Hyyro, Fredriksson and Navarro, 2005): one query against a choice in
 * each field of four vectors. The forward pass gives l, and keeps a row for each of the query's
 * intervals. The backward pass scores those intervals, and stops once every field has reached its
 * l. */
#include "lanes.h"

#include <string.h>

#include "../base/memory.h"
#include "../base/progress.h"
#include "../rows/step.h"
#include "lane_counts.h"
#include "lane_masks.h"

#define MOST_WORDS (SLC_LANE_CLASSES - 3)

int32_t slc_lane_class(int32_t length) {
    return length < 32 ? length / 16
                       : slc_min(SLC_LANE_CLASSES - 1, 1 + slc_ceil_div(length, SLC_WORD_BITS - 1));
}

size_t slc_lanes_for(int32_t lane_class) {
    return lane_class == SLC_LANE_CLASSES - 1
               ? 1
               : (size_t)SLC_LANE_WORDS << (2 - slc_min(2, lane_class));
}

bool slc_suits_lanes(const slc_context *context, const slc_batch *batch) {
    const slc_text_list *queries = &batch->queries;
    const slc_text_list *choices = &batch->choices;
    int32_t most_intervals = 0;
    int64_t spare_symbols = 0;
    bool suits = context->probe.short_words > 0;
    for (size_t c = 0; c < choices->count; c++) {
        suits &= slc_lane_class(choices->texts[choices->members[c]].length) < SLC_LANE_CLASSES - 1;
        spare_symbols -= choices->texts[choices->members[c]].length;
        most_intervals = slc_max(most_intervals, choices->intervals[choices->members[c]].count);
    }
    int64_t spare_pairs = 0;
    for (size_t q = 0; suits && q < queries->count; q++) {
        const int32_t length = queries->texts[queries->members[q]].length;
        suits = length <= context->probe.short_words * SLC_SHORT_ROWS_PER_WORD;
        spare_symbols += length;
        spare_pairs += SLC_MOST_LANE_PAIRS * ((int64_t)length + 1) -
                       (int64_t)most_intervals * queries->intervals[queries->members[q]].count;
    }
    /* A large alphabet may need a mask for each symbol of the choices. To repay that, the queries
     * must have at least as many symbols. */
    return suits && spare_pairs >= 0 && (batch->pattern->narrow || spare_symbols >= 0);
}

typedef struct {
    slc_lane_word first_row;
    const slc_batch *batch;
    slc_lane_masks masks;
    slc_lane_word *row;  /* for a row of several words */
    slc_lane_word *kept; /* a row for each of a query's intervals */
    uint64_t scored;
} lane_pass;

/* The constants for which each inlined copy of the passes is specialised. */
typedef struct {
    const slc_lane_arithmetic *math;
    int32_t field_bits;
    int32_t words;
} lane_shape;

/* A word with `count` in each field. */
static inline uint64_t in_each_field(lane_shape shape, uint64_t count) {
    return count * (SLC_ALL_ONES / (slc_low_bits(shape.field_bits) | 1));
}

static inline uint64_t all_columns(lane_shape shape) {
    return in_each_field(shape, slc_low_bits(shape.field_bits - 1));
}

SLC_INLINE void start_lanes(const lane_pass *pass, lane_shape shape, slc_lane_word *row) {
    for (int32_t w = 0; w < shape.words; w++) {
        for (int k = 0; k < SLC_LANE_CHUNKS; k++) {
            row[w].chunks[k] = pass->first_row.chunks[k];
        }
    }
}

/* The masks of up to two symbols that are stepped together, and each one's carries between
 * words. */
typedef struct {
    const slc_lane_word *match[2];
    slc_chunk carry[2][SLC_LANE_CHUNKS];
} lane_rows;

SLC_INLINE void step_lane_word(lane_rows *rows, int count, uint64_t columns, int32_t w,
                               slc_lane_word *row) {
    for (int k = 0; k < SLC_LANE_CHUNKS; k++) {
        slc_chunk chunk = row[w].chunks[k];
        for (int i = 0; i < count; i++) {
            slc_chunk_step(&chunk, &rows->match[i][w].chunks[k], columns, &rows->carry[i][k]);
        }
        row[w].chunks[k] = chunk;
    }
}

/* Steps the row by `count` symbols. The first and last words stand outside the loop, so that no
 * carry is computed into the first or out of the last. With 64-bit fields nothing reads the last
 * word's top bit, so it is not cleared. */
SLC_INLINE void step_lane_rows(lane_rows *rows, int count, lane_shape shape, slc_lane_word *row) {
    const uint64_t columns = all_columns(shape);
    if (shape.words > 1) {
        step_lane_word(rows, count, columns, 0, row);
    }
    for (int32_t w = 1; w < shape.words - 1; w++) {
        step_lane_word(rows, count, columns, w, row);
    }
    step_lane_word(rows, count, shape.field_bits == SLC_WORD_BITS ? SLC_ALL_ONES : columns,
                   shape.words - 1, row);
}

/* Reads the query's symbols [from, to), counted in this direction. A row of several words is in
 * memory, so two symbols share each load and store. */
SLC_INLINE void advance_lanes(const lane_pass *pass, lane_shape shape, const slc_text *query,
                              int direction, int32_t from, int32_t to, slc_lane_word *row) {
    const slc_text text = *query;
    for (; shape.words > 1 && from + 1 < to; from += 2) {
        lane_rows two = {
            .match = {slc_lane_match(pass->batch, &pass->masks, &text, direction, from),
                      slc_lane_match(pass->batch, &pass->masks, &text, direction, from + 1)}};
        step_lane_rows(&two, 2, shape, row);
    }
    for (; from < to; from++) {
        lane_rows one = {
            .match = {slc_lane_match(pass->batch, &pass->masks, &text, direction, from)}};
        step_lane_rows(&one, 1, shape, row);
    }
}

/* Sets *values to each field's number of zero bits, in the row's k-th chunk. Only the columns of
 * `flank` count, or all columns if it is NULL. */
SLC_INLINE void rank_lanes(lane_shape shape, const slc_lane_word *row, const slc_lane_word *flank,
                           int k, slc_chunk *values) {
    const slc_chunk none = {0};
    *values = none;
    for (int32_t w = 0; w < shape.words; w++) {
        const slc_chunk zeros =
            ~row[w].chunks[k] & (flank ? flank[w].chunks[k] : none + all_columns(shape));
        shape.math->count_bits(values, &zeros);
    }
    shape.math->sum_fields(values, shape.field_bits);
}

/* Scores one interval of the query with the choices' intervals, from the last one back, and raises
 * `best` to those scores. The prefixes only get shorter, so the loop stops once even a whole suffix
 * could not raise any field. */
SLC_INLINE void score_lanes(lane_pass *pass, lane_shape shape, const slc_lane_word *prefix,
                            const slc_lane_word *suffix, const slc_lane_word *lcs,
                            slc_lane_word *best) {
    const uint64_t r = in_each_field(shape, (uint64_t)pass->batch->pattern->length);
    slc_lane_word most_after;
    for (int k = 0; k < SLC_LANE_CHUNKS; k++) {
        rank_lanes(shape, suffix, NULL, k, &most_after.chunks[k]);
    }
    bool may_gain = true;
    int32_t y = 0;
    for (; may_gain && y < pass->masks.intervals; y++) {
        const size_t offset = (size_t)y * (size_t)shape.words;
        may_gain = false;
        for (int k = 0; k < SLC_LANE_CHUNKS; k++) {
            slc_chunk before;
            slc_chunk after;
            rank_lanes(shape, prefix, pass->masks.flanks[SLC_PREFIX] + offset, k, &before);
            rank_lanes(shape, suffix, pass->masks.flanks[SLC_SUFFIX] + offset, k, &after);
            before += r;
            after += before;
            before += most_after.chunks[k];
            shape.math->raise(&best->chunks[k], &after);
            may_gain |= shape.math->both_exceed(&before, &lcs->chunks[k], &best->chunks[k]);
        }
    }
    pass->scored += (uint64_t)y;
}

SLC_INLINE bool is_below_lcs(lane_shape shape, const slc_lane_word *lcs,
                             const slc_lane_word *best) {
    bool is_below = false;
    for (int k = 0; k < SLC_LANE_CHUNKS; k++) {
        is_below |= shape.math->both_exceed(&lcs->chunks[k], &lcs->chunks[k], &best->chunks[k]);
    }
    return is_below;
}

SLC_INLINE void solve_query(lane_pass *pass, lane_shape shape, size_t q, slc_lane_word *row,
                            slc_lane_word *best) {
    const slc_text_list *queries = &pass->batch->queries;
    const slc_text *query = &queries->texts[queries->members[q]];
    const slc_intervals of_a = queries->intervals[queries->members[q]];
    const int32_t count = pass->masks.intervals > 0 ? of_a.count : 0;
    const slc_chunk none = {0};
    slc_lane_word *kept = pass->kept;
    slc_lane_word lcs;
    int32_t read = 0;
    start_lanes(pass, shape, row);
    for (int32_t x = 0; x < count; x++) {
        advance_lanes(pass, shape, query, SLC_PREFIX, read, of_a.items[x].begin, row);
        read = of_a.items[x].begin;
        for (int32_t w = 0; w < shape.words; w++, kept++) {
            for (int k = 0; k < SLC_LANE_CHUNKS; k++) {
                kept->chunks[k] = row[w].chunks[k];
            }
        }
    }
    advance_lanes(pass, shape, query, SLC_PREFIX, read, query->length, row);
    for (int k = 0; k < SLC_LANE_CHUNKS; k++) {
        rank_lanes(shape, row, NULL, k, &lcs.chunks[k]);
        best->chunks[k] = count > 0 ? none : lcs.chunks[k];
    }
    start_lanes(pass, shape, row);
    read = 0;
    for (int32_t x = count - 1; x >= 0 && is_below_lcs(shape, &lcs, best); x--) {
        advance_lanes(pass, shape, query, SLC_SUFFIX, read, query->length - of_a.items[x].end, row);
        read = query->length - of_a.items[x].end;
        kept -= shape.words;
        score_lanes(pass, shape, kept, row, &lcs, best);
    }
}

SLC_INLINE void store_lanes_of(const slc_batch *shared, lane_shape shape, size_t q,
                               const slc_lane_word *best, int32_t cutoff) {
    const slc_batch batch = *shared;
    const size_t fields = (size_t)(SLC_WORD_BITS / shape.field_bits);
    uint64_t words[SLC_LANE_WORDS];
    memcpy(words, best, sizeof words);
    for (size_t first = 0; first < batch.choices.count; first += fields) {
        const uint64_t word = words[first / fields];
        for (size_t k = 0; k < fields && first + k < batch.choices.count; k++) {
            const int32_t length = (int32_t)(word >> (k * (size_t)shape.field_bits) & 0xFFFF);
            slc_store_length(&batch, q, first + k, length < cutoff ? -1 : length);
        }
    }
}

SLC_INLINE bool solve_queries(slc_context *context, lane_pass *pass, lane_shape shape) {
    const slc_text_list *queries = &pass->batch->queries;
    for (size_t q = 0; q < queries->count; q++) {
        slc_lane_word in_registers;
        slc_lane_word best;
        const uint64_t scored_before = pass->scored;
        solve_query(pass, shape, q, shape.words == 1 ? &in_registers : pass->row, &best);
        store_lanes_of(pass->batch, shape, q, &best, context->options.score_cutoff);
        const uint64_t rows = (uint64_t)queries->texts[queries->members[q]].length;
        if (!slc_spend(context, 8 * (rows + 8 + 2 * (pass->scored - scored_before)) *
                                    (uint64_t)shape.words)) {
            return false;
        }
    }
    return true;
}

SLC_INLINE bool solve_by_shape(slc_context *context, lane_pass *pass,
                               const slc_lane_arithmetic *math) {
    const lane_shape shapes[4] = {
        {math, 16, 1}, {math, 32, 1}, {math, 64, 1}, {math, 64, slc_max(2, pass->masks.words)}};
    if (pass->masks.words > 1) {
        return solve_queries(context, pass, shapes[3]);
    }
    switch (pass->masks.field_bits) {
    case 16:
        return solve_queries(context, pass, shapes[0]);
    case 32:
        return solve_queries(context, pass, shapes[1]);
    default:
        return solve_queries(context, pass, shapes[2]);
    }
}

static bool solve_portably(slc_context *context, lane_pass *pass) {
    static const slc_lane_arithmetic math = {slc_count_bits, slc_sum_fields, slc_raise,
                                             slc_both_exceed};
    return solve_by_shape(context, pass, &math);
}

#ifdef SLC_HAS_AVX2_LANES
SLC_FOR_AVX2 static bool solve_on_avx2(slc_context *context, lane_pass *pass) {
    static const slc_lane_arithmetic math = {slc_count_bits_avx2, slc_sum_fields_avx2,
                                             slc_raise_avx2, slc_both_exceed_avx2};
    return solve_by_shape(context, pass, &math);
}
#else
#define solve_on_avx2 solve_portably
#endif

static bool solve_batch(slc_context *context, lane_pass *pass) {
    const slc_text_list *queries = &pass->batch->queries;
    int32_t most_intervals = 0;
    uint64_t kept_rows = 0;
    for (size_t q = 0; q < queries->count; q++) {
        kept_rows += (uint64_t)queries->intervals[queries->members[q]].count;
        most_intervals = slc_max(most_intervals, queries->intervals[queries->members[q]].count);
    }
    const size_t words = (size_t)pass->masks.words;
    SLC_ASSERT(words <= MOST_WORDS); /* so a byte can count its zeros over a whole row */
    pass->row = slc_allocate(context, (1 + (uint64_t)most_intervals) * words, sizeof *pass->row);
    if (!pass->row) {
        return false;
    }
    pass->kept = pass->row + words;
    const lane_shape shape = {NULL, pass->masks.field_bits, pass->masks.words};
    for (int k = 0; k < SLC_LANE_WORDS; k++) {
        slc_lanes_of(&pass->first_row)[k] = all_columns(shape);
    }
    const bool solved = (slc_has_avx2(context) ? solve_on_avx2 : solve_portably)(context, pass);
    context->stats.cells_stored += kept_rows * words * SLC_LANE_WORDS * SLC_WORD_BITS;
    context->stats.candidates_scored += pass->scored * pass->batch->choices.count;
    context->stats.cells_read += 2 * pass->scored * pass->batch->choices.count;
    return solved;
}

bool slc_solve_in_lanes(slc_context *context, const slc_batch *batch) {
    lane_pass pass = {.batch = batch};
    const bool solved =
        slc_lane_masks_new(context, batch, &pass.masks) && solve_batch(context, &pass);
    slc_clear_lane_slots(batch);
    return solved;
}
