/* A lower bound on the indels, in A and B together, that a path has ahead of it.
 *
 * It holds for every path of `least_target` matches or more: such a path keeps to a band of
 * diagonals, and only that band is searched. */
#ifndef SLC_PLAIN_SEED_HEURISTIC_H
#define SLC_PLAIN_SEED_HEURISTIC_H

#include "../base/bits.h"
#include "window.h"

typedef struct {
    int32_t *indels; /* by chunk: in it and in all after it. NULL if there is none. */
    int32_t chunk_rows;
    int32_t least_target;
} slc_seed_heuristic;

/* Builds one that serves `target` and a little less, where that is likely to pay. */
bool slc_seed_heuristic_new(const slc_pass *pass, const slc_text *b, int32_t target,
                            slc_seed_heuristic *heuristic);

static inline int32_t slc_indels_below(const slc_seed_heuristic *heuristic, int32_t row) {
    return heuristic->indels[slc_ceil_div(row, heuristic->chunk_rows)];
}

#endif
