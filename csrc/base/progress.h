/* Progress reports. A report is also the caller's chance to cancel. */
#ifndef SLC_BASE_PROGRESS_H
#define SLC_BASE_PROGRESS_H

#include "context.h"

bool slc_report(slc_context *context, double share_of_stage);

static inline void slc_begin_stage(slc_context *context, double start, double end) {
    context->stage.start = start;
    context->stage.size = end - start;
}

/* Makes the part from `start` to `end` of `whole` the current task. */
static inline void slc_begin_part(slc_context *context, slc_share whole, double start, double end) {
    context->task.start = whole.start + whole.size * start;
    context->task.size = whole.size * (end - start);
    slc_begin_stage(context, 0, 0);
}

/* Counts `work`, in units of about a nanosecond. Once enough has built up, reports that `done` of
 * the stage's `total` steps are over. Returns false if the call was cancelled. */
static inline bool slc_tick(slc_context *context, uint64_t work, int32_t done, int32_t total) {
    context->unreported_work += work;
    return context->unreported_work < (uint64_t)context->probe.progress_work ||
           slc_report(context, (double)done / ((double)total + 1));
}

/* Like slc_tick, for work that does not advance the progress. */
static inline bool slc_spend(slc_context *context, uint64_t work) {
    return slc_tick(context, work, 0, 0);
}

#endif
