/* Sorting in place, with no recursion and no allocation. */
#ifndef SLC_BASE_SORT_H
#define SLC_BASE_SORT_H

#include "context.h"

/* Both parts must be at least 0. */
static inline uint64_t slc_sort_key(int32_t major, int32_t minor) {
    return (uint64_t)major << 32 | (uint64_t)minor;
}

static inline int32_t slc_major(uint64_t key) { return (int32_t)(key >> 32); }
static inline int32_t slc_minor(uint64_t key) { return (int32_t)(key & UINT32_MAX); }

/* Linear if they are in order already. False if the call was cancelled. */
bool slc_sort(slc_context *context, uint64_t *keys, int32_t count);

#endif
