#include "interval_formula.h"

#include "../certify/definitions/rival_path.h"

/*@
// The rival is an arbitrary solution, of length K (see certify/definitions/str_ic.h). Here its
// first u symbols lie in the first i of A and the first j of B.
predicate LiesBefore(integer u, integer i, integer j) =
    0 <= u <= K && Place(0, u) <= i && Place(1, u) <= j;

// Its symbols after the u-th lie after the first i of A and the first j of B.
predicate LiesAfter(integer u, integer i, integer j) =
    0 <= u <= K && (u < K ==> i < Place(0, u + 1) && j < Place(1, u + 1));

predicate IsShared(striclcs_sequence a, striclcs_sequence b) =
    IsSubsequence(0, a) && IsSubsequence(1, b);
*/

/*@ ghost
  /@ requires AreSizes(a.length, b.length) && 0 <= i <= a.length && 0 <= j <= b.length;
     requires Copies(x, a) && Copies(y, b);
     terminates \true;
     decreases i + j;
     assigns \nothing;
     ensures IsShared(a, b) ==> \forall integer u; LiesBefore(u, i, j) ==> u <= L(x, y, i, j); @/
  void slc_lemma_rival_prefix(striclcs_sequence a, striclcs_sequence b, const uint32_t *x,
                              const uint32_t *y, int32_t i, int32_t j) {
    slc_lemma_bounds(x, y, i, j);
    /@ assert inside: IsShared(a, b) ==> \forall integer u; 0 < u <= K ==>
           0 < Place(0, u) && 0 < Place(1, u); @/
    if (i > 0 && j > 0) {
      slc_lemma_rival_prefix(a, b, x, y, i - 1, j);
      slc_lemma_rival_prefix(a, b, x, y, i, j - 1);
      slc_lemma_rival_prefix(a, b, x, y, i - 1, j - 1);
      slc_lemma_growth(x, y, i - 1, j, i, j);
      slc_lemma_growth(x, y, i, j - 1, i, j);
      /@ assert off_corner: IsShared(a, b) ==> \forall integer u;
             LiesBefore(u, i - 1, j) || LiesBefore(u, i, j - 1) ==> u <= L(x, y, i, j); @/
      /@ assert earlier: IsShared(a, b) ==> \forall integer u;
             0 < u && LiesBefore(u, i, j) ==> LiesBefore(u - 1, i - 1, j - 1); @/
      /@ assert shorter: IsShared(a, b) ==> \forall integer u;
             0 < u && LiesBefore(u, i, j) ==> u - 1 <= L(x, y, i - 1, j - 1); @/
      /@ assert corner: IsShared(a, b) ==> \forall integer u;
             0 < u <= K && Place(0, u) == i && Place(1, u) == j ==> x[i - 1] == y[j - 1]; @/
      /@ assert matched: x[i - 1] == y[j - 1] ==> L(x, y, i, j) == L(x, y, i - 1, j - 1) + 1; @/
      /@ assert cases: IsShared(a, b) ==> \forall integer u; 0 < u && LiesBefore(u, i, j) ==>
             LiesBefore(u, i - 1, j) || LiesBefore(u, i, j - 1) || x[i - 1] == y[j - 1]; @/
      /@ assert step: IsShared(a, b) ==> \forall integer u;
             LiesBefore(u, i, j) ==> u <= L(x, y, i, j); @/
    }
  }

  /@ requires AreSizes(a.length, b.length) && 0 <= i <= a.length && 0 <= j <= b.length;
     requires Mirrors(x, a) && Mirrors(y, b);
     terminates \true;
     decreases i + j;
     assigns \nothing;
     ensures IsShared(a, b) ==> \forall integer u;
         LiesAfter(u, a.length - i, b.length - j) ==> K - u <= L(x, y, i, j); @/
  void slc_lemma_rival_suffix(striclcs_sequence a, striclcs_sequence b, const uint32_t *x,
                              const uint32_t *y, int32_t i, int32_t j) {
    slc_lemma_bounds(x, y, i, j);
    /@ assert inside: IsShared(a, b) ==> \forall integer u; 0 < u <= K ==>
           Place(0, u) <= a.length && Place(1, u) <= b.length; @/
    if (i > 0 && j > 0) {
      slc_lemma_rival_suffix(a, b, x, y, i - 1, j);
      slc_lemma_rival_suffix(a, b, x, y, i, j - 1);
      slc_lemma_rival_suffix(a, b, x, y, i - 1, j - 1);
      slc_lemma_growth(x, y, i - 1, j, i, j);
      slc_lemma_growth(x, y, i, j - 1, i, j);
      /@ assert off_corner: IsShared(a, b) ==> \forall integer u;
             LiesAfter(u, a.length - i + 1, b.length - j) ||
             LiesAfter(u, a.length - i, b.length - j + 1) ==> K - u <= L(x, y, i, j); @/
      /@ assert later: IsShared(a, b) ==> \forall integer u;
             u < K && LiesAfter(u, a.length - i, b.length - j) ==>
                 LiesAfter(u + 1, a.length - i + 1, b.length - j + 1); @/
      /@ assert shorter: IsShared(a, b) ==> \forall integer u;
             u < K && LiesAfter(u, a.length - i, b.length - j) ==>
                 K - u - 1 <= L(x, y, i - 1, j - 1); @/
      /@ assert corner: IsShared(a, b) ==> \forall integer u;
             0 < u <= K && Place(0, u) == a.length - i + 1 && Place(1, u) == b.length - j + 1 ==>
                 x[i - 1] == y[j - 1]; @/
      /@ assert matched: x[i - 1] == y[j - 1] ==> L(x, y, i, j) == L(x, y, i - 1, j - 1) + 1; @/
      /@ assert cases: IsShared(a, b) ==> \forall integer u;
             u < K && LiesAfter(u, a.length - i, b.length - j) ==>
                 LiesAfter(u, a.length - i + 1, b.length - j) ||
                 LiesAfter(u, a.length - i, b.length - j + 1) || x[i - 1] == y[j - 1]; @/
      /@ assert step: IsShared(a, b) ==> \forall integer u;
             LiesAfter(u, a.length - i, b.length - j) ==> K - u <= L(x, y, i, j); @/
    }
  }

  /@ requires 0 <= end <= t.length <= STRICLCS_MAX_LENGTH && 0 <= k <= p.length;
     terminates \true;
     decreases end;
     assigns \nothing;
     ensures IsSubsequence(side, t) && HasSubstring(p) && Place(side, T + k) <= end ==>
         Spells(t, p, Place(side, T + 1) - 1, end, k); @/
  void slc_lemma_rival_spells(int side, striclcs_sequence t, striclcs_sequence p, int32_t end,
                              int32_t k) {
    /@ assert order: IsSubsequence(side, t) && HasSubstring(p) && k > 0 ==>
           0 < Place(side, T + 1) <= Place(side, T + k) &&
           Place(side, T + k - 1) < Place(side, T + k); @/
    /@ assert symbol: IsSubsequence(side, t) && HasSubstring(p) && k > 0 ==>
           Symbol(t, Place(side, T + k) - 1) == Symbol(p, k - 1); @/
    if (k > 0 && end > 0) {
      slc_lemma_rival_spells(side, t, p, end - 1, k);
      slc_lemma_rival_spells(side, t, p, end - 1, k - 1);
      /@ assert skipped: IsSubsequence(side, t) && HasSubstring(p) && Place(side, T + k) < end ==>
             Spells(t, p, Place(side, T + 1) - 1, end, k); @/
      /@ assert taken: IsSubsequence(side, t) && HasSubstring(p) && Place(side, T + k) == end ==>
             Spells(t, p, Place(side, T + 1) - 1, end, k); @/
    }
  }

  /@ requires 0 <= begin <= end <= t.length <= STRICLCS_MAX_LENGTH && end - begin <= span;
     requires 0 < p.length && HasAll(t, p, span, list, count, t.length);
     terminates \true;
     decreases end - begin;
     assigns \nothing;
     ensures Spells(t, p, begin, end, p.length) ==> HasWithin(list, count, begin, end); @/
  void slc_lemma_shrink(striclcs_sequence t, striclcs_sequence p, size_t span,
                        const striclcs_interval *list, int32_t count, int32_t begin, int32_t end) {
    if (begin < end) {
      slc_lemma_shrink(t, p, span, list, count, begin + 1, end);
      slc_lemma_shrink(t, p, span, list, count, begin, end - 1);
      /@ assert minimal: Fits(t, p, span, begin, end) ==> HasWithin(list, count, begin, end); @/
    }
  }

  /@ requires 0 <= begin <= end <= t.length <= STRICLCS_MAX_LENGTH;
     requires 0 < r == p.length <= t.length && HasAll(t, p, span, list, count, t.length);
     terminates \true;
     decreases end - begin;
     assigns \nothing;
     ensures RivalHolds(side, t, p, span) &&
         begin < Place(side, T + 1) <= Place(side, T + p.length) <= end ==>
             HasWithin(list, count, Place(side, T + 1) - 1, Place(side, T + p.length)); @/
  void slc_lemma_rival_window(int side, striclcs_sequence t, striclcs_sequence p, size_t span,
                              const striclcs_interval *list, int32_t count, int32_t begin,
                              int32_t end, int32_t r) {
    if (begin < end) {
      slc_lemma_rival_window(side, t, p, span, list, count, begin + 1, end, r);
      slc_lemma_rival_window(side, t, p, span, list, count, begin, end - 1, r);
      slc_lemma_rival_spells(side, t, p, end, r);
      if ((size_t)(end - begin) <= span) {
        slc_lemma_shrink(t, p, span, list, count, begin, end);
      }
      /@ assert narrow: RivalHolds(side, t, p, span) ==>
             Place(side, T + r) - Place(side, T + 1) < span; @/
      /@ assert spells: RivalHolds(side, t, p, span) && end == Place(side, T + r) ==>
             Spells(t, p, Place(side, T + 1) - 1, end, r); @/
      /@ assert listed: RivalHolds(side, t, p, span) &&
             begin == Place(side, T + 1) - 1 && end == Place(side, T + p.length) ==>
                 HasWithin(list, count, begin, end); @/
    }
  }

  void slc_lemma_rival_interval(int side, striclcs_sequence t, striclcs_sequence p, size_t span,
                                const striclcs_interval *list, int32_t count) {
    slc_lemma_room(side, (int32_t)t.length);
    /@ assert order: RivalHolds(side, t, p, span) && p.length > 0 ==> p.length <= t.length &&
           0 < Place(side, T + 1) <= Place(side, T + p.length) <= t.length; @/
    if (0 < p.length && p.length <= t.length) {
      slc_lemma_rival_window(side, t, p, span, list, count, 0, (int32_t)t.length,
                             (int32_t)p.length);
    }
  }
*/

/*@ predicate RivalTakes(integer side, integer r, integer begin, integer end) =
        r == 0 ? begin == 0 && end == 0
               : Place(side, T + 1) <= begin + 1 && end <= Place(side, T + r);

    predicate TakesItem(integer side, integer r, striclcs_interval *list, integer k) =
        RivalTakes(side, r, list[k].begin, list[k].end); */

/*@ ghost
  /@ requires Readable(t) && Readable(p) && Lists(t, p, span, list, count);
     terminates \true;
     assigns \nothing;
     ensures RivalHolds(side, t, p, span) ==>
         \exists integer k; 0 <= k < count && TakesItem(side, p.length, list, k); @/
  void slc_lemma_rival_takes(int side, striclcs_sequence t, striclcs_sequence p, size_t span,
                             const striclcs_interval *list, int32_t count) {
    slc_lemma_rival_interval(side, t, p, span, list, count);
    /@ assert within: p.length > 0 ==> \forall integer k; Place(side, T + 1) <= list[k].begin + 1 &&
           list[k].end <= Place(side, T + p.length) ==> TakesItem(side, p.length, list, k); @/
    /@ assert empty: p.length == 0 ==> TakesItem(side, p.length, list, 0); @/
  }

  /@ requires AreSizes(a.length, b.length) && AreOver(ahead, behind, a, b);
     requires 0 <= in_a.begin <= in_a.end <= a.length && 0 <= in_b.begin <= in_b.end <= b.length;
     terminates \true;
     assigns \nothing;
     ensures 0 <= L(ahead.a, ahead.b, in_a.begin, in_b.begin);
     ensures 0 <= L(behind.a, behind.b, behind.m - in_a.end, behind.n - in_b.end);
     ensures IsShared(a, b) && HasSubstring(p) &&
         RivalTakes(0, p.length, in_a.begin, in_a.end) &&
         RivalTakes(1, p.length, in_b.begin, in_b.end) ==>
             K <= L(ahead.a, ahead.b, in_a.begin, in_b.begin) + p.length +
                  L(behind.a, behind.b, behind.m - in_a.end, behind.n - in_b.end); @/
  void slc_lemma_rival_flanks(striclcs_sequence a, striclcs_sequence b, striclcs_sequence p,
                              slc_table ahead, slc_table behind, striclcs_interval in_a,
                              striclcs_interval in_b) {
    /@ assert empty: IsShared(a, b) ==> LiesAfter(0, 0, 0); @/
    /@ assert before: IsShared(a, b) && HasSubstring(p) && p.length > 0 ==>
           Place(0, T) < Place(0, T + 1) && Place(1, T) < Place(1, T + 1); @/
    /@ assert after: IsShared(a, b) && HasSubstring(p) && T + p.length < K ==>
           Place(0, T + p.length) < Place(0, T + p.length + 1) &&
           Place(1, T + p.length) < Place(1, T + p.length + 1); @/
    slc_lemma_bounds(ahead.a, ahead.b, in_a.begin, in_b.begin);
    slc_lemma_bounds(behind.a, behind.b, behind.m - in_a.end, behind.n - in_b.end);
    slc_lemma_rival_prefix(a, b, ahead.a, ahead.b, in_a.begin, in_b.begin);
    slc_lemma_rival_suffix(a, b, behind.a, behind.b, behind.m - in_a.end, behind.n - in_b.end);
    /@ assert whole: IsShared(a, b) && in_a.end == 0 && in_b.end == 0 ==>
           K <= L(behind.a, behind.b, behind.m - in_a.end, behind.n - in_b.end); @/
    /@ assert prefix: IsShared(a, b) && LiesBefore(T, in_a.begin, in_b.begin) ==>
           T <= L(ahead.a, ahead.b, in_a.begin, in_b.begin); @/
    /@ assert mirrored: LiesAfter(T + p.length, in_a.end, in_b.end) ==> LiesAfter(T + p.length,
           a.length - (behind.m - in_a.end), b.length - (behind.n - in_b.end)); @/
    /@ assert suffix: IsShared(a, b) && LiesAfter(T + p.length, in_a.end, in_b.end) ==>
           K - T - p.length <= L(behind.a, behind.b, behind.m - in_a.end, behind.n - in_b.end); @/
  }

  /@ requires AreSizes(a.length, b.length) && AreOver(*pairs.prefixes, *pairs.suffixes, a, b);
     requires \valid_read(pairs.prefixes) && \valid_read(pairs.suffixes);
     requires \valid_read(pairs.of_a + x) && \valid_read(pairs.of_b + y);
     requires 0 <= pairs.of_a[x].begin <= pairs.of_a[x].end <= a.length;
     requires 0 <= pairs.of_b[y].begin <= pairs.of_b[y].end <= b.length;
     terminates \true;
     assigns \nothing;
     ensures scored: 0 <= Prefix(pairs, x, y) + Suffix(pairs, x, y);
     ensures longest: RivalSolves(a, b, p, span) && TakesItem(0, p.length, pairs.of_a, x) &&
         TakesItem(1, p.length, pairs.of_b, y) ==>
             K <= Prefix(pairs, x, y) + p.length + Suffix(pairs, x, y); @/
  void slc_lemma_rival_pair(striclcs_sequence a, striclcs_sequence b, striclcs_sequence p,
                            size_t span, slc_pairs pairs, int32_t x, int32_t y) {
    const slc_table ahead = *pairs.prefixes, *last = pairs.suffixes;
    const slc_table behind = {.a = last->a, .b = last->b, .m = last->m, .n = last->n};
    const striclcs_interval in_a = {pairs.of_a[x].begin, pairs.of_a[x].end};
    const striclcs_interval in_b = {pairs.of_b[y].begin, pairs.of_b[y].end};
    /@ assert shared: RivalSolves(a, b, p, span) ==> IsShared(a, b) && HasSubstring(p); @/
    /@ assert prefix: Prefix(pairs, x, y) == L(ahead.a, ahead.b, in_a.begin, in_b.begin); @/
    /@ assert stored: Suffix(pairs, x, y) ==
           L(last->a, last->b, last->m - pairs.of_a[x].end, last->n - pairs.of_b[y].end); @/
    /@ assert a_rest: behind.m - in_a.end == last->m - pairs.of_a[x].end; @/
    /@ assert b_rest: behind.n - in_b.end == last->n - pairs.of_b[y].end; @/
    /@ assert suffix: Suffix(pairs, x, y) ==
           L(behind.a, behind.b, behind.m - in_a.end, behind.n - in_b.end); @/
    slc_lemma_rival_flanks(a, b, p, ahead, behind, in_a, in_b);
  }

  void slc_lemma_none_longer(striclcs_sequence a, striclcs_sequence b, striclcs_sequence p,
                             size_t span, slc_pairs pairs, int32_t a_count, slc_scored_pair best) {
    /@ loop invariant 0 <= x <= a_count;
       loop invariant scored: x > 0 && pairs.b_count > 0 ==> best.prefix + best.suffix >= 0;
       loop invariant longest: \forall integer k, q; 0 <= k < x && 0 <= q < pairs.b_count &&
           RivalSolves(a, b, p, span) && TakesItem(0, p.length, pairs.of_a, k) &&
           TakesItem(1, p.length, pairs.of_b, q) ==> K <= best.prefix + p.length + best.suffix;
       loop assigns x;
       loop variant a_count - x; @/
    for (int32_t x = 0; x < a_count; x++) {
      /@ loop invariant 0 <= y <= pairs.b_count;
         loop invariant scored: y > 0 ==> best.prefix + best.suffix >= 0;
         loop invariant longest: \forall integer q; 0 <= q < y &&
             RivalSolves(a, b, p, span) && TakesItem(0, p.length, pairs.of_a, x) &&
             TakesItem(1, p.length, pairs.of_b, q) ==> K <= best.prefix + p.length + best.suffix;
         loop assigns y;
         loop variant pairs.b_count - y; @/
      for (int32_t y = 0; y < pairs.b_count; y++) {
        /@ assert beaten: Prefix(pairs, x, y) + Suffix(pairs, x, y) <= best.prefix + best.suffix; @/
        slc_lemma_rival_pair(a, b, p, span, pairs, x, y);
      }
    }
    slc_lemma_rival_takes(0, a, p, span, pairs.of_a, a_count);
    slc_lemma_rival_takes(1, b, p, span, pairs.of_b, pairs.b_count);
  }
*/
