/* A solution of length T leaves m - T symbols of A unmatched. The symbols that its interval passes
 * over are among them, so its flanks have only the rest as indels; likewise in B. An Ukkonen band
 * for that allowance is far narrower than the forward-backward band, which would grant all m - T to
 * the flanks. */
#include "spread.h"

#include "../base/bits.h"
#include "../base/memory.h"
#include "../base/progress.h"
#include "../plain/lcs.h"
#include "score.h"

typedef struct {
    const slc_pair *pair;
    slc_problem *problem;
    int32_t target;
    int32_t *least_spans; /* by interval of A: the least span from it on, in the pass's order */
    slc_row *prefixes;    /* by interval of A: the prefix row where it begins */
} spread_sweep;

bool slc_is_spread(const slc_pair *pair, const slc_problem *problem, int32_t lcs) {
    const int32_t shorter = slc_min(pair->texts[SLC_A]->length, pair->texts[SLC_B]->length);
    return shorter >= pair->context->probe.flank_length &&
           slc_least_passed_over(problem) > shorter - lcs;
}

static int32_t flank_indels(const spread_sweep *state, int side, int32_t span) {
    return state->pair->texts[side]->length - state->target -
           (span - state->problem->pattern->length);
}

static bool is_narrow_enough(const spread_sweep *state, int32_t x) {
    const striclcs_interval own = state->problem->intervals[SLC_A].items[x];
    return flank_indels(state, SLC_A, own.end - own.begin) >= 0;
}

static void note_least_spans(const spread_sweep *state, int direction) {
    const slc_intervals *of_a = &state->problem->intervals[SLC_A];
    int32_t least = INT32_MAX;
    for (int32_t k = 0; k < of_a->count; k++) {
        const int32_t x = direction == SLC_PREFIX ? of_a->count - 1 - k : k;
        least = slc_min(least, of_a->items[x].end - of_a->items[x].begin);
        state->least_spans[x] = least;
    }
}

/* Takes the row to A's interval x. Sets *alive to false if no path to the target gets that far. */
static bool reach_interval(const spread_sweep *state, const slc_pass *pass, slc_row *row, int32_t x,
                           bool *alive) {
    const striclcs_interval own = state->problem->intervals[SLC_A].items[x];
    const int32_t index = pass->direction == SLC_PREFIX ? own.begin : pass->a->length - own.end;
    const int32_t b_indels =
        flank_indels(state, SLC_B, state->problem->intervals[SLC_B].least_span);
    const slc_goal goal = {index, index - flank_indels(state, SLC_A, state->least_spans[x]),
                           pass->columns, pass->padding + slc_max(0, b_indels), NULL};
    const bool ran = slc_run_band(pass, row, &goal, index);
    *alive = row->index == index;
    return ran;
}

static bool sweep_both_directions(const spread_sweep *state) {
    slc_context *context = state->pair->context;
    const int32_t count = state->problem->intervals[SLC_A].count;
    const slc_pass ahead = slc_pass_of(state->pair, SLC_PREFIX);
    const slc_pass behind = slc_pass_of(state->pair, SLC_SUFFIX);
    slc_scorer scorer;
    slc_row row;
    bool alive = true;
    if (!slc_row_new(&ahead, &row) ||
        !slc_scorer_new(context, ahead.masks->words, state->problem, &scorer)) {
        return false;
    }
    slc_begin_stage(context, 0.85, 0.9);
    note_least_spans(state, SLC_PREFIX);
    for (int32_t x = 0; alive && x < count; x++) {
        if (is_narrow_enough(state, x) &&
            (!reach_interval(state, &ahead, &row, x, &alive) ||
             (alive && !slc_row_save(context, &state->prefixes[x], &row)))) {
            return false;
        }
    }
    slc_begin_stage(context, 0.9, 0.95);
    note_least_spans(state, SLC_SUFFIX);
    slc_row_start(&behind, &row);
    alive = true;
    for (int32_t x = count - 1; alive && x >= 0; x--) {
        if (state->prefixes[x].storage &&
            (!reach_interval(state, &behind, &row, x, &alive) ||
             (alive && !slc_score_interval(&scorer, x, &state->prefixes[x], &row)))) {
            return false;
        }
    }
    return true;
}

bool slc_sweep_spread(const slc_pair *pair, slc_problem *problem, int32_t target, bool *swept) {
    slc_context *context = pair->context;
    spread_sweep state = {pair, problem, target, NULL, NULL};
    const uint64_t count = (uint64_t)problem->intervals[SLC_A].count;
    const int32_t widest = flank_indels(&state, SLC_A, problem->intervals[SLC_A].least_span) +
                           flank_indels(&state, SLC_B, problem->intervals[SLC_B].least_span);
    const uint64_t bytes =
        count * slc_saved_row_bytes(slc_max(0, widest) + 2 * context->probe.block_rows);
    const int32_t symbols = pair->texts[SLC_A]->length + pair->texts[SLC_B]->length;
    *swept = bytes <= SLC_SPREAD_BYTES_PER_SYMBOL *
                          (uint64_t)slc_max(symbols, SLC_SPREAD_LEAST_SYMBOLS) &&
             slc_can_spare(context, bytes);
    if (!*swept) {
        return true;
    }
    const uint64_t mark = slc_mark(context);
    state.least_spans = slc_allocate(context, count, sizeof *state.least_spans);
    state.prefixes =
        state.least_spans ? slc_allocate_zeroed(context, count, sizeof *state.prefixes) : NULL;
    if (!state.prefixes || !sweep_both_directions(&state)) {
        return false;
    }
    slc_release(context, mark);
    return true;
}

bool slc_sweep_near_path(slc_pair *pair, slc_problem *problem, bool *answered) {
    const int32_t cutoff = pair->cutoff;
    const int32_t cost = slc_least_passed_over(problem) + SLC_BROKEN_PATTERN_MARGIN;
    const int32_t target = slc_max(cutoff, pair->likely_lcs - cost);
    bool swept;
    if (!slc_need_masks(pair) || !slc_sweep_spread(pair, problem, target, &swept)) {
        return false;
    }
    *answered = swept && (problem->best.length >= target || target == cutoff);
    problem->best.length = *answered ? problem->best.length : -1;
    return true;
}
