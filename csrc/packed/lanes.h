/* The short path for several choices at once. They are bytes, and the pattern is not empty. */
#ifndef SLC_PACKED_LANES_H
#define SLC_PACKED_LANES_H

#include "../base/problem.h"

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

#endif
