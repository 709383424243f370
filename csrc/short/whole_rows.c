/* Hyyro's bit-parallel LCS on whole rows, keeping one for each interval of A. The prefix pass
 * stops at the last beginning in each sequence and the suffix pass at the first end, as in
 * Observation 2. */
#include "whole_rows.h"

#include <string.h>

#include "../base/bits.h"
#include "../base/memory.h"
#include "../packed/score.h"
#include "../plain/advance.h"

bool slc_suits_whole_rows(const slc_context *context, const slc_text *a, const slc_text *b) {
    const int32_t words = context->probe.short_words;
    return b->length <= words * SLC_WORD_BITS && a->length <= words * SLC_SHORT_ROWS_PER_WORD;
}

bool slc_solve_by_whole_rows(const slc_pair *pair, slc_problem *problem, int32_t upper_bound) {
    const slc_intervals *of_a = &problem->intervals[SLC_A];
    const slc_intervals *of_b = &problem->intervals[SLC_B];
    const slc_pass passes[2] = {slc_pass_of(pair, SLC_PREFIX), slc_pass_of(pair, SLC_SUFFIX)};
    const bool finds_lcs = of_a->count > SLC_MANY_INTERVALS;
    const int32_t width =
        slc_words_for(finds_lcs ? passes[SLC_PREFIX].columns : of_b->items[of_b->count - 1].begin);
    const int32_t words = slc_masks_of(pair)->words;
    const int32_t total_words = 2 * words + of_a->count * width;
    uint64_t *storage = slc_allocate(pair->context, (uint64_t)total_words, sizeof *storage);
    slc_scorer scorer;
    if (!storage || !slc_scorer_new(pair->context, words, problem, &scorer)) {
        return false;
    }
    slc_row prefix = {.storage = storage};
    slc_row suffix = {.storage = storage + words};
    uint64_t *kept = suffix.storage + words;
    slc_row_clip(&prefix, &prefix, 0, width);
    for (int32_t x = 0; x < of_a->count; x++, kept += width) {
        if (!slc_advance(&passes[SLC_PREFIX], &prefix, of_a->items[x].begin)) {
            return false;
        }
        memcpy(kept, prefix.storage, (size_t)width * sizeof *kept);
    }
    if (finds_lcs) {
        if (!slc_advance(&passes[SLC_PREFIX], &prefix, pair->texts[SLC_A]->length)) {
            return false;
        }
        upper_bound = slc_min(upper_bound, prefix.top);
    }
    pair->context->stats.cells_stored += (uint64_t)of_a->count * (uint64_t)width * SLC_WORD_BITS;
    slc_row_start(&passes[SLC_SUFFIX], &suffix);
    /* A few words more cost less than a vector's scalar tail. */
    const int32_t needed = words - of_b->items[0].end / SLC_WORD_BITS;
    const bool is_vector_wide = needed - suffix.begin > SLC_NARROW_WORDS;
    slc_row_clip(&suffix, &suffix, 0, is_vector_wide ? words : needed);
    for (int32_t x = of_a->count - 1; x >= 0 && problem->best.length < upper_bound; x--) {
        kept -= width;
        prefix.storage = kept;
        if (!slc_advance(&passes[SLC_SUFFIX], &suffix,
                         pair->texts[SLC_A]->length - of_a->items[x].end) ||
            !slc_score_interval(&scorer, x, &prefix, &suffix)) {
            return false;
        }
    }
    return true;
}
