/* The state of one call: its options, its memory, its progress and its first failure.
 *
 * A function that can fail returns false or NULL with the reason in `status`. It need not free
 * anything on that path: closing the context frees whatever is still held. */
#ifndef SLC_BASE_CONTEXT_H
#define SLC_BASE_CONTEXT_H

#include <stdbool.h>

#include "invariant.h"
#include "probe.h"
#include "tuning.h"

typedef struct slc_block slc_block;
typedef struct slc_thread_pool slc_thread_pool;

/* A part of the range of progress, which runs from 0 to 1. */
typedef struct {
    double start;
    double size;
} slc_share;

typedef struct {
    striclcs_options options;
    striclcs_probe probe; /* the caller's probe, with the defaults filled in */
    striclcs_stats stats;
    const char *route;    /* the name of the route that gave the last answer */
    int32_t plain_length; /* l, or -1 if it is not known */
    striclcs_status status;
    slc_thread_pool *pool; /* NULL with one thread */

    slc_block *newest;
    uint64_t allocations;
    size_t held_bytes;

    uint64_t unreported_work;
    slc_share task;  /* the current task's share of the call; a task is one pattern, say */
    slc_share stage; /* the current stage's share of the task */
    double fraction;
} slc_context;

static inline bool slc_has_avx2(const slc_context *context) {
    return context->stats.simd == STRICLCS_SIMD_AVX2 || context->stats.simd == STRICLCS_SIMD_AVX512;
}

/* Records the first failure, and returns false. */
static inline bool slc_fail(slc_context *context, striclcs_status status) {
    if (context->status == STRICLCS_OK) {
        context->status = status;
    }
    return false;
}

static inline void slc_observe(const slc_context *context, striclcs_event event,
                               const int32_t *fields, size_t count) {
    if (context->probe.observe) {
        context->probe.observe(context->probe.state, (int32_t)event, fields, count, NULL, 0);
    }
}

#endif
