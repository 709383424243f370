/* Solves each pair's two flanks as plain LCS problems, each in its own Ukkonen band.
 *
 * A pattern that stands at different places in A and B costs that displacement in matches. One
 * target for the whole table would widen the band by the displacement on both sides of the
 * diagonal. A flank's own target widens it on one side only. */
#include "flanks.h"

#include "../base/bits.h"
#include "../base/memory.h"
#include "../base/progress.h"
#include "../plain/lcs.h"
#include "../plain/traceback.h"
#include "../plain/ukkonen_band.h"

typedef struct {
    int32_t x, y;
    int32_t extent[2][2]; /* the symbols of text in each flank: by direction, then by side */
    /* Each flank's LCS length, by direction. It is an upper bound at first. Once measured, it is
     * exact if the pair can win, and may otherwise be too low. */
    int32_t flank[2];
} ranked_pair;

typedef struct {
    slc_pair *pair;
    slc_problem *problem;
    ranked_pair *list; /* from A's last interval down, then B's first up; the earlier wins a tie */
    int32_t count;
    int32_t needed;        /* the least that a pair's two flanks must add up to */
    ranked_pair estimated; /* the pair with the most room, with lower bounds on its flanks */
} ranking;

static int32_t both_flanks(const ranked_pair *one) {
    return one->flank[SLC_PREFIX] + one->flank[SLC_SUFFIX];
}

static bool list_pairs(ranking *state) {
    const slc_intervals *intervals = state->problem->intervals;
    state->count = intervals[SLC_A].count * intervals[SLC_B].count;
    state->list = slc_allocate(state->pair->context, (uint64_t)state->count, sizeof *state->list);
    for (int32_t k = 0; state->list && k < state->count; k++) {
        ranked_pair *one = &state->list[k];
        one->x = intervals[SLC_A].count - 1 - k / intervals[SLC_B].count;
        one->y = k % intervals[SLC_B].count;
        for (int side = SLC_A; side <= SLC_B; side++) {
            const striclcs_interval own = intervals[side].items[side == SLC_A ? one->x : one->y];
            one->extent[SLC_PREFIX][side] = own.begin;
            one->extent[SLC_SUFFIX][side] = state->pair->texts[side]->length - own.end;
        }
        for (int direction = SLC_PREFIX; direction <= SLC_SUFFIX; direction++) {
            one->flank[direction] =
                slc_min(one->extent[direction][SLC_A], one->extent[direction][SLC_B]);
        }
    }
    return state->list != NULL;
}

static ranked_pair leader(const ranking *state) {
    const ranked_pair *best = state->list;
    for (const ranked_pair *one = best; one < state->list + state->count; one++) {
        best = both_flanks(one) > both_flanks(best) ? one : best;
    }
    return *best;
}

static void drop_losers(ranking *state) {
    int32_t kept = 0;
    for (int32_t k = 0; k < state->count; k++) {
        if (both_flanks(&state->list[k]) >= state->needed) {
            state->list[kept++] = state->list[k];
        }
    }
    state->count = kept;
}

/* Sets one->flank for both directions by calling `measure`. The two calls take `share` of the
 * task's progress. */
static bool measure_flanks(const slc_pair *pair, slc_lcs_function *measure, double share,
                           ranked_pair *one) {
    slc_context *context = pair->context;
    const slc_share whole = context->task;
    bool measured = true;
    context->task.size *= share / 2;
    for (int direction = SLC_PREFIX; measured && direction <= SLC_SUFFIX; direction++) {
        slc_text texts[2];
        for (int side = SLC_A; side <= SLC_B; side++) {
            const int32_t extent = one->extent[direction][side];
            const int32_t begin = direction == SLC_PREFIX ? 0 : pair->texts[side]->length - extent;
            texts[side] = slc_slice(pair->texts[side], begin, begin + extent);
        }
        one->flank[direction] = measure(context, &texts[SLC_A], &texts[SLC_B]);
        measured = one->flank[direction] >= 0;
        context->task.start += context->task.size;
    }
    context->task = whole;
    return measured;
}

/* The pairs form two groups, one on each side of the main diagonal. */
static bool is_in_group(const ranked_pair *one, bool b_is_ahead) {
    return (one->extent[SLC_PREFIX][SLC_B] > one->extent[SLC_PREFIX][SLC_A]) == b_is_ahead;
}

/* Returns the k-th pair that a pass in this direction meets. */
static ranked_pair *met(const ranking *state, int direction, int32_t k) {
    return &state->list[direction == SLC_PREFIX ? state->count - 1 - k : k];
}

/* Returns a goal at the k-th pair's row that keeps the paths to that pair, and to every later pair
 * of its group. */
static slc_goal shared_goal(const ranking *state, const slc_pass *pass, int32_t k,
                            bool b_is_ahead) {
    slc_goal all = {met(state, pass->direction, k)->extent[pass->direction][SLC_A], INT32_MAX, 0, 0,
                    NULL};
    for (; k < state->count; k++) {
        const ranked_pair *one = met(state, pass->direction, k);
        if (is_in_group(one, b_is_ahead)) {
            const slc_goal own =
                slc_goal_at(pass, one->extent[pass->direction],
                            slc_max(0, state->needed - one->flank[!pass->direction]));
            all.value = slc_min(all.value, own.value - (own.index - all.index));
            all.last_column = slc_max(all.last_column, own.last_column);
            all.slack = slc_max(all.slack, own.slack);
        }
    }
    return all;
}

static bool pass_group(const ranking *state, int direction, bool b_is_ahead) {
    const slc_pass pass = slc_pass_of(state->pair, direction);
    slc_row row;
    if (!slc_row_new(&pass, &row)) {
        return false;
    }
    for (int32_t k = 0; k < state->count; k++) {
        ranked_pair *one = met(state, direction, k);
        if (is_in_group(one, b_is_ahead)) {
            const slc_goal goal = shared_goal(state, &pass, k, b_is_ahead);
            if (!slc_run_band(&pass, &row, &goal, goal.index)) {
                return false;
            }
            one->flank[direction] =
                slc_row_value(&row, pass.padding + one->extent[direction][SLC_B]);
        }
    }
    slc_free(pass.context, row.storage);
    return true;
}

/* Measures the flanks of all the pairs, with one pass for each direction and group. */
static bool measure_together(ranking *state) {
    for (int direction = SLC_PREFIX; direction <= SLC_SUFFIX; direction++) {
        slc_begin_stage(state->pair->context, 0.3 * direction, 0.3 * (direction + 1));
        if (!pass_group(state, direction, false) || !pass_group(state, direction, true)) {
            return false;
        }
        drop_losers(state);
    }
    return true;
}

/* A pair's room is the sum of its flanks' upper bounds. Estimates the flanks of the roomiest pair,
 * and drops the pairs with less room than that estimate. Sets *has_moved if its displacement
 * outweighs the indels in its flanks: only then does room tell pairs apart well enough to pay. */
static bool thin_out(ranking *state, bool *has_moved) {
    const slc_pair *pair = state->pair;
    const ranked_pair roomiest = leader(state);
    ranked_pair estimated = roomiest;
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

/* Sets *answered to false if the forward-backward sweep would be cheaper. Otherwise it measures the
 * pairs that could win, so that the list's leader is the best; an empty list means no solution. */
static bool rank_pairs(ranking *state, bool *answered) {
    slc_pair *pair = state->pair;
    /* With one length to find, nothing else would reuse the forward-backward sweep's forward pass.
     * A witness or another pattern would. */
    const bool is_one_length = state->problem->length_only && pair->pattern_count == 1;
    const ranked_pair roomiest = leader(state);
    const int32_t room = both_flanks(&roomiest) + state->problem->pattern->length;
    const int32_t shorter = slc_min(pair->texts[SLC_A]->length, pair->texts[SLC_B]->length);
    const bool has_cutoff = pair->cutoff > 0;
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
        *state->list = state->estimated; /* slc_trace_apart will make the lengths exact */
        return true;
    }
    return measure_flanks(pair, slc_lcs_of, 1, state->list);
}

bool slc_suits_flanks(const slc_pair *pair, const slc_problem *problem) {
    return slc_min(pair->texts[SLC_A]->length, pair->texts[SLC_B]->length) >=
               pair->context->probe.flank_length &&
           (int64_t)problem->intervals[SLC_A].count * problem->intervals[SLC_B].count <=
               SLC_MOST_RANKED_PAIRS;
}

bool slc_solve_by_flanks(slc_pair *pair, slc_problem *problem, bool *answered) {
    slc_context *context = pair->context;
    const int32_t r = problem->pattern->length;
    ranking state = {.pair = pair, .problem = problem, .needed = pair->cutoff - r};
    if (!list_pairs(&state) || !rank_pairs(&state, answered)) {
        return false;
    }
    if (*answered && state.count > 0) {
        const ranked_pair best = leader(&state);
        context->stats.candidates_scored += (uint64_t)state.count;
        slc_offer(problem, best.x, best.y, best.flank[SLC_PREFIX], best.flank[SLC_SUFFIX]);
    }
    slc_free(context, state.list);
    return !problem->witness || problem->best.length < 0 ||
           (slc_need_masks(pair) && slc_trace_apart(pair, problem));
}
