/* Symmetric deletion (Mor and Fraenkel, 1982). Two texts have a common subsequence of length T
 * exactly if deleting all but T symbols from each can make them equal. Where that takes at most two
 * deletions in all, sorting the hashes of every such remainder brings those pairs together. */
#ifndef SLC_FILTERS_DELETIONS_H
#define SLC_FILTERS_DELETIONS_H

#include "../base/text.h"

#define SLC_MOST_DELETIONS 2
#define SLC_LONGEST_JOINED 64

/* Some texts of one length, which is at most SLC_LONGEST_JOINED. There is at least one. */
typedef struct {
    const slc_text *texts;
    int32_t count;
    int32_t deletions; /* at most the length */
} slc_join_side;

/* Receives a pair, as an index into each side. Returns false on failure. */
typedef bool slc_pair_visitor(void *state, int32_t x, int32_t y);

/* Returns how many hashes a join of the two sides must sort, and how many it need only look up. */
uint64_t slc_sorted_deletions(const slc_join_side *sides);
uint64_t slc_probed_deletions(const slc_join_side *sides);

/* Visits every pair that the two sides' deletions can make equal, and a few other pairs whose
 * hashes collide. A pair may be visited more than once. If both sides have the same texts, only the
 * pairs with x >= y are visited. */
bool slc_join_by_deletion(slc_context *context, const slc_join_side *sides, slc_pair_visitor *visit,
                          void *state);

#endif
