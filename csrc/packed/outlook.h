/* A lower bound on the symbols, of A and B together, that a path still has to skip.
 *
 * It holds for every path of `least_target` matches or more: such a path keeps to a band of
 * diagonals, and only that band is searched. */
#ifndef SLC_PACKED_OUTLOOK_H
#define SLC_PACKED_OUTLOOK_H

#include "../base/bits.h"
#include "window.h"

typedef struct {
    int32_t *skips; /* by chunk: in it and in all after it. NULL if there is no outlook. */
    int32_t chunk_rows;
    int32_t least_target;
} slc_outlook;

/* Builds one that serves `target` and a little less, where that is likely to pay. */
bool slc_outlook_new(const slc_pass *pass, const slc_text *b, int32_t target, slc_outlook *outlook);

static inline int32_t slc_skips_below(const slc_outlook *outlook, int32_t row) {
    return outlook->skips[slc_ceil_div(row, outlook->chunk_rows)];
}

#endif
