/* Nearly identical inputs. */
#ifndef SLC_PACKED_DIAGONALS_H
#define SLC_PACKED_DIAGONALS_H

#include "../base/problem.h"

/* A run of matches. */
typedef struct {
    int32_t start[2]; /* by side */
    int32_t length;
} slc_snake;

typedef struct {
    slc_snake *snakes; /* of one LCS, in order; NULL if the inputs are too far apart */
    int32_t count;
    int32_t length;
} slc_path;

bool slc_follow_diagonals(const slc_pair *pair, slc_path *path);

/* Solves the problem if the pattern stands inside a snake: an LCS then contains it. */
bool slc_solve_on_path(const slc_pair *pair, const slc_path *path, slc_problem *problem);

#endif
