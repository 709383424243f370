/* The forward-backward sweep. Of the best pairs, it takes A's last interval and then B's first. */
#ifndef SLC_PACKED_FORWARD_BACKWARD_H
#define SLC_PACKED_FORWARD_BACKWARD_H

#include "../plain/ukkonen_band.h"

/* Scores every pair that reaches `target` <= l, and others near them, stopping
 * at `upper_bound`. `backward` may be NULL, or is filled as far as the witness needs. */
bool slc_sweep_forward_backward(const slc_pair *pair, slc_problem *problem,
                                const slc_checkpoints *forward, int32_t target, int32_t upper_bound,
                                slc_checkpoints *backward);

#endif
