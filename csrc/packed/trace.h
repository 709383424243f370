/* The witness of one flank, from a pass's checkpoints. */
#ifndef SLC_PACKED_TRACE_H
#define SLC_PACKED_TRACE_H

#include "../base/witness.h"
#include "region.h"

bool slc_trace_flank(const slc_pair *pair, const slc_checkpoints *checkpoints,
                     const slc_flank *flank);

/* The same for both flanks of the best pair, with passes of their own. The flanks' lengths may be
 * too low, and are made exact. */
bool slc_trace_apart(const slc_pair *pair, slc_problem *problem);

#endif
