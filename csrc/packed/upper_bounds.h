/* Upper bounds on l'. */
#ifndef SLC_PACKED_UPPER_BOUNDS_H
#define SLC_PACKED_UPPER_BOUNDS_H

#include "../base/problem.h"

/* Returns r plus the most symbols that the intervals' places leave for the two flanks. */
int32_t slc_room_bound(const slc_pair *pair, const slc_problem *problem);

/* Finds l, and lowers *upper_bound to l, or further if the intervals spell only a few distinct
 * strings. If l is below the cutoff, so is *upper_bound. */
bool slc_lcs_bound(slc_pair *pair, const slc_problem *problem, int32_t *upper_bound);

#endif
