/* A score for each pair of an anchor's candidates, and how it passes to and from a row.
 *
 * Scores only ever rise. So the proof need not know that two pairs have different cells. */
#ifndef SLC_CERTIFY_PAIRS_H
#define SLC_CERTIFY_PAIRS_H

#include "piece.h"

typedef struct {
    striclcs_anchor anchor;
    int64_t *scores;
    int64_t size;
} slc_grid;

/*@
logic integer Slot(slc_grid p, integer x, integer y) = x * p.anchor.b_count + y;

predicate IsTable(slc_grid p, int64_t *row, integer n) =
    IsUsable(p.anchor) && 0 <= p.size <= SLC_MOST_ITEMS && \valid(p.scores + (0 .. p.size - 1)) &&
    p.anchor.a_count * p.anchor.b_count <= p.size &&
    \separated(p.scores + (0 .. p.size - 1), row + (0 .. n));

// The score of the pair that is the rival's s-th piece, which is enough at its e-th cut.
predicate Scores(slc_grid p, integer s, integer e) =
    \let k = Slot(p, Pick(0, s), Pick(1, s));
    0 <= k < p.size && Enough(p.scores[k], Cut(0, e), Cut(1, e));

// The rival's s-th piece is this anchor's.
predicate Crosses(slc_instance c, slc_grid p, integer s) =
    Takes(p.anchor, s, c.m, c.n) && Passes(c, s) && Passes(c, s + 1);
*/

/* Raises row i by the pairs that end on it. Their piece is the one before the s-th. */
/*@ requires IsSet(c) && 0 <= i <= c.m && \valid(row + (0 .. c.n)) && IsTable(p, row, c.n);
    requires 0 <= s <= 2 * STRICLCS_MAX_LENGTH;
    terminates \true;
    assigns row[0 .. c.n];
    ensures kept: \forall integer j; 0 <= j <= c.n ==> row[j] >= \old(row[j]);
    ensures reaches: Crosses(c, p, s - 1) && \old(Scores(p, s - 1, s)) && Cut(0, s) == i ==>
        Reaches(row, s, i, High(c, i)); */
void slc_leave_pairs(slc_instance c, slc_grid p, int64_t *row, int32_t i) /*@ ghost (int32_t s) */;

/* Raises the pairs that begin on row i by its cells. Their piece is the one after the s-th. */
/*@ requires IsSet(c) && 0 <= i <= c.m && \valid(row + (0 .. c.n)) && IsTable(p, row, c.n);
    requires 0 <= s <= 2 * STRICLCS_MAX_LENGTH;
    terminates \true;
    assigns p.scores[0 .. p.size - 1];
    ensures kept: \forall integer k; 0 <= k < p.size ==> p.scores[k] >= \old(p.scores[k]);
    ensures scores: Crosses(c, p, s + 1) && \old(Reaches(row, s, i, High(c, i))) &&
        Cut(0, s + 1) == i ==> Scores(p, s + 1, s + 1); */
void slc_enter_pairs(slc_instance c, slc_grid p, const int64_t *row, int32_t i)
    /*@ ghost (int32_t s) */;

/* Adds each pair's own LCS to its score. `row` is scratch. False if the caller cancels. */
/*@ requires IsSet(c) && \valid(row + (0 .. c.n)) && IsTable(p, row, c.n);
    terminates \true;
    assigns row[0 .. c.n], p.scores[0 .. p.size - 1];
    ensures scores: \result && Crosses(c, p, s) && \old(Scores(p, s, s)) ==> Scores(p, s, s + 1); */
bool slc_cross_pairs(slc_instance c, slc_grid p, int64_t *row, slc_lap lap)
    /*@ ghost (int32_t s) */;

#endif
