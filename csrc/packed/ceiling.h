/* Upper bounds on l'. */
#ifndef SLC_PACKED_CEILING_H
#define SLC_PACKED_CEILING_H

#include "../base/problem.h"

/* No pair scores more than its flanks have room for. */
int32_t slc_room_ceiling(const slc_pair *pair, const slc_problem *problem);

/* A lower bound on l - l'; 0 unless the intervals spell only a few distinct strings. */
bool slc_least_loss(const slc_pair *pair, const slc_problem *problem, int32_t *loss);

#endif
