/* A plain LCS of nearly identical inputs, with no rows. The texts may be the caller's own: if
 * they change meanwhile, the path is wrong, but still inside them. */
#ifndef SLC_PLAIN_DIAGONAL_TRANSITION_H
#define SLC_PLAIN_DIAGONAL_TRANSITION_H

#include "../base/problem.h"

#define SLC_UNKNOWN (-1)

/* A run of matches. */
typedef struct {
    int32_t start[2]; /* by side */
    int32_t length;
} slc_snake;

/* It may point into itself, so it must not be copied. */
typedef struct {
    int32_t length;    /* l, or SLC_UNKNOWN if the search gave up */
    slc_snake *snakes; /* of one LCS, in order; NULL unless it was wanted and found */
    int32_t count;
    bool is_below_cutoff; /* the search ended for that reason */
    slc_snake few[SLC_FEW_SNAKES];
} slc_path;

typedef enum {
    SLC_FOR_LENGTH,
    SLC_FOR_PATH,
    /* The pattern's place will be reported. The documented rule for ties takes it from the path
     * only on nearly identical inputs, so this budget is fixed, and is not tuned for speed. */
    SLC_FOR_PLACE
} slc_purpose;

/* The most indels that the search is worth; below 0 if it is not worth starting. */
int32_t slc_indel_budget(const slc_pair *pair, slc_purpose purpose);

bool slc_diagonal_transition(const slc_pair *pair, slc_purpose purpose, int32_t cutoff,
                             slc_path *path);

void slc_write_path(const slc_path *path, const slc_witness *witness);

#endif
