/* A sweep with target T finds every solution of length T or more, and costs less the higher T
 * is. So the first target is the upper bound. What a failed sweep finds is still a real
 * solution, and its length is a target that cannot fail. */
#include "band_search.h"

#include "../base/band_doubling.h"
#include "../base/memory.h"
#include "../base/progress.h"
#include "../base/witness.h"
#include "../plain/lcs.h"
#include "../plain/traceback.h"
#include "forward_backward.h"
#include "spread.h"

static bool trace_flanks(const slc_pair *pair, const slc_problem *problem,
                         const slc_checkpoints *backward) {
    const slc_flank prefix = slc_flank_of(pair, problem, SLC_PREFIX);
    const slc_flank suffix = slc_flank_of(pair, problem, SLC_SUFFIX);
    slc_begin_stage(pair->context, 0.99, 0.99);
    return slc_trace_flank(pair, &slc_plain_of(pair)->forward, &prefix) &&
           slc_trace_flank(pair, backward, &suffix);
}

/* Runs one sweep for `target`, and traces the witness if a pair reaches it. */
static bool attempt(const slc_pair *pair, slc_problem *problem, int32_t target,
                    int32_t upper_bound) {
    if (!slc_cover_target(pair, target)) {
        return false;
    }
    const uint64_t mark = slc_mark(pair->context);
    const slc_pass pass = slc_pass_of(pair, SLC_SUFFIX);
    const slc_checkpoints *forward = &slc_plain_of(pair)->forward;
    slc_checkpoints backward;
    if ((problem->witness && !slc_checkpoints_new(&pass, forward->budget, &backward)) ||
        !slc_sweep_forward_backward(pair, problem, forward, target, upper_bound,
                                    problem->witness ? &backward : NULL) ||
        (problem->witness && problem->best.length >= target &&
         !trace_flanks(pair, problem, &backward))) {
        return false;
    }
    SLC_ASSERT(problem->best.length <= upper_bound);
    slc_release(pair->context, mark);
    return true;
}

bool slc_search_band(const slc_pair *pair, slc_problem *problem, int32_t upper_bound) {
    const int32_t cutoff = pair->cutoff;
    /* A failed sweep finds a solution that is nearly the best, so the second target is that
     * solution's length. */
    slc_band_doubling band = {upper_bound, 0, INT32_MAX, 1};
    slc_begin_stage(pair->context, 0.8, 0.85);
    for (int32_t safe = cutoff;;) {
        const int32_t target = slc_next_target(&band, safe);
        if (!attempt(pair, problem, target, upper_bound)) {
            return false;
        }
        /* For the length alone, the next sweep need only look for a better pair. For a place or a
         * witness, it must find this pair again, with exact flanks. */
        safe = slc_max(cutoff, problem->best.length + problem->length_only);
        if (problem->best.length >= target || safe >= target) {
            return true;
        }
        problem->best.length = safe - 1;
        upper_bound = target - 1;
        slc_begin_stage(pair->context, 0.85, 0.99);
    }
}

/* A spread pattern's upper bound is far below l, so a sweep for that target would have a wide band.
 * A sweep for l has a narrow one, and the best pair that it meets gives a safe target. */
bool slc_search_spread(const slc_pair *pair, slc_problem *problem, int32_t upper_bound) {
    const slc_plain *plain = slc_plain_of(pair);
    if (!slc_cover_target(pair, plain->lcs)) {
        return false;
    }
    const uint64_t mark = slc_mark(pair->context);
    bool swept;
    slc_begin_stage(pair->context, 0.8, 0.85);
    if (!slc_sweep_forward_backward(pair, problem, &plain->forward, plain->lcs, upper_bound,
                                    NULL)) {
        return false;
    }
    slc_release(pair->context, mark);
    const int32_t target = slc_max(pair->cutoff, problem->best.length);
    problem->best.length = target - 1;
    if (!slc_sweep_spread(pair, problem, target, &swept)) {
        return false;
    }
    if (!swept) {
        slc_begin_stage(pair->context, 0.85, 0.99);
        return attempt(pair, problem, target, upper_bound);
    }
    return !problem->witness || problem->best.length < target || slc_trace_apart(pair, problem);
}
