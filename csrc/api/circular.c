/* striclcs_best_rotation. */
#include "call.h"
#include "options.h"
#include "plan.h"

static void find_rotation(slc_context *context, const striclcs_sequence *a,
                          const striclcs_sequence *b, slc_rotation *best) {
    const striclcs_options *options = &context->options;
    if (!slc_options_are_plain(options) || options->algorithm != STRICLCS_AUTO ||
        options->score_cutoff != 0) {
        slc_fail(context, STRICLCS_INVALID_OPTION);
        return;
    }
    /* Texts are laid end to end, so every rotation is a slice. */
    const slc_sequence_list lists[3] = {{a, 1}, {b, 1}, {b, 1}};
    const slc_text *texts = slc_encode(context, lists, 3);
    if (texts && texts[SLC_A].length > 0 && texts[SLC_B].length > 0) {
        const slc_text twice = slc_slice(&texts[SLC_B], 0, 2 * texts[SLC_B].length);
        slc_pair pair = {.context = context, .texts = {&texts[SLC_A], &twice}};
        slc_plan_rotation(&pair, best);
    }
}

striclcs_status striclcs_best_rotation(const striclcs_sequence *a, const striclcs_sequence *b,
                                       const striclcs_options *options, size_t *rotation,
                                       int32_t *length) {
    slc_context context;
    slc_rotation best = {0, 0};
    if (slc_context_open(&context, options, NULL) && slc_require(&context, rotation != NULL)) {
        find_rotation(&context, a, b, &best);
        *rotation = (size_t)best.rotation;
    }
    if (length) {
        *length = best.length;
    }
    return slc_context_close(&context);
}
