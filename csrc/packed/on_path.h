/* A pattern that stands inside one run of matches of a plain LCS costs nothing: l' = l. */
#ifndef SLC_PACKED_ON_PATH_H
#define SLC_PACKED_ON_PATH_H

#include "../plain/diagonal_transition.h"

/* Leaves the problem unsolved if the pattern is in no snake of the path. */
bool slc_solve_on_path(const slc_pair *pair, const slc_path *path, slc_problem *problem);

#endif
