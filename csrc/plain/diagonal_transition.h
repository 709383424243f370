/* A plain LCS of nearly identical inputs, with no rows. */
#ifndef SLC_PLAIN_DIAGONAL_TRANSITION_H
#define SLC_PLAIN_DIAGONAL_TRANSITION_H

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

bool slc_diagonal_transition(const slc_pair *pair, slc_path *path);

void slc_write_path(const slc_path *path, const slc_witness *witness);

#endif
