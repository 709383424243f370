/* Takes each of a pair's patterns to its plan, and does so again with a thriftier algorithm if the
 * memory limit is passed. */
#ifndef SLC_API_SEARCH_H
#define SLC_API_SEARCH_H

#include "../base/problem.h"

/* Sets matches[k], for k < count, to the answer to `first` with the pattern first->pattern[k]. The
 * caller releases what stays allocated. */
bool slc_search(slc_pair *pair, const slc_problem *first, size_t count, striclcs_match *matches);

#endif
