/* Allocation that is charged to a call, and freed with it. */
#ifndef SLC_BASE_MEMORY_H
#define SLC_BASE_MEMORY_H

#include "context.h"

/* Blocks start on a cache line. */
void *slc_allocate(slc_context *context, uint64_t count, size_t item_bytes);
void *slc_allocate_zeroed(slc_context *context, uint64_t count, size_t item_bytes);
void slc_free(slc_context *context, void *memory);

/* What the limit is charged for a block of this size. */
uint64_t slc_block_bytes(uint64_t bytes);

/* Fails with STRICLCS_MEMORY_LIMIT unless this many more bytes may be held. */
bool slc_foresee(slc_context *context, uint64_t bytes);

static inline size_t slc_spare_bytes(const slc_context *context) {
    return context->options.max_memory - context->held_bytes;
}

/* Whether an aid that only saves time may take this much. */
static inline bool slc_can_spare(const slc_context *context, uint64_t bytes) {
    return slc_block_bytes(bytes) <= slc_spare_bytes(context) / SLC_AID_SHARE;
}

/* slc_release frees every block allocated since the mark was taken. */
static inline uint64_t slc_mark(const slc_context *context) { return context->allocations; }
void slc_release(slc_context *context, uint64_t mark);

/* Forgets a STRICLCS_MEMORY_LIMIT, to try something thriftier. False for any other failure. */
bool slc_recover(slc_context *context, uint64_t mark);

#endif
