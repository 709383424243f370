/* The packed engine's strategy: which search a problem gets, and which target.
 *
 * A sweep with target T finds every solution of length T or more, and costs less the higher T is.
 * So aim high first. What a failed attempt finds is still a real solution, and its length is a
 * target that cannot fail. */
#include "engine.h"

#include "../base/bits.h"
#include "../base/memory.h"
#include "../base/progress.h"
#include "../base/witness.h"
#include "ceiling.h"
#include "corridor.h"
#include "diagonals.h"
#include "flanks.h"
#include "plain.h"
#include "region.h"
#include "short.h"
#include "spread.h"
#include "trace.h"

static bool trace_flanks(const slc_pair *pair, const slc_problem *problem,
                         const slc_checkpoints *backward) {
    const slc_flank prefix = slc_flank_of(pair, problem, SLC_PREFIX);
    const slc_flank suffix = slc_flank_of(pair, problem, SLC_SUFFIX);
    slc_begin_stage(pair->context, 0.99, 0.99);
    return slc_trace_flank(pair, &slc_plain_of(pair)->forward, &prefix) &&
           slc_trace_flank(pair, backward, &suffix);
}

/* One sweep, and the witness if it succeeds. */
static bool attempt(const slc_pair *pair, slc_problem *problem, int32_t target, int32_t ceiling) {
    if (!slc_cover_target(pair, target)) {
        return false;
    }
    const uint64_t mark = slc_mark(pair->context);
    const slc_pass pass = slc_pass_of(pair, SLC_SUFFIX);
    const slc_checkpoints *forward = &slc_plain_of(pair)->forward;
    slc_checkpoints backward;
    if ((problem->witness && !slc_checkpoints_new(&pass, forward->plan, &backward)) ||
        !slc_sweep_corridor(pair, problem, forward, target, ceiling,
                            problem->witness ? &backward : NULL) ||
        (problem->witness && problem->best.length >= target &&
         !trace_flanks(pair, problem, &backward))) {
        return false;
    }
    slc_release(pair->context, mark);
    return true;
}

static bool search_corridor(const slc_pair *pair, slc_problem *problem, int32_t ceiling) {
    const int32_t cutoff = pair->context->options.score_cutoff;
    slc_begin_stage(pair->context, 0.8, 0.85);
    if (!attempt(pair, problem, ceiling, ceiling)) {
        return false;
    }
    if (problem->best.length == ceiling) {
        return true;
    }
    /* The length alone needs only a better pair; a place or a witness needs this one found again,
     * with exact flanks. */
    const int32_t target = slc_max(cutoff, problem->best.length + problem->length_only);
    if (target == ceiling) {
        return true;
    }
    problem->best.length = target - 1;
    slc_begin_stage(pair->context, 0.85, 0.99);
    return attempt(pair, problem, target, ceiling - 1);
}

/* The ceiling is far below l, and its corridor wide. The narrow one of l finds a target instead. */
static bool search_spread(const slc_pair *pair, slc_problem *problem, int32_t ceiling) {
    const slc_plain *plain = slc_plain_of(pair);
    const uint64_t mark = slc_mark(pair->context);
    bool swept;
    slc_begin_stage(pair->context, 0.8, 0.85);
    if (!slc_sweep_corridor(pair, problem, &plain->forward, plain->lcs, ceiling, NULL)) {
        return false;
    }
    slc_release(pair->context, mark);
    const int32_t target = slc_max(pair->context->options.score_cutoff, problem->best.length);
    problem->best.length = target - 1;
    if (!slc_sweep_spread(pair, problem, target, &swept)) {
        return false;
    }
    if (!swept) {
        slc_begin_stage(pair->context, 0.85, 0.99);
        return attempt(pair, problem, target, ceiling);
    }
    return !problem->witness || problem->best.length < target || slc_trace_apart(pair, problem);
}

/* The empty pattern's witness is one flank: the whole pair. */
static bool solve_plain(const slc_pair *pair, slc_problem *problem) {
    const int32_t lcs = slc_plain_of(pair)->lcs;
    problem->best.length = lcs;
    if (!problem->witness) {
        return true;
    }
    slc_flank flank = slc_flank_of(pair, problem, SLC_PREFIX);
    flank.extent[SLC_A] = flank.whole[SLC_A];
    flank.extent[SLC_B] = flank.whole[SLC_B];
    flank.length = lcs;
    return slc_cover_target(pair, lcs) &&
           slc_trace_flank(pair, &slc_plain_of(pair)->forward, &flank);
}

static bool solve_by_rows(slc_pair *pair, slc_problem *problem) {
    const int32_t cutoff = pair->context->options.score_cutoff;
    const int32_t r = problem->pattern->length;
    const int32_t room = r > 0 ? slc_room_ceiling(pair, problem) : INT32_MAX;
    bool answered = room < cutoff;
    if (!answered && r > 0 && !slc_solve_by_flanks(pair, problem, &answered)) {
        return false;
    }
    if (answered || !slc_need_masks(pair)) {
        return answered;
    }
    if (r > 0 && !problem->witness &&
        slc_is_short(pair->context, pair->texts[SLC_A], pair->texts[SLC_B])) {
        const uint64_t mark = slc_mark(pair->context);
        if (slc_solve_short(pair, problem, room)) {
            slc_release(pair->context, mark);
            return true;
        }
        if (!slc_recover(pair->context, mark)) {
            return false;
        }
    }
    /* A well-placed pattern costs about the symbols that its interval passes over. */
    const int32_t span =
        slc_max(problem->intervals[SLC_A].least_span, problem->intervals[SLC_B].least_span);
    int32_t loss = 0;
    if ((span > r && !slc_least_loss(pair, problem, &loss)) ||
        !slc_find_lcs(pair, cutoff, span - r)) {
        return false;
    }
    const int32_t ceiling = slc_min(room, slc_plain_of(pair)->lcs - loss);
    if (ceiling < cutoff) {
        return true;
    }
    if (slc_is_spread(pair, problem, slc_plain_of(pair)->lcs)) {
        return slc_cover_target(pair, slc_plain_of(pair)->lcs) &&
               search_spread(pair, problem, ceiling);
    }
    return r > 0 ? search_corridor(pair, problem, ceiling) : solve_plain(pair, problem);
}

bool slc_packed_engine(slc_pair *pair, slc_problem *problem) {
    if (!pair->kept && !slc_open_plain(pair)) {
        return false;
    }
    if (slc_plain_of(pair)->path.snakes &&
        !slc_solve_on_path(pair, &slc_plain_of(pair)->path, problem)) {
        return false;
    }
    if (problem->best.length < 0 && (!slc_need_intervals(pair, problem) ||
                                     (slc_is_solvable(problem) && !solve_by_rows(pair, problem)))) {
        return false;
    }
    if (pair->context->probe.lcs) {
        *pair->context->probe.lcs = slc_plain_of(pair)->lcs;
    }
    return true;
}

int32_t slc_plain_lcs(slc_context *context, const slc_text *a, const slc_text *b) {
    const slc_context before = *context;
    /* This is an aside: it makes no progress and stores no cells. */
    context->task.size = 0;
    const int32_t lcs = slc_lcs_of(context, a, b);
    context->task = before.task;
    context->stage = before.stage;
    context->stats.cells_stored = before.stats.cells_stored;
    return lcs;
}

bool slc_plain_witness(slc_pair *pair, const slc_witness *witness, int32_t *length) {
    const slc_text nothing = slc_slice(pair->texts[SLC_A], 0, 0);
    slc_problem problem = {.pattern = &nothing, .witness = witness, .best = {.length = -1}};
    const bool solved = slc_packed_engine(pair, &problem);
    slc_free(pair->context, problem.intervals[SLC_A].items);
    slc_free(pair->context, problem.intervals[SLC_B].items);
    *length = problem.best.length;
    return solved;
}
