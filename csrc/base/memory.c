/* Every block comes from the caller's allocator, is charged to the memory limit, and is kept on the
 * context's list until it is freed. */
#include "memory.h"

#include <stdlib.h>
#include <string.h>

#define CACHE_LINE 64

/* Aligning a block leaves slack after it, which would hide an overrun from AddressSanitizer. */
#if defined(__has_feature)
#if __has_feature(address_sanitizer)
#define IS_SANITIZED
#endif
#endif
#if defined(IS_SANITIZED) || defined(__SANITIZE_ADDRESS__)
#include <sanitizer/asan_interface.h>
#else
#define ASAN_POISON_MEMORY_REGION(memory, bytes) ((void)(memory), (void)(bytes))
#define ASAN_UNPOISON_MEMORY_REGION(memory, bytes) ((void)(memory), (void)(bytes))
#endif

/* A block's header, which sits just before the memory that is handed out. */
struct slc_block {
    slc_block *older;
    slc_block *newer;
    void *raw;
    size_t bytes;
    uint64_t serial;
};

uint64_t slc_block_bytes(uint64_t bytes) { return bytes + sizeof(slc_block) + CACHE_LINE; }

bool slc_foresee(slc_context *context, uint64_t bytes) {
    if (bytes <= slc_spare_bytes(context)) {
        return true;
    }
    context->stats.needed_bytes = context->held_bytes + bytes;
    return slc_fail(context, context->options.max_memory == STRICLCS_NO_LIMIT
                                 ? STRICLCS_OUT_OF_MEMORY
                                 : STRICLCS_MEMORY_LIMIT);
}

static void enlist(slc_context *context, slc_block *block) {
    block->serial = context->allocations++;
    block->newer = NULL;
    block->older = context->newest;
    if (block->older) {
        block->older->newer = block;
    }
    context->newest = block;
    context->held_bytes += block->bytes;
    if (context->held_bytes > context->stats.peak_bytes) {
        context->stats.peak_bytes = context->held_bytes;
    }
}

/* Callers keep `count` below 2^58 and items small, so the product cannot overflow. */
void *slc_allocate(slc_context *context, uint64_t count, size_t item_bytes) {
    const striclcs_options *options = &context->options;
    const uint64_t bytes = slc_block_bytes(count * item_bytes);
    if (!slc_foresee(context, bytes)) {
        return NULL;
    }
    char *raw = options->allocate ? options->allocate(options->allocator_state, (size_t)bytes)
                                  : malloc((size_t)bytes);
    if (!raw) {
        slc_fail(context, STRICLCS_OUT_OF_MEMORY);
        return NULL;
    }
    char *earliest = raw + sizeof(slc_block);
    void *memory = earliest + (CACHE_LINE - (uintptr_t)earliest % CACHE_LINE) % CACHE_LINE;
    slc_block *block = (slc_block *)memory - 1;
    block->raw = raw;
    block->bytes = (size_t)bytes;
    enlist(context, block);
    char *end = (char *)memory + (size_t)count * item_bytes;
    ASAN_POISON_MEMORY_REGION(end, (size_t)(raw + block->bytes - end));
    return memory;
}

void *slc_allocate_zeroed(slc_context *context, uint64_t count, size_t item_bytes) {
    void *memory = slc_allocate(context, count, item_bytes);
    return memory ? memset(memory, 0, (size_t)count * item_bytes) : NULL;
}

void *slc_enlarge(slc_context *context, void *old, int32_t used, int32_t room, size_t item_bytes) {
    void *larger = slc_allocate(context, (uint64_t)room, item_bytes);
    if (larger && old) {
        memcpy(larger, old, (size_t)used * item_bytes);
        slc_free(context, old);
    }
    return larger;
}

static void delist(slc_context *context, const slc_block *block) {
    if (block->older) {
        block->older->newer = block->newer;
    }
    if (block->newer) {
        block->newer->older = block->older;
    } else {
        context->newest = block->older;
    }
    context->held_bytes -= block->bytes;
}

void slc_free(slc_context *context, void *memory) {
    if (!memory) {
        return;
    }
    const slc_block block = ((slc_block *)memory)[-1];
    delist(context, &block);
    ASAN_UNPOISON_MEMORY_REGION(block.raw, block.bytes);
    if (context->options.release) {
        context->options.release(context->options.allocator_state, block.raw, block.bytes);
    } else {
        free(block.raw);
    }
}

void slc_release_between(slc_context *context, uint64_t mark, uint64_t later_mark) {
    for (slc_block *block = context->newest; block && block->serial >= mark;) {
        slc_block *older = block->older;
        if (block->serial < later_mark) {
            slc_free(context, block + 1);
        }
        block = older;
    }
}

void slc_release(slc_context *context, uint64_t mark) {
    slc_release_between(context, mark, UINT64_MAX);
}

void slc_hand_over(slc_context *owner, void *memory, slc_context *new_owner) {
    slc_block *block = (slc_block *)memory - 1;
    delist(owner, block);
    enlist(new_owner, block);
    SLC_ASSERT(new_owner->held_bytes <= new_owner->options.max_memory);
}

bool slc_recover(slc_context *context, uint64_t mark) {
    if (context->status != STRICLCS_MEMORY_LIMIT) {
        return false;
    }
    context->status = STRICLCS_OK;
    slc_release(context, mark);
    return true;
}
