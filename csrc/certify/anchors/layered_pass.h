/* Checks that no solution through the anchors has `goal` symbols or more.
 *
 * Every gap before, between or after the anchors has a layer: a row of the LCS table. The layers
 * move down A in step, and transition.h carries scores across each anchor into the next layer. */
#ifndef SLC_CERTIFY_ANCHORS_LAYERED_PASS_H
#define SLC_CERTIFY_ANCHORS_LAYERED_PASS_H

#include "../sweep/instance.h"
#include "chain_check.h"

/*@ requires AreConfines(f, t) && 0 <= count <= STRICLCS_MAX_LENGTH && AreOffered(anchors, count);
    terminates \true;
    ensures unbeaten: \result == STRICLCS_OK ==>
        !\old(IsConfined(f, t) && TakesAll(anchors, count, t.m, t.n)); */
striclcs_status slc_rule_out_chain(slc_texts t, slc_confines f, const striclcs_anchor *anchors,
                                   int32_t count);

#endif
