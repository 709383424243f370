/* The packed engine: the paper's table at 64 cells a word. docs/engines.md tells the whole story.
 *
 * Rows are A's symbols and columns are B's. Column i of f_A is the set of zero bits of row i, so
 * L(i, j) is a popcount. The suffix way runs over both strings reversed, with B padded to whole
 * words, so that word w of one way covers the same columns as word (words - 1 - w) of the other.
 *
 * The invariant of every pass: a value it computes is one that some real alignment achieves, and
 * is exact wherever an optimal path to that cell stayed inside the windows. */
#ifndef SLC_PACKED_H
#define SLC_PACKED_H

#include "bits.h"
#include "engine.h"

#define SLC_LINE_WORDS 8 /* a cache line, and the widest vector */

/* ---- packed_masks.c: where each symbol stands in B ---- */

typedef struct slc_masks {
    int32_t words;      /* in one mask: whole cache lines */
    uint16_t *slot;     /* by symbol; slot 0 is an empty mask, for absent and rare symbols */
    uint64_t *dense[2]; /* by way, then by slot */
    /* If there are rare symbols, c stands at positions[first[c]] ... positions[first[c + 1] - 1].
     */
    int32_t *first;
    int32_t *positions;
} slc_masks;

slc_masks *slc_masks_new(slc_context *context, const slc_text *b);

/* The row step for a symbol without a mask. Returns the carry out. */
uint8_t slc_step_rare(const slc_masks *masks, int way, uint32_t symbol, uint64_t *row,
                      int32_t begin, int32_t end, uint8_t carry);

/* ---- packed_row.c: a window of one row ---- */

typedef struct {
    int32_t index;      /* symbols of A read */
    int32_t begin, end; /* the window, in words */
    int32_t base, top;  /* the values at its two edges; past the right one the row stays flat */
    int32_t origin;     /* the word that storage[0] holds */
    int32_t capacity;
    uint64_t *storage;
} slc_row;

/* One way through one pair. */
typedef struct {
    slc_context *context;
    const slc_text *a;
    const slc_masks *masks;
    int way;
    int32_t padding; /* the columns before B's first */
    int32_t columns; /* with them */
} slc_pass;

slc_pass slc_pass_of(const slc_pair *pair, int way);

/* A working row has room for every word, so its window can move and it can be advanced. */
bool slc_row_new(const slc_pass *pass, slc_row *row);
void slc_row_start(const slc_pass *pass, slc_row *row);

/* Makes a working row the source with another window, which cannot begin further left. The two may
 * be the same row. */
void slc_row_clip(slc_row *row, const slc_row *source, int32_t begin, int32_t end);

/* The same with the least window that has every value from `least_value` up, as far as a column. */
void slc_row_frame(slc_row *row, const slc_row *source, int32_t least_value, int32_t last_column);

/* A slot starts zeroed, and grows as needed. Saving allocates nothing if room was reserved. */
bool slc_row_reserve(slc_context *context, slc_row *slot, int32_t words);
bool slc_row_save(slc_context *context, slc_row *slot, const slc_row *row);

static inline const uint64_t *slc_row_words(const slc_row *row) {
    return row->storage + (row->begin - row->origin);
}

/* packed_advance.c: takes a working row down to `index`, within its window. */
bool slc_advance(const slc_pass *pass, slc_row *row, int32_t index);

/* ---- packed_region.c: the sparse region, and checkpoints in it ---- */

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

/* packed_band.c: a cheap lower bound on l. */
bool slc_band_estimate(const slc_pass *pass, int32_t *value);

/* ---- packed_rewind.c: rows in falling order, recomputed from checkpoints ---- */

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

/* ---- packed_score.c: pairs of intervals against two rows ---- */

/* A row with its running counts, so that any column's value takes one popcount. */
typedef struct {
    const uint64_t *words;
    int32_t *values; /* at the start of each word of the window, and at its end */
    int32_t first_column;
    int32_t width; /* in columns */
} slc_ranked_row;

/* B's intervals from `first` to `last`, which repeat every `period` of them; 0 if they do not. */
typedef struct {
    int32_t first, last;
    int32_t period;
} slc_stretch;

typedef struct {
    slc_context *context;
    slc_problem *problem;
    int32_t padded_columns;
    slc_ranked_row rows[2]; /* by way */
    slc_stretch repeating;  /* the last run of repeating intervals found */
    bool knows_window;
    int32_t window[2]; /* the last prefix window, and the intervals near it */
    int32_t first_y, last_y;
} slc_scorer;

/* For rows of `words` words in all. */
bool slc_scorer_new(slc_context *context, int32_t words, slc_problem *problem, slc_scorer *scorer);

/* For when the problem's intervals of B have changed. */
void slc_scorer_reset(slc_scorer *scorer);

/* packed_periods.c: a stretch from y on, over which the scorer's two rows repeat as well. */
slc_stretch slc_find_stretch(slc_scorer *scorer, int32_t y);

/* Offers the x-th interval of A with each of B's near the window that could beat the best. The
 * rows are those where it begins and ends. Of equal scores the first stays. */
bool slc_score_interval(slc_scorer *scorer, int32_t x, const slc_row *prefix,
                        const slc_row *suffix);

/* Given both ways' rows at one index, narrows a goal to the columns with L + S >= target. */
void slc_find_corridor(slc_scorer *scorer, const slc_row *prefix, const slc_row *suffix,
                       int32_t target, slc_goal *goal);

/* ---- packed_ceiling.c ---- */

/* No pair scores more than its flanks have room for. */
int32_t slc_room_ceiling(const slc_pair *pair, const slc_problem *problem);

/* A lower bound on l - l'; 0 unless the intervals spell only a few distinct strings. */
bool slc_least_loss(const slc_pair *pair, const slc_problem *problem, int32_t *loss);

/* ---- The searches. Of the best pairs, each takes A's last interval and then B's first. ---- */

/* packed_corridor.c. Scores every pair that reaches `target` <= l, and others near them, stopping
 * at `ceiling`. `backward` may be NULL, or is filled as far as the witness needs. */
bool slc_sweep_corridor(const slc_pair *pair, slc_problem *problem, const slc_checkpoints *forward,
                        int32_t target, int32_t ceiling, slc_checkpoints *backward);

/* packed_short.c: whole rows, for inputs too short to gain from the region. */
bool slc_is_short(const slc_context *context, const slc_text *a, const slc_text *b);
bool slc_solve_short(const slc_pair *pair, slc_problem *problem, int32_t ceiling);

/* packed_lanes.c: the short path for several choices at once. They are bytes, and the pattern is
 * not empty. */
#define SLC_LANES 4

typedef struct {
    uint64_t lane[SLC_LANES];
} slc_lane_word;

typedef struct {
    const slc_intervals *intervals; /* by lane */
    int32_t count;                  /* of lanes in use */
    int32_t words;
    uint16_t slot[256];
    slc_lane_word *masks[2]; /* by way, then by slot */
} slc_lanes;

slc_lanes *slc_lanes_new(slc_context *context, const slc_text *choices,
                         const slc_intervals *intervals, int32_t count);

/* Sets a length for each lane. The problem has the pattern and the query's intervals. */
bool slc_solve_lanes(slc_context *context, const slc_lanes *lanes, const slc_text *query,
                     slc_problem *problem, int32_t *lengths);

/* packed_witness.c */
bool slc_trace_flank(const slc_pair *pair, const slc_checkpoints *checkpoints,
                     const slc_flank *flank);

/* ---- packed_diagonals.c: nearly identical inputs ---- */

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

bool slc_follow_diagonals(const slc_pair *pair, slc_path *path);

/* Solves the problem if the pattern stands inside a snake: an LCS then contains it. */
bool slc_solve_on_path(const slc_pair *pair, const slc_path *path, slc_problem *problem);

#endif
