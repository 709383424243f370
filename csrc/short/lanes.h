/* Many short pairs of bytes at once, for a pattern that is not empty. */
#ifndef SLC_SHORT_LANES_H
#define SLC_SHORT_LANES_H

#include "../base/problem.h"

#define SLC_LANES 4

typedef struct {
    const slc_text *texts;
    const slc_intervals *intervals; /* indexed as the texts are */
    size_t count;
} slc_text_list;

/* Every query against every choice. There are at most SLC_LANES choices. */
typedef struct {
    slc_text_list queries, choices;
    const slc_text *pattern;
    int32_t *lengths; /* the answers: SLC_LANES for each query */
} slc_batch;

bool slc_suits_lanes(const slc_context *context, const slc_batch *batch);
bool slc_solve_in_lanes(slc_context *context, const slc_batch *batch);

#endif
