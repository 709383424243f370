/* The two ways to run an automaton over a pair: in a band, or by fronts. Both set state->length and
 * write any witness, and both need slc_find_safe_length to have been called. */
#ifndef SLC_AUTOMATON_SEARCHES_H
#define SLC_AUTOMATON_SEARCHES_H

#include "constrained.h"

bool slc_suits_automaton_band(const slc_constrained *state);

/* Sets *gave_up where the fronts would be faster. Each target that the band fails to reach lowers
 * state->most, which the fronts then start from. */
bool slc_search_automaton_band(slc_constrained *state, bool *gave_up);

bool slc_search_fronts(slc_constrained *state);

#endif
