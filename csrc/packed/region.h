/* The sparse region, and checkpoints in it. */
#ifndef SLC_PACKED_REGION_H
#define SLC_PACKED_REGION_H

#include "window.h"

/* The paths that matter reach `value` by row `index`, stay within `last_column`, and never fall
 * more than `slack` columns behind (column minus value). */
typedef struct {
    int32_t index;
    int32_t value;
    int32_t last_column;
    int32_t slack;
} slc_goal;

/* Frames `source` into `row` for the next `rows` rows. */
void slc_frame_for_goal(slc_row *row, const slc_row *source, const slc_goal *goal, int32_t rows);

static inline bool slc_can_reach(const slc_row *row, const slc_goal *goal) {
    return row->top + (goal->index - row->index) >= goal->value;
}

/* Advances through the region to `index`, or until the goal is out of reach. */
bool slc_run_region(const slc_pass *pass, slc_row *row, const slc_goal *goal, int32_t index);

/* How many rows each part may save. */
typedef struct {
    int32_t block_rows; /* a block starts at a multiple of this */
    int32_t spacing;    /* of checkpoints: a multiple of block_rows */
    int32_t fan_out;
    int32_t queue_rows;
} slc_plan;

typedef struct {
    slc_plan plan;
    slc_row *rows; /* rows[k] is row k * spacing */
    int32_t count;
} slc_checkpoints;

slc_plan slc_plan_for(const slc_pass *pass, int32_t target);
bool slc_checkpoints_new(const slc_pass *pass, slc_plan plan, slc_checkpoints *checkpoints);
void slc_checkpoints_free(slc_context *context, slc_checkpoints *checkpoints);

/* The prefix pass over the region of `target`. Sets *value to l if l >= target, else to less than
 * the target. */
bool slc_forward_pass(const slc_pass *pass, int32_t target, slc_checkpoints *checkpoints,
                      int32_t *value);

#endif
