/* Minimal intervals: the paper's I_A and I_B. No interval contains another, so both their
 * beginnings and their ends increase strictly. */
#ifndef SLC_BASE_INTERVALS_H
#define SLC_BASE_INTERVALS_H

#include "text.h"

typedef struct {
    striclcs_interval *items; /* NULL until they are found */
    int32_t count;
    int32_t least_span;
} slc_intervals;

/* Finds the pattern's minimal intervals in the text, except those wider than the option max_span.
 * The empty pattern has one interval, [0, 0). */
bool slc_find_intervals(slc_context *context, const slc_text *text, const slc_text *pattern,
                        slc_intervals *intervals);

/* Drops the intervals that are wider than max_span, and sets least_span. */
void slc_drop_wide(slc_intervals *intervals, size_t max_span);

/* Returns the index of the first interval that begins at `position` or later, or else `count`. */
int32_t slc_first_interval_from(const slc_intervals *intervals, int32_t position);

/* One step of episode matching. Bit k of `states` means that a partial match has consumed P[0, k),
 * and bit k of `match` that P[k] is the text's next symbol. Returns the states that moved on. */
static inline uint64_t slc_step_episodes(uint64_t *states, uint64_t match, uint64_t entering) {
    const uint64_t moved = *states & match;
    *states = ((*states ^ moved) | entering) | (moved << 1);
    return moved;
}

#endif
