/* Several rows of the LCS table, called layers, in one array. A layer is as wide as the band.
 *
 * Column j of layer q is cell q * pitch + j. As the band moves right, a layer takes over cells that
 * the next layer has left. Otherwise cells only rise, so the proof seldom needs to know that two
 * layers do not overlap. */
#ifndef SLC_CERTIFY_SWEEP_LAYERS_H
#define SLC_CERTIFY_SWEEP_LAYERS_H

#include "instance.h"

#define SLC_MOST_LAYERS (2 * STRICLCS_MAX_LENGTH + 2)

typedef struct {
    int64_t *cells;
    int64_t size; /* the cells past the last layer are for the caller's use */
    int32_t count, pitch;
} slc_layers;

/*@
logic integer Start(slc_layers w, integer q) = Times(q, w.pitch);

// At is start + j. It is recursive in form only, so that the provers match on it and not on a sum.
logic integer At(integer start, integer j) = j < 0 ? At(start, 0) : start + j;

predicate HasCells(slc_layers w) = 0 <= w.size <= SLC_MOST_ITEMS && \valid(w.cells + (0 .. w.size - 1));

predicate AreLayers(slc_layers w, integer n) =
    HasCells(w) && 0 < w.count <= SLC_MOST_LAYERS && 0 < w.pitch <= STRICLCS_MAX_LENGTH + 1 &&
    Start(w, w.count) + n < w.size;

predicate Rose{Old, New}(slc_layers w, integer end) =
    \forall integer k; 0 <= k < end ==> \at(w.cells[k], New) >= \at(w.cells[k], Old);

// Where the rival crosses row i, between columns `cut` and `right`, each cell is at least the
// number of matches that the rival has made.
predicate Counts(slc_layers w, integer start, integer n, integer i, integer cut, integer right) =
    \forall integer j; 0 <= j && From(i) <= j <= To(n, i) && cut <= j <= right ==>
        w.cells[At(start, j)] >= Done(i);
*/

/*@ ghost
  /@ requires 0 < w.count <= SLC_MOST_LAYERS && 0 < w.pitch;
     terminates \true;
     assigns \nothing;
     ensures first: Start(w, 0) == 0;
     ensures apart: \forall integer q, later; 0 <= q < later <= w.count ==>
         0 <= Start(w, q) && Start(w, q) + w.pitch <= Start(w, later); @/
  void slc_lemma_layers(slc_layers w);
*/

/*@ requires 0 <= count <= SLC_MOST_LAYERS && 0 <= pitch <= STRICLCS_MAX_LENGTH + 1;
    terminates \true;
    assigns \nothing;
    ensures \result == Times(count, pitch) && 0 <= \result <= SLC_MOST_ITEMS / 8 * 5; */
static inline int64_t slc_layer_cells(int32_t count, int32_t pitch) {
    /*@ assert 0 <= count * pitch <= SLC_MOST_LAYERS * pitch; */
    return (int64_t)count * pitch;
}

/*@ requires AreLayers(w, n) && 0 <= q < w.count;
    terminates \true;
    assigns \nothing;
    ensures \result == Start(w, q) && 0 <= \result < Start(w, w.count); */
static inline int64_t slc_layer_start(slc_layers w, int32_t q) /*@ ghost (int32_t n) */ {
    /*@ ghost slc_lemma_layers(w); */
    return slc_layer_cells(q, w.pitch);
}

/*@ requires HasCells(w) && 0 <= from && to <= w.size;
    terminates \true;
    assigns w.cells[0 .. w.size - 1];
    ensures filled: \forall integer k; from <= k < to ==> w.cells[k] == score;
    ensures others: \forall integer k; 0 <= k < w.size && !(from <= k < to) ==>
        w.cells[k] == \old(w.cells[k]); */
void slc_fill_cells(slc_layers w, int64_t from, int64_t to, int64_t score);

/* Sets the layers to row 0: the first layer is 0, and every other cell is SLC_UNSOLVED. */
/*@ requires IsSet(c) && AreLayers(w, c.n);
    terminates \true;
    assigns w.cells[0 .. w.size - 1];
    ensures \forall integer j; 0 <= j <= High(c, 0) ==> w.cells[At(Start(w, 0), j)] >= 0; */
void slc_first_layers(slc_instance c, slc_layers w);

/* Sets the columns that join the band after row i to SLC_UNSOLVED, in every layer. Returns false if
 * the band is too wide for the pitch. */
/*@ requires IsSet(c) && AreLayers(w, c.n) && 0 <= i < c.m;
    terminates \true;
    assigns w.cells[0 .. w.size - 1];
    ensures band: \result ==> \forall integer q, j;
        0 <= q < w.count && 0 <= j && Low(c, i) <= j <= High(c, i) ==>
        w.cells[At(Start(w, q), j)] == \old(w.cells[At(Start(w, q), j)]);
    ensures rest: \forall integer k; Start(w, w.count) + c.n < k < w.size ==>
        w.cells[k] == \old(w.cells[k]); */
bool slc_slide_layers(slc_instance c, slc_layers w, int32_t i);

/* Raises the row at `target` by each match of `symbol` that extends a cell of the row at `source`.
 * The two may be the same row. */
/*@ requires HasCells(w) && 0 <= low < high <= STRICLCS_MAX_LENGTH;
    requires \valid_read(b + (0 .. high - 1));
    requires 0 <= source + low && source + high < w.size;
    requires 0 <= target + low && target + high < w.size;
    terminates \true;
    assigns w.cells[0 .. w.size - 1];
    ensures rose: Rose{Pre, Post}(w, w.size);
    ensures matched: \forall integer x, j; low <= x < j <= high && b[x] == symbol ==>
        w.cells[At(target, j)] > \min(\old(w.cells[At(source, x)]), STRICLCS_MAX_LENGTH); */
void slc_lift_cells(slc_layers w, int64_t source, int64_t target, const uint32_t *b,
                    uint32_t symbol, int32_t low, int32_t high);

/* Steps the layer at `start` from row i to the next by the plain LCS recurrence, in columns `left`
 * to `right`. */
/*@ requires IsSet(c) && HasCells(w) && 0 <= i < c.m && 0 <= left <= right <= c.n;
    requires 0 <= start + left && start + right < w.size;
    terminates \true;
    assigns w.cells[0 .. w.size - 1];
    ensures rose: Rose{Pre, Post}(w, w.size);
    ensures counts: Contends(c) ==> \forall integer cut; left <= cut <= To(c.n, i) &&
        \old(Counts(w, start, c.n, i, cut, right)) ==> Counts(w, start, c.n, i + 1, cut, right); */
void slc_step_layer(slc_instance c, slc_layers w, int64_t start, int32_t i, int32_t left,
                    int32_t right);

#endif
