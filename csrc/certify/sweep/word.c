#include "word.h"

/*@ ghost
  void slc_lemma_gain(uint64_t bits) {
    /@ loop invariant 0 <= done <= 64;
       loop invariant \forall integer x, k; x <= k <= done ==> 0 <= Gain(bits, x) <= Gain(bits, k);
       loop assigns done;
       loop variant 64 - done; @/
    for (int32_t done = 0; done < 64; done++) {
      /@ assert 0 <= Gain(bits, done) <= Gain(bits, done + 1); @/
    }
  }

  void slc_lemma_word(uint64_t bits, uint64_t mask, uint64_t in, uint64_t next, uint64_t out,
                      uint64_t ins, uint64_t outs) {
    /@ loop invariant 0 <= done <= 64;
       loop invariant carry: done < 64 ==>
           IsBit(in + Gain(next, done) - Gain(bits, done), ins, done);
       loop invariant last: done == 64 ==> in + Gain(next, done) == Gain(bits, done) + out;
       loop invariant kept: \forall integer k; k <= done ==> Gain(bits, k) <= in + Gain(next, k);
       loop invariant matched: \forall integer x; 0 <= x < done && Bit(mask, x) ==>
           Gain(bits, x) < in + Gain(next, x + 1);
       loop assigns done;
       loop variant 64 - done; @/
    for (int32_t done = 0; done < 64; done++) {
      /@ assert cell: IsCell(bits, mask, next, ins, outs, done); @/
      /@ assert old: IsBit(1 + Gain(bits, done) - Gain(bits, done + 1), bits, done); @/
      /@ assert new: IsBit(1 + Gain(next, done) - Gain(next, done + 1), next, done); @/
      /@ assert out: IsBit(in + Gain(next, done + 1) - Gain(bits, done + 1), outs, done); @/
    }
  }
*/
