/* Hyyro's bit-parallel LCS, compiled once for each number of words. */
#include "few_words.h"

#include <string.h>

#include "../base/witness.h"
#include "../rows/rank.h"
#include "../rows/step.h"
#include "byte_names.h"
#include "nibble_masks.h"

#define MARGIN SLC_BLOCK_BYTES /* zeros on both sides of a copy, which is read in whole blocks */

#define KEPT_ROWS (SLC_FEW_COLUMNS + 1)

typedef struct {
    uint8_t copies[2][MARGIN + SLC_FEW_COLUMNS + MARGIN]; /* by direction */
    slc_nibble_masks masks[2];                            /* by direction */
    int32_t length;
    int32_t count; /* the number of minimal intervals */
    /* By direction, then by interval: the number of symbols before the interval, or after it. */
    uint8_t flanks[2][SLC_FEW_COLUMNS];
} short_text;

typedef struct {
    short_text texts[2]; /* by side */
    uint8_t pattern[SLC_FEW_COLUMNS];
    union {
        slc_byte_names names;                    /* until the copies are made */
        uint64_t rows[SLC_FEW_WORDS][KEPT_ROWS]; /* by word, then by row */
    } room;
} workspace;

static inline uint8_t *copy_of(short_text *text, int direction) {
    return text->copies[direction] + MARGIN;
}

/* Copies the text as bytes. Wide symbols are renamed: the text with `is_named` defines the names,
 * so it must be copied first. */
static inline uint8_t *copy_bytes(workspace *work, const slc_text *text, bool is_named,
                                  uint8_t *bytes) {
    if (text->narrow) {
        memcpy(bytes, text->narrow, (size_t)text->length);
    } else if (is_named) {
        slc_name_bytes(&work->room.names, text, bytes);
    } else {
        slc_look_up_bytes(&work->room.names, text, bytes);
    }
    return bytes;
}

static inline void load_text(workspace *work, int side, const slc_text *text) {
    short_text *own = &work->texts[side];
    own->length = text->length;
    memset(own->copies[SLC_PREFIX], 0, MARGIN);
    memset(copy_bytes(work, text, side == SLC_B, copy_of(own, SLC_PREFIX)) + own->length, 0,
           MARGIN);
}

static inline void reverse_text(short_text *text) {
    slc_copy_reversed(copy_of(text, SLC_SUFFIX), copy_of(text, SLC_PREFIX) + text->length,
                      slc_ceil_div(text->length, MARGIN) * MARGIN);
}

SLC_INLINE void start_row(uint64_t *row, int words) {
    for (int w = 0; w < words; w++) {
        row[w] = SLC_ALL_ONES;
    }
}

/* Advances the row by `count` symbols. If `kept` is not NULL, each new row is saved there too. */
SLC_INLINE void advance_short_row(uint64_t *row, const slc_nibble_masks *masks,
                                  const uint8_t *symbols, int32_t count,
                                  uint64_t (*kept)[KEPT_ROWS], int words) {
    for (int32_t k = 0; k < count; k++) {
        uint64_t match[SLC_FEW_WORDS];
        slc_nibble_mask(masks, symbols[k], match, words);
        slc_short_row_step(row, match, words);
        for (int w = 0; kept && w < words; w++) {
            kept[w][k + 1] = row[w];
        }
    }
}

/* Returns l. A may be too long for the workspace, so it is read in place, or renamed a piece at a
 * time. */
SLC_INLINE int32_t plain_length_of(workspace *work, const slc_text *a, int words) {
    short_text *b = &work->texts[SLC_B];
    uint64_t row[SLC_FEW_WORDS];
    start_row(row, words);
    slc_fill_nibble_masks(b->masks, copy_of(b, SLC_PREFIX), b->length, words);
    for (int32_t i = 0; i < a->length; i += SLC_FEW_COLUMNS) {
        const slc_text piece = slc_slice(a, i, slc_min(a->length, i + SLC_FEW_COLUMNS));
        const uint8_t *symbols =
            piece.narrow ? piece.narrow : copy_bytes(work, &piece, false, work->pattern);
        advance_short_row(row, b->masks, symbols, piece.length, NULL, words);
    }
    int32_t lcs = 0;
    for (int w = 0; w < words; w++) {
        lcs += slc_popcount(~row[w]);
    }
    return lcs;
}

/* Finds the minimal intervals. The greedy matches of the pattern from every start end exactly where
 * those intervals end. In the reversed text they end where the intervals begin. The k-th end
 * belongs with the k-th beginning. */
SLC_INLINE void find_short_intervals(short_text *text, const uint8_t *pattern, int32_t r,
                                     size_t max_span, int words) {
    uint64_t markers[2][SLC_FEW_WORDS];
    slc_nibble_mask(&text->masks[SLC_PREFIX], pattern[0], markers[SLC_PREFIX], words);
    slc_nibble_mask(&text->masks[SLC_SUFFIX], pattern[r - 1], markers[SLC_SUFFIX], words);
    for (int32_t k = 1; k < r; k++) {
        uint64_t match[SLC_FEW_WORDS];
        slc_nibble_mask(&text->masks[SLC_PREFIX], pattern[k], match, words);
        slc_move_markers(markers[SLC_PREFIX], match, 0, words);
        slc_nibble_mask(&text->masks[SLC_SUFFIX], pattern[r - 1 - k], match, words);
        slc_move_markers(markers[SLC_SUFFIX], match, 0, words);
    }
    const int32_t last = text->length - 1;
    uint8_t *after = text->flanks[SLC_SUFFIX];
    for (int w = 0; w < words; w++) {
        for (uint64_t bits = markers[SLC_PREFIX][w]; bits != 0; bits &= bits - 1) {
            *after++ = (uint8_t)(last - w * SLC_WORD_BITS - slc_lowest_bit(bits));
        }
    }
    const int32_t count = (int32_t)(after - text->flanks[SLC_SUFFIX]);
    uint8_t *before = text->flanks[SLC_PREFIX] + count;
    for (int w = 0; w < words; w++) {
        for (uint64_t bits = markers[SLC_SUFFIX][w]; bits != 0; bits &= bits - 1) {
            *--before = (uint8_t)(last - w * SLC_WORD_BITS - slc_lowest_bit(bits));
        }
    }
    SLC_ASSERT(before == &text->flanks[SLC_PREFIX][0]);
    text->count = max_span <= (size_t)last ? 0 : count;
    for (int32_t k = 0; max_span <= (size_t)last && k < count; k++) {
        const uint8_t outside[2] = {text->flanks[SLC_PREFIX][k], text->flanks[SLC_SUFFIX][k]};
        text->flanks[SLC_PREFIX][text->count] = outside[SLC_PREFIX];
        text->flanks[SLC_SUFFIX][text->count] = outside[SLC_SUFFIX];
        text->count += (size_t)(text->length - outside[0] - outside[1]) <= max_span;
    }
}

typedef struct {
    uint64_t words[SLC_FEW_WORDS];
    int32_t values[SLC_FEW_WORDS + 1]; /* the row's value before each word, and after the last */
} ranked_short_row;

SLC_INLINE void rank_short_row(ranked_short_row *ranked, const uint64_t *row, int words) {
    ranked->values[0] = 0;
    for (int w = 0; w < words; w++) {
        ranked->words[w] = row[w];
        ranked->values[w + 1] = ranked->values[w] + slc_popcount(~row[w]);
    }
}

SLC_INLINE int32_t short_value_at(const ranked_short_row *row, size_t column, int words) {
    const size_t w = words == 1 ? 0 : column / SLC_WORD_BITS;
    return row->values[w] + slc_word_rank(row->words[w], (int32_t)(column % SLC_WORD_BITS));
}

SLC_INLINE void rank_kept_row(ranked_short_row *ranked, const workspace *work, int32_t i,
                              int words) {
    uint64_t row[SLC_FEW_WORDS];
    for (int w = 0; w < words; w++) {
        row[w] = work->room.rows[w][i];
    }
    rank_short_row(ranked, row, words);
}

/* Computes rows 0 to `count` in this direction, and keeps them in the workspace. */
SLC_INLINE void keep_rows(workspace *work, int direction, int32_t count, int words) {
    uint64_t row[SLC_FEW_WORDS];
    start_row(row, words);
    for (int w = 0; w < words; w++) {
        work->room.rows[w][0] = row[w];
    }
    advance_short_row(row, &work->texts[SLC_B].masks[direction],
                      copy_of(&work->texts[SLC_A], direction), count, work->room.rows, words);
}

static inline striclcs_interval short_interval(const short_text *text, int32_t k) {
    const striclcs_interval interval = {text->flanks[SLC_PREFIX][k],
                                        text->length - text->flanks[SLC_SUFFIX][k]};
    return interval;
}

/* Scores A's intervals from the last one back, each with all of B's, until a pair reaches l. `lcs`
 * is l, or 0 if that is not known yet. Returns the number of pairs scored. */
SLC_INLINE int32_t find_best_pair(workspace *work, int32_t r, int32_t lcs, striclcs_match *best,
                                  int words) {
    short_text *a = &work->texts[SLC_A];
    const short_text *b = &work->texts[SLC_B];
    /* The rows run on to find l only if A has several intervals, where l can end the search
     * early. */
    const int32_t rows = a->count > 1 && lcs == 0 ? a->length : a->flanks[SLC_PREFIX][a->count - 1];
    ranked_short_row prefix;
    ranked_short_row suffix;
    uint64_t row[SLC_FEW_WORDS];
    keep_rows(work, SLC_PREFIX, rows, words);
    rank_kept_row(&prefix, work, rows, words);
    const int32_t most = slc_max(lcs, prefix.values[words]) - r;
    /* A key has three fields, highest first: the flanks' total length, then x, then 255 - y. So the
     * largest key is the best pair, with ties going to the last x and then to the first y. */
    int32_t best_key = -1;
    int32_t x = a->count - 1;
    start_row(row, words);
    for (int32_t read = 0; x >= 0 && (best_key < 0 || best_key >> 16 < most); x--) {
        const int32_t after = a->flanks[SLC_SUFFIX][x];
        advance_short_row(row, &b->masks[SLC_SUFFIX], copy_of(a, SLC_SUFFIX) + read, after - read,
                          NULL, words);
        read = after;
        rank_kept_row(&prefix, work, a->flanks[SLC_PREFIX][x], words);
        rank_short_row(&suffix, row, words);
        for (int32_t y = 0; y < b->count; y++) {
            const int32_t flanks = short_value_at(&prefix, b->flanks[SLC_PREFIX][y], words) +
                                   short_value_at(&suffix, b->flanks[SLC_SUFFIX][y], words);
            best_key = slc_max(best_key, flanks << 16 | x << 8 | (0xFF - y));
        }
    }
    best->length = r + (best_key >> 16);
    best->a_interval = short_interval(a, best_key >> 8 & 0xFF);
    best->b_interval = short_interval(b, 0xFF - (best_key & 0xFF));
    rank_kept_row(&prefix, work, best->a_interval.begin, words);
    best->pattern_start = short_value_at(&prefix, (size_t)best->b_interval.begin, words);
    return (a->count - 1 - x) * b->count;
}

/* Writes a flank's matches, from its rows in the workspace. Ties fall as in plain/traceback.c. */
static void trace_short_flank(workspace *work, const slc_flank *flank) {
    const uint8_t *a = copy_of(&work->texts[SLC_A], flank->direction);
    const uint8_t *b = copy_of(&work->texts[SLC_B], flank->direction);
    int32_t i = flank->extent[SLC_A];
    int32_t j = flank->extent[SLC_B];
    for (int32_t s = flank->length; s > 0;) {
        if (a[i - 1] == b[j - 1]) {
            slc_flank_match(flank, s--, i--, j--);
        } else if (work->room.rows[(j - 1) / SLC_WORD_BITS][i] >> (j - 1) % SLC_WORD_BITS & 1) {
            j--;
        } else {
            i--;
        }
    }
}

SLC_INLINE void solve_plain_witness(workspace *work, slc_problem *problem, int words) {
    const int32_t m = work->texts[SLC_A].length;
    short_text *b = &work->texts[SLC_B];
    slc_fill_nibble_masks(b->masks, copy_of(b, SLC_PREFIX), b->length, words);
    keep_rows(work, SLC_PREFIX, m, words);
    ranked_short_row last;
    rank_kept_row(&last, work, m, words);
    const int32_t lcs = last.values[words];
    const slc_flank whole = {problem->witness, SLC_PREFIX, {m, b->length}, lcs,
                             {m, b->length},   lcs};
    problem->best.length = lcs;
    trace_short_flank(work, &whole);
}

SLC_INLINE void solve_pattern(workspace *work, const slc_pair *pair, slc_problem *problem,
                              int words) {
    slc_context *context = pair->context;
    const int32_t r = problem->pattern->length;
    for (int side = SLC_B; side >= SLC_A; side--) {
        short_text *text = &work->texts[side];
        reverse_text(text);
        for (int direction = SLC_PREFIX; direction <= SLC_SUFFIX; direction++) {
            slc_fill_nibble_masks(&text->masks[direction], copy_of(text, direction), text->length,
                                  words);
        }
        /* An interval wider than `room` passes over too many symbols for any solution to reach the
         * cutoff. */
        const size_t room = (size_t)slc_max(0, text->length + r - pair->cutoff);
        const size_t max_span = context->options.max_span;
        find_short_intervals(text, work->pattern, r, room < max_span ? room : max_span, words);
        if (text->count == 0) {
            return;
        }
    }
    const uint64_t scored =
        (uint64_t)find_best_pair(work, r, pair->likely_lcs, &problem->best, words);
    context->stats.candidates_scored += scored;
    context->stats.cells_read += 2 * scored;
    for (int direction = SLC_PREFIX; problem->witness && direction <= SLC_SUFFIX; direction++) {
        const slc_flank flank = slc_flank_of(pair, problem, direction);
        if (direction == SLC_SUFFIX) {
            keep_rows(work, direction, flank.extent[SLC_A], words);
        }
        trace_short_flank(work, &flank);
    }
}

static inline bool wants_only_lcs(const slc_problem *problem) {
    return problem->pattern->length == 0 && !problem->witness;
}

SLC_INLINE void solve_with_words(workspace *work, const slc_pair *pair, const slc_text *a,
                                 slc_problem *problem, int words) {
    if (wants_only_lcs(problem)) {
        problem->best.length = plain_length_of(work, a, words);
    } else if (problem->pattern->length == 0) {
        solve_plain_witness(work, problem, words);
    } else {
        solve_pattern(work, pair, problem, words);
    }
}

static inline void solve_in_workspace(workspace *work, const slc_pair *pair, slc_problem *problem) {
    const slc_text *a = pair->texts[SLC_A];
    const slc_text *b = pair->texts[SLC_B];
    int32_t columns = slc_max(a->length, b->length);
    if (wants_only_lcs(problem)) {
        /* l is symmetric, so the shorter text gives the columns. */
        columns = slc_min(a->length, b->length);
        const int side = columns < b->length ? SLC_A : SLC_B;
        a = pair->texts[!side];
        b = pair->texts[side];
    }
    load_text(work, SLC_B, b);
    if (!wants_only_lcs(problem)) {
        load_text(work, SLC_A, a);
        copy_bytes(work, problem->pattern, false, work->pattern);
    }
    switch (slc_words_for(columns)) {
    case 0:
    case 1:
        solve_with_words(work, pair, a, problem, 1);
        break;
    case 2:
        solve_with_words(work, pair, a, problem, 2);
        break;
    case 3:
        solve_with_words(work, pair, a, problem, 3);
        break;
    default:
        solve_with_words(work, pair, a, problem, SLC_FEW_WORDS);
    }
}

SLC_FOR_AVX2 static void solve_in_workspace_avx2(workspace *work, const slc_pair *pair,
                                                 slc_problem *problem) {
    solve_in_workspace(work, pair, problem);
}

bool slc_fits_few_words(const slc_pair *pair, const slc_problem *problem) {
    const int32_t most = pair->texts[SLC_B]->narrow ? SLC_FEW_COLUMNS : SLC_MOST_BYTE_NAMES;
    const int32_t shorter = slc_min(pair->texts[SLC_A]->length, pair->texts[SLC_B]->length);
    const int32_t longer = slc_max(pair->texts[SLC_A]->length, pair->texts[SLC_B]->length);
    return wants_only_lcs(problem) ? shorter <= most && longer <= SLC_MOST_FEW_WORD_ROWS
                                   : slc_max(longer, problem->pattern->length) <= most;
}

void slc_solve_in_few_words(const slc_pair *pair, slc_problem *problem) {
    workspace work;
    (slc_has_avx2(pair->context) ? solve_in_workspace_avx2 : solve_in_workspace)(&work, pair,
                                                                                 problem);
}
