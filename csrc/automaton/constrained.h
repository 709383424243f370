/* The steps of the plan for SEQ-IC, STR-EC, SEQ-EC and sites to avoid. They share one state, and
 * api/plan_constrained.c calls them in the order in which they are declared. */
#ifndef SLC_AUTOMATON_CONSTRAINED_H
#define SLC_AUTOMATON_CONSTRAINED_H

#include "../base/problem.h"
#include "automaton.h"

typedef struct {
    slc_pair *pair;
    slc_problem *problem;
    slc_problem substring; /* the problem with the same pattern under STR-IC */
    slc_share task;
    slc_automaton automaton;
    slc_witness witness; /* the problem's, or scratch */
    bool needs_pattern;  /* a non-empty pattern is required: SEQ-IC, or sites to avoid */
    bool needs_witness;
    int32_t lcs;
    int32_t most;   /* no solution is longer; until a search begins, the length of `witness` */
    int32_t length; /* of the best solution known; -1 for none */
} slc_constrained;

bool slc_constrained_open(slc_pair *pair, slc_problem *problem, slc_constrained *state);

/* Whether A or B lacks the pattern as a subsequence. */
bool slc_lacks_pattern(const slc_pair *pair, const slc_text *pattern);

/* Finds one plain LCS. Sets *answered if that LCS obeys the constraint, or is below the cutoff. */
bool slc_try_plain_witness(slc_constrained *state, bool *answered);

/* Returns the problem with the same pattern under STR-IC, for the caller to solve. Its solutions
 * are solutions under SEQ-IC too. With sites to avoid, its answer is an upper bound. */
slc_problem *slc_substring_problem(slc_constrained *state);

/* Takes what the solved problem of slc_substring_problem shows, and returns whether that is the
 * answer. */
bool slc_take_substring_answer(slc_constrained *state);

/* Caches the automaton's moves. Except under SEQ-IC, it then sets state->length to that of the
 * longest subsequence of the witness that obeys the constraint. */
bool slc_find_safe_length(slc_constrained *state);

/* Sets the problem's answer, tidies its witness, and frees the automaton and any scratch
 * witness. */
void slc_constrained_close(slc_constrained *state);

#endif
