#include "formula_witness.h"

/*@
// The first `count` positions match, and lie in the first i symbols of A and the first j of B.
predicate MatchUpTo(striclcs_sequence a, striclcs_sequence b, int32_t *in_a, int32_t *in_b,
                    integer count, integer i, integer j) =
    count <= i && IsCommon(a, b, count, in_a, in_b) &&
    \forall integer u; 0 <= u < count ==> in_a[u] < i && in_b[u] < j;

predicate CanWrite(striclcs_sequence a, striclcs_sequence b, int32_t *in_a, int32_t *in_b) =
    Readable(a) && Readable(b) && HasWitnessRoom(a, in_a, in_b);

// The LCS of what is left brings `count` matches up to `total`.
predicate Completes(uint32_t *x, uint32_t *y, integer i, integer j, integer count, integer total) =
    count + L(x, y, i, j) == total;

// If spelling k symbols needs the first symbol of t[begin, end), `first` is that position.
// Likewise for its last symbol and `last`.
predicate Reaches(striclcs_sequence t, striclcs_sequence p, integer begin, integer end, integer k,
                  integer first, integer last) =
    (!Spells(t, p, begin + 1, end, k) ==> first == begin) &&
    (!Spells(t, p, begin, end - 1, k) ==> last == end - 1);
*/

/*@ ghost
  // Ghost code may call no C and evaluate no logic function, so it computes its own Symbol,
  // Spells and L.

  /@ requires Readable(text) && 0 <= k < text.length;
     terminates \true;
     assigns \nothing;
     ensures \result == Symbol(text, k); @/
  uint32_t slc_ghost_symbol(striclcs_sequence text, int32_t k) {
    const char *bytes = text.data;
    if (text.width == 1) {
      return (unsigned char)bytes[k];
    }
    return (unsigned char)bytes[4 * k + SLC_BYTE(0)] +
           0x100U * (unsigned char)bytes[4 * k + SLC_BYTE(1)] +
           0x10000U * (unsigned char)bytes[4 * k + SLC_BYTE(2)] +
           0x1000000U * (unsigned char)bytes[4 * k + SLC_BYTE(3)];
  }

  /@ requires Readable(t) && Readable(p) && 0 <= begin && end <= t.length && 0 <= k <= p.length;
     terminates \true;
     decreases end;
     assigns \nothing;
     ensures \result != 0 <==> Spells(t, p, begin, end, k); @/
  int slc_ghost_spells(striclcs_sequence t, striclcs_sequence p, int32_t begin, int32_t end,
                       int32_t k) {
    if (k == 0 || end <= begin) {
      return k == 0;
    }
    const int without_last = slc_ghost_spells(t, p, begin, end - 1, k);
    const int before_last = slc_ghost_spells(t, p, begin, end - 1, k - 1);
    const uint32_t last = slc_ghost_symbol(t, end - 1);
    const uint32_t wanted = slc_ghost_symbol(p, k - 1);
    return without_last || (before_last && last == wanted);
  }

  /@ requires Readable(a) && Readable(b) && 0 <= i <= a.length && 0 <= j <= b.length;
     requires \valid_read(x + (0 .. a.length - 1)) && \valid_read(y + (0 .. b.length - 1));
     terminates \true;
     decreases i + j;
     assigns \nothing;
     ensures 0 <= \result == L(x, y, i, j) <= i; @/
  int32_t slc_ghost_lcs(striclcs_sequence a, striclcs_sequence b, const uint32_t *x,
                        const uint32_t *y, int32_t i, int32_t j) {
    if (i == 0 || j == 0) {
      return 0;
    }
    if (x[i - 1] == y[j - 1]) {
      return slc_ghost_lcs(a, b, x, y, i - 1, j - 1) + 1;
    }
    const int32_t above = slc_ghost_lcs(a, b, x, y, i - 1, j);
    const int32_t left = slc_ghost_lcs(a, b, x, y, i, j - 1);
    return above > left ? above : left;
  }

  // Returns 1 if dropping x's last symbol leaves L unchanged, or 0 if dropping y's does.
  /@ requires Readable(a) && Readable(b) && 0 < i <= a.length && 0 < j <= b.length;
     requires \valid_read(x + (0 .. a.length - 1)) && \valid_read(y + (0 .. b.length - 1));
     requires x[i - 1] != y[j - 1];
     terminates \true;
     assigns \nothing;
     ensures L(x, y, i, j) == (\result != 0 ? L(x, y, i - 1, j) : L(x, y, i, j - 1)); @/
  int32_t slc_ghost_drops_a(striclcs_sequence a, striclcs_sequence b, const uint32_t *x,
                            const uint32_t *y, int32_t i, int32_t j) {
    const int32_t above = slc_ghost_lcs(a, b, x, y, i - 1, j);
    const int32_t left = slc_ghost_lcs(a, b, x, y, i, j - 1);
    /@ assert larger: L(x, y, i, j) == \max(above, left); @/
    return above > left;
  }

  /@ requires CanWrite(a, b, in_a, in_b) && MatchUpTo(a, b, in_a, in_b, count, i, j);
     requires 0 <= i < a.length && 0 <= j < b.length && Symbol(a, i) == Symbol(b, j);
     terminates \true;
     assigns in_a[count], in_b[count];
     ensures added: in_a[count] == i && in_b[count] == j;
     ensures common: MatchUpTo(a, b, in_a, in_b, count + 1, i + 1, j + 1); @/
  void slc_ghost_match(striclcs_sequence a, striclcs_sequence b, int32_t \ghost *in_a,
                       int32_t \ghost *in_b, int32_t count, int32_t i, int32_t j) {
    in_a[count] = i;
    in_b[count] = j;
    /@ assert kept: \forall integer u; 0 <= u < count ==>
           in_a[u] == \at(in_a[u], Pre) && in_b[u] == \at(in_b[u], Pre); @/
    /@ assert rises_in_a: Rises(in_a, count + 1, a.length); @/
    /@ assert rises_in_b: Rises(in_b, count + 1, b.length); @/
  }

  /@ requires CanWrite(a, b, in_a, in_b) && 0 <= i <= a.length && 0 <= j <= b.length;
     requires Copies(x, a) && Copies(y, b);
     terminates \true;
     decreases i + j;
     assigns in_a[0 .. a.length - 1], in_b[0 .. a.length - 1];
     ensures length: \result == L(x, y, i, j);
     ensures common: MatchUpTo(a, b, in_a, in_b, \result, i, j); @/
  int32_t slc_ghost_prefix(striclcs_sequence a, striclcs_sequence b, const uint32_t *x,
                           const uint32_t *y, int32_t \ghost *in_a, int32_t \ghost *in_b,
                           int32_t i, int32_t j) {
    int32_t count = 0;
    if (i == 0 || j == 0) {
      /@ assert none: count == L(x, y, i, j) && MatchUpTo(a, b, in_a, in_b, count, i, j); @/
    } else if (x[i - 1] == y[j - 1]) {
      count = slc_ghost_prefix(a, b, x, y, in_a, in_b, i - 1, j - 1);
      slc_ghost_match(a, b, in_a, in_b, count, i - 1, j - 1);
      count++;
      /@ assert matched: count == L(x, y, i, j) && MatchUpTo(a, b, in_a, in_b, count, i, j); @/
    } else if (slc_ghost_drops_a(a, b, x, y, i, j)) {
      count = slc_ghost_prefix(a, b, x, y, in_a, in_b, i - 1, j);
      /@ assert a_skipped: count == L(x, y, i, j) && MatchUpTo(a, b, in_a, in_b, count, i, j); @/
    } else {
      count = slc_ghost_prefix(a, b, x, y, in_a, in_b, i, j - 1);
      /@ assert b_skipped: count == L(x, y, i, j) && MatchUpTo(a, b, in_a, in_b, count, i, j); @/
    }
    return count;
  }

  /@ requires CanWrite(a, b, in_a, in_b) && MatchUpTo(a, b, in_a, in_b, start + k, i, j);
     requires 0 <= start && 0 <= k && Spelled(a, p, in_a, start, k);
     requires 0 <= i < a.length && 0 <= j < b.length &&
         Symbol(a, i) == Symbol(b, j) == Symbol(p, k);
     terminates \true;
     assigns in_a[start + k], in_b[start + k];
     ensures added: in_a[start + k] == i && in_b[start + k] == j;
     ensures first: k > 0 ==> in_a[start] == \old(in_a[start]) && in_b[start] == \old(in_b[start]);
     ensures common: MatchUpTo(a, b, in_a, in_b, start + k + 1, i + 1, j + 1);
     ensures spelled: Spelled(a, p, in_a, start, k + 1); @/
  void slc_ghost_spell_one(striclcs_sequence a, striclcs_sequence b, striclcs_sequence p,
                           int32_t \ghost *in_a, int32_t \ghost *in_b, int32_t start, int32_t k,
                           int32_t i, int32_t j) {
    slc_ghost_match(a, b, in_a, in_b, start + k, i, j);
    /@ assert kept: \forall integer u; 0 <= u < k ==>
           in_a[start + u] == \at(in_a[start + u], Pre); @/
  }

  /@ requires CanWrite(a, b, in_a, in_b) && Readable(p) && 0 <= k <= p.length;
     requires 0 <= a_begin <= i <= a.length && Spells(a, p, a_begin, i, k);
     requires 0 <= b_begin <= j <= b.length && Spells(b, p, b_begin, j, k);
     requires MatchUpTo(a, b, in_a, in_b, start, a_begin, b_begin);
     terminates \true;
     decreases i + j;
     assigns in_a[0 .. a.length - 1], in_b[0 .. a.length - 1];
     ensures common: MatchUpTo(a, b, in_a, in_b, start + k, i, j);
     ensures spelled: Spelled(a, p, in_a, start, k);
     ensures in_a: k > 0 ==> Reaches(a, p, a_begin, i, k, in_a[start], in_a[start + k - 1]);
     ensures in_b: k > 0 ==> Reaches(b, p, b_begin, j, k, in_b[start], in_b[start + k - 1]); @/
  void slc_ghost_pattern(striclcs_sequence a, striclcs_sequence b, striclcs_sequence p,
                         int32_t \ghost *in_a, int32_t \ghost *in_b, int32_t start,
                         int32_t a_begin, int32_t b_begin, int32_t i, int32_t j, int32_t k) {
    if (k == 0) {
      /@ assert none: MatchUpTo(a, b, in_a, in_b, start + k, i, j); @/
      return;
    }
    if (slc_ghost_spells(a, p, a_begin, i - 1, k)) {
      /@ assert a_looser: Spells(a, p, a_begin + 1, i - 1, k) ==>
             Spells(a, p, a_begin + 1, i, k); @/
      slc_ghost_pattern(a, b, p, in_a, in_b, start, a_begin, b_begin, i - 1, j, k);
      /@ assert a_skipped: MatchUpTo(a, b, in_a, in_b, start + k, i, j); @/
      /@ assert a_reaches: Reaches(a, p, a_begin, i, k, in_a[start], in_a[start + k - 1]); @/
    } else if (slc_ghost_spells(b, p, b_begin, j - 1, k)) {
      /@ assert b_looser: Spells(b, p, b_begin + 1, j - 1, k) ==>
             Spells(b, p, b_begin + 1, j, k); @/
      slc_ghost_pattern(a, b, p, in_a, in_b, start, a_begin, b_begin, i, j - 1, k);
      /@ assert b_skipped: MatchUpTo(a, b, in_a, in_b, start + k, i, j); @/
      /@ assert b_reaches: Reaches(b, p, b_begin, j, k, in_b[start], in_b[start + k - 1]); @/
    } else {
      /@ assert a_tight: !Spells(a, p, a_begin + 1, i, k) ==>
             (k == 1 ? i == a_begin + 1 : !Spells(a, p, a_begin + 1, i - 1, k - 1)); @/
      /@ assert b_tight: !Spells(b, p, b_begin + 1, j, k) ==>
             (k == 1 ? j == b_begin + 1 : !Spells(b, p, b_begin + 1, j - 1, k - 1)); @/
      slc_ghost_pattern(a, b, p, in_a, in_b, start, a_begin, b_begin, i - 1, j - 1, k - 1);
      slc_ghost_spell_one(a, b, p, in_a, in_b, start, k - 1, i - 1, j - 1);
      /@ assert a_taken: Reaches(a, p, a_begin, i, k, in_a[start], in_a[start + k - 1]); @/
      /@ assert b_taken: Reaches(b, p, b_begin, j, k, in_b[start], in_b[start + k - 1]); @/
    }
  }

  // Appends an LCS of A's last i symbols and B's last j.
  /@ requires CanWrite(a, b, in_a, in_b) && 0 <= i <= a.length && 0 <= j <= b.length;
     requires Mirrors(x, a) && Mirrors(y, b) && Completes(x, y, i, j, count, total);
     requires MatchUpTo(a, b, in_a, in_b, count, a.length - i, b.length - j);
     terminates \true;
     decreases i + j;
     assigns in_a[count .. a.length - 1], in_b[count .. a.length - 1];
     ensures length: count <= total;
     ensures common: IsCommon(a, b, total, in_a, in_b); @/
  void slc_ghost_suffix(striclcs_sequence a, striclcs_sequence b, const uint32_t *x,
                        const uint32_t *y, int32_t \ghost *in_a, int32_t \ghost *in_b,
                        int32_t count, int32_t total, int32_t i, int32_t j) {
    if (i == 0 || j == 0) {
      /@ assert none: total == count; @/
      /@ assert common: IsCommon(a, b, total, in_a, in_b); @/
    } else if (x[i - 1] == y[j - 1]) {
      slc_ghost_match(a, b, in_a, in_b, count, (int32_t)a.length - i, (int32_t)b.length - j);
      slc_ghost_suffix(a, b, x, y, in_a, in_b, count + 1, total, i - 1, j - 1);
    } else if (slc_ghost_drops_a(a, b, x, y, i, j)) {
      slc_ghost_suffix(a, b, x, y, in_a, in_b, count, total, i - 1, j);
    } else {
      slc_ghost_suffix(a, b, x, y, in_a, in_b, count, total, i, j - 1);
    }
  }

  /@ requires CanWrite(a, b, in_a, in_b) && 0 <= i <= a.length && 0 <= j <= b.length;
     requires Mirrors(x, a) && Mirrors(y, b) && Completes(x, y, i, j, start + r, total);
     requires MatchUpTo(a, b, in_a, in_b, start + r, a.length - i, b.length - j);
     requires 0 <= start && 0 <= r && Spelled(a, p, in_a, start, r);
     terminates \true;
     assigns in_a[0 .. a.length - 1], in_b[0 .. a.length - 1];
     ensures common: start + r <= total && IsCommon(a, b, total, in_a, in_b);
     ensures spelled: Spelled(a, p, in_a, start, r);
     ensures first: r > 0 ==> in_a[start] == \old(in_a[start]) && in_b[start] == \old(in_b[start]);
     ensures last: in_a[start + r - 1] == \old(in_a[start + r - 1]) &&
         in_b[start + r - 1] == \old(in_b[start + r - 1]); @/
  void slc_ghost_finish(striclcs_sequence a, striclcs_sequence b, striclcs_sequence p,
                        const uint32_t *x, const uint32_t *y, int32_t \ghost *in_a,
                        int32_t \ghost *in_b, int32_t start, int32_t r, int32_t total, int32_t i,
                        int32_t j) {
    slc_ghost_suffix(a, b, x, y, in_a, in_b, start + r, total, i, j);
    /@ assert kept: \forall integer u; 0 <= u < r ==>
           in_a[start + u] == \at(in_a[start + u], Pre); @/
  }

  void slc_lemma_attained(striclcs_sequence a, striclcs_sequence b, striclcs_sequence p,
                          size_t span, slc_table ahead, slc_table behind, striclcs_match z,
                          int32_t \ghost *in_a, int32_t \ghost *in_b) {
    const int32_t r = (int32_t)p.length;
    /@ assert whole: r == p.length; @/
    const int32_t start = z.pattern_start;
    const int32_t a_rest = behind.m - z.a_interval.end;
    const int32_t b_rest = behind.n - z.b_interval.end;
    slc_ghost_prefix(a, b, ahead.a, ahead.b, in_a, in_b, z.a_interval.begin, z.b_interval.begin);
    slc_ghost_pattern(a, b, p, in_a, in_b, start, z.a_interval.begin, z.b_interval.begin,
                      z.a_interval.end, z.b_interval.end, r);
    /@ assert in_a: Spans(z.a_interval, in_a, start, r, span); @/
    /@ assert in_b: Spans(z.b_interval, in_b, start, r, span); @/
    slc_ghost_finish(a, b, p, behind.a, behind.b, in_a, in_b, start, r, z.length, a_rest, b_rest);
    /@ assert a_spans: Spans(z.a_interval, in_a, start, p.length, span); @/
    /@ assert b_spans: Spans(z.b_interval, in_b, start, p.length, span); @/
  }
*/
