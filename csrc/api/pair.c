/* The public functions on one pair: they check their arguments and open a context. */
#include "pair.h"

#include "../base/memory.h"
#include "../short/affixes.h"
#include "call.h"
#include "plan.h"
#include "search.h"
#include "sites.h"

static void encode_and_search(slc_pair pair, const striclcs_sequence *a, const striclcs_sequence *b,
                              slc_sequence_list patterns, const slc_site_list *sites,
                              slc_problem *problem, striclcs_match *matches) {
    const slc_sequence_list lists[3] = {{a, 1}, {b, 1}, patterns};
    const slc_text *texts = slc_encode_with_sites(pair.context, lists, sites, &problem->avoidance);
    if (texts) {
        pair.texts[SLC_A] = &texts[0];
        pair.texts[SLC_B] = &texts[1];
        problem->pattern = &texts[2];
        slc_search(&pair, problem, patterns.count, matches);
    }
}

/* Finds the length for texts that are views of the caller's own memory. Strips their common prefix
 * and suffix, and tries the routes that read in place. If none answers, copies what is left. */
static void measure_views(slc_context *context, slc_text *a, slc_text *b, slc_text *pattern,
                          striclcs_match *match) {
    const striclcs_options *options = &context->options;
    const bool is_in_place = slc_may_read_in_place(context);
    const int32_t stripped = is_in_place ? slc_strip_affixes(a, b, pattern, options->max_span) : 0;
    slc_pair pair = {.context = context,
                     .texts = {a, b},
                     .cutoff = slc_max(0, options->score_cutoff - stripped)};
    slc_problem problem = {.pattern = pattern, .length_only = true, .best = {.length = -1}};
    if (!is_in_place || slc_plan_in_place(&pair, &problem) == SLC_HANDED_BACK) {
        const striclcs_sequence rest[3] = {slc_sequence_of(a), slc_sequence_of(b),
                                           slc_sequence_of(pattern)};
        const slc_sequence_list patterns = {&rest[2], 1};
        encode_and_search(pair, &rest[SLC_A], &rest[SLC_B], patterns, NULL, &problem,
                          &problem.best);
        context->plain_length += context->plain_length >= 0 ? stripped : 0;
    }
    match->length = problem.best.length >= pair.cutoff ? stripped + problem.best.length : -1;
}

/* One pair, as the caller gave it. */
typedef struct {
    const striclcs_sequence *a, *b, *pattern;
    const slc_site_list *sites; /* NULL in a call that takes none */
    const slc_witness *witness; /* NULL for the length alone */
} pair_request;

static void solve_in_context(slc_context *context, const pair_request *asked,
                             striclcs_match *match) {
    const size_t width = asked->a->width;
    slc_text a;
    slc_text b;
    slc_text pattern;
    if (!asked->witness && !asked->sites && slc_view(asked->a, width, &a) &&
        slc_view(asked->b, width, &b) && slc_view(asked->pattern, width, &pattern)) {
        measure_views(context, &a, &b, &pattern, match);
        return;
    }
    const slc_pair pair = {.context = context, .cutoff = context->options.score_cutoff};
    const slc_sequence_list patterns = {asked->pattern, 1};
    slc_problem problem = {.witness = asked->witness, .length_only = !asked->witness};
    encode_and_search(pair, asked->a, asked->b, patterns, asked->sites, &problem, match);
}

bool slc_length_in_context(slc_context *context, const striclcs_sequence *a,
                           const striclcs_sequence *b, const striclcs_sequence *pattern,
                           int32_t *length) {
    const pair_request asked = {a, b, pattern, NULL, NULL};
    const uint64_t mark = slc_mark(context);
    striclcs_match match = {0};
    solve_in_context(context, &asked, &match);
    slc_release(context, mark);
    *length = match.length;
    return context->status == STRICLCS_OK;
}

static striclcs_status solve_pair(const pair_request *asked, const striclcs_options *options,
                                  const striclcs_probe *probe, striclcs_match *match) {
    const slc_witness *witness = asked->witness;
    slc_context context;
    if (slc_context_open(&context, options, probe) &&
        slc_require(&context, asked->a && asked->b && match) &&
        slc_require(&context, !witness || slc_has_positions(witness, asked->a, asked->b))) {
        solve_in_context(&context, asked, match);
    }
    return slc_context_close(&context);
}

static striclcs_status measure_pair(const pair_request *asked, const striclcs_options *options,
                                    int32_t *length) {
    striclcs_match match = {0};
    const striclcs_status status = solve_pair(asked, options, NULL, length ? &match : NULL);
    if (length && status == STRICLCS_OK) {
        *length = match.length;
    }
    return status;
}

striclcs_status striclcs_length(const striclcs_sequence *a, const striclcs_sequence *b,
                                const striclcs_sequence *pattern, const striclcs_options *options,
                                int32_t *length) {
    const pair_request asked = {a, b, pattern, NULL, NULL};
    return measure_pair(&asked, options, length);
}

striclcs_status striclcs_avoiding_length(const striclcs_sequence *a, const striclcs_sequence *b,
                                         const striclcs_sequence *pattern,
                                         const striclcs_site *sites, size_t count,
                                         const striclcs_options *options, int32_t *length) {
    const slc_site_list list = {sites, count};
    const pair_request asked = {a, b, pattern, &list, NULL};
    return measure_pair(&asked, options, length);
}

striclcs_status striclcs_solve(const striclcs_sequence *a, const striclcs_sequence *b,
                               const striclcs_sequence *pattern, const striclcs_options *options,
                               striclcs_match *match, int32_t *a_positions, int32_t *b_positions) {
    const slc_witness witness = {{a_positions, b_positions}};
    const pair_request asked = {a, b, pattern, NULL, &witness};
    return solve_pair(&asked, options, NULL, match);
}

striclcs_status striclcs_avoiding_solve(const striclcs_sequence *a, const striclcs_sequence *b,
                                        const striclcs_sequence *pattern,
                                        const striclcs_site *sites, size_t count,
                                        const striclcs_options *options, striclcs_match *match,
                                        int32_t *a_positions, int32_t *b_positions) {
    const slc_site_list list = {sites, count};
    const slc_witness witness = {{a_positions, b_positions}};
    const pair_request asked = {a, b, pattern, &list, &witness};
    return solve_pair(&asked, options, NULL, match);
}

striclcs_status striclcs_probe_solve(const striclcs_sequence *a, const striclcs_sequence *b,
                                     const striclcs_sequence *pattern,
                                     const striclcs_options *options, const striclcs_probe *probe,
                                     striclcs_match *match, int32_t *a_positions,
                                     int32_t *b_positions) {
    const slc_witness witness = {{a_positions, b_positions}};
    const pair_request asked = {a, b, pattern, NULL, a_positions ? &witness : NULL};
    return solve_pair(&asked, options, probe, match);
}

striclcs_status striclcs_probe_avoiding(const striclcs_sequence *a, const striclcs_sequence *b,
                                        const striclcs_sequence *pattern,
                                        const striclcs_site *sites, size_t count,
                                        const striclcs_options *options,
                                        const striclcs_probe *probe, striclcs_match *match,
                                        int32_t *a_positions, int32_t *b_positions) {
    const slc_site_list list = {sites, count};
    const slc_witness witness = {{a_positions, b_positions}};
    const pair_request asked = {a, b, pattern, &list, a_positions ? &witness : NULL};
    return solve_pair(&asked, options, probe, match);
}

static striclcs_status locate_patterns(const pair_request *asked, size_t count,
                                       const striclcs_options *options, striclcs_match *matches) {
    slc_context context;
    if (slc_context_open(&context, options, NULL) && slc_require(&context, matches || count == 0)) {
        const slc_sequence_list patterns = {asked->pattern, count};
        slc_problem problem = {0};
        const slc_pair pair = {.context = &context, .cutoff = context.options.score_cutoff};
        encode_and_search(pair, asked->a, asked->b, patterns, asked->sites, &problem, matches);
    }
    return slc_context_close(&context);
}

striclcs_status striclcs_locate(const striclcs_sequence *a, const striclcs_sequence *b,
                                const striclcs_sequence *patterns, size_t count,
                                const striclcs_options *options, striclcs_match *matches) {
    const pair_request asked = {a, b, patterns, NULL, NULL};
    return locate_patterns(&asked, count, options, matches);
}

striclcs_status striclcs_avoiding_locate(const striclcs_sequence *a, const striclcs_sequence *b,
                                         const striclcs_sequence *patterns, size_t pattern_count,
                                         const striclcs_site *sites, size_t count,
                                         const striclcs_options *options, striclcs_match *matches) {
    const slc_site_list list = {sites, count};
    const pair_request asked = {a, b, patterns, &list, NULL};
    return locate_patterns(&asked, pattern_count, options, matches);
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
