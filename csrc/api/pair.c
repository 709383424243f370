/* The public functions on one pair: they check their arguments and open a context. */
#include "call.h"
#include "plan.h"
#include "search.h"

static void encode_and_search(slc_context *context, const striclcs_sequence *a,
                              const striclcs_sequence *b, slc_sequence_list patterns,
                              slc_problem *problem, striclcs_match *matches) {
    const slc_sequence_list lists[3] = {{a, 1}, {b, 1}, {patterns.items, patterns.count}};
    const slc_text *texts = slc_encode(context, lists, 3);
    if (texts) {
        slc_pair pair = {.context = context, .texts = {&texts[0], &texts[1]}};
        problem->pattern = &texts[2];
        slc_search(&pair, problem, patterns.count, matches);
    }
}

static bool answer_in_place(slc_context *context, const striclcs_sequence *a,
                            const striclcs_sequence *b, const striclcs_sequence *pattern,
                            striclcs_match *match) {
    slc_text views[3];
    slc_pair pair = {.context = context, .texts = {&views[SLC_A], &views[SLC_B]}};
    slc_problem problem = {.pattern = &views[2], .length_only = true};
    if (!slc_view(a, &views[SLC_A]) || !slc_view(b, &views[SLC_B]) ||
        !slc_view(pattern, &views[2]) || slc_plan_in_place(&pair, &problem) == SLC_HANDED_BACK) {
        return false;
    }
    *match = problem.best;
    match->length = match->length < context->options.score_cutoff ? -1 : match->length;
    return true;
}

static striclcs_status solve_pair(const striclcs_sequence *a, const striclcs_sequence *b,
                                  const striclcs_sequence *pattern, const striclcs_options *options,
                                  const striclcs_probe *probe, const slc_witness *witness,
                                  striclcs_match *match) {
    slc_context context;
    if (slc_context_open(&context, options, probe) && slc_require(&context, a && b && match) &&
        slc_require(&context, !witness || a->length == 0 || b->length == 0 ||
                                  (witness->positions[SLC_A] && witness->positions[SLC_B])) &&
        (witness || !answer_in_place(&context, a, b, pattern, match))) {
        const slc_sequence_list patterns = {pattern, 1};
        slc_problem problem = {0};
        problem.witness = witness;
        problem.length_only = !witness;
        encode_and_search(&context, a, b, patterns, &problem, match);
    }
    return slc_context_close(&context);
}

striclcs_status striclcs_length(const striclcs_sequence *a, const striclcs_sequence *b,
                                const striclcs_sequence *pattern, const striclcs_options *options,
                                int32_t *length) {
    striclcs_match match = {0};
    const striclcs_status status =
        solve_pair(a, b, pattern, options, NULL, NULL, length ? &match : NULL);
    if (length && status == STRICLCS_OK) {
        *length = match.length;
    }
    return status;
}

striclcs_status striclcs_solve(const striclcs_sequence *a, const striclcs_sequence *b,
                               const striclcs_sequence *pattern, const striclcs_options *options,
                               striclcs_match *match, int32_t *a_positions, int32_t *b_positions) {
    const slc_witness witness = {{a_positions, b_positions}};
    return solve_pair(a, b, pattern, options, NULL, &witness, match);
}

striclcs_status striclcs_probe_solve(const striclcs_sequence *a, const striclcs_sequence *b,
                                     const striclcs_sequence *pattern,
                                     const striclcs_options *options, const striclcs_probe *probe,
                                     striclcs_match *match, int32_t *a_positions,
                                     int32_t *b_positions) {
    const slc_witness witness = {{a_positions, b_positions}};
    return solve_pair(a, b, pattern, options, probe, a_positions ? &witness : NULL, match);
}

striclcs_status striclcs_locate(const striclcs_sequence *a, const striclcs_sequence *b,
                                const striclcs_sequence *patterns, size_t count,
                                const striclcs_options *options, striclcs_match *matches) {
    slc_context context;
    if (slc_context_open(&context, options, NULL) && slc_require(&context, matches || count == 0)) {
        const slc_sequence_list list = {patterns, count};
        slc_problem problem = {0};
        encode_and_search(&context, a, b, list, &problem, matches);
    }
    return slc_context_close(&context);
}

striclcs_status striclcs_minimal_intervals(const striclcs_sequence *text,
                                           const striclcs_sequence *pattern,
                                           const striclcs_options *options,
                                           striclcs_interval *intervals, size_t capacity,
                                           size_t *count) {
    slc_context context;
    if (slc_context_open(&context, options, NULL) &&
        slc_require(&context, count && (intervals || capacity == 0))) {
        const slc_sequence_list lists[2] = {{text, 1}, {pattern, 1}};
        const slc_text *texts = slc_encode(&context, lists, 2);
        slc_intervals found;
        if (texts && slc_find_intervals(&context, &texts[0], &texts[1], &found)) {
            *count = (size_t)found.count;
            for (size_t k = 0; k < *count && k < capacity; k++) {
                intervals[k] = found.items[k];
            }
        }
    }
    return slc_context_close(&context);
}
