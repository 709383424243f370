/* A pattern that stands inside one run of matches of a plain LCS costs nothing: l' = l. */
#ifndef SLC_PACKED_ON_PATH_H
#define SLC_PACKED_ON_PATH_H

#include "../plain/diagonal_transition.h"

/* Leaves the problem unsolved if the pattern is not found on the path. The path needs its snakes,
 * unless the empty pattern's length is all that is asked. */
bool slc_solve_on_path(const slc_pair *pair, const slc_path *path, slc_problem *problem);

#endif
