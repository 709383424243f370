/* Half of the interval formula (section 3.1): no solution is longer than the best score of a pair
 * of minimal intervals. This file has only ghost lemmas. */
#ifndef SLC_PAPER_INTERVAL_FORMULA_H
#define SLC_PAPER_INTERVAL_FORMULA_H

#include "interval_list.h"
#include "text_copies.h"

/*@
// The tables are those of A and B, and of their mirror images.
predicate AreOver(slc_table ahead, slc_table behind, striclcs_sequence a, striclcs_sequence b) =
    ahead.m == a.length && ahead.n == b.length && behind.m == a.length && behind.n == b.length &&
    Copies(ahead.a, a) && Copies(ahead.b, b) && Mirrors(behind.a, a) && Mirrors(behind.b, b);

predicate RivalHolds(integer side, striclcs_sequence t, striclcs_sequence p, integer span) =
    IsSubsequence(side, t) && HasSubstring(p) && WithinSpan(side, p.length, span);

// One of the intervals lies in t[begin, end).
predicate HasWithin(striclcs_interval *list, integer count, integer begin, integer end) =
    \exists integer k; 0 <= k < count && begin <= list[k].begin && list[k].end <= end;
*/

/*@ ghost
  /@ requires Readable(t) && Readable(p) && Lists(t, p, span, list, count);
     terminates \true;
     assigns \nothing;
     ensures some: RivalHolds(side, t, p, span) ==> count > 0;
     ensures within: RivalHolds(side, t, p, span) && p.length > 0 ==>
         HasWithin(list, count, Place(side, T + 1) - 1, Place(side, T + p.length)); @/
  void slc_lemma_rival_interval(int side, striclcs_sequence t, striclcs_sequence p, size_t span,
                                const striclcs_interval *list, int32_t count);

  /@ requires texts: Readable(a) && Readable(b) && Readable(p);
     requires tables: \valid_read(pairs.prefixes) && \valid_read(pairs.suffixes) &&
         AreOver(*pairs.prefixes, *pairs.suffixes, a, b);
     requires of_a: Lists(a, p, span, pairs.of_a, a_count);
     requires of_b: Lists(b, p, span, pairs.of_b, pairs.b_count);
     requires best: IsBest(pairs, a_count, best);
     terminates \true;
     assigns \nothing;
     ensures scored: a_count > 0 && pairs.b_count > 0 ==> best.prefix + best.suffix >= 0;
     ensures longest: RivalSolves(a, b, p, span) ==> K <= best.prefix + p.length + best.suffix; @/
  void slc_lemma_none_longer(striclcs_sequence a, striclcs_sequence b, striclcs_sequence p,
                             size_t span, slc_pairs pairs, int32_t a_count, slc_scored_pair best);
*/

#endif
