/* Checks that no STR-IC solution has `goal` symbols or more.
 *
 * Two rows of the textbook LCS table move down A. `before` holds plain LCS lengths, and lags behind
 * at the row where the pattern starts. `after` holds the lengths of solutions: where the pattern
 * ends, it takes a cell of `before` plus r.
 *
 * The proof needs only that no cell is too low. That no cell is too high is only tested. */
#ifndef SLC_CERTIFY_SWEEP_SUBSTRING_PASS_H
#define SLC_CERTIFY_SWEEP_SUBSTRING_PASS_H

#include "instance.h"

/*@ requires IsSet(c) && \valid(before + (0 .. c.n)) && \valid(after + (0 .. c.n));
    requires \separated(before + (0 .. c.n), after + (0 .. c.n));
    terminates \true;
    assigns before[0 .. c.n], after[0 .. c.n];
    ensures unbeaten: \result == STRICLCS_OK ==> !Contends(c); */
striclcs_status slc_rule_out_goal(slc_instance c, int32_t *before, int32_t *after);

#endif
