/* The public functions on one pair: they check their arguments and open a context. */
#include "call.h"
#include "plan.h"
#include "search.h"

static void encode_and_search(slc_pair pair, const striclcs_sequence *a, const striclcs_sequence *b,
                              slc_sequence_list patterns, slc_problem *problem,
                              striclcs_match *matches) {
    const slc_sequence_list lists[3] = {{a, 1}, {b, 1}, {patterns.items, patterns.count}};
    const slc_text *texts = slc_encode(pair.context, lists, 3);
    if (texts) {
        pair.texts[SLC_A] = &texts[0];
        pair.texts[SLC_B] = &texts[1];
        problem->pattern = &texts[2];
        slc_search(&pair, problem, patterns.count, matches);
    }
}

/* The routes that read the inputs in place go first. Only what they leave is copied. */
static void measure_views(slc_context *context, slc_views *views, striclcs_match *match) {
    slc_pair pair = {.context = context, .texts = {&views->texts[SLC_A], &views->texts[SLC_B]}};
    slc_problem problem = {.pattern = &views->pattern, .length_only = true, .best = {.length = -1}};
    if (slc_plan_in_place(&pair, &problem, views) == SLC_HANDED_BACK) {
        const striclcs_sequence rest[3] = {slc_sequence_of(&views->texts[SLC_A]),
                                           slc_sequence_of(&views->texts[SLC_B]),
                                           slc_sequence_of(&views->pattern)};
        const slc_sequence_list patterns = {&rest[2], 1};
        encode_and_search(pair, &rest[SLC_A], &rest[SLC_B], patterns, &problem, &problem.best);
        context->plain_length += context->plain_length >= 0 ? views->stripped : 0;
    }
    const bool is_solved = problem.best.length >= context->options.score_cutoff;
    match->length = is_solved ? views->stripped + problem.best.length : -1;
}

static void solve_in_context(slc_context *context, const striclcs_sequence *a,
                             const striclcs_sequence *b, const striclcs_sequence *pattern,
                             const slc_witness *witness, striclcs_match *match) {
    slc_views views;
    views.stripped = 0;
    if (!witness && slc_view(a, a->width, &views.texts[SLC_A]) &&
        slc_view(b, a->width, &views.texts[SLC_B]) && slc_view(pattern, a->width, &views.pattern)) {
        measure_views(context, &views, match);
        return;
    }
    const slc_pair pair = {.context = context};
    const slc_sequence_list patterns = {pattern, 1};
    slc_problem problem = {.witness = witness, .length_only = !witness};
    encode_and_search(pair, a, b, patterns, &problem, match);
}

static striclcs_status solve_pair(const striclcs_sequence *a, const striclcs_sequence *b,
                                  const striclcs_sequence *pattern, const striclcs_options *options,
                                  const striclcs_probe *probe, const slc_witness *witness,
                                  striclcs_match *match) {
    slc_context context;
    if (slc_context_open(&context, options, probe) && slc_require(&context, a && b && match) &&
        slc_require(&context, !witness || a->length == 0 || b->length == 0 ||
                                  (witness->positions[SLC_A] && witness->positions[SLC_B]))) {
        solve_in_context(&context, a, b, pattern, witness, match);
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
        const slc_pair pair = {.context = &context};
        encode_and_search(pair, a, b, list, &problem, matches);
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
