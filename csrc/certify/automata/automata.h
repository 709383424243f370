/* Rules out a longer solution under SEQ-IC, STR-EC, SEQ-EC or sites to avoid: builds the problem's
 * automaton, and runs it in the band. */
#ifndef SLC_CERTIFY_AUTOMATA_AUTOMATA_H
#define SLC_CERTIFY_AUTOMATA_AUTOMATA_H

#include "../definitions/avoiding.h"
#include "../definitions/related.h"
#include "../sweep/instance.h"

/*@ requires AreConfines(f, t) && Readable(p) && p.length > 0;
    requires STRICLCS_SEQ_IC <= constraint <= STRICLCS_SEQ_EC;
    terminates \true;
    ensures unbeaten: \result == STRICLCS_OK ==>
        !\old(IsConfined(f, t) && RivalObeys(p, constraint)); */
striclcs_status slc_rule_out_related(slc_texts t, slc_confines f, striclcs_sequence p,
                                     size_t constraint);

/*@ requires AreConfines(f, t) && Readable(p) && AreSites(sites, count);
    terminates \true;
    ensures unbeaten: \result == STRICLCS_OK ==>
        !\old(IsConfined(f, t) && HasSubstring(p) && RivalAvoids(sites, count)); */
striclcs_status slc_rule_out_avoiding(slc_texts t, slc_confines f, striclcs_sequence p,
                                      const striclcs_site *sites, int32_t count);

#endif
