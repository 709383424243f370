/* Takes a group through its share of the stream, a block at a time, and filters the pairs. */
#ifndef SLC_MANY_STREAM_H
#define SLC_MANY_STREAM_H

#include "group.h"

/* The stream is cut into runs of `run` texts, at most a block's. A slice is every `count`-th run,
 * from the `number`-th on, so that each slice has its share of every length. */
typedef struct {
    int32_t number, count, run;
} slc_stream_slice;

bool slc_read_stream(slc_group *group, const slc_stream_slice *slice);

#endif
