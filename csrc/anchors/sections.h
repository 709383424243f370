/* The best solution through a chain of anchors. */
#ifndef SLC_ANCHORS_SECTIONS_H
#define SLC_ANCHORS_SECTIONS_H

#include "candidates.h"

/* Sets *length, or -1 if no solution reaches the cutoff. With a witness, it writes that and each
 * anchor's choice. */
bool slc_solve_anchored(const slc_pair *pair, slc_anchor *anchors, int32_t count,
                        const slc_witness *witness, int32_t *length);

#endif
