/* The packed engine's strategy: which target each pass gets.
 *
 * A pass with target T finds every solution of length T or more, and costs less the higher T is.
 * So aim high first. What a failed attempt finds is still a real solution, and its length is a
 * target that cannot fail. */
#include "engine.h"

#include "../base/bits.h"
#include "../base/memory.h"
#include "../base/progress.h"
#include "../base/witness.h"
#include "band.h"
#include "ceiling.h"
#include "corridor.h"
#include "diagonals.h"
#include "region.h"
#include "short.h"
#include "trace.h"

#define UNKNOWN (-1)
#define NO_PASS INT32_MAX
#define BANDS_WORTH_PRUNING 3 /* narrower inputs are cheaper to do in full */
#define OPTIMISM 6            /* each bolder guess allows this many times fewer skips */

/* What the pair's patterns share. */
typedef struct slc_packed {
    slc_path path;
    int32_t lcs; /* UNKNOWN before the first pass, and if it is below the cutoff */
    slc_checkpoints forward;
    int32_t forward_target; /* of the last forward pass */
} slc_packed;

static slc_packed *kept_by(const slc_pair *pair) { return pair->kept; }

static bool run_forward(const slc_pair *pair, int32_t target) {
    slc_packed *state = kept_by(pair);
    const slc_pass pass = slc_pass_of(pair, SLC_PREFIX);
    int32_t value;
    if (!slc_forward_pass(&pass, target, &state->forward, &value)) {
        return false;
    }
    state->forward_target = target;
    state->lcs = value >= target ? value : UNKNOWN;
    return true;
}

/* The band loses the path at a long insertion, and then aims far too low. A guess that is too
 * bold fails early, so trying some first adds a few percent at worst. */
static bool try_bolder_targets(const slc_pair *pair, int32_t safe_target, int32_t margin) {
    const int32_t shorter = slc_min(pair->texts[SLC_A]->length, pair->texts[SLC_B]->length);
    const int32_t least_skips =
        slc_max(margin, pair->context->probe.band_words * SLC_WORD_BITS / 4);
    int32_t divisor = 1;
    while ((shorter - safe_target) / divisor / OPTIMISM >= least_skips) {
        divisor *= OPTIMISM;
    }
    slc_begin_stage(pair->context, 0.02, 0.02);
    for (; divisor > 1 && kept_by(pair)->lcs == UNKNOWN; divisor /= OPTIMISM) {
        if (!run_forward(pair, shorter - (shorter - safe_target) / divisor)) {
            return false;
        }
    }
    return true;
}

/* Finds l unless it is below the cutoff, with a pass that also serves targets down to about
 * l - margin. */
static bool find_lcs(const slc_pair *pair, int32_t margin) {
    slc_packed *state = kept_by(pair);
    const slc_pass pass = slc_pass_of(pair, SLC_PREFIX);
    const int32_t cutoff = pair->context->options.score_cutoff;
    const int32_t shorter = slc_min(pass.a->length, pass.columns);
    if (state->lcs != UNKNOWN || state->forward_target <= cutoff || shorter < cutoff) {
        return true;
    }
    int32_t target = cutoff;
    if (slc_words_for(shorter) > BANDS_WORTH_PRUNING * pair->context->probe.band_words) {
        int32_t estimate;
        slc_begin_stage(pair->context, 0, 0.02);
        if (!slc_band_estimate(&pass, &estimate)) {
            return false;
        }
        target = slc_max(cutoff, estimate - margin);
        if (!try_bolder_targets(pair, target, margin)) {
            return false;
        }
    }
    slc_begin_stage(pair->context, 0.02, 0.8);
    return state->lcs != UNKNOWN || run_forward(pair, target);
}

/* Makes the checkpoints good for a target <= l. Later patterns may want a little more. */
static bool cover(const slc_pair *pair, int32_t target) {
    const slc_packed *state = kept_by(pair);
    return state->forward_target <= target ||
           run_forward(pair, slc_max(0, target - (state->lcs - target) / 2));
}

static bool trace_flanks(const slc_pair *pair, const slc_problem *problem,
                         const slc_checkpoints *backward) {
    const slc_flank prefix = slc_flank_of(pair, problem, SLC_PREFIX);
    const slc_flank suffix = slc_flank_of(pair, problem, SLC_SUFFIX);
    slc_begin_stage(pair->context, 0.99, 0.99);
    return slc_trace_flank(pair, &kept_by(pair)->forward, &prefix) &&
           slc_trace_flank(pair, backward, &suffix);
}

/* One sweep, and the witness if it succeeds. */
static bool attempt(const slc_pair *pair, slc_problem *problem, int32_t target, int32_t ceiling) {
    if (!cover(pair, target)) {
        return false;
    }
    const uint64_t mark = slc_mark(pair->context);
    const slc_pass pass = slc_pass_of(pair, SLC_SUFFIX);
    const slc_checkpoints *forward = &kept_by(pair)->forward;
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

/* The empty pattern's witness is one flank: the whole pair. */
static bool solve_plain(const slc_pair *pair, slc_problem *problem) {
    const int32_t lcs = kept_by(pair)->lcs;
    problem->best.length = lcs;
    if (!problem->witness) {
        return true;
    }
    slc_flank flank = slc_flank_of(pair, problem, SLC_PREFIX);
    flank.extent[SLC_A] = flank.whole[SLC_A];
    flank.extent[SLC_B] = flank.whole[SLC_B];
    flank.length = lcs;
    return cover(pair, lcs) && slc_trace_flank(pair, &kept_by(pair)->forward, &flank);
}

static bool solve_by_rows(slc_pair *pair, slc_problem *problem) {
    const int32_t cutoff = pair->context->options.score_cutoff;
    const int32_t r = problem->pattern->length;
    if (!pair->index_of_b) {
        pair->index_of_b = slc_masks_new(pair->context, pair->texts[SLC_B]);
    }
    if (!pair->index_of_b) {
        return false;
    }
    const int32_t room = r > 0 ? slc_room_ceiling(pair, problem) : INT32_MAX;
    if (room < cutoff) {
        return true;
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
    if ((span > r && !slc_least_loss(pair, problem, &loss)) || !find_lcs(pair, span - r)) {
        return false;
    }
    const int32_t ceiling = slc_min(room, kept_by(pair)->lcs - loss);
    if (ceiling < cutoff) {
        return true;
    }
    return r > 0 ? search_corridor(pair, problem, ceiling) : solve_plain(pair, problem);
}

static bool open_pair(slc_pair *pair) {
    slc_packed *state = slc_allocate_zeroed(pair->context, 1, sizeof *state);
    pair->kept = state;
    if (!state || !slc_follow_diagonals(pair, &state->path)) {
        return false;
    }
    state->lcs = state->path.snakes ? state->path.length : UNKNOWN;
    state->forward_target = NO_PASS;
    return true;
}

bool slc_packed_engine(slc_pair *pair, slc_problem *problem) {
    if (!pair->kept && !open_pair(pair)) {
        return false;
    }
    if (kept_by(pair)->path.snakes && !slc_solve_on_path(pair, &kept_by(pair)->path, problem)) {
        return false;
    }
    if (problem->best.length >= 0) {
        return true;
    }
    return slc_need_intervals(pair, problem) &&
           (!slc_is_solvable(problem) || solve_by_rows(pair, problem));
}

int32_t slc_plain_lcs(slc_context *context, const slc_text *a, const slc_text *b) {
    const uint64_t mark = slc_mark(context);
    const slc_context before = *context;
    const slc_text empty = slc_slice(a, 0, 0);
    slc_pair pair = {.context = context, .texts = {a, b}};
    slc_problem problem = {0};
    problem.pattern = &empty;
    problem.best.length = -1;
    /* This is an aside: it has no cutoff, makes no progress and stores no cells. */
    context->options.score_cutoff = 0;
    context->task.size = 0;
    const bool found = slc_packed_engine(&pair, &problem);
    context->options.score_cutoff = before.options.score_cutoff;
    context->task = before.task;
    context->stage = before.stage;
    context->stats.cells_stored = before.stats.cells_stored;
    slc_release(context, mark);
    return found ? problem.best.length : -1;
}
