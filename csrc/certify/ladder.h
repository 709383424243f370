/* Rules out a longer solution, by the cheapest method that can.
 *
 * 1. If even the plain LCS is below the goal, that settles any problem. Diagonals show it for
 *    similar texts, and a backward sweep of checked words for the rest.
 * 2. Otherwise a forward sweep meets the backward one, which leaves a narrow band.
 * 3. The problem's own recurrence runs inside that band, one cell at a time.
 *
 * A step that max_memory has no room for is left out. Only the last one refuses an answer. */
#ifndef SLC_CERTIFY_LADDER_H
#define SLC_CERTIFY_LADDER_H

#include "demand.h"

/*@ requires Readable(a) && Readable(b) && IsDemand(d) && 0 < goal;
    terminates \true;
    ensures unbeaten: \result == STRICLCS_OK && \old(Meets(d, a, b)) ==> K < goal; */
striclcs_status slc_rule_out(const striclcs_options *options, striclcs_sequence a,
                             striclcs_sequence b, slc_demand d, int32_t goal);

/* The claim that no solution with a substring reaches the cutoff. Most often there is none at all.
 * The pattern must hold no site. */
/*@ requires Readable(a) && Readable(b) && IsDemand(d);
    requires d.kind == SLC_SUBSTRING || d.kind == SLC_AVOIDING;
    terminates \true;
    ensures unbeaten: \result == STRICLCS_OK && \old(Meets(d, a, b)) ==> K < cutoff; */
striclcs_status slc_rule_out_all(const striclcs_options *options, striclcs_sequence a,
                                 striclcs_sequence b, slc_demand d, int32_t cutoff);

#endif
