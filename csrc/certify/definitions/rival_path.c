#include "rival_path.h"

/*@ ghost
  void slc_lemma_room(int side, int32_t length) {
    /@ loop invariant 0 <= k <= length + 1;
       loop invariant before: InOrder(side, length) ==>
           \forall integer u; 0 <= u <= k && u <= K ==> u <= Place(side, u);
       loop invariant after: InOrder(side, length) ==>
           \forall integer u; 0 <= u && K - k <= u <= K ==> Place(side, u) <= length - K + u;
       loop assigns k;
       loop variant length - k; @/
    for (int32_t k = 0; k <= length; k++) {
      /@ assert InOrder(side, length) && k < K ==> k <= Place(side, k) < Place(side, k + 1); @/
      /@ assert InOrder(side, length) && k < K ==>
             Place(side, K - k - 1) < Place(side, K - k) <= length - k; @/
    }
    /@ assert InOrder(side, length) && length < K ==>
           length + 1 <= Place(side, length + 1) <= Place(side, K); @/
  }

  void slc_lemma_row(int32_t m, int32_t n, int32_t i) {
    /@ assert InOrder(0, m) && 0 < K ==> Place(0, 0) < Place(0, 1); @/
    /@ loop invariant 0 <= k <= i;
       loop invariant done: InOrder(0, m) ==> IsDone(k);
       loop assigns k;
       loop variant i - k; @/
    for (int32_t k = 0; k < i; k++) {
      /@ assert InOrder(0, m) && Done(k) + 1 < K ==>
             Place(0, Done(k) + 1) < Place(0, Done(k) + 2); @/
    }
    slc_lemma_room(0, m);
    slc_lemma_room(1, n);
    /@ assert IsPath(m, n) && Done(i) < K ==> Place(1, Done(i)) < Place(1, Done(i) + 1); @/
  }

  void slc_lemma_descent(int32_t m, int32_t n, int32_t i) {
    slc_lemma_row(m, n, i);
    slc_lemma_row(m, n, i + 1);
  }

  void slc_lemma_rightward(int32_t m, int32_t n, int32_t i, int32_t later) {
    /@ loop invariant i <= k <= later;
       loop invariant IsPath(m, n) ==>
           Done(i) <= Done(k) && From(i) <= From(k) && To(n, i) <= To(n, k);
       loop assigns k;
       loop variant later - k; @/
    for (int32_t k = i; k < later; k++) {
      slc_lemma_descent(m, n, k);
    }
  }
*/
