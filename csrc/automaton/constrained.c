/* A plain LCS that obeys the constraint is the answer. Otherwise these steps try to find some
 * solution cheaply, whose length is then a target that the search cannot miss. */
#include "constrained.h"

#include <string.h>

#include "../base/memory.h"
#include "../base/progress.h"
#include "../base/tidy.h"
#include "../base/witness.h"
#include "../plain/traceback.h"
#include "avoidance.h"

bool slc_lacks_pattern(const slc_pair *pair, const slc_text *pattern) {
    return !slc_has_subsequence(pair->texts[SLC_A], pattern) ||
           !slc_has_subsequence(pair->texts[SLC_B], pattern);
}

bool slc_constrained_open(slc_pair *pair, slc_problem *problem, slc_constrained *state) {
    slc_context *context = pair->context;
    const slc_automaton *avoidance = problem->avoidance;
    const bool includes = context->options.constraint == STRICLCS_SEQ_IC ||
                          (avoidance && problem->pattern->length > 0);
    const slc_constrained fresh = {.pair = pair,
                                   .problem = problem,
                                   .task = context->task,
                                   .needs_pattern = includes,
                                   .needs_witness =
                                       problem->witness || (includes && !problem->length_only),
                                   .length = -1};
    *state = fresh;
    if (problem->witness) {
        state->witness = *problem->witness;
    }
    if (!avoidance) {
        return slc_automaton_new(context, context->options.constraint, problem->pattern,
                                 &state->automaton);
    }
    state->automaton = *avoidance;
    return avoidance->pattern.length == problem->pattern->length ||
           slc_require_pattern(context, avoidance, problem->pattern, &state->automaton);
}

/* Takes `length`, that of state->witness, as the upper bound. Returns whether that settles the
 * problem: it does if the witness obeys the constraint, or is below the cutoff. */
static bool try_witness(slc_constrained *state, int32_t length) {
    state->most = length;
    if (length < state->pair->cutoff) {
        return true;
    }
    if (slc_accepts(&state->automaton, state->pair->texts[SLC_A], state->witness.positions[SLC_A],
                    length)) {
        state->length = length;
    }
    return state->length == length;
}

bool slc_try_plain_witness(slc_constrained *state, bool *answered) {
    slc_context *context = state->pair->context;
    slc_begin_part(context, state->task, 0, 0.05);
    if ((!state->problem->witness && !slc_witness_new(state->pair, &state->witness)) ||
        !slc_plain_witness(state->pair, &state->witness, &state->lcs)) {
        return false;
    }
    *answered = try_witness(state, state->lcs);
    slc_begin_part(context, state->task, 0.05, 0.1);
    return true;
}

slc_problem *slc_substring_problem(slc_constrained *state) {
    const bool needs_witness = state->needs_witness || state->problem->avoidance;
    state->substring = *state->problem;
    state->substring.witness = needs_witness ? &state->witness : NULL;
    state->substring.length_only = !needs_witness;
    return &state->substring;
}

bool slc_take_substring_answer(slc_constrained *state) {
    const int32_t length = state->substring.best.length;
    memcpy(state->problem->intervals, state->substring.intervals,
           sizeof state->substring.intervals);
    if (state->substring.witness && length >= state->pair->cutoff) {
        slc_place_pattern(state->pair, &state->substring);
    }
    if (state->problem->avoidance) {
        return try_witness(state, length);
    }
    state->length = length;
    return length == state->lcs;
}

/* Raises state->length to that of the longest subsequence of the witness that obeys the
 * constraint. */
static bool repair_witness(slc_constrained *state) {
    slc_context *context = state->pair->context;
    const int32_t states = state->automaton.states;
    int32_t *scores = slc_allocate(context, 2 * (uint64_t)states + 1, sizeof *scores);
    if (!scores) {
        return false;
    }
    int32_t *before = scores + states + 1;
    for (int32_t q = 0; q <= states; q++) {
        scores[q] = q == 0 ? 0 : -STRICLCS_MAX_LENGTH - 1;
    }
    for (int32_t k = 0; k < state->most; k++) {
        const int32_t *moves =
            slc_moves_on(&state->automaton,
                         slc_symbol(state->pair->texts[SLC_A], state->witness.positions[SLC_A][k]));
        for (int32_t q = 0; q < states; q++) {
            before[q] = scores[q];
        }
        for (int32_t q = 0; q < states; q++) {
            scores[moves[q]] = slc_max(scores[moves[q]], before[q] + 1);
        }
        if (!slc_spend(context, (uint64_t)states)) {
            return false;
        }
    }
    for (int32_t q = state->automaton.least_accepting; q < states; q++) {
        state->length = slc_max(state->length, scores[q]);
    }
    slc_free(context, scores);
    return true;
}

bool slc_find_safe_length(slc_constrained *state) {
    slc_context *context = state->pair->context;
    return slc_cache_moves(context, &state->automaton) &&
           (context->options.constraint == STRICLCS_SEQ_IC || repair_witness(state));
}

static void mark_matches(const slc_constrained *state, int32_t first, int32_t last,
                         striclcs_match *match) {
    int32_t *const *positions = state->witness.positions;
    match->pattern_start = first;
    match->a_interval.begin = positions[SLC_A][first];
    match->b_interval.begin = positions[SLC_B][first];
    match->a_interval.end = positions[SLC_A][last] + 1;
    match->b_interval.end = positions[SLC_B][last] + 1;
}

/* Under SEQ-IC, the pattern's reported place is the earliest symbols of Z that spell it. */
static void mark_carriers(const slc_constrained *state, striclcs_match *match) {
    const slc_text *pattern = state->problem->pattern;
    int32_t first = 0;
    int32_t last = -1;
    for (int32_t k = 0; k < pattern->length; k++) {
        do {
            last++;
        } while (slc_symbol(state->pair->texts[SLC_A], state->witness.positions[SLC_A][last]) !=
                 slc_symbol(pattern, k));
        first = k == 0 ? last : first;
    }
    mark_matches(state, first, last, match);
}

/* With sites to avoid, the pattern's reported place is its first occurrence in Z. That occurrence
 * ends where the automaton first reaches an accepting state. */
static void mark_first_occurrence(const slc_constrained *state, striclcs_match *match) {
    int32_t end = 0;
    for (int32_t q = 0; q < state->automaton.least_accepting; end++) {
        const int32_t i = state->witness.positions[SLC_A][end];
        q = slc_moves_on(&state->automaton, slc_symbol(state->pair->texts[SLC_A], i))[q];
    }
    mark_matches(state, end - state->problem->pattern->length, end - 1, match);
}

void slc_constrained_close(slc_constrained *state) {
    slc_context *context = state->pair->context;
    slc_problem *problem = state->problem;
    problem->best.length = state->length;
    if (state->needs_witness && state->length >= state->pair->cutoff) {
        slc_tidy(state->pair, &state->witness, state->length, 0, state->length);
        if (context->options.constraint == STRICLCS_SEQ_IC) {
            mark_carriers(state, &problem->best);
        } else if (problem->avoidance && problem->pattern->length > 0) {
            mark_first_occurrence(state, &problem->best);
        }
    }
    if (problem->avoidance && problem->avoidance->table != state->automaton.table) {
        slc_free(context, state->automaton.table);
    }
    slc_free(context, state->automaton.border);
    slc_free(context, state->automaton.cached);
    slc_free(context, problem->witness ? NULL : state->witness.positions[SLC_A]);
    context->task = state->task;
}
