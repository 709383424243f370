/* For a prefix of B, the shortest longer one that ends in a given symbol. n + 1 means none. */
#ifndef SLC_RELATED_SUCCESSORS_H
#define SLC_RELATED_SUCCESSORS_H

#include "../base/bits.h"
#include "../base/text.h"

/* A table has n + 2 entries for each symbol. Where that is too much, each has a list instead. */
typedef struct {
    int32_t none;
    int32_t *slot;  /* by symbol; -1 if B lacks it */
    int32_t *table; /* by slot, then by prefix; NULL if there are lists */
    int32_t *first; /* by slot: where its list begins in `ends` */
    int32_t *ends;  /* the prefixes that end in the symbol, and then `none` */
} slc_successors;

bool slc_successors_new(slc_context *context, const slc_text *b, slc_successors *successors);

static inline const int32_t *slc_successor_row(const slc_successors *successors, int32_t slot) {
    return successors->table + (size_t)slot * ((size_t)successors->none + 1);
}

static inline int32_t slc_successor(const slc_successors *successors, int32_t slot,
                                    int32_t prefix) {
    if (successors->table) {
        return slc_successor_row(successors, slot)[prefix];
    }
    const int32_t *ends = successors->ends + successors->first[slot];
    const int32_t count = successors->first[slot + 1] - successors->first[slot] - 1;
    return ends[slc_count_below(ends, count, prefix + 1)];
}

#endif
