/* The search for a pattern with few pairs of intervals: each flank is a plain LCS problem. */
#ifndef SLC_PACKED_FLANKS_H
#define SLC_PACKED_FLANKS_H

#include "../base/problem.h"

bool slc_suits_flanks(const slc_pair *pair, const slc_problem *problem);

/* Answers the problem, with the same ties and witness as the forward-backward sweep. Where that
 * sweep is cheaper, it sets *answered to false instead. */
bool slc_solve_by_flanks(slc_pair *pair, slc_problem *problem, bool *answered);

#endif
