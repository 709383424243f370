#include "texts.h"

/*@ ghost
  void slc_lemma_crosses(slc_texts t, bool back, int32_t i) {
    slc_lemma_row(t.m, t.n, back ? t.m - i : i);
  }

  void slc_lemma_moves(slc_texts t, bool back, int32_t i) {
    const int32_t row = back ? t.m - 1 - i : i;
    /@ assert row: row == InA(t, back, i); @/
    slc_lemma_descent(t.m, t.n, row);
    /@ assert same: Rivals(t) && Done(row + 1) != Done(row) ==>
           Symbol(t.a, row) == Z(Done(row + 1)) && Symbol(t.b, To(t.n, row)) == Z(Done(row + 1)); @/
    /@ assert stays: Done(row + 1) == Done(row) ==> Stays(t, back, i); @/
    /@ assert matches: Done(row + 1) == Done(row) + 1 && From(row + 1) == To(t.n, row) + 1 ==>
           Matches(t, back, i) && InB(t, back, Right(t, back, i)) == To(t.n, row); @/
    /@ assert either: Rivals(t) ==> Descends(t.n, row) && 0 <= To(t.n, row) && From(row + 1) <= t.n; @/
  }
*/
