/* A part of a matrix, and where its lengths go. */
#ifndef SLC_SHORT_BATCH_H
#define SLC_SHORT_BATCH_H

#include "../base/problem.h"

/* Some of a matrix's queries, or of its choices. */
typedef struct {
    const slc_text *texts; /* all of them */
    const slc_intervals *intervals;
    const size_t *members; /* the indexes of those meant */
    size_t count;
} slc_text_list;

/* Each query against each choice. Under a constraint that includes the pattern, all have it. */
typedef struct {
    slc_text_list queries, choices;
    const slc_text *pattern;
    int32_t *lengths; /* the whole matrix */
    size_t columns;
    size_t mirrored; /* the first this many queries' lengths are written at [c, q] too */
    uint32_t *slots; /* scratch, by symbol: all 0 between uses */
} slc_batch;

static inline void slc_store_length(const slc_batch *batch, size_t q, size_t c, int32_t length) {
    const size_t row = batch->queries.members[q];
    const size_t column = batch->choices.members[c];
    batch->lengths[row * batch->columns + column] = length;
    if (q < batch->mirrored) {
        batch->lengths[column * batch->columns + row] = length;
    }
}

#endif
