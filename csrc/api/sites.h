/* A caller's sites to avoid. */
#ifndef SLC_API_SITES_H
#define SLC_API_SITES_H

#include "../automaton/avoidance.h"

typedef struct {
    const striclcs_site *items;
    size_t count;
} slc_site_list;

/* In these functions, `sites` is NULL in a call that takes no sites. */

/* Fails unless the list is valid, and the call's options can go with sites. */
bool slc_allows_sites(slc_context *context, const slc_site_list *sites);

/* Checks each site, and copies its sequence and its number of choices. Each is read only once, in
 * case the caller changes it meanwhile. */
bool slc_copy_sites(slc_context *context, const slc_site_list *given, striclcs_sequence *sequences,
                    slc_site *sites);

/* Does slc_encode for three lists: A, B and the patterns. Also sets *avoidance to the automaton for
 * the sites, or to NULL if there are none. */
slc_text *slc_encode_with_sites(slc_context *context, const slc_sequence_list *lists,
                                const slc_site_list *sites, const slc_automaton **avoidance);

#endif
