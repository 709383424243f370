/* The public functions on one pair: they check their arguments and open a context. */
#include "engine.h"

static bool require(slc_context *context, bool condition) {
    return condition || slc_fail(context, STRICLCS_INVALID_ARGUMENT);
}

static void search(slc_context *context, const striclcs_sequence *a, const striclcs_sequence *b,
                   slc_sequence_list patterns, slc_problem *problem, striclcs_match *matches) {
    const slc_sequence_list lists[3] = {{a, 1}, {b, 1}, {patterns.items, patterns.count}};
    const slc_text *texts = slc_encode(context, lists, 3);
    if (texts) {
        slc_pair pair = {.context = context, .texts = {&texts[0], &texts[1]}};
        problem->pattern = &texts[2];
        slc_search(&pair, problem, patterns.count, matches);
    }
}

static striclcs_status solve(const striclcs_sequence *a, const striclcs_sequence *b,
                             const striclcs_sequence *pattern, const striclcs_options *options,
                             const striclcs_probe *probe, const slc_witness *witness,
                             striclcs_match *match) {
    slc_context context;
    if (slc_context_open(&context, options, probe) && require(&context, a && b && match) &&
        require(&context, !witness || a->length == 0 || b->length == 0 ||
                              (witness->positions[SLC_A] && witness->positions[SLC_B]))) {
        const slc_sequence_list patterns = {pattern, 1};
        slc_problem problem = {0};
        problem.witness = witness;
        problem.length_only = !witness;
        search(&context, a, b, patterns, &problem, match);
    }
    return slc_context_close(&context);
}

striclcs_status striclcs_length(const striclcs_sequence *a, const striclcs_sequence *b,
                                const striclcs_sequence *pattern, const striclcs_options *options,
                                int32_t *length) {
    if (length && slc_options_are_plain(options) && slc_fits_one_word(a, b, pattern)) {
        *length = slc_one_word_length(a, b, pattern);
        return STRICLCS_OK;
    }
    striclcs_match match = {0};
    const striclcs_status status =
        solve(a, b, pattern, options, NULL, NULL, length ? &match : NULL);
    if (length && status == STRICLCS_OK) {
        *length = match.length;
    }
    return status;
}

striclcs_status striclcs_solve(const striclcs_sequence *a, const striclcs_sequence *b,
                               const striclcs_sequence *pattern, const striclcs_options *options,
                               striclcs_match *match, int32_t *a_positions, int32_t *b_positions) {
    const slc_witness witness = {{a_positions, b_positions}};
    return solve(a, b, pattern, options, NULL, &witness, match);
}

striclcs_status striclcs_probe_solve(const striclcs_sequence *a, const striclcs_sequence *b,
                                     const striclcs_sequence *pattern,
                                     const striclcs_options *options, const striclcs_probe *probe,
                                     striclcs_match *match, int32_t *a_positions,
                                     int32_t *b_positions) {
    const slc_witness witness = {{a_positions, b_positions}};
    return solve(a, b, pattern, options, probe, a_positions ? &witness : NULL, match);
}

striclcs_status striclcs_locate(const striclcs_sequence *a, const striclcs_sequence *b,
                                const striclcs_sequence *patterns, size_t count,
                                const striclcs_options *options, striclcs_match *matches) {
    slc_context context;
    if (slc_context_open(&context, options, NULL) && require(&context, matches || count == 0)) {
        const slc_sequence_list list = {patterns, count};
        slc_problem problem = {0};
        search(&context, a, b, list, &problem, matches);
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
        require(&context, count && (intervals || capacity == 0))) {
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

const char *striclcs_version(void) { return STRICLCS_VERSION; }

const char *striclcs_status_message(striclcs_status status) {
    switch (status) {
    case STRICLCS_OK:
        return "success";
    case STRICLCS_INVALID_ARGUMENT:
        return "a null pointer, a symbol width other than 1 or 4, or an index out of range";
    case STRICLCS_INVALID_OPTION:
        return "an invalid option; start from STRICLCS_OPTIONS_INIT";
    case STRICLCS_TOO_LONG:
        return "a sequence is longer than the limit of 268,435,456 symbols";
    case STRICLCS_OUT_OF_MEMORY:
        return "out of memory";
    case STRICLCS_MEMORY_LIMIT:
        return "the memory limit is too small";
    case STRICLCS_CANCELLED:
        return "cancelled by the progress callback";
    case STRICLCS_UNSUPPORTED_SIMD:
        return "the SIMD path asked for is unknown, or cannot run here";
    default:
        return "unknown status";
    }
}
