/* Takes each of a pair's patterns to the planner, and again with a thriftier algorithm if memory
 * runs out. */
#ifndef SLC_API_SEARCH_H
#define SLC_API_SEARCH_H

#include "../base/problem.h"

/* The k-th problem is `first` with the k-th text from its pattern on. The caller releases what
 * stays allocated. */
bool slc_search(slc_pair *pair, const slc_problem *first, size_t count, striclcs_match *matches);

#endif
