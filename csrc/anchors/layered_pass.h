/* The exact search over all choices of candidates. */
#ifndef SLC_ANCHORS_LAYERED_PASS_H
#define SLC_ANCHORS_LAYERED_PASS_H

#include "candidates.h"

/* Sets *length to the best solution's length if that reaches `target`, and otherwise to -1. If
 * `is_traced` and a solution is found, also sets each anchor's `chosen`. */
bool slc_run_layered_pass(slc_pair *pair, slc_anchor *anchors, int32_t count, int32_t target,
                          bool is_traced, int32_t *length);

#endif
