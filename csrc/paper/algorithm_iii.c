/* Algorithm III (section 5, Theorem 3): Algorithm II's search on trimmed, capped tables.
 *
 * Prefix queries end by the last interval's beginning, and suffix queries begin after the first
 * one's end (Observation 2). In those ranges no LCS exceeds l' (Lemma 5), which bounds the tables'
 * height. The paper leaves their width unbounded. A solution of length T leaves |A| - T symbols of
 * A unmatched, so its cells lie on the first |A| - T + 1 diagonals. The tables are capped there,
 * and T is lowered until a solution reaches it. */
#include "algorithm_iii.h"

#include "../base/band_doubling.h"
#include "../base/bits.h"
#include "../base/memory.h"
#include "algorithm_ii.h"
#include "four_tables.h"
#include "sparse_witness.h"

static bool init_trimmed(const slc_pair *pair, const slc_problem *problem, slc_four_tables *four) {
    int32_t prefix_extent[2];
    int32_t suffix_extent[2];
    for (int side = SLC_A; side <= SLC_B; side++) {
        const slc_intervals *intervals = &problem->intervals[side];
        prefix_extent[side] = intervals->items[intervals->count - 1].begin;
        suffix_extent[side] = pair->texts[side]->length - intervals->items[0].end;
    }
    return slc_four_tables_init(pair, prefix_extent, suffix_extent, four);
}

/* Fails now if the tables are sure to pass the memory limit. The last target is at most max(l,
 * cutoff), so the tables need at least that value's diagonals. */
static bool refuse_early(const slc_pair *pair, slc_four_tables *four) {
    slc_context *context = pair->context;
    const slc_text *const *texts = pair->texts;
    const uint64_t cells = (uint64_t)texts[SLC_A]->length * (uint64_t)texts[SLC_B]->length;
    if (context->options.max_memory == STRICLCS_NO_LIMIT ||
        4 * cells * sizeof(int32_t) < slc_spare_bytes(context)) {
        return true;
    }
    const uint64_t mark = slc_mark(context);
    const int32_t lcs = pair->plain_lcs(context, texts[SLC_A], texts[SLC_B]);
    const int32_t target = slc_max(lcs, pair->cutoff);
    const int32_t diagonals[2] = {texts[SLC_A]->length - target + 1,
                                  texts[SLC_B]->length - target + 1};
    return lcs < 0 ? slc_recover(context, mark) : slc_four_tables_foresee(context, four, diagonals);
}

/* Lowers the target and extends the tables to match. Returns the target that they now serve, or -1
 * on failure. A search costs the tables' size plus n. So the target keeps falling until the tables
 * have grown by n cells plus a fixed fraction of their size, or until it reaches `safe_target`. */
static int32_t widen(const slc_pair *pair, slc_four_tables *four, slc_band_doubling *band,
                     int32_t safe_target) {
    const int32_t m = pair->texts[SLC_A]->length;
    const int32_t n = pair->texts[SLC_B]->length;
    const uint64_t cells = pair->context->stats.cells_stored;
    const uint64_t enough = cells + cells / SLC_NEXT_SEARCH_GROWTH_PARTS + (uint64_t)slc_max(m, n);
    int32_t target;
    do {
        const bool foresees = band->indels == SLC_INDELS_BEFORE_FORESIGHT;
        target = slc_next_target(band, safe_target);
        const int32_t most_diagonals[2] = {m - target + 1, n - target + 1};
        if ((foresees && !refuse_early(pair, four)) ||
            !slc_four_tables_extend(pair->context, four, most_diagonals)) {
            return -1;
        }
    } while (target > safe_target && pair->context->stats.cells_stored < enough);
    return target;
}

bool slc_algorithm_iii(slc_pair *pair, slc_problem *problem) {
    const int32_t cutoff = pair->cutoff;
    const uint64_t mark = slc_mark(pair->context);
    slc_four_tables four;
    const int32_t shorter = slc_min(pair->texts[SLC_A]->length, pair->texts[SLC_B]->length);
    if (shorter < cutoff) {
        return true;
    }
    if (!init_trimmed(pair, problem, &four)) {
        return false;
    }
    slc_band_doubling band = {shorter, 0, SLC_BAND_GROWTH, 1};
    int32_t target;
    do {
        /* The target need not fall below the length of a solution already found. */
        target = widen(pair, &four, &band, slc_max(cutoff, problem->best.length));
        problem->best.length = -1;
        if (target < 0 || !slc_score_without_rescans(pair, &four, problem)) {
            return false;
        }
    } while (problem->best.length < target && target > cutoff);
    if (problem->best.length >= cutoff) {
        slc_backtrack_flanks(pair, &four, problem);
    }
    slc_release(pair->context, mark);
    return true;
}
