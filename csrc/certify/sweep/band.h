/* The forward-backward band: for each row, the columns where the plain LCS of the prefixes and that
 * of the suffixes reach the goal together. Under any constraint, a solution that reaches the goal
 * stays inside this band. */
#ifndef SLC_CERTIFY_SWEEP_BAND_H
#define SLC_CERTIFY_SWEEP_BAND_H

#include "checkpoints.h"

/*@ predicate CanBand(uint32_t *lows, uint32_t *highs, slc_store s, slc_packed_row row,
                      slc_texts t) =
        \valid(lows + (0 .. 2 * t.m + 1)) && highs == lows + t.m + 1 &&
        \base_addr(lows) != \base_addr(row.scores) && \base_addr(lows) != \base_addr(s.scores); */

/* Sweeps forward, and at each checkpoint of the backward sweep finds the band's edges. Sets `lows`
 * and `highs` for every row. Returns false if the caller cancels. */
/*@ requires CanStore(s, row, k, t) && IsStock(n, s) && CanBand(lows, highs, s, row, t);
    requires kept: Rivals(t) ==> AreKept(s, n, t);
    terminates \true;
    assigns row.bits[0 .. t.words - 1], row.scores[0 .. t.words], k.bits[0 .. Size(k) - 1],
        lows[0 .. 2 * t.m + 1];
    ensures banded: \result && Rivals(t) ==> IsBanded(lows, highs, t.n, t.m + 1); */
bool slc_sweep_to_band(slc_packed_row row, slc_marks k, slc_store s, slc_stock n, slc_texts t,
                       uint32_t *lows, uint32_t *highs);

#endif
