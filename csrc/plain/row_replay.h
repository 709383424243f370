/* Gives a pass's rows from the last to the first, by computing them again from its checkpoints. */
#ifndef SLC_PLAIN_ROW_REPLAY_H
#define SLC_PLAIN_ROW_REPLAY_H

#include "../base/replay.h"
#include "ukkonen_band.h"

typedef struct {
    const slc_pass *pass;
    const slc_checkpoints *checkpoints;
    slc_row row; /* the working row */
    slc_replay schedule;
    slc_row *saved; /* by the schedule's slot */
    const slc_goal *goal;
    slc_row *block; /* block_rows + 1 slots, for the caller's rows of one block */
} slc_row_replay;

bool slc_row_replay_new(const slc_pass *pass, const slc_checkpoints *checkpoints,
                        slc_row_replay *replay);

/* Sets replay->row to the first row of the block that ends at row goal->index > 0, with a window
 * wide enough for the whole block. A goal must lie on the paths to the previous call's goal. */
bool slc_replay_last_block(slc_row_replay *replay, const slc_goal *goal);

#endif
