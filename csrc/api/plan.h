/* The planner: which route answers a question. docs/how-it-works.md has the table of routes. */
#ifndef SLC_API_PLAN_H
#define SLC_API_PLAN_H

#include "../anchors/candidates.h"
#include "../plain/rotation.h"
#include "../short/lanes.h"

typedef enum {
    SLC_FAILED,      /* the context has the reason */
    SLC_HANDED_BACK, /* no answer: the next rung must try */
    SLC_ANSWERED
} slc_outcome;

/* Sets problem->best and any witness, by the context's constraint and stats.algorithm. */
bool slc_plan_pair(slc_pair *pair, slc_problem *problem);

/* Texts that are the caller's own memory. */
typedef struct {
    slc_text texts[2]; /* by side */
    slc_text pattern;
    int32_t stripped; /* matches that have been cut off them, and off the cutoff */
} slc_views;

/* The same for the length alone, of a pair and a problem that point into `views`. */
slc_outcome slc_plan_in_place(slc_pair *pair, slc_problem *problem, slc_views *views);

/* Only such options can take the routes in place, and those for batches. */
bool slc_is_packed_str_ic(const striclcs_options *options);

slc_outcome slc_plan_batch(slc_context *context, const slc_batch *batch);

/* Sets problem->best.length, any witness, and each anchor's choice. */
bool slc_plan_anchors(slc_pair *pair, slc_problem *problem, slc_anchor *anchors, int32_t count);

/* For a pair whose second text is B twice over. */
bool slc_plan_rotation(slc_pair *pair, slc_rotation *best);

/* What STRICLCS_AUTO tries k-th, each if the one before passed max_memory. STRICLCS_AUTO itself
 * comes after the last. */
int32_t slc_auto_algorithm(size_t k);

#endif
