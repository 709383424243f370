#include "layers.h"

#include "../definitions/symbol.h"

/*@ ghost
  void slc_lemma_layers(slc_layers w) {
    /@ assert Start(w, 0) == 0; @/
    /@ loop invariant 0 <= last <= w.count && 0 <= Start(w, last);
       loop invariant \forall integer q, later; 0 <= q < later <= last ==>
           0 <= Start(w, q) && Start(w, q) + w.pitch <= Start(w, later);
       loop assigns last;
       loop variant w.count - last; @/
    for (int32_t last = 0; last < w.count; last++) {
      /@ assert Start(w, last + 1) == Start(w, last) + w.pitch; @/
    }
  }
*/

void slc_fill_cells(slc_layers w, int64_t from, int64_t to, int64_t score) {
    /*@ loop invariant from <= at && (from <= to ==> at <= to) && (to < from ==> at == from);
        loop invariant filled: \forall integer k; from <= k < at ==> w.cells[k] == score;
        loop invariant others: \forall integer k; 0 <= k < w.size && !(from <= k < at) ==>
            w.cells[k] == \at(w.cells[k], Pre);
        loop assigns at, w.cells[0 .. w.size - 1];
        loop variant to - at; */
    for (int64_t at = from; at < to; at++) {
        w.cells[at] = score;
    }
}

void slc_first_layers(slc_instance c, slc_layers w) {
    /*@ ghost slc_lemma_layers(w); */
    slc_fill_cells(w, 0, w.size, SLC_UNSOLVED);
    slc_fill_cells(w, 0, (int64_t)slc_band_high(c, 0) + 1, 0);
}

bool slc_slide_layers(slc_instance c, slc_layers w, int32_t i) {
    const int32_t low = slc_band_low(c, i);
    const int32_t edge = slc_band_high(c, i);
    const int32_t high = slc_band_high(c, i + 1);
    const int32_t first = edge < low ? low : edge + 1;
    if (high - low >= w.pitch) {
        return false;
    }
    /*@ ghost slc_lemma_layers(w); */
    /*@ loop invariant 0 <= layer <= w.count;
        loop invariant band: \forall integer q, j; 0 <= q < w.count && low <= j <= edge ==>
            w.cells[At(Start(w, q), j)] == \at(w.cells[At(Start(w, q), j)], Pre);
        loop invariant rest: \forall integer k; Start(w, w.count) + c.n < k < w.size ==>
            w.cells[k] == \at(w.cells[k], Pre);
        loop assigns layer, w.cells[0 .. w.size - 1];
        loop variant w.count - layer; */
    for (int32_t layer = 0; first <= high && layer < w.count; layer++) {
        const int64_t start = slc_layer_start(w, layer) /*@ ghost (c.n) */;
        /*@ assert apart: \forall integer q, j; 0 <= q < w.count && low <= j <= edge ==>
                \let k = At(Start(w, q), j);
                0 <= k < w.size && !(start + first <= k < start + high + 1); */
        slc_fill_cells(w, start + first, start + high + 1, SLC_UNSOLVED);
    }
    return true;
}

void slc_lift_cells(slc_layers w, int64_t source, int64_t target, const uint32_t *b,
                    uint32_t symbol, int32_t low, int32_t high) {
    int64_t best = SLC_UNSOLVED;
    int64_t diagonal = w.cells[source + low];
    /*@ loop invariant low <= k <= high;
        loop invariant diagonal: \let x = k; diagonal >= \at(w.cells[At(source, x)], Pre);
        loop invariant best: \forall integer x; low <= x < k && b[x] == symbol ==>
            best >= \at(w.cells[At(source, x)], Pre);
        loop invariant rose: Rose{Pre, Here}(w, w.size);
        loop invariant matched: \forall integer x, j; low <= x < j <= k && b[x] == symbol ==>
            w.cells[At(target, j)] > \min(\at(w.cells[At(source, x)], Pre), STRICLCS_MAX_LENGTH);
        loop assigns k, best, diagonal, w.cells[0 .. w.size - 1];
        loop variant high - k; */
    for (int64_t k = low; k < high; k++) {
        const int64_t offer = b[k] == symbol ? diagonal : SLC_UNSOLVED;
        best = offer > best ? offer : best;
        diagonal = w.cells[source + k + 1];
        const int64_t score = (best < STRICLCS_MAX_LENGTH ? best : STRICLCS_MAX_LENGTH) + 1;
        const int64_t above = w.cells[target + k + 1];
        w.cells[target + k + 1] = score > above ? score : above;
        /*@ assert rose: Rose{LoopCurrent, Here}(w, w.size); */
        /*@ assert own: w.cells[At(target, k + 1)] >= score; */
    }
}

void slc_step_layer(slc_instance c, slc_layers w, int64_t start, int32_t i, int32_t left,
                    int32_t right) {
    const int32_t band_low = slc_band_low(c, i);
    const int32_t band_high = slc_band_high(c, i + 1);
    const int32_t low = left > band_low ? left : band_low;
    const int32_t high = right < band_high ? right : band_high;
    /*@ ghost slc_lemma_steps(c, i); */
    /*@ assert ready: Contends(c) ==> \forall integer cut; left <= cut <= To(c.n, i) <= right &&
            Counts(w, start, c.n, i, cut, right) ==> w.cells[At(start, To(c.n, i))] >= Done(i); */
    if (low < high) {
        slc_lift_cells(w, start, start, c.b, slc_read_symbol(c.a, i), low, high);
    }
    /*@ assert kept: \forall integer j; left <= j <= right ==>
            w.cells[At(start, j)] >= \at(w.cells[At(start, j)], Pre); */
    /*@ assert matched: Contends(c) && IsMatchAt(c, i) && left <= To(c.n, i) &&
            \at(w.cells[At(start, To(c.n, i))], Pre) >= Done(i) ==> \forall integer j;
            To(c.n, i) < j <= high ==> w.cells[At(start, j)] >= Done(i + 1); */
}
