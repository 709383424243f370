/* The plain LCS of a pair, which all its patterns share. */
#ifndef SLC_PLAIN_LCS_H
#define SLC_PLAIN_LCS_H

#include "diagonal_transition.h"
#include "ukkonen_band.h"

typedef struct {
    slc_path path;
    int32_t lcs; /* l; SLC_UNKNOWN until it is found, and if it is below the cutoff */
    slc_seed_heuristic heuristic;
    slc_checkpoints forward;
    int32_t forward_target; /* the target of the last forward pass */
} slc_plain;

/* Creates the pair's slc_plain in pair->kept, unless it has one. On nearly identical inputs,
 * diagonal transition fills in the path and l. */
bool slc_open_plain(slc_pair *pair, slc_purpose purpose);

static inline slc_plain *slc_plain_of(const slc_pair *pair) { return pair->kept; }

/* Builds B's match masks unless the pair has them. slc_find_lcs and slc_cover_target need them. */
bool slc_need_masks(slc_pair *pair);

/* Opens `mirror` as the pair of both texts reversed, with its masks. The reversed copies go into
 * `texts`. */
bool slc_open_mirror(const slc_pair *pair, slc_text *texts, slc_pair *mirror);

/* A margin for slc_find_lcs which says that no checkpoint will be read, so that the pass may go in
 * either direction. */
#define SLC_LENGTH_ALONE (-1)

/* Finds l, unless it is below `cutoff`. The pass's checkpoints also serve targets down to about l -
 * margin. */
bool slc_find_lcs(const slc_pair *pair, int32_t cutoff, int32_t margin);

/* Runs the forward pass again unless its checkpoints already serve `target`, which is at most l. */
bool slc_cover_target(const slc_pair *pair, int32_t target);

/* The next three functions take any two texts, keep no memory, and return -1 on failure. */

/* Returns the plain LCS length, and reports progress within the current task. */
slc_lcs_function slc_lcs_of;
/* Returns the plain LCS length, without advancing the progress or counting stored cells. */
slc_lcs_function slc_plain_lcs;
/* Returns a cheap lower bound on the plain LCS length. */
slc_lcs_function slc_estimate_of;

#endif
