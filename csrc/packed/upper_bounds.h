/* Upper bounds on l'. */
#ifndef SLC_PACKED_UPPER_BOUNDS_H
#define SLC_PACKED_UPPER_BOUNDS_H

#include "../base/problem.h"

/* No pair scores more than its flanks have room for. */
int32_t slc_room_bound(const slc_pair *pair, const slc_problem *problem);

/* Finds l, and lowers *upper_bound to it: or further, if the intervals spell only a few distinct
 * strings. It falls below the cutoff if l does. */
bool slc_lcs_bound(slc_pair *pair, const slc_problem *problem, int32_t *upper_bound);

#endif
