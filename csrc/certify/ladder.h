/* Rules out any solution of `goal` symbols or more, by the cheapest method that can.
 *
 * 1. If even the plain LCS is below the goal, that settles any problem. Diagonals show it for
 *    similar texts, and a bit-parallel backward sweep for the rest.
 * 2. Otherwise a forward sweep meets the backward one, which leaves a narrow band.
 * 3. The problem's own recurrence runs inside that band, one cell at a time.
 *
 * Steps 1 and 2 are left out if max_memory has no room for them. Only step 3 refuses an answer. */
#ifndef SLC_CERTIFY_LADDER_H
#define SLC_CERTIFY_LADDER_H

#include "demand.h"

/*@ requires Readable(a) && Readable(b) && IsDemand(d) && 0 < goal;
    terminates \true;
    ensures unbeaten: \result == STRICLCS_OK && \old(Meets(d, a, b)) ==> K < goal; */
striclcs_status slc_rule_out(const striclcs_options *options, striclcs_sequence a,
                             striclcs_sequence b, slc_demand d, int32_t goal);

/* Judges the claim that no solution with the pattern as a substring reaches the cutoff. It first
 * tries the usual reason, that a text lacks the pattern. The pattern must contain no site. */
/*@ requires Readable(a) && Readable(b) && IsDemand(d);
    requires d.kind == SLC_SUBSTRING || d.kind == SLC_AVOIDING;
    terminates \true;
    ensures unbeaten: \result == STRICLCS_OK && \old(Meets(d, a, b)) ==> K < cutoff; */
striclcs_status slc_rule_out_all(const striclcs_options *options, striclcs_sequence a,
                                 striclcs_sequence b, slc_demand d, int32_t cutoff);

#endif
