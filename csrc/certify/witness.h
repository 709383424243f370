/* Checks that a witness is a common subsequence, and a solution of STR-IC. */
#ifndef SLC_CERTIFY_WITNESS_H
#define SLC_CERTIFY_WITNESS_H

#include <stdbool.h>

#include "definitions/str_ic.h"

/*@ requires texts: Readable(a) && Readable(b);
    requires positions: 0 < length <= \min(a.length, b.length) ==>
        \valid_read(in_a + (0 .. length - 1)) && \valid_read(in_b + (0 .. length - 1));
    terminates \true;
    assigns \nothing;
    ensures common: \result ==> IsCommon(a, b, length, in_a, in_b);
    ensures fits: \result ==> 0 <= length <= a.length && length <= b.length; */
bool slc_is_common(striclcs_sequence a, striclcs_sequence b, int32_t length, const int32_t *in_a,
                   const int32_t *in_b);

/*@ requires texts: Readable(a) && Readable(b) && Readable(p);
    requires positions: 0 < z.length <= \min(a.length, b.length) ==>
        \valid_read(in_a + (0 .. z.length - 1)) && \valid_read(in_b + (0 .. z.length - 1));
    terminates \true;
    assigns \nothing;
    ensures valid: \result ==> WitnessSolves(a, b, p, span, z, in_a, in_b);
    ensures fits: \result ==> 0 <= z.length <= a.length; */
bool slc_witness_solves(striclcs_sequence a, striclcs_sequence b, striclcs_sequence p, size_t span,
                        striclcs_match z, const int32_t *in_a, const int32_t *in_b);

#endif
