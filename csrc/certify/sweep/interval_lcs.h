/* The plain LCS of an interval of A and an interval of B, computed inside the band only. */
#ifndef SLC_CERTIFY_SWEEP_INTERVAL_LCS_H
#define SLC_CERTIFY_SWEEP_INTERVAL_LCS_H

#include "layers.h"

#define SLC_CANCELLED_SCORE INT64_MAX

/*@ predicate IsOnPath(integer n, integer i, integer j) = From(i) <= j <= To(n, i); */

/* Returns `score` plus the LCS of the two intervals, or SLC_CANCELLED_SCORE. The cells from
 * `scratch` on are overwritten. */
/*@ requires IsSet(c) && HasCells(w) && 0 <= scratch && scratch + in_b.end - in_b.begin < w.size;
    requires 0 <= in_a.begin <= in_a.end <= c.m && 0 <= in_b.begin <= in_b.end <= c.n;
    terminates \true;
    assigns w.cells[0 .. w.size - 1];
    ensures rose: Rose{Pre, Post}(w, scratch);
    ensures enough: Contends(c) && IsOnPath(c.n, in_a.begin, in_b.begin) &&
        IsOnPath(c.n, in_a.end, in_b.end) && score >= Done(in_a.begin) ==>
        \result >= Done(in_a.end); */
int64_t slc_cross_piece(slc_instance c, slc_layers w, int64_t scratch, striclcs_interval in_a,
                        striclcs_interval in_b, int64_t score, slc_phase phase);

#endif
