/* Checks that a witness obeys SEQ-IC, STR-EC or SEQ-EC. */
#ifndef SLC_CERTIFY_AUTOMATA_CONSTRAINT_CHECK_H
#define SLC_CERTIFY_AUTOMATA_CONSTRAINT_CHECK_H

#include <stdbool.h>

#include "../definitions/related.h"

/*@ requires Readable(p) && 0 <= matched <= p.length;
    terminates \true;
    assigns \nothing;
    ensures further: \result == Further(p, matched, symbol); */
int32_t slc_match_further(striclcs_sequence p, int32_t matched, uint32_t symbol);

/*@ requires Readable(a) && Readable(p) && 0 <= length <= a.length;
    requires \valid_read(at + (0 .. length - 1));
    terminates \true;
    assigns \nothing;
    ensures obeys: \result ==> WitnessObeys(a, p, constraint, length, at); */
bool slc_witness_obeys(striclcs_sequence a, striclcs_sequence p, size_t constraint, int32_t length,
                       const int32_t *at);

#endif
