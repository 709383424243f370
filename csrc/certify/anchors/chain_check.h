/* Checks whether the anchors can be chained in order, and that a witness is a solution through
 * them. */
#ifndef SLC_CERTIFY_ANCHORS_CHAIN_CHECK_H
#define SLC_CERTIFY_ANCHORS_CHAIN_CHECK_H

#include <stdbool.h>

#include "../definitions/anchored.h"

/*@ terminates \true;
    assigns \nothing;
    ensures \result <==> 0 <= one.begin <= one.end <= length; */
static inline bool slc_lies_within(striclcs_interval one, int32_t length) {
    return 0 <= one.begin && one.begin <= one.end && one.end <= length;
}

/*@ requires IsOffered(anchor);
    terminates \true;
    assigns \nothing;
    ensures usable: \result ==> IsUsable(anchor); */
static inline bool slc_is_usable(striclcs_anchor anchor) {
    return anchor.a_count <= STRICLCS_MAX_LENGTH && (anchor.in_a || anchor.a_count == 0) &&
           anchor.b_count <= STRICLCS_MAX_LENGTH && (anchor.in_b || anchor.b_count == 0);
}

/* Returns STRICLCS_OK if no choice of candidates keeps the anchors in order, so that there is no
 * solution; STRICLCS_NOT_LONGEST if one does; and STRICLCS_INVALID_ARGUMENT for a list of
 * candidates that breaks the rules of striclcs.h. */
/*@ requires 0 <= count <= STRICLCS_MAX_LENGTH && AreOffered(anchors, count);
    requires 0 <= m <= STRICLCS_MAX_LENGTH && 0 <= n <= STRICLCS_MAX_LENGTH;
    terminates \true;
    assigns \nothing;
    ensures impossible: \result == STRICLCS_OK ==> !TakesAll(anchors, count, m, n); */
striclcs_status slc_rule_out_order(const striclcs_anchor *anchors, int32_t count, int32_t m,
                                   int32_t n);

/*@ requires texts: Readable(a) && Readable(b);
    requires anchors: 0 <= count <= STRICLCS_MAX_LENGTH && AreOffered(anchors, count);
    requires places: \valid_read(places + (0 .. count - 1));
    requires positions: 0 < length ==>
        \valid_read(in_a + (0 .. length - 1)) && \valid_read(in_b + (0 .. length - 1));
    terminates \true;
    assigns \nothing;
    ensures valid: \result ==> WitnessChains(a, b, anchors, count, length, places, in_a, in_b);
    ensures fits: \result ==> 0 <= length <= a.length; */
bool slc_witness_chains(striclcs_sequence a, striclcs_sequence b, const striclcs_anchor *anchors,
                        int32_t count, int32_t length, const striclcs_place *places,
                        const int32_t *in_a, const int32_t *in_b);

#endif
