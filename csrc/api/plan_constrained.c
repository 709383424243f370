#include "plan_constrained.h"

#include "../automaton/searches.h"
#include "../base/memory.h"
#include "plan.h"

/* A linear scan of the inputs, or of the pattern, may show that there is no solution. */
static slc_outcome try_scans(slc_constrained *state) {
    slc_context *context = state->pair->context;
    const slc_text *pattern = state->problem->pattern;
    if (!state->needs_pattern) {
        return SLC_HANDED_BACK;
    }
    if (slc_lacks_pattern(state->pair, pattern)) {
        return slc_credit(context, SLC_ROUTE_PATTERN_ABSENT, SLC_ANSWERED);
    }
    const bool has_site = state->problem->avoidance &&
                          !slc_accepts(&state->automaton, pattern, NULL, pattern->length);
    return slc_credit(context, SLC_ROUTE_SITE_IN_PATTERN, slc_answered_if(has_site));
}

/* No solution is longer than a plain LCS, and a plain LCS often obeys the constraint as it is. */
static slc_outcome try_plain_lcs(slc_constrained *state) {
    bool answered;
    return slc_try_plain_witness(state, &answered)
               ? slc_credit(state->pair->context, SLC_ROUTE_PLAIN_WITNESS,
                            slc_answered_if(answered))
               : SLC_FAILED;
}

/* Solves the same pattern under STR-IC. Under SEQ-IC, that solution is the answer if it is as long
 * as a plain LCS. With sites to avoid, it is the answer if it has none of them. */
static slc_outcome try_substring(slc_constrained *state) {
    const char *inner_route; /* not reported: the route is "substring" */
    if (!state->needs_pattern) {
        return SLC_HANDED_BACK;
    }
    if (!slc_plan_str_ic(state->pair, slc_substring_problem(state), &inner_route)) {
        return SLC_FAILED;
    }
    return slc_credit(state->pair->context, SLC_ROUTE_SUBSTRING,
                      slc_answered_if(slc_take_substring_answer(state)));
}

/* The constraint usually costs few matches, so the automaton need only run near a plain LCS. */
static slc_outcome try_band(slc_constrained *state) {
    slc_context *context = state->pair->context;
    if (!slc_find_safe_length(state)) {
        return SLC_FAILED;
    }
    if (!slc_suits_automaton_band(state)) {
        return SLC_HANDED_BACK;
    }
    const uint64_t mark = slc_mark(context);
    bool gave_up = false;
    const bool ran = slc_search_automaton_band(state, &gave_up);
    return slc_credit(context, SLC_ROUTE_AUTOMATON_BAND,
                      slc_end_attempt(context, mark, ran, gave_up));
}

bool slc_plan_constrained(slc_pair *pair, slc_problem *problem) {
    slc_constrained state;
    if (!slc_constrained_open(pair, problem, &state)) {
        return false;
    }
    slc_outcome outcome = try_scans(&state);
    if (outcome == SLC_HANDED_BACK) {
        outcome = try_plain_lcs(&state);
    }
    if (outcome == SLC_HANDED_BACK) {
        outcome = try_substring(&state);
    }
    if (outcome == SLC_HANDED_BACK) {
        outcome = try_band(&state);
    }
    /* Fronts are faster on short inputs, on short answers, and if one input is far the longer. */
    if (outcome == SLC_HANDED_BACK) {
        outcome =
            slc_credit(pair->context, SLC_ROUTE_AUTOMATON, slc_ran(slc_search_fronts(&state)));
    }
    if (outcome == SLC_ANSWERED) {
        slc_constrained_close(&state);
    }
    return outcome == SLC_ANSWERED;
}
