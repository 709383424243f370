/* Sorting, with no recursion. */
#ifndef SLC_BASE_SORT_H
#define SLC_BASE_SORT_H

#include "context.h"

/* Returns a key that sorts by `major`, and then by `minor`. Neither may be negative. */
static inline uint64_t slc_sort_key(int32_t major, int32_t minor) {
    return (uint64_t)major << 32 | (uint64_t)minor;
}

static inline int32_t slc_major(uint64_t key) { return (int32_t)(key >> 32); }
static inline int32_t slc_minor(uint64_t key) { return (int32_t)(key & UINT32_MAX); }

/* Sorts the keys with no allocation, in linear time if they are in order already. Returns false
 * after a cancel. */
bool slc_sort(slc_context *context, uint64_t *keys, int32_t count);

/* Sorts the keys by their high 32 bits, and keeps the order of those that tie. Takes linear time,
 * and borrows as much memory again as the keys have. */
bool slc_sort_by_major(slc_context *context, uint64_t *keys, int32_t count);

#endif
