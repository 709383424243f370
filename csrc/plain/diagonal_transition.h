/* Finds a plain LCS of nearly identical inputs, with no rows. The texts may be the caller's own
 * memory: if they change meanwhile, the path is wrong, but still lies inside them. */
#ifndef SLC_PLAIN_DIAGONAL_TRANSITION_H
#define SLC_PLAIN_DIAGONAL_TRANSITION_H

#include "../base/problem.h"

#define SLC_UNKNOWN (-1)

/* A run of matches. */
typedef struct {
    int32_t start[2]; /* by side */
    int32_t length;
} slc_snake;

/* A path must not be copied, since `snakes` may point at its own `few`. */
typedef struct {
    int32_t length;    /* l, or SLC_UNKNOWN if the search gave up */
    slc_snake *snakes; /* one LCS, in order; NULL unless a path was wanted and found */
    int32_t count;
    bool is_below_cutoff; /* the search has shown that l is below the cutoff */
    slc_snake few[SLC_FEW_SNAKES];
} slc_path;

typedef enum {
    SLC_FOR_LENGTH,
    SLC_FOR_PATH,
    /* The pattern's place will be reported. The documented rule for ties takes that place from the
     * path only on nearly identical inputs, so this purpose's budget is fixed, and is not tuned for
     * speed. */
    SLC_FOR_PLACE
} slc_purpose;

/* Returns the indels up to which the search beats the rows, or -1 if it should not start. */
int32_t slc_indel_budget(const slc_pair *pair, slc_purpose purpose);

bool slc_diagonal_transition(const slc_pair *pair, slc_purpose purpose, int32_t cutoff,
                             slc_path *path);

void slc_write_path(const slc_path *path, const slc_witness *witness);

#endif
