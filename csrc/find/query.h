/* A query, prepared for scans in both directions.
 *
 * The query's places are the last rows of whole words. The rows before them are padding that
 * matches every symbol, which costs nothing where a window may begin anywhere. */
#ifndef SLC_FIND_QUERY_H
#define SLC_FIND_QUERY_H

#include "../base/problem.h"

#define SLC_ROWS_PER_WORD 63
/* The filter sees a symbol as one of this many folds: three adjacent bits of its byte. */
#define SLC_FOLDS 8

typedef struct {
    int32_t length; /* m */
    int32_t words, padding;

    /* Each distinct symbol of the query has a class above 0. All other symbols have class 0. */
    int32_t classes;
    uint32_t byte_classes[SLC_BYTE_VALUES];
    int32_t *wide_keys; /* of the symbols above 255, in order; these have the last classes */
    int32_t wide_count;
    uint64_t *masks[2]; /* by direction, class and word */

    /* A constraint is a pattern or an exact part. */
    int32_t kept;                /* the symbols of the constraint; 0 if there is none */
    slc_text pattern;            /* in classes */
    striclcs_interval exact;     /* in places */
    striclcs_interval *parts[2]; /* by direction: the rows where the constraint may lie, in order */
    int32_t part_count;

    uint8_t *folds; /* by place: a bit for the fold of each symbol that it allows */
    int fold_shift;
} slc_query;

/* The query must be valid. Its memory is freed with the context's, or by slc_release. */
bool slc_prepare_query(slc_context *context, const striclcs_query *given, slc_query *query);

/* Writes the classes of `count` symbols of a caller's sequence, from position `begin` on. */
void slc_classify(const slc_query *query, const striclcs_sequence *text, int32_t begin,
                  int32_t count, uint32_t *classes);

/* Like slc_classify, but writes each symbol hashed to a byte. A symbol below 256 is unchanged. */
void slc_fold_bytes(const striclcs_sequence *text, int32_t begin, int32_t count, uint8_t *bytes);

#endif
