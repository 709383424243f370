#include "progress.h"

bool slc_report(slc_context *context, double share_of_stage) {
    const double share_of_task = context->stage.start + context->stage.size * share_of_stage;
    const double fraction = context->task.start + context->task.size * share_of_task;
    context->unreported_work = 0;
    if (fraction > context->fraction) {
        context->fraction = fraction;
    }
    if (context->options.progress &&
        context->options.progress(context->options.progress_state, context->fraction) != 0) {
        return slc_fail(context, STRICLCS_CANCELLED);
    }
    return true;
}
