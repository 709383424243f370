/* The public functions on anchors. */
#include "../anchors/sections.h"
#include "call.h"
#include "options.h"
#include "route.h"

typedef struct {
    const striclcs_sequence *a, *b;
    const striclcs_anchor *anchors;
    size_t count;
    const slc_witness *witness; /* NULL for the length alone */
    striclcs_place *places;
} anchored_call;

static bool has_room_for_answer(const anchored_call *call) {
    return !call->witness || ((call->places || call->count == 0) &&
                              slc_has_positions(call->witness, call->a, call->b));
}

static slc_outcome plan_anchors(const slc_pair *pair, slc_anchor *anchors, int32_t count,
                                const slc_witness *witness, int32_t *length) {
    pair->context->stats.algorithm = STRICLCS_PACKED;
    return slc_credit(pair->context, SLC_ROUTE_ANCHORS,
                      slc_ran(slc_solve_anchored(pair, anchors, count, witness, length)));
}

static void chain_anchors(slc_context *context, const anchored_call *call, int32_t *length) {
    const slc_sequence_list lists[2] = {{call->a, 1}, {call->b, 1}};
    const slc_text *texts = slc_encode(context, lists, 2);
    if (!texts) {
        return;
    }
    const slc_pair pair = {.context = context,
                           .texts = {&texts[0], &texts[1]},
                           .cutoff = context->options.score_cutoff};
    const int32_t count = (int32_t)call->count;
    slc_anchor *anchors = slc_anchors_new(&pair, call->anchors, count);
    if (anchors && plan_anchors(&pair, anchors, count, call->witness, length) == SLC_ANSWERED) {
        for (int32_t t = 0; call->witness && *length >= 0 && t < count; t++) {
            call->places[t].a_interval = anchors[t].chosen[SLC_A];
            call->places[t].b_interval = anchors[t].chosen[SLC_B];
        }
    }
}

static striclcs_status run_anchored(const anchored_call *call, const striclcs_options *options,
                                    const striclcs_probe *probe, int32_t *length) {
    slc_context context;
    if (slc_context_open(&context, options, probe) &&
        (slc_options_are_plain(&context.options) || slc_fail(&context, STRICLCS_INVALID_OPTION)) &&
        slc_require(&context, call->a && call->b && length && has_room_for_answer(call) &&
                                  (call->anchors || call->count == 0) &&
                                  call->count <= STRICLCS_MAX_LENGTH)) {
        chain_anchors(&context, call, length);
    }
    return slc_context_close(&context);
}

striclcs_status striclcs_anchored_length(const striclcs_sequence *a, const striclcs_sequence *b,
                                         const striclcs_anchor *anchors, size_t count,
                                         const striclcs_options *options, int32_t *length) {
    const anchored_call call = {a, b, anchors, count, NULL, NULL};
    return run_anchored(&call, options, NULL, length);
}

striclcs_status striclcs_anchored_solve(const striclcs_sequence *a, const striclcs_sequence *b,
                                        const striclcs_anchor *anchors, size_t count,
                                        const striclcs_options *options, int32_t *length,
                                        striclcs_place *places, int32_t *a_positions,
                                        int32_t *b_positions) {
    const slc_witness witness = {{a_positions, b_positions}};
    const anchored_call call = {a, b, anchors, count, &witness, places};
    return run_anchored(&call, options, NULL, length);
}

striclcs_status striclcs_probe_anchored(const striclcs_sequence *a, const striclcs_sequence *b,
                                        const striclcs_anchor *anchors, size_t count,
                                        const striclcs_options *options,
                                        const striclcs_probe *probe, int32_t *length,
                                        striclcs_place *places, int32_t *a_positions,
                                        int32_t *b_positions) {
    const slc_witness witness = {{a_positions, b_positions}};
    const anchored_call call = {a, b, anchors, count, a_positions ? &witness : NULL, places};
    return run_anchored(&call, options, probe, length);
}
