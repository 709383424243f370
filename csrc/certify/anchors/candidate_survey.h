/* Measures the anchors' candidates and marks their rows, before the layered pass runs. */
#ifndef SLC_CERTIFY_ANCHORS_CANDIDATE_SURVEY_H
#define SLC_CERTIFY_ANCHORS_CANDIDATE_SURVEY_H

#include "../host.h"
#include "chain_check.h"

typedef struct {
    uint32_t lanes; /* two overlapping candidates of A are fewer than this apart in their list */
    uint32_t most_in_b, widest_in_b;
    int64_t cells; /* the size of all the lanes of all the anchors */
} slc_survey;

/*@
// EntryRow(t) is the row where the rival enters anchor t, and ExitRow(t) the row where it is past t
// anchors. Both are recursive in form only, so that the provers match on them.
logic integer EntryRow(integer t) = t < 0 ? EntryRow(0) : Cut(0, 2 * t + 1);
logic integer ExitRow(integer t) = t < 0 ? ExitRow(0) : Cut(0, 2 * t);

predicate HasEdges(uint16_t *edges, integer count) =
    (\forall integer t; 0 <= t < count ==> edges[EntryRow(t)] != 0) &&
    \forall integer t; 0 < t <= count ==> edges[ExitRow(t)] != 0;

predicate AreInside(integer count) =
    (\forall integer t; 0 <= t < count ==> 0 <= EntryRow(t)) &&
    \forall integer t; 0 <= t <= count ==> 0 <= ExitRow(t);
*/

/* Returns the sizes that the lanes of transition.h need. They are not proved large enough: too
 * small a size can make the pass refuse a right answer, but not accept a wrong one. */
/*@ requires 0 <= count <= STRICLCS_MAX_LENGTH && AreOffered(anchors, count);
    terminates \true;
    assigns \nothing;
    ensures 0 < \result.lanes && 0 < \result.cells <= SLC_MOST_ITEMS / 4; */
slc_survey slc_survey_candidates(const striclcs_anchor *anchors, int32_t count);

/* Marks each row at which a candidate of A begins or ends. Returns false if a list of candidates
 * breaks the rules of striclcs.h. */
/*@ requires 0 <= count <= STRICLCS_MAX_LENGTH && AreOffered(anchors, count);
    requires 0 <= m <= STRICLCS_MAX_LENGTH && \valid(edges + (0 .. m));
    terminates \true;
    assigns edges[0 .. m];
    ensures \result && TakesAll(anchors, count, m, n) ==>
        HasEdges(edges, count) && AreInside(count) && Cut(0, 2 * count) <= m; */
bool slc_mark_edges(const striclcs_anchor *anchors, int32_t count, int32_t m, uint16_t *edges)
    /*@ ghost (int32_t n) */;

#endif
