/* Runs an engine over one pair's patterns, and chooses the engine for STRICLCS_AUTO. */
#ifndef SLC_API_SEARCH_H
#define SLC_API_SEARCH_H

#include "../base/problem.h"

/* Solves the problems in turn with the engine of the options. The caller releases what
 * stays allocated. */
bool slc_search(slc_pair *pair, const slc_problem *problem, size_t count, striclcs_match *matches);

#endif
