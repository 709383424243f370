/* The search for a pattern whose cost is mostly the symbols that its intervals pass over. */
#ifndef SLC_PACKED_SPREAD_H
#define SLC_PACKED_SPREAD_H

#include "../base/problem.h"

/* Whether the inputs are long, and every interval of one side passes over more symbols than the
 * plain LCS leaves unmatched in the shorter input. */
bool slc_is_spread(const slc_pair *pair, const slc_problem *problem, int32_t lcs);

/* Scores every pair that reaches `target`, and breaks ties as the forward-backward sweep does. It
 * keeps a row for each interval of A, and sets *swept to false if those cannot be spared. */
bool slc_sweep_spread(const slc_pair *pair, slc_problem *problem, int32_t target, bool *swept);

/* Runs slc_sweep_spread once, for the length alone, after diagonal transition has found a path
 * without the pattern. The target is guessed from that path. Sets *answered to false if the guess
 * was too high, or the rows cannot be spared. */
bool slc_sweep_near_path(slc_pair *pair, slc_problem *problem, bool *answered);

#endif
