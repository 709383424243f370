/* A stretch of one text, copied as the query's classes, and the exact distances of its windows. */
#ifndef SLC_FIND_STRETCH_H
#define SLC_FIND_STRETCH_H

#include "../base/intervals.h"
#include "query.h"

typedef struct {
    uint64_t up, down;
} slc_differences;

/* A column of the indel distance. Its words end in a spare one, which stays zero. */
typedef struct {
    slc_differences *words;
    int32_t top, bottom; /* the values of its first row and its last */
} slc_column;

typedef struct {
    slc_context *context;
    const slc_query *query;
    uint32_t *symbols;
    int32_t *distances; /* by end; room for length + 1, for the owner to fill by slc_scan */
    int32_t length, room;
    slc_intervals intervals; /* where the constraint may lie in the stretch */

    slc_column before, after; /* distances before and after the constraint, if there is one */
    int32_t *cells;           /* one column's values, while they are lowered */
    uint64_t *partial;        /* the Shift-And states of the exact part */
} slc_text_stretch;

/* Makes an empty stretch. Its memory is freed with the context's, or by slc_release. */
bool slc_open_stretch(slc_context *context, const slc_query *query, slc_text_stretch *stretch);

/* Makes the stretch hold the positions [begin, end) of a caller's text. */
bool slc_load_stretch(slc_text_stretch *stretch, const striclcs_sequence *text, int32_t begin,
                      int32_t end);

/* A scan of `count` symbols of a stretch, from the position `origin` in one direction. */
typedef struct {
    int direction; /* SLC_PREFIX goes forward, and SLC_SUFFIX backward */
    int32_t origin, count;
    int32_t limit; /* a distance above this may come out as any number above it */
} slc_scan_range;

/* Sets distances[k], for k from 1 to count, to the least distance of a window within the range
 * whose far edge is k symbols from the origin. */
bool slc_scan(slc_text_stretch *stretch, slc_scan_range range, int32_t *distances);

#endif
