/* The search through the fronts, and the way back along saved ones. */
#ifndef SLC_RELATED_TRAIL_H
#define SLC_RELATED_TRAIL_H

#include "../base/problem.h"
#include "front.h"

/* Sets *length to the answer if that reaches `target` > 0, and writes any witness. Otherwise it
 * leaves both alone. */
bool slc_walk_fronts(const slc_walk *walk, int32_t target, const slc_witness *witness,
                     int32_t *length);

#endif
