/* Algorithm I: intervals (unless given), tables, best match. Proved functions do each step; this
 * file and four_tables.c, which call them, are only tested. */
#include "algorithm_i.h"

#include "best_match.h"
#include "four_tables.h"
#include "sparse_witness.h"

static bool list_side(const slc_pair *pair, slc_problem *problem, int side) {
    const size_t max_span = pair->context->options.max_span;
    const slc_interval_list list =
        slc_list_intervals(pair->context, slc_sequence_of(pair->texts[side]),
                           slc_sequence_of(problem->pattern), max_span);
    slc_intervals *intervals = &problem->intervals[side];
    intervals->items = list.items;
    intervals->count = list.count;
    slc_drop_wide(intervals, max_span); /* drops nothing; called only to set least_span */
    return list.items != NULL;
}

bool slc_algorithm_i(slc_pair *pair, slc_problem *problem) {
    const slc_intervals *lists = problem->intervals;
    for (int side = SLC_A; side <= SLC_B; side++) {
        if (!lists[side].items && !list_side(pair, problem, side)) {
            return false;
        }
    }
    slc_pairs pairs = {NULL, NULL, lists[SLC_A].items, lists[SLC_B].items, lists[SLC_B].count};
    const slc_four_tables *four = NULL;
    if (slc_is_solvable(problem)) {
        four = slc_tables_of(pair);
        if (!four) {
            return false;
        }
        pairs.prefixes = four->tables[SLC_PREFIX];
        pairs.suffixes = four->tables[SLC_SUFFIX];
    }
    const slc_best_match best =
        slc_find_best_match(pair->context, pairs, lists[SLC_A].count, problem->pattern->length);
    if (four && best.is_done) {
        problem->best = best.match;
        slc_backtrack_flanks(pair, four, problem);
    }
    return best.is_done;
}
