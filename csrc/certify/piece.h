/* The LCS table of one piece, between two of the rival's cuts. */
#ifndef SLC_CERTIFY_PIECE_H
#define SLC_CERTIFY_PIECE_H

#include "anchored_definition.h"
#include "instance.h"

#define SLC_CANCELLED_SCORE INT64_MAX

/*@
// A rival that reaches the goal, and has no match across its s-th cut.
predicate Passes(slc_instance c, integer s) =
    Threatens(c) && 0 <= Cut(0, s) <= c.m && 0 <= Cut(1, s) <= High(c, Cut(0, s)) &&
    \forall integer u; 0 <= u <= K ==> (Place(0, u) <= Cut(0, s) <==> Place(1, u) <= Cut(1, s));

// A score that is at least each prefix of the rival that ends by (i, j).
predicate Enough(integer score, integer i, integer j) =
    \forall integer u; 0 <= u <= K && Place(0, u) <= i && Place(1, u) <= j ==> score >= u;

// So is each cell of row i, from the s-th cut to `high`.
predicate Reaches(int64_t *row, integer s, integer i, integer high) =
    \forall integer u, j; 0 <= u <= K && Place(0, u) <= i && Place(1, u) <= j <= high &&
        Cut(1, s) <= j ==> row[j] >= u;
*/

/*@ terminates \true;
    assigns \nothing;
    ensures \result == \max(x, y); */
static inline int64_t slc_higher(int64_t x, int64_t y) { return x > y ? x : y; }

/*@ requires 0 <= from && to <= SLC_MOST_ITEMS && \valid(scores + (from .. to - 1));
    terminates \true;
    assigns scores[from .. to - 1];
    ensures filled: \forall integer k; from <= k < to ==> scores[k] == score; */
void slc_fill_scores(int64_t *scores, int64_t from, int64_t to, int64_t score);

/* Takes columns `left` to `right` of a row from i - 1 to i. */
/*@ requires IsSet(c) && 0 < i <= c.m && 0 <= left <= right <= c.n && \valid(row + (0 .. c.n));
    terminates \true;
    assigns row[0 .. c.n];
    ensures reaches: Passes(c, s) && Cut(0, s) < i && left <= Cut(1, s) &&
        \old(Reaches(row, s, i - 1, \min(right, High(c, i - 1)))) ==>
        Reaches(row, s, i, \min(right, High(c, i))); */
void slc_piece_row(slc_instance c, int64_t *row, int32_t i, int32_t left, int32_t right)
    /*@ ghost (int32_t s) */;

/* Adds the LCS of two intervals to a score. `row` is scratch. */
/*@ requires IsSet(c) && \valid(row + (0 .. c.n));
    requires 0 <= in_a.begin <= in_a.end <= c.m && 0 <= in_b.begin <= in_b.end <= c.n;
    terminates \true;
    assigns row[0 .. c.n];
    ensures enough: Passes(c, s) && Cut(0, s) == in_a.begin && Cut(1, s) == in_b.begin &&
        Enough(score, in_a.begin, in_b.begin) ==> Enough(\result, in_a.end, in_b.end); */
int64_t slc_cross_piece(slc_instance c, int64_t *row, striclcs_interval in_a,
                        striclcs_interval in_b, int64_t score,
                        slc_lap lap) /*@ ghost (int32_t s) */;

#endif
