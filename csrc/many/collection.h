/* The texts of one list that can have a solution, sorted by length, with what the filters and the
 * lanes need to know of each. A text's position is its place in that order. */
#ifndef SLC_MANY_COLLECTION_H
#define SLC_MANY_COLLECTION_H

#include "../base/intervals.h"
#include "../filters/profile.h"
#include "../filters/signature.h"
#include "batch.h"

/* The texts at positions [begin, end), which sort as equals. */
typedef struct {
    int32_t begin, end;
    int32_t length; /* that of the longest */
} slc_bucket;

typedef struct {
    int32_t count;
    slc_text *texts;          /* by position */
    int32_t *numbers;         /* by position: the text's index in the caller's list */
    slc_intervals *intervals; /* by position; NULL unless the batch needs its pattern */
    slc_bucket *buckets;
    int32_t bucket_count;
    uint64_t symbols;       /* in all the texts */
    uint64_t *signatures;   /* by position, or NULL */
    slc_profile *profiles;  /* for the positions from first_profiled on */
    int32_t first_profiled; /* `count` if there are no profiles */
    int32_t gram;
} slc_collection;

typedef enum {
    SLC_BY_LENGTH,
    /* Neighbours in the caller's list then often stay neighbours, and write neighbouring cells of a
     * matrix. The filters cannot be used in this order. */
    SLC_BY_LANE_CLASS
} slc_order;

/* Collects `count` copies, and frees their array. It leaves out missing values, texts shorter than
 * `cutoff`, and texts that lack a required pattern. */
bool slc_collect(slc_context *context, const slc_batch *batch, slc_text *copies, size_t count,
                 int32_t cutoff, slc_order order, slc_collection *collection);

/* Give the texts their signatures, and the long ones their profiles. Two collections can be
 * compared only if both took the same scheme. */
bool slc_add_signatures(slc_context *context, const slc_signature_scheme *scheme,
                        slc_collection *collection);
bool slc_add_profiles(slc_context *context, const slc_signature_scheme *scheme,
                      slc_collection *collection);

#endif
