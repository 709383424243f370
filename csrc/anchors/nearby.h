/* A choice of candidates close to one plain LCS. */
#ifndef SLC_ANCHORS_NEARBY_H
#define SLC_ANCHORS_NEARBY_H

#include "candidates.h"

/* Always makes a valid choice, unless the call is cancelled. Sets *is_on_path if no match of the
 * witness joins one of its pieces to another: the witness is then a solution. */
bool slc_choose_nearby(slc_context *context, slc_anchor *anchors, int32_t count,
                       const slc_witness *witness, int32_t length, bool *is_on_path);

#endif
