#include "search.h"

#include "../base/memory.h"
#include "../base/progress.h"
#include "../base/tidy.h"
#include "../base/witness.h"
#include "../packed/engine.h"
#include "../paper/algorithm_i.h"
#include "../paper/algorithm_ii.h"
#include "../paper/algorithm_iii.h"
#include "../paper/deorowicz.h"
#include "../related/strategy.h"

static const striclcs_match no_solution = {-1, 0, {0, 0}, {0, 0}};

static bool run_engine(slc_pair *pair, slc_problem *problem) {
    const int32_t algorithm = pair->context->stats.algorithm;
    if (algorithm == STRICLCS_PACKED) {
        return slc_packed_engine(pair, problem);
    }
    if (algorithm == STRICLCS_ALGORITHM_I) {
        return slc_algorithm_i(pair, problem);
    }
    if (!slc_need_intervals(pair, problem)) {
        return false;
    }
    if (!slc_is_solvable(problem)) {
        return true;
    }
    switch (algorithm) {
    case STRICLCS_ALGORITHM_II:
        return slc_algorithm_ii(pair, problem);
    case STRICLCS_ALGORITHM_III:
        return slc_algorithm_iii(pair, problem);
    default:
        return slc_deorowicz(pair, problem);
    }
}

/* The pattern's first and last matches stay, since they mark its place. */
static void tidy_round_pattern(const slc_pair *pair, const slc_problem *problem) {
    const int32_t length = problem->best.length;
    const int32_t start = problem->best.pattern_start;
    const int32_t after = start + problem->pattern->length;
    if (!pair->context->probe.stays_untidy) {
        slc_tidy(pair, problem->witness, length, 0, start);
        slc_tidy(pair, problem->witness, length, start + 1, after - 1);
        slc_tidy(pair, problem->witness, length, after, length);
    }
}

/* The k-th problem is `first` with the k-th text from its pattern on. */
static bool solve_one(slc_pair *pair, const slc_problem *first, size_t k, striclcs_match *match) {
    slc_problem problem = *first;
    problem.pattern += k;
    problem.best = no_solution;
    const bool is_related =
        pair->context->options.constraint != STRICLCS_STR_IC && problem.pattern->length > 0;
    if (!(is_related ? slc_related_engine(pair, &problem) : run_engine(pair, &problem))) {
        return false;
    }
    if (problem.best.length < pair->context->options.score_cutoff) {
        problem.best = no_solution;
    } else if (problem.witness && !is_related) {
        slc_place_pattern(pair, &problem);
        tidy_round_pattern(pair, &problem);
    }
    for (int side = SLC_A; side <= SLC_B; side++) {
        if (!first->intervals[side].items) {
            slc_free(pair->context, problem.intervals[side].items);
        }
    }
    *match = problem.best;
    return true;
}

static bool solve_all(slc_pair pair, int32_t algorithm, const slc_problem *problem, size_t count,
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
        solved = solve_one(&pair, problem, k, &matches[k]);
    }
    context->task = whole;
    return solved;
}

bool slc_search(slc_pair *pair, const slc_problem *problem, size_t count, striclcs_match *matches) {
    /* Fastest first. Algorithm II is left out: it needs more memory than Algorithm I. */
    static const int32_t order[] = {STRICLCS_PACKED, STRICLCS_ALGORITHM_III, STRICLCS_ALGORITHM_I,
                                    STRICLCS_DEOROWICZ};
    slc_context *context = pair->context;
    if (context->options.constraint != STRICLCS_STR_IC) {
        return solve_all(*pair, STRICLCS_PACKED, problem, count, matches);
    }
    if (context->options.algorithm != STRICLCS_AUTO) {
        return solve_all(*pair, context->options.algorithm, problem, count, matches);
    }
    const uint64_t mark = slc_mark(context);
    uint64_t least_need = UINT64_MAX;
    for (size_t k = 0; k < sizeof order / sizeof *order; k++) {
        if (solve_all(*pair, order[k], problem, count, matches)) {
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
