#include "constraint_moves.h"

#include "../definitions/symbol.h"
#include "constraint_check.h"

/*@ requires Readable(p) && 0 < k <= q + 1 <= p.length;
    terminates \true;
    assigns \nothing;
    ensures yes: \result ==> Extends(p, q, symbol, k) == \true;
    ensures no: !\result ==> Extends(p, q, symbol, k) == \false; */
static bool extends(striclcs_sequence p, int32_t q, uint32_t symbol, int32_t k) {
    const int32_t shift = q - k + 1;
    if (slc_read_symbol(p, k - 1) != symbol) {
        return false;
    }
    /*@ loop invariant 0 <= count <= k - 1;
        loop invariant same: Recurs(p, shift, count) == Recurs(p, shift, k - 1);
        loop assigns count;
        loop variant count; */
    for (int32_t count = k - 1; shift > 0 && count > 0; count--) {
        if (slc_read_symbol(p, count - 1) != slc_read_symbol(p, shift + count - 1)) {
            return false;
        }
    }
    return true;
}

int32_t slc_move(slc_rule rule, int32_t q, uint32_t symbol) {
    if (!rule.is_substring || q == (int32_t)rule.p.length) {
        return slc_match_further(rule.p, q, symbol);
    }
    int32_t k = q + 1;
    /*@ loop invariant 0 <= k <= q + 1;
        loop invariant same: Overlap(rule.p, q, symbol, k) == Overlap(rule.p, q, symbol, q + 1);
        loop assigns k;
        loop variant k; */
    while (k > 0 && !extends(rule.p, q, symbol, k)) {
        k--;
    }
    return k;
}

/*@
predicate IsOverlap(striclcs_sequence p, integer q, integer symbol, integer k, integer found) =
    0 <= found <= k && (found > 0 ==> Extends(p, q, symbol, found) == \true);

// Overlap gives a true overlap in the rival's step from u symbols to u + 1.
predicate MovesSoundly(slc_rule rule, integer u) =
    \let q = State(rule, u);
    0 <= q < rule.p.length ==>
        IsOverlap(rule.p, q, Z(u + 1), q + 1, Overlap(rule.p, q, Z(u + 1), q + 1));
*/

/*@ ghost
  /@ requires Readable(rule.p) && 0 <= u;
     terminates \true;
     assigns \nothing;
     ensures MovesSoundly(rule, u); @/
  static void lemma_overlap(slc_rule rule, int32_t u) {
    /@ loop invariant 0 <= k <= rule.p.length;
       loop invariant sound: \let q = State(rule, u); \let most = \min(k, q + 1);
           0 <= q ==> IsOverlap(rule.p, q, Z(u + 1), most, Overlap(rule.p, q, Z(u + 1), most));
       loop assigns k;
       loop variant rule.p.length - k; @/
    for (int32_t k = 0; k < (int32_t)rule.p.length; k++) {
      /@ assert unfolded: \let q = State(rule, u); Overlap(rule.p, q, Z(u + 1), k + 1) ==
             (Extends(rule.p, q, Z(u + 1), k + 1) ? k + 1 : Overlap(rule.p, q, Z(u + 1), k)); @/
    }
  }

  /@ requires Readable(p);
     terminates \true;
     assigns \nothing;
     ensures \forall integer shift, count, x; 0 <= x < count <= p.length &&
         Recurs(p, shift, count) == \true ==> Symbol(p, x) == Symbol(p, shift + x); @/
  static void lemma_recurs(striclcs_sequence p) {
    /@ loop invariant 0 <= k <= p.length;
       loop invariant each: \forall integer shift, count, x; 0 <= x < count <= k &&
           Recurs(p, shift, count) == \true ==> Symbol(p, x) == Symbol(p, shift + x);
       loop assigns k;
       loop variant p.length - k; @/
    for (int32_t k = 0; k < (int32_t)p.length; k++) {
      /@ assert unfolded: \forall integer shift; Recurs(p, shift, k + 1) == \true ==>
             Recurs(p, shift, k) == \true && Symbol(p, k) == Symbol(p, shift + k); @/
    }
  }

  /@ requires Readable(rule.p) && 0 <= u && rule.is_substring != 0;
     requires MovesSoundly(rule, u);
     terminates \true;
     assigns \nothing;
     ensures State(rule, u) < rule.p.length && EndsIn(rule.p, State(rule, u), u) ==>
         EndsIn(rule.p, State(rule, u + 1), u + 1); @/
  static void lemma_next_suffix(slc_rule rule, int32_t u) {
    lemma_recurs(rule.p);
    /@ assert step: 0 <= State(rule, u) < rule.p.length ==>
           IsOverlap(rule.p, State(rule, u), Z(u + 1), State(rule, u) + 1, State(rule, u + 1)); @/
    /@ assert shifted: \let q = State(rule, u); \let k = State(rule, u + 1);
           0 <= q < rule.p.length ==> \forall integer x; 0 <= x < k - 1 ==>
           Symbol(rule.p, x) == Symbol(rule.p, q - k + 1 + x); @/
    /@ assert spelled: \let q = State(rule, u); \let k = State(rule, u + 1);
           q < rule.p.length && EndsIn(rule.p, q, u) ==> \forall integer x, v;
           0 <= x < k - 1 && v == u - k + x + 2 ==> Symbol(rule.p, x) == Z(v); @/
  }

  void slc_lemma_states(slc_rule rule, int32_t most) {
    /@ loop invariant 0 <= k <= most;
       loop invariant states: \forall integer u; 0 <= u <= k ==>
           0 <= State(rule, u) <= rule.p.length;
       loop invariant subsequence: rule.is_substring == 0 ==>
           \forall integer u; 0 <= u <= k ==> State(rule, u) == Matched(rule.p, u);
       loop invariant suffix: rule.is_substring != 0 && RivalObeys(rule.p, STRICLCS_STR_EC) &&
           k <= K ==> EndsIn(rule.p, State(rule, k), k);
       loop invariant last: rule.is_substring != 0 && RivalObeys(rule.p, STRICLCS_STR_EC) &&
           0 <= K <= k ==> EndsIn(rule.p, State(rule, K), K);
       loop assigns k;
       loop variant most - k; @/
    for (int32_t k = 0; k < most; k++) {
      lemma_overlap(rule, k);
      /@ assert step: State(rule, k + 1) == Move(rule, State(rule, k), Z(k + 1)); @/
      /@ assert state: 0 <= State(rule, k + 1) <= rule.p.length; @/
      /@ assert matched: rule.is_substring == 0 ==>
             State(rule, k + 1) == Matched(rule.p, k + 1); @/
      if (rule.is_substring) {
        lemma_next_suffix(rule, k);
      }
    }
  }
*/
