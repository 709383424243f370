/* The two ways to run an automaton over a pair. Each sets state->length, and writes any witness. The
 * safe length must have been found. */
#ifndef SLC_AUTOMATON_SEARCHES_H
#define SLC_AUTOMATON_SEARCHES_H

#include "constrained.h"

bool slc_suits_automaton_band(const slc_constrained *state);

/* It gives up where the fronts would be faster. Each target that fails lowers state->most. */
bool slc_search_automaton_band(slc_constrained *state, bool *gave_up);

bool slc_search_fronts(slc_constrained *state);

#endif
