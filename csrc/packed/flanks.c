/* A pattern that has moved costs its displacement. One target for the whole matrix would then widen
 * the region everywhere, and on both sides. Each flank's own target widens it on one. */
#include "flanks.h"

#include "../base/bits.h"
#include "../base/memory.h"
#include "../base/progress.h"
#include "plain.h"
#include "region.h"
#include "trace.h"

#define FEW_PAIRS 1024

typedef struct {
    int32_t x, y;
    int32_t extent[2][2]; /* of its flanks: by way, then by side */
    /* By way: an upper bound at first; then exact if the pair can win, and otherwise too low. */
    int32_t flank[2];
} contender;

typedef struct {
    slc_pair *pair;
    slc_problem *problem;
    contender *list; /* A's last interval first, and B's first, so that the earliest wins a tie */
    int32_t count;
    int32_t needed;      /* of a pair's two flanks */
    contender estimated; /* the roomiest pair, with lower bounds */
} contest_of_pairs;

static int32_t both_flanks(const contender *one) {
    return one->flank[SLC_PREFIX] + one->flank[SLC_SUFFIX];
}

static bool list_pairs(contest_of_pairs *state) {
    const slc_intervals *intervals = state->problem->intervals;
    state->count = intervals[SLC_A].count * intervals[SLC_B].count;
    state->list = slc_allocate(state->pair->context, (uint64_t)state->count, sizeof *state->list);
    for (int32_t k = 0; state->list && k < state->count; k++) {
        contender *one = &state->list[k];
        one->x = intervals[SLC_A].count - 1 - k / intervals[SLC_B].count;
        one->y = k % intervals[SLC_B].count;
        for (int side = SLC_A; side <= SLC_B; side++) {
            const striclcs_interval own = intervals[side].items[side == SLC_A ? one->x : one->y];
            one->extent[SLC_PREFIX][side] = own.begin;
            one->extent[SLC_SUFFIX][side] = state->pair->texts[side]->length - own.end;
        }
        for (int way = SLC_PREFIX; way <= SLC_SUFFIX; way++) {
            one->flank[way] = slc_min(one->extent[way][SLC_A], one->extent[way][SLC_B]);
        }
    }
    return state->list != NULL;
}

static contender leader(const contest_of_pairs *state) {
    const contender *best = state->list;
    for (const contender *one = best; one < state->list + state->count; one++) {
        best = both_flanks(one) > both_flanks(best) ? one : best;
    }
    return *best;
}

static void drop_losers(contest_of_pairs *state) {
    int32_t kept = 0;
    for (int32_t k = 0; k < state->count; k++) {
        if (both_flanks(&state->list[k]) >= state->needed) {
            state->list[kept++] = state->list[k];
        }
    }
    state->count = kept;
}

/* Sets both flanks by `measure`, which takes this share of the task. */
static bool measure_flanks(const slc_pair *pair, slc_lcs_function *measure, double share,
                           contender *one) {
    slc_context *context = pair->context;
    const slc_share whole = context->task;
    bool measured = true;
    context->task.size *= share / 2;
    for (int way = SLC_PREFIX; measured && way <= SLC_SUFFIX; way++) {
        slc_text texts[2];
        for (int side = SLC_A; side <= SLC_B; side++) {
            const int32_t extent = one->extent[way][side];
            const int32_t begin = way == SLC_PREFIX ? 0 : pair->texts[side]->length - extent;
            texts[side] = slc_slice(pair->texts[side], begin, begin + extent);
        }
        one->flank[way] = measure(context, &texts[SLC_A], &texts[SLC_B]);
        measured = one->flank[way] >= 0;
        context->task.start += context->task.size;
    }
    context->task = whole;
    return measured;
}

/* Pairs whose flank has more of B are on one side of the main diagonal. */
static bool is_in_group(const contender *one, bool b_is_ahead) {
    return (one->extent[SLC_PREFIX][SLC_B] > one->extent[SLC_PREFIX][SLC_A]) == b_is_ahead;
}

/* The k-th pair in the order in which a pass meets them. */
static contender *met(const contest_of_pairs *state, int way, int32_t k) {
    return &state->list[way == SLC_PREFIX ? state->count - 1 - k : k];
}

/* A goal at the k-th pair's row that keeps the paths to it and to every later one of its group. */
static slc_goal shared_goal(const contest_of_pairs *state, const slc_pass *pass, int32_t k,
                            bool b_is_ahead) {
    slc_goal all = {met(state, pass->way, k)->extent[pass->way][SLC_A], INT32_MAX, 0, 0, NULL};
    for (; k < state->count; k++) {
        const contender *one = met(state, pass->way, k);
        if (is_in_group(one, b_is_ahead)) {
            const slc_goal own = slc_goal_at(pass, one->extent[pass->way],
                                             slc_max(0, state->needed - one->flank[!pass->way]));
            all.value = slc_min(all.value, own.value - (own.index - all.index));
            all.last_column = slc_max(all.last_column, own.last_column);
            all.slack = slc_max(all.slack, own.slack);
        }
    }
    return all;
}

static bool pass_group(const contest_of_pairs *state, int way, bool b_is_ahead) {
    const slc_pass pass = slc_pass_of(state->pair, way);
    slc_row row;
    if (!slc_row_new(&pass, &row)) {
        return false;
    }
    for (int32_t k = 0; k < state->count; k++) {
        contender *one = met(state, way, k);
        if (is_in_group(one, b_is_ahead)) {
            const slc_goal goal = shared_goal(state, &pass, k, b_is_ahead);
            if (!slc_run_region(&pass, &row, &goal, goal.index)) {
                return false;
            }
            one->flank[way] = slc_row_value(&row, pass.padding + one->extent[way][SLC_B]);
        }
    }
    slc_free(pass.context, row.storage);
    return true;
}

/* One pass each way serves all the pairs on one side of the diagonal. */
static bool measure_together(contest_of_pairs *state) {
    for (int way = SLC_PREFIX; way <= SLC_SUFFIX; way++) {
        slc_begin_stage(state->pair->context, 0.3 * way, 0.3 * (way + 1));
        if (!pass_group(state, way, false) || !pass_group(state, way, true)) {
            return false;
        }
        drop_losers(state);
    }
    return true;
}

/* Drops the pairs that cannot match an estimate of the roomiest. If its displacement is small
 * beside what its flanks lose anyway, bounds tell pairs apart poorly, and one target serves. */
static bool thin_out(contest_of_pairs *state, bool *has_moved) {
    const slc_pair *pair = state->pair;
    const contender roomiest = leader(state);
    contender estimated = roomiest;
    if (!measure_flanks(pair, slc_estimate_of, 0.02, &estimated)) {
        return false;
    }
    const int32_t displacement = slc_min(pair->texts[SLC_A]->length, pair->texts[SLC_B]->length) -
                                 state->problem->pattern->length - both_flanks(&roomiest);
    *has_moved = 2 * displacement > both_flanks(&roomiest) - both_flanks(&estimated);
    state->needed = slc_max(state->needed, both_flanks(&estimated));
    drop_losers(state);
    state->estimated = estimated;
    return true;
}

/* Leaves `answered` false, or the winner among the pairs that remain. */
static bool hold_contest(contest_of_pairs *state, bool *answered) {
    slc_pair *pair = state->pair;
    /* Otherwise the corridor's forward pass has further uses. */
    const bool is_one_length = state->problem->length_only && pair->pattern_count == 1;
    const contender roomiest = leader(state);
    const int32_t room = both_flanks(&roomiest) + state->problem->pattern->length;
    const int32_t shorter = slc_min(pair->texts[SLC_A]->length, pair->texts[SLC_B]->length);
    const bool has_cutoff = pair->context->options.score_cutoff > 0;
    const bool could_have_moved = shorter - room >= pair->context->probe.block_rows;
    bool has_moved = false;
    if ((is_one_length && state->count == 1 ? has_cutoff : could_have_moved) &&
        !thin_out(state, &has_moved)) {
        return false;
    }
    *answered = has_moved || state->count == 0 || (is_one_length && state->count == 1);
    if (!*answered || state->count == 0) {
        return true;
    }
    if (state->count > 1 || has_cutoff) {
        return slc_need_masks(pair) && measure_together(state);
    }
    if (state->problem->witness) {
        *state->list = state->estimated; /* the witness's own passes make it exact */
        return true;
    }
    return measure_flanks(pair, slc_lcs_of, 1, state->list);
}

bool slc_solve_by_flanks(slc_pair *pair, slc_problem *problem, bool *answered) {
    slc_context *context = pair->context;
    const int32_t r = problem->pattern->length;
    contest_of_pairs state = {
        .pair = pair, .problem = problem, .needed = context->options.score_cutoff - r};
    *answered = false;
    if (slc_min(pair->texts[SLC_A]->length, pair->texts[SLC_B]->length) <
            context->probe.flank_length ||
        (int64_t)problem->intervals[SLC_A].count * problem->intervals[SLC_B].count > FEW_PAIRS) {
        return true;
    }
    if (!list_pairs(&state) || !hold_contest(&state, answered)) {
        return false;
    }
    if (*answered && state.count > 0) {
        const contender best = leader(&state);
        context->stats.candidates_scored += (uint64_t)state.count;
        slc_offer(problem, best.x, best.y, best.flank[SLC_PREFIX], best.flank[SLC_SUFFIX]);
    }
    slc_free(context, state.list);
    return !problem->witness || problem->best.length < 0 ||
           (slc_need_masks(pair) && slc_trace_apart(pair, problem));
}
