/* The packed engine: the paper's table at 64 cells a word. docs/engines.md tells the whole story.
 */
#ifndef SLC_PACKED_ENGINE_H
#define SLC_PACKED_ENGINE_H

#include "../base/problem.h"

/* It finds the intervals itself, if it needs them. */
slc_engine slc_packed_engine;

slc_lcs_function slc_plain_lcs;

/* Writes one plain LCS, and sets *length to l. If that is below the cutoff, so is *length, and
 * nothing is written. It keeps pair->kept as the engine does. */
bool slc_plain_witness(slc_pair *pair, const slc_witness *witness, int32_t *length);

#endif
