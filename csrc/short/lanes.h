/* Many short pairs at once, with their lengths written straight into a matrix. */
#ifndef SLC_SHORT_LANES_H
#define SLC_SHORT_LANES_H

#include "batch.h"

/* A text's lane class follows from its length. The texts of one class take lanes of one width,
 * which grows with the class. Those of the last class are too long for lanes. */
#define SLC_LANE_CLASSES (SLC_SHORT_WORDS + 4)
int32_t slc_lane_class(int32_t length);

/* How many choices of this class share a batch. */
size_t slc_lanes_for(int32_t lane_class);

bool slc_suits_lanes(const slc_context *context, const slc_batch *batch);
bool slc_solve_in_lanes(slc_context *context, const slc_batch *batch);

#endif
