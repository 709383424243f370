/* The forward-backward sweep. Among pairs that tie, it takes A's last interval, and then B's
 * first. */
#ifndef SLC_PACKED_FORWARD_BACKWARD_H
#define SLC_PACKED_FORWARD_BACKWARD_H

#include "../plain/ukkonen_band.h"

/* Scores every pair that reaches `target` <= l, and some others near them. Stops once a pair
 * reaches `upper_bound`. Unless `backward` is NULL, it gets the checkpoints that the witness
 * needs. */
bool slc_sweep_forward_backward(const slc_pair *pair, slc_problem *problem,
                                const slc_checkpoints *forward, int32_t target, int32_t upper_bound,
                                slc_checkpoints *backward);

#endif
