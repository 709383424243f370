/* Stretches of B's intervals that repeat. */
#ifndef SLC_PACKED_PERIODS_H
#define SLC_PACKED_PERIODS_H

#include "scorer.h"

/* Finds a stretch of B's intervals from y on, over which the scorer's two rows repeat as well. The
 * stretch's period is 0 if there is none. */
slc_stretch slc_find_stretch(slc_scorer *scorer, int32_t y);

#endif
