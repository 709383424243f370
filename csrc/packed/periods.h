/* Stretches of B's intervals that repeat. */
#ifndef SLC_PACKED_PERIODS_H
#define SLC_PACKED_PERIODS_H

#include "scorer.h"

/* A stretch from y on, over which the scorer's two rows repeat as well. */
slc_stretch slc_find_stretch(slc_scorer *scorer, int32_t y);

#endif
