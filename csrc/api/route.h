/* What all plans share. A route is one method of answering, and a plan tries the routes for one
 * kind of call in turn. docs/how-it-works.md lists them all. */
#ifndef SLC_API_ROUTE_H
#define SLC_API_ROUTE_H

#include "../base/context.h"

typedef enum {
    SLC_FAILED,      /* the context has the reason */
    SLC_HANDED_BACK, /* no answer: the next route must try */
    SLC_ANSWERED
} slc_outcome;

/* Every route but those for one pair under STR-IC, which the ladder in plan.c names. */
typedef enum {
    SLC_ROUTE_PATTERN_ABSENT,
    SLC_ROUTE_SITE_IN_PATTERN,
    SLC_ROUTE_PLAIN_WITNESS,
    SLC_ROUTE_SUBSTRING,
    SLC_ROUTE_AUTOMATON_BAND,
    SLC_ROUTE_AUTOMATON,
    SLC_ROUTE_SYMMETRIC_DELETION,
    SLC_ROUTE_ONE_WORD,
    SLC_ROUTE_NEAR_COPIES,
    SLC_ROUTE_LANES,
    SLC_ROUTE_ANCHORS,
    SLC_ROUTE_BISECTION,
    SLC_ROUTE_SEAWEEDS,
    SLC_ROUTE_FILTERED_SCAN,
    SLC_ROUTE_SCAN,
    SLC_ROUTES /* the number of routes above */
} slc_route;

const char *slc_route_name(slc_route route);

static inline slc_outcome slc_ran(bool succeeded) { return succeeded ? SLC_ANSWERED : SLC_FAILED; }

static inline slc_outcome slc_answered_if(bool answered) {
    return answered ? SLC_ANSWERED : SLC_HANDED_BACK;
}

/* Ends a route that a later one can replace, and frees what it allocated since `mark`. The problem
 * is handed back if the route gave up, or exceeded the memory limit. */
slc_outcome slc_end_attempt(slc_context *context, uint64_t mark, bool succeeded, bool gave_up);

/* Returns `outcome`. If that is an answer, it first records the route for the caller. */
slc_outcome slc_credit(slc_context *context, slc_route route, slc_outcome outcome);

#endif
