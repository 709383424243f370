/* A pattern that stands inside one run of matches of a plain LCS costs nothing: l' = l. */
#ifndef SLC_PACKED_ON_PATH_H
#define SLC_PACKED_ON_PATH_H

#include "../plain/diagonal_transition.h"

/* Solves the problem if the pattern stands on the path, and otherwise leaves it unsolved. The path
 * must have its snakes, unless the pattern is empty and no witness is wanted. */
bool slc_solve_on_path(const slc_pair *pair, const slc_path *path, slc_problem *problem);

#endif
