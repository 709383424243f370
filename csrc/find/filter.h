/* A filter that finds, many symbols at a time, the few ends of windows that need an exact scan. */
#ifndef SLC_FIND_FILTER_H
#define SLC_FIND_FILTER_H

#include "hits.h"

/* Some adjacent texts of a finder's. */
typedef struct {
    int32_t first, count;
    int64_t symbols; /* in all */
} slc_text_run;

/* Returns the greatest limit at which a filter on this many words of the query usually passes few
 * ends. For twice the words that the query has, or more, it returns m - 1. */
int32_t slc_limit_for_words(const slc_query *query, int32_t words);

/* Whether the texts are long enough to repay the filter, and there is memory to spare for it. */
bool slc_suits_filter(const slc_finder *finder, slc_text_run texts);

/* Settles every end in the texts that may be within the finder's limit. They must suit the filter.
 */
bool slc_filter_and_settle(slc_finder *finder, slc_text_run texts);

#endif
