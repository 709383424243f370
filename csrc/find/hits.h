/* Chooses the hits among the windows that end in a range of a text. */
#ifndef SLC_FIND_HITS_H
#define SLC_FIND_HITS_H

#include "stretch.h"

#define SLC_HITS_PER_BATCH 128

/* The caller's taker, and the hits that it has not been given yet. */
typedef struct {
    striclcs_hit_taker take;
    void *state;
    size_t count;
    striclcs_hit hits[SLC_HITS_PER_BATCH];
} slc_hit_sink;

/* The search for one query. */
typedef struct {
    slc_text_stretch stretch;
    const striclcs_sequence *texts;
    slc_hit_sink *sink;
    int32_t query_index;
    int32_t limit;     /* the greatest distance still wanted, which is below m; -1 for none */
    bool wants_best;   /* if so, `limit` falls as better windows are found */
    striclcs_hit best; /* the first of the ranking so far; its distance is -1 while there is none */
    int32_t *backward; /* the distances of a scan for a begin: room for 2 m + 1 */
} slc_finder;

/* Returns the length of the longest window within the limit. */
static inline int32_t slc_reach(const slc_finder *finder) {
    return finder->stretch.query->length + finder->limit;
}

/* Emits the hits whose end is in (ends.begin, ends.end], or with wants_best updates `best` from
 * those ends. The calls for one text must go from left to right. Without wants_best, their ranges
 * must cover every end within the limit, with gaps of at least slc_reach between them. */
bool slc_settle(slc_finder *finder, int32_t text, striclcs_interval ends);

bool slc_emit_hit(slc_context *context, slc_hit_sink *sink, const striclcs_hit *hit);
bool slc_flush_hits(slc_context *context, slc_hit_sink *sink);

#endif
