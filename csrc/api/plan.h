/* The plan for one pair under STR-IC. It also serves any other constraint if the pattern is empty,
 * since the answer is then a plain LCS. */
#ifndef SLC_API_PLAN_H
#define SLC_API_PLAN_H

#include "../base/problem.h"
#include "route.h"

/* Solves the problem with the algorithm that the context's stats name. Sets problem->best, writes
 * the flanks of any witness, and sets *route to the name of the route that answered. */
bool slc_plan_str_ic(slc_pair *pair, slc_problem *problem, const char **route);

/* Whether the call's options allow the routes that read the caller's own memory. */
bool slc_may_read_in_place(const slc_context *context);

/* Tries the routes that read in place, for the length alone. If they hand the problem back, what
 * they learned stays in the pair, for slc_plan_str_ic to use on a copy of the texts. */
slc_outcome slc_plan_in_place(slc_pair *pair, slc_problem *problem);

#endif
