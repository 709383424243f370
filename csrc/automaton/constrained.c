/* A plain LCS that obeys is the answer. Otherwise some solution is found cheaply, and its length is
 * a target that cannot fail. */
#include "constrained.h"

#include <string.h>

#include "../base/band_doubling.h"
#include "../base/memory.h"
#include "../base/progress.h"
#include "../base/tidy.h"
#include "../base/witness.h"
#include "../plain/traceback.h"
#include "front_pass.h"

static bool has_subsequence(const slc_text *text, const slc_text *pattern) {
    int32_t k = 0;
    for (int32_t i = 0; i < text->length && k < pattern->length; i++) {
        k += slc_symbol(text, i) == slc_symbol(pattern, k);
    }
    return k == pattern->length;
}

bool slc_lacks_pattern(const slc_pair *pair, const slc_text *pattern) {
    return !has_subsequence(pair->texts[SLC_A], pattern) ||
           !has_subsequence(pair->texts[SLC_B], pattern);
}

void slc_constrained_open(slc_pair *pair, slc_problem *problem, slc_constrained *state) {
    const bool includes = pair->context->options.constraint == STRICLCS_SEQ_IC;
    const slc_constrained fresh = {.pair = pair,
                                   .problem = problem,
                                   .task = pair->context->task,
                                   .needs_witness =
                                       problem->witness || (includes && !problem->length_only),
                                   .length = -1};
    *state = fresh;
    if (problem->witness) {
        state->witness = *problem->witness;
    }
}

bool slc_try_plain_witness(slc_constrained *state, bool *answered) {
    slc_context *context = state->pair->context;
    slc_begin_part(context, state->task, 0, 0.05);
    if ((!state->problem->witness && !slc_witness_new(state->pair, &state->witness)) ||
        !slc_automaton_new(context, state->problem->pattern, &state->automaton) ||
        !slc_plain_witness(state->pair, &state->witness, &state->lcs)) {
        return false;
    }
    *answered = state->lcs < context->options.score_cutoff;
    if (!*answered && slc_accepts(&state->automaton, state->pair->texts[SLC_A],
                                  state->witness.positions[SLC_A], state->lcs)) {
        state->length = state->lcs;
        *answered = true;
    }
    slc_begin_part(context, state->task, 0.05, 0.1);
    return true;
}

slc_problem *slc_substring_problem(slc_constrained *state) {
    state->substring = *state->problem;
    state->substring.witness = state->needs_witness ? &state->witness : NULL;
    return &state->substring;
}

bool slc_take_substring_answer(slc_constrained *state) {
    state->length = state->substring.best.length;
    memcpy(state->problem->intervals, state->substring.intervals,
           sizeof state->substring.intervals);
    if (state->needs_witness && state->length == state->lcs) {
        slc_place_pattern(state->pair, &state->substring);
    }
    return state->length == state->lcs;
}

/* The longest part of the plain witness that obeys. `scores` has two rows, by state. */
static bool repair_witness(slc_constrained *state, int32_t *scores) {
    const int32_t states = state->automaton.states;
    int32_t *before = scores + states + 1;
    for (int32_t q = 0; q <= states; q++) {
        scores[q] = q == 0 ? 0 : -STRICLCS_MAX_LENGTH - 1;
    }
    for (int32_t k = 0; k < state->lcs; k++) {
        const int32_t *moves =
            slc_moves_on(&state->automaton,
                         slc_symbol(state->pair->texts[SLC_A], state->witness.positions[SLC_A][k]));
        for (int32_t q = 0; q < states; q++) {
            before[q] = scores[q];
        }
        for (int32_t q = 0; q < states; q++) {
            scores[moves[q]] = slc_max(scores[moves[q]], before[q] + 1);
        }
        if (!slc_spend(state->pair->context, (uint64_t)states)) {
            return false;
        }
    }
    for (int32_t q = 0; q < states; q++) {
        state->length = slc_max(state->length, scores[q]);
    }
    return true;
}

/* A front has an entry for each indel in A, so the shorter text plays A. */
bool slc_search_fronts(slc_constrained *state) {
    const slc_pair *pair = state->pair;
    slc_context *context = pair->context;
    const uint64_t mark = slc_mark(context);
    slc_begin_part(context, state->task, 0.1, 1);
    const int side = pair->texts[SLC_A]->length > pair->texts[SLC_B]->length ? SLC_B : SLC_A;
    const slc_witness turned = {{state->witness.positions[side], state->witness.positions[!side]}};
    int32_t *scratch =
        slc_allocate(context, 2 * (uint64_t)state->automaton.states + 1, sizeof *scratch);
    if (!scratch || !slc_cache_moves(context, &state->automaton) ||
        (context->options.constraint != STRICLCS_SEQ_IC && !repair_witness(state, scratch))) {
        return false;
    }
    /* A witness must be found again, but the length alone needs only a better solution. */
    const int32_t safe = slc_max(slc_max(1, context->options.score_cutoff),
                                 state->length + (state->needs_witness ? 0 : 1));
    slc_front_table table = {context, *pair->texts[side], state->automaton, {0}, scratch, NULL,
                             NULL};
    if (!slc_successors_new(context, pair->texts[!side], &table.successors) ||
        (context->options.constraint == STRICLCS_SEQ_IC && !slc_find_live_states(&table))) {
        return false;
    }
    for (slc_band_doubling band = slc_doubling_below(table.a.length, state->lcs);;) {
        const int32_t target = slc_next_target(&band, safe);
        if (!slc_run_front_pass(&table, target, state->needs_witness ? &turned : NULL,
                                &state->length)) {
            return false;
        }
        if (state->length >= target || target == safe) {
            SLC_ASSERT(state->length <= state->lcs);
            slc_release(context, mark);
            return true;
        }
    }
}

/* The earliest symbols of Z that spell the pattern carry it. */
static void mark_carriers(const slc_constrained *state, striclcs_match *match) {
    const slc_text *pattern = state->problem->pattern;
    int32_t *const *positions = state->witness.positions;
    int32_t last = -1;
    for (int32_t k = 0; k < pattern->length; k++) {
        do {
            last++;
        } while (slc_symbol(state->pair->texts[SLC_A], positions[SLC_A][last]) !=
                 slc_symbol(pattern, k));
        match->pattern_start = k == 0 ? last : match->pattern_start;
    }
    match->a_interval.begin = positions[SLC_A][match->pattern_start];
    match->b_interval.begin = positions[SLC_B][match->pattern_start];
    match->a_interval.end = positions[SLC_A][last] + 1;
    match->b_interval.end = positions[SLC_B][last] + 1;
}

void slc_constrained_close(slc_constrained *state) {
    slc_context *context = state->pair->context;
    slc_problem *problem = state->problem;
    problem->best.length = state->length;
    if (state->needs_witness && state->length >= context->options.score_cutoff) {
        slc_tidy(state->pair, &state->witness, state->length, 0, state->length);
        if (context->options.constraint == STRICLCS_SEQ_IC) {
            mark_carriers(state, &problem->best);
        }
    }
    slc_free(context, state->automaton.border);
    slc_free(context, problem->witness ? NULL : state->witness.positions[SLC_A]);
    context->task = state->task;
}
