/* The other half of the interval formula (section 3.1): every pair of minimal intervals gives a
 * solution as long as its score. There is no C here. The lemma writes that solution in ghost
 * arrays. */
#ifndef SLC_PAPER_FORMULA_WITNESS_H
#define SLC_PAPER_FORMULA_WITNESS_H

#include "interval_formula.h"

/*@
predicate HasWitnessRoom(striclcs_sequence a, int32_t *in_a, int32_t *in_b) =
    \valid(in_a + (0 .. a.length - 1)) && \valid(in_b + (0 .. a.length - 1)) &&
    \base_addr(in_a) != \base_addr(in_b);

predicate IsInterval(striclcs_sequence t, striclcs_sequence p, integer span,
                     striclcs_interval one) =
    0 <= one.begin <= one.end <= t.length &&
    (p.length == 0 ? one.end == 0 : Fits(t, p, span, one.begin, one.end));

// The match is a pair of intervals with its score.
predicate IsScored(striclcs_match z, slc_table ahead, slc_table behind, striclcs_sequence a,
                   striclcs_sequence b, striclcs_sequence p, integer span) =
    IsInterval(a, p, span, z.a_interval) && IsInterval(b, p, span, z.b_interval) &&
    z.pattern_start == L(ahead.a, ahead.b, z.a_interval.begin, z.b_interval.begin) &&
    z.length == z.pattern_start + p.length +
        L(behind.a, behind.b, behind.m - z.a_interval.end, behind.n - z.b_interval.end);
*/

/*@ ghost
  /@ requires texts: Readable(a) && Readable(b) && Readable(p) && HasWitnessRoom(a, in_a, in_b);
     requires tables: AreOver(ahead, behind, a, b);
     requires scored: IsScored(z, ahead, behind, a, b, p, span);
     terminates \true;
     assigns in_a[0 .. a.length - 1], in_b[0 .. a.length - 1];
     ensures WitnessSolves(a, b, p, span, z, in_a, in_b); @/
  void slc_lemma_attained(striclcs_sequence a, striclcs_sequence b, striclcs_sequence p,
                          size_t span, slc_table ahead, slc_table behind, striclcs_match z,
                          int32_t \ghost *in_a, int32_t \ghost *in_b);
*/

#endif
