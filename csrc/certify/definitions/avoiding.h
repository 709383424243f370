/* The definition of a solution that avoids sites. There is no C here. */
#ifndef SLC_CERTIFY_DEFINITIONS_AVOIDING_H
#define SLC_CERTIFY_DEFINITIONS_AVOIDING_H

#include "str_ic.h"

/*@
logic integer Places(striclcs_site site) = site.symbols.length / site.choices;

predicate Allows(striclcs_site site, integer k, integer symbol) =
    \exists integer x; k * site.choices <= x < k * site.choices + site.choices &&
        x < site.symbols.length && Symbol(site.symbols, x) == symbol;

// ---- The rival has no site ----

// The last k symbols of Z(1) ... Z(u) match the site's first k places.
predicate Begins(striclcs_site site, integer k, integer u) =
    k <= u && \forall integer v; u - k < v <= u ==> Allows(site, v - (u - k) - 1, Z(v));

predicate RivalAvoids(striclcs_site *sites, integer count) =
    \forall integer s, u; 0 <= s < count && u <= K ==> !Begins(sites[s], Places(sites[s]), u);

// ---- The caller's witness has no site ----

predicate StandsAt(striclcs_site site, striclcs_sequence a, int32_t *at, integer start) =
    \forall integer v; start <= v < start + Places(site) ==>
        Allows(site, v - start, Symbol(a, at[v]));

predicate WitnessLacks(striclcs_site site, striclcs_sequence a, int32_t *at, integer length) =
    \forall integer start; 0 <= start <= length - Places(site) ==> !StandsAt(site, a, at, start);

predicate WitnessAvoids(striclcs_site *sites, integer count, striclcs_sequence a, int32_t *at,
                        integer length) =
    \forall integer s; 0 <= s < count ==> WitnessLacks(sites[s], a, at, length);

// ---- What the certifier checks of the sites ----

predicate IsSite(striclcs_site site) =
    Readable(site.symbols) && 0 < site.choices <= site.symbols.length;

predicate AreSites(striclcs_site *sites, integer count) =
    0 <= count <= STRICLCS_MAX_LENGTH && \valid_read(sites + (0 .. count - 1)) &&
    \forall integer s; 0 <= s < count ==> IsSite(sites[s]);
*/

#endif
