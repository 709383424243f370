/* Rows in falling order, recomputed from checkpoints. */
#ifndef SLC_PACKED_REWIND_H
#define SLC_PACKED_REWIND_H

#include "region.h"

typedef struct {
    const slc_pass *pass;
    const slc_checkpoints *checkpoints;
    slc_row row;    /* working */
    slc_row *stack; /* rows between two checkpoints, rising */
    int32_t depth;
    slc_row *block; /* block_rows + 1 slots, for the caller's rows of one block */
} slc_rewinder;

bool slc_rewinder_new(const slc_pass *pass, const slc_checkpoints *checkpoints,
                      slc_rewinder *rewinder);

/* Sets rewinder->row to the first row of the block that ends at goal->index > 0, framed for the
 * block. Each goal must lie on the paths to the one before. */
bool slc_rewind(slc_rewinder *rewinder, const slc_goal *goal);

#endif
