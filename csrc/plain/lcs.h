/* The plain LCS of a pair, which all its patterns share. */
#ifndef SLC_PLAIN_LCS_H
#define SLC_PLAIN_LCS_H

#include "diagonal_transition.h"
#include "ukkonen_band.h"

typedef struct {
    slc_path path;
    int32_t lcs; /* SLC_UNKNOWN before the first pass, and if it is below the cutoff */
    slc_seed_heuristic heuristic;
    slc_checkpoints forward;
    int32_t forward_target; /* of the last forward pass */
} slc_plain;

/* Sets pair->kept unless it is set, with the path and l if the inputs are nearly identical. */
bool slc_open_plain(slc_pair *pair, slc_purpose purpose);

static inline slc_plain *slc_plain_of(const slc_pair *pair) { return pair->kept; }

/* The functions below need the masks. */
bool slc_need_masks(slc_pair *pair);

/* Opens the pair of both texts reversed, which it puts in `texts`, with its masks. */
bool slc_open_mirror(const slc_pair *pair, slc_text *texts, slc_pair *mirror);

/* As a margin: no checkpoint will be read, so the pass may go in either direction. */
#define SLC_LENGTH_ALONE (-1)

/* Finds l unless it is below `cutoff`, with a pass that also serves targets down to about
 * l - margin. */
bool slc_find_lcs(const slc_pair *pair, int32_t cutoff, int32_t margin);

/* Makes the checkpoints good for a target <= l. */
bool slc_cover_target(const slc_pair *pair, int32_t target);

/* These three work on other texts than the pair's. They keep nothing, and return -1 on failure. */

/* l, with progress in the current task. */
slc_lcs_function slc_lcs_of;
/* l, with no progress made and no stored cell counted. */
slc_lcs_function slc_plain_lcs;
/* A cheap lower bound on l. */
slc_lcs_function slc_estimate_of;

#endif
