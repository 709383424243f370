/* A choice of candidates close to one plain LCS. */
#ifndef SLC_ANCHORS_NEARBY_H
#define SLC_ANCHORS_NEARBY_H

#include "candidates.h"

/* Sets each anchor's `chosen` to a valid choice near the witness; only a cancel makes it fail. Sets
 * *is_on_path if no match of the witness joins two different pieces: the witness is then a
 * solution. */
bool slc_choose_nearby(slc_context *context, slc_anchor *anchors, int32_t count,
                       const slc_witness *witness, int32_t length, bool *is_on_path);

#endif
