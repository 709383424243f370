/* The search for a pattern with few pairs of intervals: each flank is a plain LCS problem. */
#ifndef SLC_PACKED_FLANKS_H
#define SLC_PACKED_FLANKS_H

#include "../base/problem.h"

/* Answers the problem, with ties and witness as in the corridor, or sets *answered to false where
 * the corridor is cheaper. */
bool slc_solve_by_flanks(slc_pair *pair, slc_problem *problem, bool *answered);

#endif
