#include "interval_lcs.h"

int64_t slc_cross_piece(slc_instance c, slc_layers w, int64_t scratch, striclcs_interval in_a,
                        striclcs_interval in_b, int64_t score, slc_phase phase) {
    const int64_t start = scratch - in_b.begin;
    slc_fill_cells(w, scratch, start + in_b.end + 1, score);
    /*@ loop invariant row: in_a.begin <= i <= in_a.end;
        loop invariant rose: Rose{Pre, Here}(w, scratch);
        loop invariant counts: Contends(c) && IsOnPath(c.n, in_a.begin, in_b.begin) &&
            score >= Done(in_a.begin) ==>
            in_b.begin <= To(c.n, i) && Counts(w, start, c.n, i, in_b.begin, in_b.end);
        loop assigns i, w.cells[0 .. w.size - 1];
        loop variant in_a.end - i; */
    for (int32_t i = in_a.begin; i < in_a.end; i++) {
        /*@ ghost slc_lemma_steps(c, i); slc_lemma_in_band(c, in_a.end); */
        slc_step_layer(c, w, start, i, in_b.begin, in_b.end);
        /*@ assert stepped: \let row = i; Contends(c) && in_b.begin <= To(c.n, i) &&
                \at(Counts(w, start, c.n, row, in_b.begin, in_b.end), LoopCurrent) ==>
                Counts(w, start, c.n, i + 1, in_b.begin, in_b.end); */
        /*@ ghost slc_lemma_rightward(c.m, c.n, i, i + 1); */
        /*@ assert right: Contends(c) ==> To(c.n, i) <= To(c.n, i + 1); */
        if (!slc_host_goes_on(c.options, phase, i - in_a.begin, in_b.end - in_b.begin, in_a.begin,
                              c.m)) {
            return SLC_CANCELLED_SCORE;
        }
    }
    /*@ assert last: At(start, in_b.end) == start + in_b.end; */
    return w.cells[start + in_b.end];
}
