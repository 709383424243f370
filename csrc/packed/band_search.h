/* Chooses the targets of forward-backward sweeps, by band doubling (Ukkonen, 1985). Both searches
 * need l, the intervals, and an upper bound that reaches the cutoff. Both write the witness's
 * flanks. */
#ifndef SLC_PACKED_BAND_SEARCH_H
#define SLC_PACKED_BAND_SEARCH_H

#include "../base/problem.h"

bool slc_search_band(const slc_pair *pair, slc_problem *problem, int32_t upper_bound);

/* The search for a problem of which slc_is_spread is true. */
bool slc_search_spread(const slc_pair *pair, slc_problem *problem, int32_t upper_bound);

#endif
