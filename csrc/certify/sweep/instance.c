#include "instance.h"

#include "../definitions/symbol.h"

/*@ ghost
  void slc_lemma_in_band(slc_instance c, int32_t i) { slc_lemma_row(c.m, c.n, i); }

  void slc_lemma_steps(slc_instance c, int32_t i) {
    slc_lemma_in_band(c, i);
    slc_lemma_in_band(c, i + 1);
    slc_lemma_descent(c.m, c.n, i);
  }
*/

int32_t slc_widest_step(slc_texts t, slc_confines f) {
    const slc_instance c = {t.options, t.a, NULL, NULL, NULL, f.lows, f.highs, t.m, t.n, 0, t.goal};
    int32_t widest = slc_band_high(c, 0);
    /*@ loop invariant 0 <= i <= t.m && 0 <= widest <= t.n;
        loop assigns i, widest;
        loop variant t.m - i; */
    for (int32_t i = 0; i < t.m; i++) {
        const int32_t width = slc_band_high(c, i + 1) - slc_band_low(c, i);
        widest = width > widest ? width : widest;
    }
    return widest + 1;
}

void slc_copy_text(striclcs_sequence text, uint32_t *copy) {
    /*@ loop invariant 0 <= k <= text.length;
        loop invariant copy: \forall integer q; 0 <= q < k ==> copy[q] == Symbol(text, q);
        loop assigns k, copy[0 .. text.length - 1];
        loop variant text.length - k; */
    for (int32_t k = 0; k < (int32_t)text.length; k++) {
        copy[k] = slc_read_symbol(text, k);
    }
}

slc_instance slc_plain_instance(slc_texts t, slc_confines f, uint32_t *copy) {
    /*@ assert inside: Rivals(t) ==> \forall integer u; 1 <= u <= K ==> 1 <= Place(1, u) <= t.n; */
    slc_copy_text(t.b, copy);
    /*@ assert spelled: Rivals(t) ==>
            \forall integer u; 1 <= u <= K ==> copy[Place(1, u) - 1] == Z(u); */
    /*@ assert band: f.lows != \null ==> SameBand{Pre, Here}(f.lows, f.highs, t.m); */
    /*@ assert confined: \at(IsConfined(f, t), Pre) ==> IsConfined(f, t); */
    const slc_instance c = {t.options, t.a, copy, NULL, NULL, f.lows, f.highs, t.m, t.n, 0, t.goal};
    return c;
}
