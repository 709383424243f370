/* The routes for SEQ-IC, STR-EC and SEQ-EC with a pattern that is not empty, and for sites to
 * avoid. They share one state, and the ladder calls them in this order. */
#ifndef SLC_AUTOMATON_CONSTRAINED_H
#define SLC_AUTOMATON_CONSTRAINED_H

#include "../base/problem.h"
#include "automaton.h"

typedef struct {
    slc_pair *pair;
    slc_problem *problem;
    slc_problem substring; /* the same pattern under STR-IC */
    slc_share task;
    slc_automaton automaton;
    slc_witness witness; /* the problem's, or scratch */
    bool needs_pattern;  /* Z must have the pattern: under SEQ-IC, or beside sites */
    bool needs_witness;
    int32_t lcs;
    int32_t most;   /* no solution is longer; until the search, the length of `witness` */
    int32_t length; /* of the best solution known; -1 for none */
} slc_constrained;

bool slc_constrained_open(slc_pair *pair, slc_problem *problem, slc_constrained *state);

/* Whether A or B lacks it as a subsequence. */
bool slc_lacks_pattern(const slc_pair *pair, const slc_text *pattern);

/* Answers if one plain LCS obeys the constraint, or is below the cutoff. */
bool slc_try_plain_witness(slc_constrained *state, bool *answered);

/* For SEQ-IC, a solution of this problem is one of ours; beside sites, it is a bound. Once it is
 * solved, the second function takes what it shows, and returns whether that is the answer. */
slc_problem *slc_substring_problem(slc_constrained *state);
bool slc_take_substring_answer(slc_constrained *state);

/* Caches the automaton's moves. Unless this is SEQ-IC, it then takes the longest part of the witness
 * that obeys as the best solution known. */
bool slc_find_safe_length(slc_constrained *state);

/* Sets the problem's answer, and tidies its witness. */
void slc_constrained_close(slc_constrained *state);

#endif
