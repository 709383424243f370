/* The packed engine: the paper's table at 64 cells a word. docs/engines.md tells the whole story.
 */
#ifndef SLC_PACKED_ENGINE_H
#define SLC_PACKED_ENGINE_H

#include "../base/problem.h"

/* It finds the intervals itself, if it needs them. */
slc_engine slc_packed_engine;

slc_lcs_function slc_plain_lcs;

#endif
