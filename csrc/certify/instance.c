#include "instance.h"

#include "symbol.h"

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
*/

void slc_copy_text(striclcs_sequence text, uint32_t *copy) {
    /*@ loop invariant 0 <= k <= text.length;
        loop invariant copy: \forall integer q; 0 <= q < k ==> copy[q] == Symbol(text, q);
        loop assigns k, copy[0 .. text.length - 1];
        loop variant text.length - k; */
    for (int32_t k = 0; k < (int32_t)text.length; k++) {
        copy[k] = slc_read_symbol(text, k);
    }
}

slc_instance slc_plain_instance(const striclcs_options *options, striclcs_sequence a,
                                striclcs_sequence b, uint32_t *copy, int32_t goal) {
    const int32_t m = (int32_t)a.length;
    const int32_t n = (int32_t)b.length;
    /*@ assert sizes: m == a.length && n == b.length; */
    /*@ assert inside: IsSubsequence(1, b) ==>
            \forall integer u; 1 <= u <= K ==> 1 <= Place(1, u) <= n; */
    slc_copy_text(b, copy);
    /*@ assert spelled: IsSubsequence(1, b) ==>
            \forall integer u; 1 <= u <= K ==> copy[Place(1, u) - 1] == Z(u); */
    const slc_instance instance = {options, a, copy, NULL, NULL, m, n, 0, goal};
    return instance;
}
