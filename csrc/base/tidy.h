/* Tidying: a subsequence can often be matched at several sets of positions, and readers expect one
 * with few gaps. */
#ifndef SLC_BASE_TIDY_H
#define SLC_BASE_TIDY_H

#include "problem.h"

/* Moves the witness's matches [first, end) next to their neighbours, in linear time. `length`
 * counts all its matches. The subsequence stays the same, and no gap is added, in either input or
 * in the two together. */
void slc_tidy(const slc_pair *pair, const slc_witness *witness, int32_t length, int32_t first,
              int32_t end);

/* Tidies a whole answer. The pattern's first and last matches stay, since they mark its place. */
void slc_tidy_round_pattern(const slc_pair *pair, const slc_problem *problem);

#endif
