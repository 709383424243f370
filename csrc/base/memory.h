/* Allocation that is charged to a call's memory limit, and freed when the call ends. */
#ifndef SLC_BASE_MEMORY_H
#define SLC_BASE_MEMORY_H

#include "context.h"

/* Both allocators return memory that starts on a cache line, or NULL on failure. */
void *slc_allocate(slc_context *context, uint64_t count, size_t item_bytes);
void *slc_allocate_zeroed(slc_context *context, uint64_t count, size_t item_bytes);
void slc_free(slc_context *context, void *memory);

/* Moves the first `used` items of `old`, which may be NULL, to a new array with room for `room`.
 * Returns that array, or NULL on failure. */
void *slc_enlarge(slc_context *context, void *old, int32_t used, int32_t room, size_t item_bytes);

/* Returns what a block of this size is charged to the limit, with its header and alignment. */
uint64_t slc_block_bytes(uint64_t bytes);

/* Fails unless this many more bytes may be held: with STRICLCS_MEMORY_LIMIT, or with
 * STRICLCS_OUT_OF_MEMORY if no limit is set. */
bool slc_foresee(slc_context *context, uint64_t bytes);

static inline size_t slc_spare_bytes(const slc_context *context) {
    return context->options.max_memory - context->held_bytes;
}

/* Whether `bytes` is little enough to spend on an aid: a structure that only saves time. */
static inline bool slc_can_spare(const slc_context *context, uint64_t bytes) {
    return slc_block_bytes(bytes) <= slc_spare_bytes(context) / SLC_AID_SHARE;
}

/* slc_release frees every block allocated since the mark was taken. */
static inline uint64_t slc_mark(const slc_context *context) { return context->allocations; }
void slc_release(slc_context *context, uint64_t mark);

/* Frees the blocks that were allocated between two marks, and keeps the later ones. */
void slc_release_between(slc_context *context, uint64_t mark, uint64_t later_mark);

/* Moves a block to another context with the same allocator. The new owner must have room for it. */
void slc_hand_over(slc_context *owner, void *memory, slc_context *new_owner);

/* Clears a STRICLCS_MEMORY_LIMIT and frees the blocks since `mark`, so that the caller can try
 * something thriftier. Returns false after any other failure. */
bool slc_recover(slc_context *context, uint64_t mark);

#endif
