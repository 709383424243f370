/* The kernel's own copy of the anchors. */
#ifndef SLC_ANCHORS_CANDIDATES_H
#define SLC_ANCHORS_CANDIDATES_H

#include "../base/problem.h"

/* An anchor's candidates in one input. They are distinct, and sorted by beginning and then by
 * end. */
typedef struct {
    striclcs_interval *items;
    int32_t count;
} slc_candidates;

typedef struct {
    slc_candidates in[2];        /* by side */
    striclcs_interval chosen[2]; /* by side: the candidate that the solution takes */
} slc_anchor;

/* Checks and copies the anchors. Keeps only the candidates that leave room for a candidate of every
 * other anchor, so some list is empty exactly if there is no solution. */
slc_anchor *slc_anchors_new(const slc_pair *pair, const striclcs_anchor *given, int32_t count);

/* Returns a new sorted array with a key for each candidate: its end, and then its index in the
 * list. */
uint64_t *slc_order_of_ends(slc_context *context, const slc_candidates *list);

static inline int32_t slc_width_of(striclcs_interval interval) {
    return interval.end - interval.begin;
}

#endif
