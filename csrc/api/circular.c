/* The public function on circular inputs, striclcs_best_rotation. */
#include "../base/memory.h"
#include "../plain/rotation.h"
#include "call.h"
#include "options.h"
#include "route.h"

/* With related inputs, the LCS has one high peak among the rotations, so bisection needs only a few
 * of them. With many peaks it gives up, and combing measures every rotation in one pass. */
static void plan_rotation(slc_context *context, const slc_text *a, const slc_text *twice,
                          slc_rotation *best) {
    const uint64_t mark = slc_mark(context);
    bool gave_up = false;
    context->stats.algorithm = STRICLCS_PACKED;
    const bool ran = slc_bisect_rotations(context, a, twice, best, &gave_up);
    const slc_outcome bisected = slc_end_attempt(context, mark, ran, gave_up);
    if (slc_credit(context, SLC_ROUTE_BISECTION, bisected) == SLC_HANDED_BACK) {
        slc_credit(context, SLC_ROUTE_SEAWEEDS,
                   slc_ran(slc_comb_rotations(context, a, twice, best)));
    }
}

static void find_rotation(slc_context *context, const striclcs_sequence *a,
                          const striclcs_sequence *b, slc_rotation *best) {
    const striclcs_options *options = &context->options;
    if (!slc_options_are_plain(options) || options->algorithm != STRICLCS_AUTO ||
        options->score_cutoff != 0) {
        slc_fail(context, STRICLCS_INVALID_OPTION);
        return;
    }
    /* slc_encode lays the texts end to end, so with B given twice, every rotation is a slice. */
    const slc_sequence_list lists[3] = {{a, 1}, {b, 1}, {b, 1}};
    const slc_text *texts = slc_encode(context, lists, 3);
    if (texts && texts[SLC_A].length > 0 && texts[SLC_B].length > 0) {
        const slc_text twice = slc_slice(&texts[SLC_B], 0, 2 * texts[SLC_B].length);
        plan_rotation(context, &texts[SLC_A], &twice, best);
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
