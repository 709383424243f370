#include "searches.h"

#include "../base/band_doubling.h"
#include "../base/memory.h"
#include "../base/progress.h"
#include "../plain/lcs.h"
#include "band_pass.h"
#include "front_pass.h"

/* Returns the lowest target worth trying. If a witness is wanted, the search must find the known
 * solution's length again. For the length alone, only a longer solution matters. */
static int32_t safe_target(const slc_constrained *state) {
    return slc_max(slc_max(1, state->pair->cutoff), state->length + (state->needs_witness ? 0 : 1));
}

/* A front has entries for each unmatched symbol of its A, so the shorter text plays that part. */
static int front_side(const slc_pair *pair) {
    return pair->texts[SLC_A]->length > pair->texts[SLC_B]->length ? SLC_B : SLC_A;
}

static const slc_text *front_text(const slc_pair *pair) { return pair->texts[front_side(pair)]; }

static bool is_seq_ic(const slc_constrained *state) {
    return state->pair->context->options.constraint == STRICLCS_SEQ_IC;
}

/* The band's targets. SEQ-IC starts near the upper bound and works down. The other problems go
 * straight to the length of the repaired witness, which is nearly always the optimum or just under
 * it. */
static slc_band_doubling band_targets(const slc_constrained *state) {
    const slc_band_doubling band = {state->most,
                                    is_seq_ic(state) ? SLC_FIRST_LOST_MATCHES : STRICLCS_MAX_LENGTH,
                                    SLC_LOST_MATCHES_GROWTH, SLC_LEAST_BAND_GAIN};
    return band;
}

/* Estimates the pairs (s, d) that the fronts would compute, if the answer were about the target. */
static double front_cells(const slc_constrained *state, int32_t target) {
    return (double)target * (front_text(state->pair)->length - target + 1);
}

/* Returns the cells that one pass of the band may compute, for each pair that front_cells
 * counts. */
static double allowance_per_cell(const slc_constrained *state) {
    if (is_seq_ic(state)) {
        return SLC_SEQ_IC_BAND_CELLS_PER_ENTRY *
               slc_mean_live_states(&state->automaton.pattern, front_text(state->pair));
    }
    return (double)SLC_BAND_CELLS_PER_ENTRY * state->automaton.states;
}

bool slc_suits_automaton_band(const slc_constrained *state) {
    const int32_t wish = state->pair->context->probe.automaton_band;
    slc_band_doubling band = band_targets(state);
    const int32_t target = slc_next_target(&band, safe_target(state));
    const double least = is_seq_ic(state) ? SLC_LEAST_SEQ_IC_BAND_ENTRIES : SLC_LEAST_BAND_ENTRIES;
    const double entries = front_cells(state, target) * state->automaton.states;
    return target <= state->most && (wish ? wish > 0 : entries >= least);
}

bool slc_search_automaton_band(slc_constrained *state, bool *gave_up) {
    slc_context *context = state->pair->context;
    const int32_t safe = safe_target(state);
    const double allowance = allowance_per_cell(state);
    slc_text reversed[2];
    slc_band_task task = {.pair = state->pair,
                          .automaton = &state->automaton,
                          .witness = state->needs_witness ? &state->witness : NULL};
    if (!slc_open_mirror(state->pair, reversed, &task.mirror)) {
        return false;
    }
    for (slc_band_doubling band = band_targets(state);;) {
        task.target = slc_next_target(&band, safe);
        task.budget = context->probe.automaton_band > 0
                          ? (double)UINT64_MAX * (double)UINT64_MAX
                          : allowance * front_cells(state, task.target);
        slc_begin_part(context, state->task, 0.1, 0.25);
        if (!slc_find_lcs(&task.mirror, task.target, state->lcs - task.target) ||
            !slc_cover_target(&task.mirror, task.target)) {
            return false;
        }
        slc_begin_part(context, state->task, 0.25, 1);
        if (!slc_run_band_pass(&task, &state->length, gave_up)) {
            return false;
        }
        if (*gave_up || state->length >= task.target || task.target == safe) {
            return true;
        }
        state->most = task.target - 1;
    }
}

bool slc_search_fronts(slc_constrained *state) {
    const slc_pair *pair = state->pair;
    slc_context *context = pair->context;
    const uint64_t mark = slc_mark(context);
    slc_begin_part(context, state->task, 0.1, 1);
    const int side = front_side(pair);
    const slc_witness turned = {{state->witness.positions[side], state->witness.positions[!side]}};
    const int32_t safe = safe_target(state);
    int32_t *least = slc_allocate(context, (uint64_t)state->automaton.states + 1, sizeof *least);
    slc_front_table table = {context, *pair->texts[side], state->automaton, {0}, least, NULL, NULL};
    if (!least || !slc_successors_new(context, pair->texts[!side], &table.successors) ||
        (is_seq_ic(state) && !slc_find_live_states(&table))) {
        return false;
    }
    for (slc_band_doubling band = slc_doubling_below(table.a.length, state->most);;) {
        const int32_t target = slc_next_target(&band, safe);
        if (!slc_run_front_pass(&table, target, state->needs_witness ? &turned : NULL,
                                &state->length)) {
            return false;
        }
        if (state->length >= target || target == safe) {
            SLC_ASSERT(state->length <= state->most);
            slc_release(context, mark);
            return true;
        }
    }
}
