/* The Ukkonen band, and checkpoints in it. */
#ifndef SLC_PLAIN_UKKONEN_BAND_H
#define SLC_PLAIN_UKKONEN_BAND_H

#include "seed_heuristic.h"

/* A goal says which paths a pass must keep. They reach `value` by row `index`, stay within
 * `last_column`, and never have a column that exceeds their value by more than `slack`. */
typedef struct {
    int32_t index;
    int32_t value;
    int32_t last_column;
    int32_t slack;
    const slc_seed_heuristic *heuristic; /* may be NULL; only for the goal at the last cell */
} slc_goal;

/* Returns a flank's goal: `value` matches within the first extent[side] symbols that the pass
 * reads. */
static inline slc_goal slc_goal_at(const slc_pass *pass, const int32_t *extent, int32_t value) {
    const int32_t column = pass->padding + extent[SLC_B];
    const slc_goal goal = {extent[SLC_A], value, column, column - value, NULL};
    return goal;
}

/* Makes `row` a copy of `source` whose window holds the goal's paths for the next `rows` rows. */
void slc_frame_for_goal(slc_row *row, const slc_row *source, const slc_goal *goal, int32_t rows);

static inline bool slc_can_reach(const slc_row *row, const slc_goal *goal) {
    return row->top + (goal->index - row->index) >= goal->value;
}

/* Advances the row through the band to row `index`, or until the goal is out of reach. */
bool slc_run_band(const slc_pass *pass, slc_row *row, const slc_goal *goal, int32_t index);

/* How many rows a pass, its replay and a sweep's queue may each save. */
typedef struct {
    int32_t block_rows; /* a block starts at a multiple of this */
    int32_t spacing;    /* the rows between two checkpoints: a multiple of block_rows */
    int32_t fan_out;
    int32_t queue_rows;
} slc_row_budget;

typedef struct {
    slc_row_budget budget;
    slc_row *rows; /* rows[k] is row k * spacing */
    int32_t count;
} slc_checkpoints;

bool slc_checkpoints_new(const slc_pass *pass, slc_row_budget budget, slc_checkpoints *checkpoints);
void slc_checkpoints_free(slc_context *context, slc_checkpoints *checkpoints);

/* Runs a whole pass, and replaces the checkpoints. Sets *value to L at the goal's row and last
 * column. If that L is below goal->value, *value may be lower still. */
bool slc_run_to_goal(const slc_pass *pass, const slc_goal *goal, slc_checkpoints *checkpoints,
                     int32_t *value);

#endif
