/* The two rows against which pairs of intervals are scored. */
#ifndef SLC_PACKED_SCORER_H
#define SLC_PACKED_SCORER_H

#include "../base/problem.h"

/* A row with its running counts, so that any column's value takes one popcount. */
typedef struct {
    const uint64_t *words;
    int32_t *values; /* the row's value at the start of each word of the window, and at its end */
    int32_t first_column;
    int32_t width; /* in columns */
} slc_ranked_row;

/* B's intervals from `first` to `last`, which repeat every `period` intervals. A period of 0 means
 * that they do not repeat. */
typedef struct {
    int32_t first, last;
    int32_t period;
    int : 32; /* tcc miscompiles the return of a struct of 12 bytes */
} slc_stretch;

typedef struct {
    slc_context *context;
    slc_problem *problem;
    int32_t padded_columns;
    slc_ranked_row rows[2];                         /* by direction */
    uint64_t known_runs;                            /* a bit for each period that `runs` has */
    striclcs_interval runs[SLC_LONGEST_PERIOD + 1]; /* by period: the last run found in B */
    bool knows_window;
    int32_t window[2]; /* the last prefix window; B's intervals first_y to last_y are near it */
    int32_t first_y, last_y;
} slc_scorer;

#endif
