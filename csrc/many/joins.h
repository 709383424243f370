/* Hands the pairs of two lengths to symmetric deletion, where that beats reading the stream. */
#ifndef SLC_MANY_JOINS_H
#define SLC_MANY_JOINS_H

#include "crew.h"
#include "pairing.h"

typedef struct {
    const slc_bucket *buckets[2]; /* of the members, and of the stream */
} slc_join;

/* Sets pairing->joined, and makes *joins a new array of *count joins, or NULL if there are none. */
bool slc_plan_joins(slc_context *context, slc_pairing *pairing, slc_join **joins, size_t *count);

bool slc_run_join(const slc_pairing *pairing, slc_worker *worker, const slc_join *join);

#endif
