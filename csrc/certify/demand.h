/* What a solution must obey, besides being a common subsequence. */
#ifndef SLC_CERTIFY_DEMAND_H
#define SLC_CERTIFY_DEMAND_H

#include "definitions/anchored.h"
#include "definitions/avoiding.h"
#include "definitions/related.h"
#include "sweep/texts.h"

typedef struct {
    enum { SLC_SUBSTRING, SLC_RELATED, SLC_CHAIN, SLC_AVOIDING } kind;
    striclcs_sequence p;
    size_t span, constraint;
    const striclcs_anchor *anchors;
    const striclcs_site *sites;
    int32_t count; /* how many anchors or sites there are */
} slc_demand;

/*@
predicate IsDemand(slc_demand d) =
    (d.kind == SLC_SUBSTRING && Readable(d.p)) ||
    (d.kind == SLC_RELATED && Readable(d.p) && d.p.length > 0 &&
     STRICLCS_SEQ_IC <= d.constraint <= STRICLCS_SEQ_EC) ||
    (d.kind == SLC_CHAIN && 0 <= d.count <= STRICLCS_MAX_LENGTH && AreOffered(d.anchors, d.count)) ||
    (d.kind == SLC_AVOIDING && Readable(d.p) && AreSites(d.sites, d.count));

predicate Meets(slc_demand d, striclcs_sequence a, striclcs_sequence b) =
    IsSubsequence(0, a) && IsSubsequence(1, b) &&
    (d.kind == SLC_SUBSTRING || d.kind == SLC_AVOIDING ==> RivalSolves(a, b, d.p, d.span)) &&
    (d.kind == SLC_AVOIDING ==> RivalAvoids(d.sites, d.count)) &&
    (d.kind == SLC_RELATED ==> RivalObeys(d.p, d.constraint)) &&
    (d.kind == SLC_CHAIN ==> TakesAll(d.anchors, d.count, a.length, b.length));
*/

#endif
