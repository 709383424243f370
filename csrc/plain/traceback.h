/* Traces witnesses back from a pass's checkpoints. */
#ifndef SLC_PLAIN_TRACEBACK_H
#define SLC_PLAIN_TRACEBACK_H

#include "../base/witness.h"
#include "ukkonen_band.h"

bool slc_trace_flank(const slc_pair *pair, const slc_checkpoints *checkpoints,
                     const slc_flank *flank);

/* Traces a whole plain LCS. The pair's l must be known. */
bool slc_trace_plain(const slc_pair *pair, const slc_witness *witness);

/* Finds one plain LCS, and sets *length to l. If l is below the cutoff, so is *length, and the
 * witness may be left unwritten. */
bool slc_plain_witness(slc_pair *pair, const slc_witness *witness, int32_t *length);

/* Traces both flanks of the best pair, each with a pass of its own. The flanks' lengths in
 * problem->best may be too low at first, and are made exact. */
bool slc_trace_apart(const slc_pair *pair, slc_problem *problem);

#endif
