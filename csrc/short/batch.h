/* A part of a matrix, and where its lengths go. */
#ifndef SLC_SHORT_BATCH_H
#define SLC_SHORT_BATCH_H

#include "../base/problem.h"

/* Some of a matrix's queries, or of its choices. */
typedef struct {
    const slc_text *texts; /* all of the matrix's queries, or all of its choices */
    const slc_intervals *intervals;
    const size_t *members; /* the `count` indexes into `texts` that make up this list */
    size_t count;
} slc_text_list;

/* A batch is each of some queries against each of some choices. If the constraint requires the
 * pattern, every one of them has it as a subsequence. */
typedef struct {
    slc_text_list queries, choices;
    const slc_text *pattern;
    int32_t *lengths; /* the whole matrix */
    size_t columns;
    size_t mirrored; /* for q below this, the length is also written at the transposed cell */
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
