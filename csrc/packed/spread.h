/* The search for a pattern whose cost is mostly the symbols that its intervals pass over. */
#ifndef SLC_PACKED_SPREAD_H
#define SLC_PACKED_SPREAD_H

#include "../base/problem.h"

/* Whether every interval passes over more symbols than the plain LCS leaves unmatched. */
bool slc_is_spread(const slc_pair *pair, const slc_problem *problem, int32_t lcs);

/* Scores every pair that reaches `target`, with ties as in the band. It keeps a row for each
 * interval of A, and sets *swept to false if those cannot be spared. */
bool slc_sweep_spread(const slc_pair *pair, slc_problem *problem, int32_t target, bool *swept);

/* One such sweep, for the length alone, when diagonal transition has found a path without the
 * pattern. It guesses the target from that path, and does not answer if the guess was too high. */
bool slc_sweep_near_path(slc_pair *pair, slc_problem *problem, bool *answered);

#endif
