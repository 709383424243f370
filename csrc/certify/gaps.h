/* Checks that no solution through the anchors has `goal` symbols or more.
 *
 * One row moves down A for each piece between two anchors. It is entered from the scores of the one
 * anchor's pairs, and gives those of the next. */
#ifndef SLC_CERTIFY_GAPS_H
#define SLC_CERTIFY_GAPS_H

#include "instance.h"
#include "placed.h"

/* `scores` is a row, and two tables of `size`. `lap` is the last pass, for progress. */
/*@ requires IsSet(c) && 0 <= count <= STRICLCS_MAX_LENGTH && AreOffered(anchors, count);
    requires 0 <= size <= SLC_MOST_PAIRS && \valid(scores + (0 .. c.n + 2 * size));
    terminates \true;
    assigns scores[0 .. c.n + 2 * size];
    ensures unbeaten: \result == STRICLCS_OK && TakesAll(anchors, count, c.m, c.n) ==>
        !Contends(c); */
striclcs_status slc_rule_out_chain(slc_instance c, const striclcs_anchor *anchors, int32_t count,
                                   int64_t *scores, int64_t size, slc_lap lap);

#endif
