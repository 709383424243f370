/* Checks that no solution of SEQ-IC, STR-EC or SEQ-EC has `goal` symbols or more.
 *
 * Each state of the automaton has a row of the LCS table, for the subsequences that lead to it, and
 * a copy of that row as it was one symbol of A earlier. */
#ifndef SLC_CERTIFY_STATES_H
#define SLC_CERTIFY_STATES_H

#include "instance.h"
#include "moves.h"

/*@ requires AreConfines(f, t) && Readable(p) && p.length > 0;
    requires STRICLCS_SEQ_IC <= constraint <= STRICLCS_SEQ_EC;
    terminates \true;
    ensures unbeaten: \result == STRICLCS_OK ==>
        !\old(IsConfined(f, t) && RivalObeys(p, constraint)); */
striclcs_status slc_rule_out_states(slc_texts t, slc_confines f, striclcs_sequence p,
                                    size_t constraint);

#endif
