/* A lower bound on the indels, in A and B together, that a path has ahead of it.
 *
 * The bound holds for every path of `least_target` matches or more. Such a path keeps to a band of
 * diagonals, and only that band is searched for seeds. */
#ifndef SLC_PLAIN_SEED_HEURISTIC_H
#define SLC_PLAIN_SEED_HEURISTIC_H

#include "../base/bits.h"
#include "window.h"

typedef struct {
    int32_t *indels; /* by chunk: the bound for it and all later ones; NULL if none was built */
    int32_t chunk_rows;
    int32_t least_target;
} slc_seed_heuristic;

/* Builds a heuristic that holds for `target` and a little less. Leaves heuristic->indels NULL where
 * one is unlikely to pay. */
bool slc_seed_heuristic_new(const slc_pass *pass, const slc_text *b, int32_t target,
                            slc_seed_heuristic *heuristic);

static inline int32_t slc_indels_below(const slc_seed_heuristic *heuristic, int32_t row) {
    return heuristic->indels[slc_ceil_div(row, heuristic->chunk_rows)];
}

#endif
