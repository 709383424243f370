/* A filter that finds, many symbols at a time, the few ends of windows that need an exact scan. */
#ifndef SLC_FIND_FILTER_H
#define SLC_FIND_FILTER_H

#include "hits.h"

/* Consecutive entries of a finder's `texts`. */
typedef struct {
    int32_t first, count;
    int64_t symbols; /* in all */
} slc_text_run;

/* Returns the greatest limit on the distance at which a filter of `words` words usually passes few
 * ends. Returns m - 1, the loosest limit, once `words` is twice what the whole query fills. */
int32_t slc_limit_for_words(const slc_query *query, int32_t words);

/* Whether the texts are long enough to repay the filter, and there is memory to spare for it. */
bool slc_suits_filter(const slc_finder *finder, slc_text_run texts);

/* Filters the texts, and calls slc_settle on the ends that pass. slc_suits_filter must hold. */
bool slc_filter_and_settle(slc_finder *finder, slc_text_run texts);

#endif
