/* An anchor transition: how one anchor leads from a layer to the next. */
#ifndef SLC_ANCHORS_TRANSITION_H
#define SLC_ANCHORS_TRANSITION_H

#include "candidates.h"
#include "layer.h"

/* A crossing pairs one of A's candidates with the y-th of B's. It holds the scores where the two
 * begin and where they end. */
typedef struct {
    int32_t y;
    int32_t before, after;
} slc_crossing;

typedef struct {
    slc_anchor *anchor;
    slc_layer *source, *next;
    uint64_t *a_ends;     /* A's candidates, as slc_order_of_ends sorts them */
    int32_t *jump_of;     /* by candidate of B: the next layer's jump at which it ends */
    int32_t begun, ended; /* how many of A's candidates have begun, and have ended */
    int32_t first_y;      /* B's candidates before this one begin left of the window */
    /* The x-th of A's candidates has crossings[first[x]] ... crossings[first[x + 1] - 1]. */
    int32_t *first;
    slc_crossing *crossings;
    int32_t capacity;
} slc_transition;

/* Makes the anchor's transition from `source`, and the layer `next` that it leads to. */
bool slc_transition_new(const slc_pass *pass, slc_anchor *anchor, slc_layer *source,
                        slc_layer *next, slc_transition *transition);

/* The next row at which one of A's candidates begins or ends; INT32_MAX after the last. */
int32_t slc_next_event(const slc_transition *transition);

/* Records the crossings that begin at this row and may reach the target, and passes the scores of
 * those that end at it to the next layer. Both layers must stand at this row. */
bool slc_apply_transition(const slc_pair *pair, slc_transition *transition, slc_window window,
                          int32_t row, int32_t target);

/* Finds the crossing from which the next layer got *value at the corner, and makes it the anchor's
 * `chosen`. Then moves the corner and *value back to where that crossing begins. */
bool slc_trace_transition(const slc_pair *pair, const slc_transition *transition, int32_t *corner,
                          int32_t *value);

#endif
