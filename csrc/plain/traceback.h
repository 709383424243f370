/* The witness of one flank, from a pass's checkpoints. */
#ifndef SLC_PLAIN_TRACEBACK_H
#define SLC_PLAIN_TRACEBACK_H

#include "../base/witness.h"
#include "ukkonen_band.h"

bool slc_trace_flank(const slc_pair *pair, const slc_checkpoints *checkpoints,
                     const slc_flank *flank);

/* The same for a whole plain LCS, once l is known. */
bool slc_trace_plain(const slc_pair *pair, const slc_witness *witness);

/* Finds one plain LCS, and sets *length to l. If l is below the cutoff, so is *length, and the
 * witness may be left unwritten. */
bool slc_plain_witness(slc_pair *pair, const slc_witness *witness, int32_t *length);

/* Traces both flanks of the best pair, with passes of their own. The flanks' lengths may be
 * too low, and are made exact. */
bool slc_trace_apart(const slc_pair *pair, slc_problem *problem);

#endif
