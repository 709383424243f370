#include "search.h"

#include "../base/memory.h"
#include "../base/progress.h"
#include "../base/tidy.h"
#include "../base/witness.h"
#include "../plain/lcs.h"
#include "plan.h"
#include "plan_constrained.h"

/* What STRICLCS_AUTO tries, fastest first, until one fits max_memory. Algorithm II is left out: it
 * needs more memory than Algorithm I. */
static const int32_t auto_algorithms[] = {STRICLCS_PACKED, STRICLCS_ALGORITHM_III,
                                          STRICLCS_ALGORITHM_I, STRICLCS_DEOROWICZ};

static bool plan_pair(slc_pair *pair, slc_problem *problem) {
    slc_context *context = pair->context;
    if (problem->avoidance ||
        (context->options.constraint != STRICLCS_STR_IC && problem->pattern->length > 0)) {
        return slc_plan_constrained(pair, problem);
    }
    if (!slc_plan_str_ic(pair, problem, &context->route)) {
        return false;
    }
    if (problem->witness && problem->best.length >= pair->cutoff) {
        slc_place_pattern(pair, problem);
        slc_tidy_round_pattern(pair, problem);
    }
    return true;
}

static bool solve_one(slc_pair *pair, const slc_problem *first, size_t k, striclcs_match *match) {
    static const striclcs_match no_solution = {-1, 0, {0, 0}, {0, 0}};
    slc_problem problem = *first;
    problem.pattern += k;
    problem.best = no_solution;
    if (!plan_pair(pair, &problem)) {
        return false;
    }
    for (int side = SLC_A; side <= SLC_B; side++) {
        if (!first->intervals[side].items) {
            slc_free(pair->context, problem.intervals[side].items);
        }
    }
    *match = problem.best.length < pair->cutoff ? no_solution : problem.best;
    return true;
}

static bool solve_all(slc_pair pair, int32_t algorithm, const slc_problem *first, size_t count,
                      striclcs_match *matches) {
    slc_context *context = pair.context;
    const slc_share whole = context->task;
    bool solved = true;
    pair.pattern_count = count;
    pair.plain_lcs = slc_plain_lcs;
    context->stats.algorithm = algorithm;
    context->task.size = count > 1 ? whole.size / (double)count : whole.size;
    for (size_t k = 0; solved && k < count; k++) {
        context->task.start = whole.start + context->task.size * (double)k;
        slc_begin_stage(context, 0, 0);
        solved = solve_one(&pair, first, k, &matches[k]);
    }
    context->task = whole;
    if (solved && algorithm == STRICLCS_PACKED && pair.kept) {
        context->plain_length = slc_plain_of(&pair)->lcs;
    }
    return solved;
}

bool slc_search(slc_pair *pair, const slc_problem *first, size_t count, striclcs_match *matches) {
    slc_context *context = pair->context;
    if (context->options.constraint != STRICLCS_STR_IC || first->avoidance) {
        return solve_all(*pair, STRICLCS_PACKED, first, count, matches);
    }
    if (context->options.algorithm != STRICLCS_AUTO) {
        return solve_all(*pair, context->options.algorithm, first, count, matches);
    }
    const uint64_t mark = slc_mark(context);
    uint64_t least_need = UINT64_MAX;
    for (size_t k = 0; k < sizeof auto_algorithms / sizeof *auto_algorithms; k++) {
        if (solve_all(*pair, auto_algorithms[k], first, count, matches)) {
            return true;
        }
        if (!slc_recover(context, mark)) {
            return false;
        }
        if (context->stats.needed_bytes < least_need) {
            least_need = context->stats.needed_bytes;
        }
    }
    context->stats.needed_bytes = least_need;
    return slc_fail(context, STRICLCS_MEMORY_LIMIT);
}
