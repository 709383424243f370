/* Algorithm II (section 4, Theorem 2). This file allocates theta and W for the proved search. */
#include "algorithm_ii.h"

#include "../base/memory.h"
#include "candidates.h"
#include "sparse_witness.h"

static bool open_input(const slc_pair *pair, const slc_four_tables *four,
                       const slc_problem *problem, int side, slc_input *input) {
    const slc_intervals *intervals = &problem->intervals[side];
    const int32_t length = pair->texts[side]->length;
    int32_t *theta = slc_allocate(pair->context, (uint64_t)length + 1, sizeof *theta);
    if (!theta) {
        return false;
    }
    slc_fill_theta(theta, intervals->items, intervals->count, length);
    for (int32_t position = 0; pair->context->probe.observe && position <= length; position++) {
        const int32_t fields[3] = {side, position, theta[position]};
        slc_observe(pair->context, STRICLCS_EVENT_THETA, fields, 3);
    }
    const slc_input own = {
        &four->tables[SLC_PREFIX][side],
        {&four->tables[SLC_SUFFIX][side], side, side * (pair->texts[SLC_A]->length + 1)},
        length,
        intervals->items,
        intervals->count,
        theta};
    *input = own;
    return true;
}

bool slc_score_without_rescans(const slc_pair *pair, const slc_four_tables *four,
                               slc_problem *problem) {
    slc_context *context = pair->context;
    const uint64_t mark = slc_mark(context);
    slc_input a;
    slc_input b;
    uint64_t *w =
        open_input(pair, four, problem, SLC_A, &a) && open_input(pair, four, problem, SLC_B, &b)
            ? slc_allocate(context, (uint64_t)a.length + (uint64_t)b.length + 2, sizeof *w)
            : NULL;
    if (!w) {
        return false;
    }
    const slc_search_result found = slc_search_candidates(context, a, b, w);
    context->stats.cells_read += (uint64_t)found.reads;
    context->stats.candidates_scored += (uint64_t)found.candidates;
    if (found.best.prefix >= 0) { /* capped tables may hold no pair at all */
        slc_offer(problem, found.best.x, found.best.y, found.best.prefix, found.best.suffix);
    }
    slc_release(context, mark);
    return found.finished != 0;
}

bool slc_algorithm_ii(slc_pair *pair, slc_problem *problem) {
    const slc_four_tables *four = slc_tables_of(pair);
    if (!four || !slc_score_without_rescans(pair, four, problem)) {
        return false;
    }
    slc_backtrack_flanks(pair, four, problem);
    return true;
}
