/* Looks for sites in a witness, and in the pattern. */
#ifndef SLC_CERTIFY_AUTOMATA_SITE_CHECK_H
#define SLC_CERTIFY_AUTOMATA_SITE_CHECK_H

#include <stdbool.h>

#include "../definitions/avoiding.h"

/*@ requires IsSite(site);
    terminates \true;
    assigns \nothing;
    ensures \result == Places(site) && 0 < \result <= STRICLCS_MAX_LENGTH; */
static inline int32_t slc_places_of(striclcs_site site) {
    const size_t places = site.symbols.length / site.choices;
    /*@ assert places == Places(site) && 0 < places <= site.symbols.length; */
    return (int32_t)places;
}

/*@ requires IsSite(site) && 0 <= k <= STRICLCS_MAX_LENGTH;
    terminates \true;
    assigns \nothing;
    ensures yes: \result ==> Allows(site, k, symbol);
    ensures no: !\result ==> !Allows(site, k, symbol); */
bool slc_site_allows(striclcs_site site, int32_t k, uint32_t symbol);

/*@ requires AreSites(sites, count) && Readable(a) && 0 <= length <= STRICLCS_MAX_LENGTH;
    requires \valid_read(at + (0 .. length - 1));
    terminates \true;
    assigns \nothing;
    ensures avoids: \result ==> WitnessAvoids(sites, count, a, at, length); */
bool slc_witness_avoids(const striclcs_site *sites, int32_t count, striclcs_sequence a,
                        const int32_t *at, int32_t length);

/*@ requires AreSites(sites, count) && Readable(p);
    terminates \true;
    assigns \nothing;
    ensures none: \result && HasSubstring(p) ==> !RivalAvoids(sites, count); */
bool slc_pattern_has_site(const striclcs_site *sites, int32_t count, striclcs_sequence p);

#endif
