/* What the pass through the anchors needs to know of their candidates beforehand. */
#ifndef SLC_CERTIFY_ANCHORS_CANDIDATE_SURVEY_H
#define SLC_CERTIFY_ANCHORS_CANDIDATE_SURVEY_H

#include "../host.h"
#include "chain_check.h"

typedef struct {
    uint32_t lanes; /* candidates of A that overlap are fewer than this apart in their list */
    uint32_t most_in_b, widest_in_b;
    int64_t cells; /* for all the lanes of all the anchors */
} slc_survey;

/*@
// The rows at which the rival enters its t-th anchor, and is past t of them. Recursive in form
// only, so that the provers match on them.
logic integer EntryRow(integer t) = t < 0 ? EntryRow(0) : Cut(0, 2 * t + 1);
logic integer ExitRow(integer t) = t < 0 ? ExitRow(0) : Cut(0, 2 * t);

predicate HasEdges(uint16_t *edges, integer count) =
    (\forall integer t; 0 <= t < count ==> edges[EntryRow(t)] != 0) &&
    \forall integer t; 0 < t <= count ==> edges[ExitRow(t)] != 0;

predicate AreInside(integer count) =
    (\forall integer t; 0 <= t < count ==> 0 <= EntryRow(t)) &&
    \forall integer t; 0 <= t <= count ==> 0 <= ExitRow(t);
*/

/* Too small a figure can refuse a right answer, but not accept a wrong one. */
/*@ requires 0 <= count <= STRICLCS_MAX_LENGTH && AreOffered(anchors, count);
    terminates \true;
    assigns \nothing;
    ensures 0 < \result.lanes && 0 < \result.cells <= SLC_MOST_ITEMS / 4; */
slc_survey slc_survey_candidates(const striclcs_anchor *anchors, int32_t count);

/* Marks each row at which a candidate begins or ends. False if a list breaks the header's rules. */
/*@ requires 0 <= count <= STRICLCS_MAX_LENGTH && AreOffered(anchors, count);
    requires 0 <= m <= STRICLCS_MAX_LENGTH && \valid(edges + (0 .. m));
    terminates \true;
    assigns edges[0 .. m];
    ensures \result && TakesAll(anchors, count, m, n) ==>
        HasEdges(edges, count) && AreInside(count) && Cut(0, 2 * count) <= m; */
bool slc_mark_edges(const striclcs_anchor *anchors, int32_t count, int32_t m, uint16_t *edges)
    /*@ ghost (int32_t n) */;

#endif
