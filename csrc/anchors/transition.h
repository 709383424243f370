/* An anchor transition: how one anchor leads from a layer to the next. */
#ifndef SLC_ANCHORS_TRANSITION_H
#define SLC_ANCHORS_TRANSITION_H

#include "candidates.h"
#include "layer.h"

/* One of A's candidates paired with the y-th of B's, and the scores before and after the two. */
typedef struct {
    int32_t y;
    int32_t before, after;
} slc_crossing;

typedef struct {
    slc_anchor *anchor;
    slc_layer *source, *next;
    uint64_t *a_ends;     /* slc_order_of_ends */
    int32_t *jump_of;     /* by y: where it ends, among the next layer's jumps */
    int32_t begun, ended; /* A's candidates so far */
    int32_t first_y;      /* those before it begin left of the window */
    /* The x-th of A's candidates has crossings[first[x]] ... crossings[first[x + 1] - 1]. */
    int32_t *first;
    slc_crossing *crossings;
    int32_t capacity;
} slc_transition;

/* It makes the next layer too. */
bool slc_transition_new(const slc_pass *pass, slc_anchor *anchor, slc_layer *source,
                        slc_layer *next, slc_transition *transition);

/* The next row at which one of A's candidates begins or ends; INT32_MAX after the last. */
int32_t slc_next_event(const slc_transition *transition);

/* With both layers at this row: notes the crossings that begin there and may reach the target, and
 * passes on those that end there. */
bool slc_apply_transition(const slc_pair *pair, slc_transition *transition, slc_window window,
                          int32_t row, int32_t target);

/* Finds the crossing from which the next layer got *value at the corner, and chooses it. The corner
 * and the value become those at which it begins. */
bool slc_trace_transition(const slc_pair *pair, const slc_transition *transition, int32_t *corner,
                          int32_t *value);

#endif
