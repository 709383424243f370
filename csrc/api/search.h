/* Runs the right plan for each of a pair's patterns. Under STRICLCS_AUTO, starts again with a
 * thriftier algorithm if the memory limit is exceeded. */
#ifndef SLC_API_SEARCH_H
#define SLC_API_SEARCH_H

#include "../base/problem.h"

/* Sets matches[k], for k < count, to the answer to `first` with the pattern first->pattern[k]. The
 * caller releases what stays allocated. */
bool slc_search(slc_pair *pair, const slc_problem *first, size_t count, striclcs_match *matches);

#endif
