/* Hyyro's bit-parallel LCS. The forward pass computes whole rows, and keeps one for each interval
 * of A. If A has few intervals, the forward pass stops where the last interval of each input
 * begins, and the backward pass where the first one ends, as in the paper's Observation 2. If A has
 * many, the forward pass runs on to l and also keeps a row for each block of rows. Those rows
 * confine the backward pass and the scoring to the forward-backward band. */
#include "whole_rows.h"

#include <string.h>

#include "../base/band_doubling.h"
#include "../base/memory.h"
#include "../packed/score.h"
#include "../plain/advance.h"
#include "../rows/rank.h"

typedef struct {
    slc_pass passes[2]; /* by direction */
    slc_problem *problem;
    slc_scorer scorer;
    int32_t width;      /* the words in a prefix row */
    int32_t blocks;     /* the number of blocks of rows; 0 if there is no band */
    int32_t span_words; /* enough words to span any interval of B */
    slc_row rows[2];
    uint64_t *at_intervals, *at_blocks;
} row_store;

bool slc_suits_whole_rows(const slc_context *context, const slc_text *a, const slc_text *b) {
    const int32_t words = context->probe.short_words;
    return b->length <= words * SLC_WORD_BITS && a->length <= words * SLC_SHORT_ROWS_PER_WORD;
}

static bool keep_row_at(row_store *store, int32_t index, uint64_t *slots, int32_t k) {
    if (!slc_advance(&store->passes[SLC_PREFIX], &store->rows[SLC_PREFIX], index)) {
        return false;
    }
    memcpy(slots + (size_t)k * (size_t)store->width, store->rows[SLC_PREFIX].storage,
           (size_t)store->width * sizeof *slots);
    store->passes->context->stats.cells_stored += (uint64_t)store->width * SLC_WORD_BITS;
    return true;
}

static bool pass_forward(row_store *store) {
    const slc_intervals *of_a = &store->problem->intervals[SLC_A];
    slc_row_clip(&store->rows[SLC_PREFIX], &store->rows[SLC_PREFIX], 0, store->width);
    bool kept = true;
    for (int32_t x = 0, block = 0; kept && (x < of_a->count || block < store->blocks);) {
        const int32_t edge = block < store->blocks ? block * SLC_SHORT_BLOCK_ROWS : INT32_MAX;
        if (x < of_a->count && of_a->items[x].begin < edge) {
            kept = keep_row_at(store, of_a->items[x].begin, store->at_intervals, x);
            x++;
        } else {
            kept = keep_row_at(store, edge, store->at_blocks, block++);
        }
    }
    return kept && (store->blocks == 0 ||
                    slc_advance(store->passes, &store->rows[SLC_PREFIX], store->passes->a->length));
}

/* Returns a view of words [begin, end) of the k-th row in `slots`. */
static slc_row kept_row(const row_store *store, uint64_t *slots, int32_t k, int32_t begin,
                        int32_t end) {
    slc_row row = {.begin = begin, .end = slc_min(end, store->width)};
    row.storage = slots + (size_t)k * (size_t)store->width;
    row.base = slc_rank(row.storage, 0, begin * SLC_WORD_BITS);
    return row;
}

/* Scores A's intervals from the *x-th back, as long as they end after `first_row`, and lowers *x
 * past them. */
static bool score_back_to(row_store *store, int32_t first_row, int32_t *x, int32_t upper_bound) {
    const slc_pass *pass = &store->passes[SLC_SUFFIX];
    const striclcs_interval *of_a = store->problem->intervals[SLC_A].items;
    slc_row *suffix = &store->rows[SLC_SUFFIX];
    const int32_t begin = pass->masks->words - suffix->end;
    for (; *x >= 0 && of_a[*x].end > first_row && store->problem->best.length < upper_bound; --*x) {
        /* An interval of B that ends in the suffix row's window may begin left of that window. */
        const int32_t first_word = slc_max(0, begin - store->span_words);
        const slc_row prefix = kept_row(store, store->at_intervals, *x, first_word,
                                        pass->masks->words - suffix->begin);
        if (!slc_advance(pass, suffix, pass->a->length - of_a[*x].end) ||
            !slc_score_interval(&store->scorer, *x, &prefix, suffix)) {
            return false;
        }
    }
    return true;
}

static bool sweep_whole_rows(row_store *store, int32_t upper_bound) {
    const slc_pass *pass = &store->passes[SLC_SUFFIX];
    slc_row *suffix = &store->rows[SLC_SUFFIX];
    int32_t x = store->problem->intervals[SLC_A].count - 1;
    slc_row_start(pass, suffix);
    /* A wide row is computed in full: a few extra words cost less than a vector loop's scalar
     * tail. */
    const int32_t needed =
        pass->masks->words - store->problem->intervals[SLC_B].items[0].end / SLC_WORD_BITS;
    const bool is_vector_wide = needed - suffix->begin > SLC_NARROW_WORDS;
    slc_row_clip(suffix, suffix, 0, is_vector_wide ? pass->masks->words : needed);
    return score_back_to(store, 0, &x, upper_bound);
}

/* Scores every pair that reaches the target. */
static bool sweep_band(row_store *store, int32_t target, int32_t upper_bound) {
    const slc_pass *pass = &store->passes[SLC_SUFFIX];
    const int32_t n = store->passes[SLC_PREFIX].columns;
    slc_row *suffix = &store->rows[SLC_SUFFIX];
    slc_goal goal = {pass->a->length, target, n, n - target, NULL};
    int32_t x = store->problem->intervals[SLC_A].count - 1;
    slc_row_start(pass, suffix);
    for (int32_t block = store->blocks - 1;; block--) {
        const int32_t first_row = block * SLC_SHORT_BLOCK_ROWS;
        const slc_row prefix = kept_row(store, store->at_blocks, block, 0, store->width);
        const int32_t least_value = goal.value - (goal.index - first_row);
        int32_t begin = 0;
        for (int32_t value = 0; begin < store->width - 1 &&
                                (value += slc_popcount(~prefix.storage[begin])) < least_value;) {
            begin++;
        }
        slc_row_clip(suffix, suffix, pass->masks->words - slc_words_for(goal.last_column),
                     pass->masks->words - begin);
        if (!score_back_to(store, first_row, &x, upper_bound)) {
            return false;
        }
        if (x < 0 || store->problem->best.length >= upper_bound) {
            return true;
        }
        if (!slc_advance(pass, suffix, pass->a->length - first_row)) {
            return false;
        }
        slc_row edge = kept_row(store, store->at_blocks, block, begin, store->width);
        edge.index = first_row;
        target = slc_max(target, store->problem->best.length + 1);
        slc_narrow_to_band(&store->scorer, &edge, suffix, target, &goal);
    }
}

/* Sweeps the band at falling targets. Each sweep starts with a best length just under its target,
 * so that the scoring can skip most pairs. */
static bool search_short_band(row_store *store, int32_t cutoff, int32_t upper_bound) {
    striclcs_match *best = &store->problem->best;
    slc_band_doubling band = {upper_bound,
                              SLC_FIRST_SHORT_INDELS + slc_least_passed_over(store->problem),
                              SLC_PLAIN_BAND_GROWTH, SLC_LEAST_BAND_GAIN};
    while (cutoff <= upper_bound) {
        const int32_t target = slc_next_target(&band, cutoff);
        best->length = target - 1;
        if (!sweep_band(store, target, upper_bound)) {
            return false;
        }
        if (best->length >= target) {
            return true;
        }
        upper_bound = target - 1;
        best->length = -1;
    }
    return true;
}

bool slc_solve_by_whole_rows(const slc_pair *pair, slc_problem *problem, int32_t upper_bound) {
    const slc_intervals *of_a = &problem->intervals[SLC_A];
    const slc_intervals *of_b = &problem->intervals[SLC_B];
    const bool has_band = of_a->count > SLC_MANY_INTERVALS;
    const int32_t words = slc_masks_of(pair)->words;
    row_store store;
    store.passes[SLC_PREFIX] = slc_pass_of(pair, SLC_PREFIX);
    store.passes[SLC_SUFFIX] = slc_pass_of(pair, SLC_SUFFIX);
    store.problem = problem;
    store.blocks = has_band ? slc_ceil_div(pair->texts[SLC_A]->length, SLC_SHORT_BLOCK_ROWS) : 0;
    store.width =
        slc_words_for(has_band ? pair->texts[SLC_B]->length : of_b->items[of_b->count - 1].begin);
    int32_t widest = 0;
    for (int32_t y = 0; y < of_b->count; y++) {
        widest = slc_max(widest, of_b->items[y].end - of_b->items[y].begin);
    }
    store.span_words = has_band ? slc_words_for(widest) : words;
    const int32_t total_words = 2 * words + (of_a->count + store.blocks) * store.width;
    uint64_t *storage = slc_allocate(pair->context, (uint64_t)total_words, sizeof *storage);
    if (!storage || !slc_scorer_new(pair->context, words, problem, &store.scorer)) {
        return false;
    }
    const slc_row rows[2] = {{.storage = storage}, {.storage = storage + words}};
    memcpy(store.rows, rows, sizeof rows);
    store.at_intervals = rows[SLC_SUFFIX].storage + words;
    store.at_blocks = store.at_intervals + (size_t)of_a->count * (size_t)store.width;
    if (!pass_forward(&store)) {
        return false;
    }
    return has_band ? search_short_band(&store, pair->cutoff,
                                        slc_min(upper_bound, store.rows[SLC_PREFIX].top))
                    : sweep_whole_rows(&store, upper_bound);
}
