/* The best solution through a chain of anchors. */
#ifndef SLC_ANCHORS_SECTIONS_H
#define SLC_ANCHORS_SECTIONS_H

#include "candidates.h"

/* Sets *length to the best solution's length, or to -1 if none reaches the pair's cutoff. If
 * `witness` is not NULL, also writes the witness and each anchor's `chosen`. */
bool slc_solve_anchored(const slc_pair *pair, slc_anchor *anchors, int32_t count,
                        const slc_witness *witness, int32_t *length);

#endif
