/* The state of one call: its options, its memory, its progress and its first failure.
 *
 * A function that can fail returns false or NULL with the reason in `status`. It need not free
 * anything on that path: closing the context frees whatever is still held. */
#ifndef SLC_CONTEXT_H
#define SLC_CONTEXT_H

#include <stdbool.h>

#include "probe.h"
#include "row.h"

typedef struct slc_block slc_block;
typedef struct slc_team slc_team;

/* A part of the unit interval of progress. */
typedef struct {
    double start;
    double size;
} slc_share;

typedef struct {
    striclcs_options options;
    striclcs_probe probe; /* with the defaults filled in */
    striclcs_stats stats;
    striclcs_status status;
    slc_row_step *row_step;
    slc_team *team; /* NULL with one thread */

    slc_block *newest;
    uint64_t allocations;
    size_t held_bytes;

    uint64_t unreported_work;
    slc_share task;  /* of the call: one pattern, say */
    slc_share stage; /* of the task */
    double fraction;
} slc_context;

/* `options` and `probe` may be NULL. The context must be closed even if this fails. */
bool slc_context_open(slc_context *context, const striclcs_options *options,
                      const striclcs_probe *probe);
striclcs_status slc_context_close(slc_context *context);

/* Whether the options are valid and ask for nothing but the length. */
bool slc_options_are_plain(const striclcs_options *options);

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

/* ---- memory.c ---- */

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

/* slc_release frees every block allocated since the mark was taken. */
static inline uint64_t slc_mark(const slc_context *context) { return context->allocations; }
void slc_release(slc_context *context, uint64_t mark);

/* Forgets a STRICLCS_MEMORY_LIMIT, to try something thriftier. False for any other failure. */
bool slc_recover(slc_context *context, uint64_t mark);

/* ---- progress ---- */

bool slc_report(slc_context *context, double share_of_stage);

static inline void slc_begin_stage(slc_context *context, double start, double end) {
    context->stage.start = start;
    context->stage.size = end - start;
}

/* Notes some work, in units of about a nanosecond, and that `done` of `total` steps of the stage
 * are over. False if the call was cancelled. */
static inline bool slc_tick(slc_context *context, uint64_t work, int32_t done, int32_t total) {
    context->unreported_work += work;
    return context->unreported_work < (uint64_t)context->probe.progress_work ||
           slc_report(context, (double)done / ((double)total + 1));
}

/* The same for work that is no measure of progress. */
static inline bool slc_spend(slc_context *context, uint64_t work) {
    return slc_tick(context, work, 0, 0);
}

static inline void slc_observe(const slc_context *context, striclcs_event event,
                               const int32_t *fields, size_t count) {
    if (context->probe.observe) {
        context->probe.observe(context->probe.state, (int32_t)event, fields, count, NULL, 0);
    }
}

#endif
