/* The search of long inputs. Of the best pairs, it takes A's last interval and then B's first. */
#ifndef SLC_PACKED_CORRIDOR_H
#define SLC_PACKED_CORRIDOR_H

#include "region.h"

/* Scores every pair that reaches `target` <= l, and others near them, stopping
 * at `ceiling`. `backward` may be NULL, or is filled as far as the witness needs. */
bool slc_sweep_corridor(const slc_pair *pair, slc_problem *problem, const slc_checkpoints *forward,
                        int32_t target, int32_t ceiling, slc_checkpoints *backward);

#endif
