/* Steps 64 cells of the LCS recurrence at once, after Crochemore and others (2001) and Hyyrö
 * (2004).
 *
 * The provers cannot link a sum's carries to its bits. So the sum only guesses the carries, and a
 * bitwise test checks the guess. Every bitwise operation has a function of its own, which keeps the
 * proof's goals small. */
#ifndef SLC_CERTIFY_SWEEP_WORD_H
#define SLC_CERTIFY_SWEEP_WORD_H

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    uint64_t next, carry;
    bool is_checked;
} slc_stepped;

/*@
predicate Bit(integer x, integer k) = (x & (1 << k)) != 0;

predicate IsBit(integer number, integer x, integer k) =
    (Bit(x, k) && number == 1) || (!Bit(x, k) && number == 0);

// Gain is how far a row rises over a word's first k columns: by one at each clear bit.
logic integer Gain(integer bits, integer k) =
    k <= 0 ? 0 : Gain(bits, k - 1) + ((bits & (1 << (k - 1))) != 0 ? 0 : 1);

predicate GainRises(integer bits) =
    \forall integer x, k; x <= k <= 64 ==> 0 <= Gain(bits, x) <= Gain(bits, k);

// `next` is the word `bits` one row later. The new row is `in` higher than the old one at the
// word's left edge, and `out` higher at its right edge.
predicate IsStep(integer bits, integer mask, integer in, integer next, integer out) =
    0 <= out <= 1 && in + Gain(next, 64) == Gain(bits, 64) + out &&
    (\forall integer k; k <= 64 ==> Gain(bits, k) <= in + Gain(next, k)) &&
    (\forall integer x; 0 <= x < 64 && Bit(mask, x) ==> Gain(bits, x) < in + Gain(next, x + 1));

// Cell k obeys the recurrence. Bit k of `ins` is the cell's carry in, and of `outs` its carry out.
predicate IsCell(integer bits, integer mask, integer next, integer ins, integer outs, integer k) =
    (Bit(outs, k) <==> Bit(bits, k) && (Bit(mask, k) || Bit(ins, k))) &&
    (Bit(next, k) <==> Bit(ins, k) || (Bit(bits, k) && !Bit(mask, k)));
*/

/*@ ghost
  /@ terminates \true;
     assigns \nothing;
     ensures GainRises(bits); @/
  void slc_lemma_gain(uint64_t bits);

  /@ requires cells: \forall integer k; 0 <= k < 64 ==> IsCell(bits, mask, next, ins, outs, k);
     requires chain: \forall integer k; 0 < k < 64 ==> (Bit(ins, k) <==> Bit(outs, k - 1));
     requires ends: IsBit(in, ins, 0) && IsBit(out, outs, 63);
     terminates \true;
     assigns \nothing;
     ensures IsStep(bits, mask, in, next, out); @/
  void slc_lemma_word(uint64_t bits, uint64_t mask, uint64_t in, uint64_t next, uint64_t out,
                      uint64_t ins, uint64_t outs);
*/

/* Guesses each cell's carry in. Nothing is proved of the result: slc_carries_ripple checks it. */
/*@ terminates \true;
    assigns \nothing; */
static inline uint64_t slc_guess_carries(uint64_t bits, uint64_t mask, uint64_t carry) {
    const uint64_t hits = bits & mask;
    return (bits + hits + carry) ^ (bits ^ hits);
}

/*@ terminates \true;
    assigns \nothing;
    ensures \forall integer k; 0 <= k < 64 ==>
        (Bit(\result, k) <==> Bit(bits, k) && (Bit(mask, k) || Bit(ins, k))); */
static inline uint64_t slc_carries_out(uint64_t bits, uint64_t mask, uint64_t ins) {
    return bits & (mask | ins);
}

/*@ terminates \true;
    assigns \nothing;
    ensures \forall integer k; 0 <= k < 64 ==>
        (Bit(\result, k) <==> Bit(ins, k) || (Bit(bits, k) && !Bit(mask, k))); */
static inline uint64_t slc_next_bits(uint64_t bits, uint64_t mask, uint64_t ins) {
    return ins | (bits ^ (bits & mask));
}

/*@ requires carry <= 1;
    terminates \true;
    assigns \nothing;
    ensures chain: \result ==> \forall integer k; 0 < k < 64 ==> (Bit(ins, k) <==> Bit(outs, k - 1));
    ensures first: \result ==> IsBit(carry, ins, 0); */
static inline bool slc_carries_ripple(uint64_t ins, uint64_t outs, uint64_t carry) {
    const uint64_t shifted = outs << 1;
    /*@ assert \forall integer k; 0 < k < 64 ==> (Bit(shifted, k) <==> Bit(outs, k - 1)); */
    /*@ assert !Bit(shifted, 0); */
    /*@ assert \forall integer k; 0 < k < 64 ==> !Bit(carry, k); */
    return ins == (shifted | carry);
}

/*@ terminates \true;
    assigns \nothing;
    ensures IsBit(\result, x, 63); */
static inline uint64_t slc_last_carry(uint64_t x) { return (x & (1ULL << 63)) != 0; }

/*@ requires carry <= 1;
    terminates \true;
    assigns \nothing;
    ensures carry: \result.carry <= 1;
    ensures step: \result.is_checked ==> IsStep(bits, mask, carry, \result.next, \result.carry); */
static inline slc_stepped slc_checked_step(uint64_t bits, uint64_t mask, uint64_t carry) {
    const uint64_t ins = slc_guess_carries(bits, mask, carry);
    const uint64_t outs = slc_carries_out(bits, mask, ins);
    const slc_stepped step = {slc_next_bits(bits, mask, ins), slc_last_carry(outs),
                              slc_carries_ripple(ins, outs, carry)};
    /*@ ghost if (step.is_checked) {
          slc_lemma_word(bits, mask, carry, step.next, step.carry, ins, outs);
        } */
    return step;
}

/*@ requires 0 <= k < 64;
    terminates \true;
    assigns \nothing;
    ensures gain: Gain(bits, k + 1) == Gain(bits, k) + \result;
    ensures unit: 0 <= \result <= 1; */
static inline int32_t slc_gain_at(uint64_t bits, int32_t k) { return (bits & (1ULL << k)) == 0; }

/* Words are stored as int64_t, so that the prover knows that no store changes a caller's size_t. */
/*@ terminates \true;
    assigns \nothing;
    ensures (uint64_t)\result == bits; */
static inline int64_t slc_stored(uint64_t bits) { return (int64_t)bits; }

#endif
