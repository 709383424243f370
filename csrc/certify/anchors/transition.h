/* Carries scores across an anchor, from the layer before it to the layer after it.
 *
 * A pair is one candidate of A with one of B. On the row where a candidate of A begins, each of its
 * pairs is scored to its end, and the score waits in a lane until the pass reaches that end.
 * Candidates that do not overlap share a lane, which is right because an earlier one's score can
 * also be had on any later row. Scores only rise, so the proof need not know which pairs share a
 * cell. */
#ifndef SLC_CERTIFY_ANCHORS_TRANSITION_H
#define SLC_CERTIFY_ANCHORS_TRANSITION_H

#include "../definitions/anchored.h"
#include "../sweep/interval_lcs.h"

/* The lanes take the cells from `first` up to `scratch`: for each anchor, `count` lanes of `pitch`
 * cells. */
typedef struct {
    int64_t first, scratch;
    uint32_t count, pitch;
} slc_lanes;

/*@
// Slot is the cell where anchor t's pair (x, y) waits. Offset and Slot are recursive in form only,
// to hide the arithmetic from the provers.
logic integer Offset(slc_lanes l, integer t, integer x, integer y) =
    t < 0 ? Offset(l, 0, x, y)
    : (uint64_t)((uint64_t)((uint64_t)((uint64_t)(t * l.count) + x % l.count) * l.pitch) + y);

logic integer Slot(slc_lanes l, integer t, integer x, integer y) =
    t < 0 ? Slot(l, 0, x, y)
    : Offset(l, t, x, y) < l.scratch - l.first ? l.first + Offset(l, t, x, y) : l.first;

predicate AreLanes(slc_instance c, slc_layers w, slc_lanes l) =
    IsSet(c) && AreLayers(w, c.n) && w.count <= STRICLCS_MAX_LENGTH + 1 && 0 < l.count &&
    Start(w, w.count) + c.n < l.first < l.scratch < w.size;

// The rival's s-th cut lies on its path.
predicate Passes(slc_instance c, integer s) =
    0 <= Cut(0, s) <= c.m && 0 <= Cut(1, s) <= c.n && IsOnPath(c.n, Cut(0, s), Cut(1, s)) &&
    IsInBand(c, Cut(0, s));

predicate Traverses(slc_instance c, striclcs_anchor anchor, integer t) =
    Contends(c) && Takes(anchor, 2 * t + 1, c.m, c.n) && Passes(c, 2 * t + 1) &&
    Passes(c, 2 * t + 2);

// Once the rival is past t anchors, layer t scores at least its matches where it crosses row i.
predicate Follows(slc_layers w, integer n, integer t, integer i) =
    Cut(0, 2 * t) <= i ==>
    0 <= Cut(1, 2 * t) <= To(n, i) && Counts(w, Start(w, t), n, i, Cut(1, 2 * t), n);

// The pair that the rival takes at anchor t has its score waiting in its lane.
predicate Waits(slc_layers w, slc_lanes l, integer t) =
    \let k = Slot(l, t, Pick(0, 2 * t + 1), Pick(1, 2 * t + 1));
    l.first <= k < l.scratch && w.cells[k] >= Done(Cut(0, 2 * t + 2));
*/

/* Scores the t-th anchor's pairs that begin on row i, and stores the scores in their lanes. Returns
 * false if the caller cancels. */
/*@ requires AreLanes(c, w, l) && IsUsable(anchor) && 0 <= t < w.count - 1 && 0 <= i <= c.m;
    terminates \true;
    assigns w.cells[0 .. w.size - 1];
    ensures rose: Rose{Pre, Post}(w, l.scratch);
    ensures waits: \result && Traverses(c, anchor, t) && Cut(0, 2 * t + 1) == i &&
        \old(Follows(w, c.n, t, i)) ==> Waits(w, l, t); */
bool slc_enter_pairs(slc_instance c, slc_layers w, slc_lanes l, striclcs_anchor anchor, int32_t t,
                     int32_t i);

/* Raises the layer after the t-th anchor by the pairs that end on row i. */
/*@ requires AreLanes(c, w, l) && IsUsable(anchor) && 0 <= t < w.count - 1 && 0 <= i <= c.m;
    terminates \true;
    assigns w.cells[0 .. w.size - 1];
    ensures rose: Rose{Pre, Post}(w, l.scratch);
    ensures follows: Traverses(c, anchor, t) && Cut(0, 2 * t + 2) == i && \old(Waits(w, l, t)) ==>
        Follows(w, c.n, t + 1, i); */
void slc_leave_pairs(slc_instance c, slc_layers w, slc_lanes l, striclcs_anchor anchor, int32_t t,
                     int32_t i);

#endif
