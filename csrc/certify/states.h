/* Checks that no solution of SEQ-IC, STR-EC or SEQ-EC has `goal` symbols or more.
 *
 * Each state of the automaton has a row of the LCS table, for the subsequences that lead to it. As
 * with anchors, cells only ever rise, so the proof need not know that the rows are apart. */
#ifndef SLC_CERTIFY_STATES_H
#define SLC_CERTIFY_STATES_H

#include "instance.h"
#include "moves.h"

typedef struct {
    int32_t *cells;
    int64_t *copies; /* of the cells, one row of A earlier */
    int64_t size;
} slc_rows;

/*@ predicate HasRows(slc_rows w, integer n, integer r) =
        0 <= n <= STRICLCS_MAX_LENGTH && 0 <= r <= STRICLCS_MAX_LENGTH &&
        w.size == (r + 1) * (n + 1) && 0 <= w.size <= SLC_MOST_ITEMS &&
        \valid(w.cells + (0 .. w.size - 1)) && \valid(w.copies + (0 .. w.size - 1)); */

/* The automaton accepts in states `least` to `most`. */
/*@ requires IsSet(c) && Readable(rule.p) && HasRows(w, c.n, rule.p.length);
    requires 0 <= least && most <= rule.p.length;
    terminates \true;
    assigns w.cells[0 .. w.size - 1], w.copies[0 .. w.size - 1];
    ensures unbeaten: \result == STRICLCS_OK && HasStates(rule) &&
        least <= State(rule, K) <= most ==> !Contends(c); */
striclcs_status slc_rule_out_states(slc_instance c, slc_rule rule, int32_t least, int32_t most,
                                    slc_rows w, slc_lap lap);

#endif
