/* What the vector row steps share: whole vectors first, and then the portable step. */
#ifndef SLC_ROWS_DRIVER_H
#define SLC_ROWS_DRIVER_H

#include "../base/targets.h"
#include "../base/tuning.h"
#include "portable.h"

/* Takes whole vectors through one symbol, and returns the carry out. */
typedef uint8_t slc_vector_step(uint64_t *row, size_t begin, size_t end, const uint64_t *match,
                                uint32_t carry);

/* Implements slc_row_step with `step`, which takes vectors of `lanes` words. */
SLC_INLINE void slc_drive(slc_vector_step *step, size_t lanes, uint64_t *row, size_t begin,
                          size_t end, const uint64_t *const *match, uint8_t *carry, size_t count) {
    const size_t tail = end - begin < SLC_NARROW_WORDS ? begin : end - (end - begin) % lanes;
    for (size_t k = 0; begin < tail && k < count; k++) {
        carry[k] = step(row, begin, tail, match[k], carry[k]);
    }
    if (tail < end) {
        slc_row_step_portable(row, tail, end, match, carry, count);
    }
}

#endif
