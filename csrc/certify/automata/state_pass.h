/* Checks that an automaton accepts no common subsequence of `goal` symbols or more.
 *
 * Every state has a row of the LCS table, for the subsequences that lead to that state, and a copy
 * of that row as it was one symbol of A earlier. */
#ifndef SLC_CERTIFY_AUTOMATA_STATE_PASS_H
#define SLC_CERTIFY_AUTOMATA_STATE_PASS_H

#include "../sweep/instance.h"
#include "machine.h"

/* `bytes` is the memory that the automaton holds, which counts against max_memory. */
/*@ requires AreConfines(f, t) && IsMachine(a);
    terminates \true;
    ensures unbeaten: \result == STRICLCS_OK ==> !\old(IsConfined(f, t) && AcceptsRival(a)); */
striclcs_status slc_rule_out_states(slc_texts t, slc_confines f, slc_machine a, size_t bytes);

#endif
