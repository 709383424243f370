/* A plain LCS that obeys is the answer. Otherwise some solution is found cheaply, and its length is
 * a target that cannot fail. */
#include "strategy.h"

#include "../base/aim.h"
#include "../base/memory.h"
#include "../base/progress.h"
#include "../base/tidy.h"
#include "../base/witness.h"
#include "../packed/engine.h"
#include "trail.h"

typedef struct {
    slc_pair *pair;
    slc_problem *problem;
    slc_automaton automaton;
    slc_witness witness; /* the problem's, or scratch */
    bool needs_witness;
    int32_t lcs;
    int32_t length; /* of the best solution known; -1 for none */
} related_search;

static bool has_subsequence(const slc_text *text, const slc_text *pattern) {
    int32_t k = 0;
    for (int32_t i = 0; i < text->length && k < pattern->length; i++) {
        k += slc_symbol(text, i) == slc_symbol(pattern, k);
    }
    return k == pattern->length;
}

/* A solution that has the pattern as a substring has it as a subsequence. */
static bool include_substring(related_search *state) {
    slc_problem *problem = state->problem;
    const slc_problem asked = *problem;
    problem->witness = state->needs_witness ? &state->witness : NULL;
    if (!slc_packed_engine(state->pair, problem)) {
        return false;
    }
    state->length = problem->best.length;
    if (state->needs_witness && state->length == state->lcs) {
        slc_place_pattern(state->pair, problem);
    }
    problem->witness = asked.witness;
    problem->best = asked.best;
    return true;
}

/* The longest part of the plain witness that obeys. `scores` has two rows, by state. */
static bool repair_witness(related_search *state, int32_t *scores) {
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

/* The fronts are as wide as what the shorter text skips. */
static bool search_fronts(related_search *state) {
    const slc_pair *pair = state->pair;
    slc_context *context = pair->context;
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
    slc_walk walk = {context, *pair->texts[side], state->automaton, {0}, scratch, NULL, NULL};
    if (!slc_successors_new(context, pair->texts[!side], &walk.successors) ||
        (context->options.constraint == STRICLCS_SEQ_IC && !slc_find_live_states(&walk))) {
        return false;
    }
    for (slc_aim aim = slc_first_aim(walk.a.length, state->lcs, safe);; slc_aim_lower(&aim)) {
        if (!slc_walk_fronts(&walk, aim.target, state->needs_witness ? &turned : NULL,
                             &state->length)) {
            return false;
        }
        if (state->length >= aim.target || aim.target == safe) {
            return true;
        }
    }
}

static bool find_length(related_search *state) {
    slc_context *context = state->pair->context;
    const slc_share whole = context->task;
    slc_begin_part(context, whole, 0, 0.05);
    if (!slc_plain_witness(state->pair, &state->witness, &state->lcs)) {
        return false;
    }
    if (state->lcs < context->options.score_cutoff) {
        return true;
    }
    if (slc_accepts(&state->automaton, state->pair->texts[SLC_A], state->witness.positions[SLC_A],
                    state->lcs)) {
        state->length = state->lcs;
        return true;
    }
    slc_begin_part(context, whole, 0.05, 0.1);
    if (context->options.constraint == STRICLCS_SEQ_IC && !include_substring(state)) {
        return false;
    }
    slc_begin_part(context, whole, 0.1, 1);
    const uint64_t mark = slc_mark(context);
    if (state->length < state->lcs && !search_fronts(state)) {
        return false;
    }
    slc_release(context, mark);
    return true;
}

/* The earliest symbols of Z that spell the pattern carry it. */
static void mark_carriers(const related_search *state, striclcs_match *match) {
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

bool slc_related_engine(slc_pair *pair, slc_problem *problem) {
    slc_context *context = pair->context;
    const slc_share whole = context->task;
    const bool includes = context->options.constraint == STRICLCS_SEQ_IC;
    related_search state = {.pair = pair, .problem = problem, .length = -1};
    state.needs_witness = problem->witness || (includes && !problem->length_only);
    if (includes && !(has_subsequence(pair->texts[SLC_A], problem->pattern) &&
                      has_subsequence(pair->texts[SLC_B], problem->pattern))) {
        return true;
    }
    if (problem->witness) {
        state.witness = *problem->witness;
    } else if (!slc_witness_new(pair, &state.witness)) {
        return false;
    }
    if (!slc_automaton_new(context, problem->pattern, &state.automaton) || !find_length(&state)) {
        return false;
    }
    problem->best.length = state.length;
    if (state.needs_witness && state.length >= context->options.score_cutoff) {
        slc_tidy(pair, &state.witness, state.length, 0, state.length);
        if (includes) {
            mark_carriers(&state, &problem->best);
        }
    }
    slc_free(context, state.automaton.border);
    slc_free(context, problem->witness ? NULL : state.witness.positions[SLC_A]);
    context->task = whole;
    return true;
}
