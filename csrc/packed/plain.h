/* The plain LCS of a pair, which all its patterns share. */
#ifndef SLC_PACKED_PLAIN_H
#define SLC_PACKED_PLAIN_H

#include "diagonals.h"
#include "region.h"

#define SLC_UNKNOWN (-1)

typedef struct {
    slc_path path;
    int32_t lcs; /* SLC_UNKNOWN before the first pass, and if it is below the cutoff */
    slc_outlook outlook;
    slc_checkpoints forward;
    int32_t forward_target; /* of the last forward pass */
} slc_plain;

/* Sets pair->kept, with the path and l if the inputs are nearly identical. */
bool slc_open_plain(slc_pair *pair);

static inline slc_plain *slc_plain_of(const slc_pair *pair) { return pair->kept; }

/* The functions below need the masks. */
bool slc_need_masks(slc_pair *pair);

/* Finds l unless it is below `cutoff`, with a pass that also serves targets down to about
 * l - margin. */
bool slc_find_lcs(const slc_pair *pair, int32_t cutoff, int32_t margin);

/* Makes the checkpoints good for a target <= l. */
bool slc_cover_target(const slc_pair *pair, int32_t target);

/* These two are asides on other texts: they keep nothing, and return -1 on failure. The first is l,
 * with progress in the current task; the second is a cheap lower bound on it. */
int32_t slc_lcs_of(slc_context *context, const slc_text *a, const slc_text *b);
int32_t slc_estimate_of(slc_context *context, const slc_text *a, const slc_text *b);

#endif
