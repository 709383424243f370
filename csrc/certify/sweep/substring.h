/* Checks that no STR-IC solution reaches the goal, or that there is none at all. */
#ifndef SLC_CERTIFY_SWEEP_SUBSTRING_H
#define SLC_CERTIFY_SWEEP_SUBSTRING_H

#include "instance.h"

/* Returns the bytes that slc_rule_out_substring allocates. */
/*@ terminates \true;
    assigns \nothing; */
static inline uint64_t slc_substring_bytes(slc_texts t, striclcs_sequence p) {
    return 4 * (uint64_t)t.m + 16 * (uint64_t)t.n + 8 * (uint64_t)p.length + 28;
}

/*@ requires AreConfines(f, t) && Readable(p);
    terminates \true;
    ensures unbeaten: \result == STRICLCS_OK ==>
        !\old(IsConfined(f, t) && RivalSolves(t.a, t.b, p, span)); */
striclcs_status slc_rule_out_substring(slc_texts t, slc_confines f, striclcs_sequence p,
                                       size_t span);

/* Returns STRICLCS_OK if A or B lacks the pattern within `span`, so that there is no solution, and
 * STRICLCS_NOT_LONGEST if both hold it. `words` is scratch. */
/*@ requires Readable(a) && Readable(b) && Readable(p) && p.length > 0;
    requires \valid(words + (0 .. a.length + b.length + 2 * p.length + 3));
    terminates \true;
    assigns words[0 .. a.length + b.length + 2 * p.length + 3];
    ensures none: \result == STRICLCS_OK ==> !RivalSolves(a, b, p, span); */
striclcs_status slc_rule_out_pattern(const striclcs_options *options, striclcs_sequence a,
                                     striclcs_sequence b, striclcs_sequence p, size_t span,
                                     uint32_t *words);

#endif
