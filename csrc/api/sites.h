/* A caller's sites to avoid. */
#ifndef SLC_API_SITES_H
#define SLC_API_SITES_H

#include "../automaton/automaton.h"

typedef struct {
    const striclcs_site *items;
    size_t count;
} slc_site_list;

/* Does slc_encode for two or three lists, of which lists[pattern_list] holds the patterns. Also
 * sets *avoidance to the automaton for the sites, or to NULL if there are none. `sites` is NULL in
 * a call that takes no sites. */
slc_text *slc_encode_with_sites(slc_context *context, const slc_sequence_list *lists,
                                size_t list_count, size_t pattern_list, const slc_site_list *sites,
                                const slc_automaton **avoidance);

#endif
