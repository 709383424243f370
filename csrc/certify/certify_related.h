/* The branch of striclcs_certify that judges an answer under SEQ-IC, STR-EC or SEQ-EC. */
#ifndef SLC_CERTIFY_CERTIFY_RELATED_H
#define SLC_CERTIFY_CERTIFY_RELATED_H

#include "definitions/related.h"

/*@ requires texts: Readable(a) && Readable(b) && Readable(p) && p.length > 0 && 0 <= cutoff;
    requires constraint: STRICLCS_SEQ_IC <= constraint <= STRICLCS_SEQ_EC;
    requires positions: 0 < length ==>
        \valid_read(in_a + (0 .. length - 1)) && \valid_read(in_b + (0 .. length - 1));
    terminates \true;
    ensures valid: \result == STRICLCS_OK && length != -1 ==>
        \old(IsCommon(a, b, length, in_a, in_b) && WitnessObeys(a, p, constraint, length, in_a));
    ensures longest: \result == STRICLCS_OK &&
        \old(IsSubsequence(0, a) && IsSubsequence(1, b) && RivalObeys(p, constraint)) ==>
        (length == -1 ? K < cutoff : K <= length); */
striclcs_status slc_judge_related(const striclcs_options *options, striclcs_sequence a,
                                  striclcs_sequence b, striclcs_sequence p, size_t constraint,
                                  int32_t cutoff, int32_t length, const int32_t *in_a,
                                  const int32_t *in_b);

#endif
