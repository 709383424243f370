/* Checks a table, so that nothing in it is trusted. A move may be refused only if it completes a
 * site, and may lead only to a state whose claims it makes true. A table that passes therefore
 * accepts every solution. */
#ifndef SLC_CERTIFY_AUTOMATA_SOUNDNESS_H
#define SLC_CERTIFY_AUTOMATA_SOUNDNESS_H

#include "site_table.h"

/*@ requires IsTable(t) && 0 <= most <= STRICLCS_MAX_LENGTH;
    terminates \true;
    assigns \nothing;
    ensures states: \result ==> 0 < t.states;
    ensures run: \result && K <= most && HasSubstring(t.p) && RivalAvoids(t.sites, t.count) ==>
        HasRun(t); */
bool slc_is_sound(slc_site_table t) /*@ ghost (int32_t most) */;

#endif
