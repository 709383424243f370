/* The definition of a solution through anchors. There is no C here. */
#ifndef SLC_CERTIFY_DEFINITIONS_ANCHORED_H
#define SLC_CERTIFY_DEFINITIONS_ANCHORED_H

#include "str_ic.h"

/*@
// ---- The rival is a solution. The t-th anchor is piece 2t + 1. ----

predicate Splits(integer side, integer s) =
    0 <= Count(s) <= K && Place(side, Count(s)) <= Cut(side, s) &&
    (Count(s) < K ==> Cut(side, s) < Place(side, Count(s) + 1));

predicate Picks(integer side, integer s, striclcs_interval *list, integer count, integer length) =
    0 <= Pick(side, s) < count &&
    list[Pick(side, s)].begin == Cut(side, s) && list[Pick(side, s)].end == Cut(side, s + 1) &&
    Cut(side, s - 1) <= Cut(side, s) <= Cut(side, s + 1) <= length &&
    Splits(side, s) && Splits(side, s + 1);

predicate Takes(striclcs_anchor anchor, integer s, integer m, integer n) =
    Picks(0, s, anchor.in_a, anchor.a_count, m) && Picks(1, s, anchor.in_b, anchor.b_count, n);

predicate TakesAll(striclcs_anchor *anchors, integer count, integer m, integer n) =
    Cut(0, 0) == 0 && Cut(1, 0) == 0 &&
    \forall integer t; 0 <= t < count ==> Takes(anchors[t], 2 * t + 1, m, n);

predicate RivalChains(striclcs_sequence a, striclcs_sequence b, striclcs_anchor *anchors,
                      integer count) =
    IsSubsequence(0, a) && IsSubsequence(1, b) && TakesAll(anchors, count, a.length, b.length);

// ---- The caller's witness is a solution ----

predicate IsListed(striclcs_interval one, striclcs_interval *list, integer count, integer length) =
    0 <= one.begin <= one.end <= length &&
    \exists integer k; 0 <= k < count && list[k].begin == one.begin && list[k].end == one.end;

predicate IsUncrossed(integer i, integer j, integer length, int32_t *in_a, int32_t *in_b) =
    \forall integer u; 0 <= u < length ==> (in_a[u] < i <==> in_b[u] < j);

predicate IsPlaced(striclcs_place place, striclcs_anchor anchor, integer m, integer n,
                   integer length, int32_t *in_a, int32_t *in_b) =
    IsListed(place.a_interval, anchor.in_a, anchor.a_count, m) &&
    IsListed(place.b_interval, anchor.in_b, anchor.b_count, n) &&
    IsUncrossed(place.a_interval.begin, place.b_interval.begin, length, in_a, in_b) &&
    IsUncrossed(place.a_interval.end, place.b_interval.end, length, in_a, in_b);

predicate Precedes(striclcs_place one, striclcs_place next) =
    one.a_interval.end <= next.a_interval.begin && one.b_interval.end <= next.b_interval.begin;

predicate AreInOrder(striclcs_place *places, integer count) =
    \forall integer s, t; 0 <= s && s + 1 == t < count ==> Precedes(places[s], places[t]);

predicate WitnessChains(striclcs_sequence a, striclcs_sequence b, striclcs_anchor *anchors,
                        integer count, integer length, striclcs_place *places, int32_t *in_a,
                        int32_t *in_b) =
    IsCommon(a, b, length, in_a, in_b) && AreInOrder(places, count) &&
    \forall integer t; 0 <= t < count ==>
        IsPlaced(places[t], anchors[t], a.length, b.length, length, in_a, in_b);

// ---- What striclcs.h requires of an anchor's pointers, and what the certifier checks ----

predicate IsOffered(striclcs_anchor anchor) =
    (anchor.in_a != \null ==> \valid_read(anchor.in_a + (0 .. anchor.a_count - 1))) &&
    (anchor.in_b != \null ==> \valid_read(anchor.in_b + (0 .. anchor.b_count - 1)));

predicate AreOffered(striclcs_anchor *anchors, integer count) =
    \valid_read(anchors + (0 .. count - 1)) &&
    \forall integer t; 0 <= t < count ==> IsOffered(anchors[t]);

predicate IsUsable(striclcs_anchor anchor) =
    anchor.a_count <= STRICLCS_MAX_LENGTH && anchor.b_count <= STRICLCS_MAX_LENGTH &&
    \valid_read(anchor.in_a + (0 .. anchor.a_count - 1)) &&
    \valid_read(anchor.in_b + (0 .. anchor.b_count - 1));
*/

#endif
