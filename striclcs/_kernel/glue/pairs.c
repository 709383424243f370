#include "pairs.h"

/* The kernel reports progress only within a long call, so measure_pairs reports between short ones.
 * It does so after WORDS_PER_REPORT words of the pairs' tables, and counts a call's overhead as
 * WORDS_PER_PAIR words. */
#define WORDS_PER_REPORT (1 << 23)
#define WORDS_PER_PAIR 256

typedef struct {
    const striclcs_options *options;
    size_t done, count;
} pair_loop;

static int report_pairs(void *state, double fraction) {
    const pair_loop *loop = state;
    return loop->options->progress(loop->options->progress_state,
                                   ((double)loop->done + fraction) / (double)loop->count);
}

striclcs_status measure_pairs(const striclcs_sequence *queries, const striclcs_sequence *choices,
                              size_t count, const striclcs_sequence *pattern,
                              const striclcs_site *sites, size_t site_count,
                              const striclcs_options *options, int32_t *lengths) {
    pair_loop loop = {options, 0, count};
    striclcs_options own = *options;
    striclcs_status status = STRICLCS_OK;
    uint64_t words = 0;
    own.progress = report_pairs;
    own.progress_state = &loop;
    for (; status == STRICLCS_OK && loop.done < count; loop.done++) {
        const striclcs_sequence *a = &queries[loop.done];
        const striclcs_sequence *b = &choices[loop.done];
        words += (uint64_t)a->length * (b->length / 64 + 1) + WORDS_PER_PAIR;
        if (words >= WORDS_PER_REPORT && report_pairs(&loop, 0)) {
            return STRICLCS_CANCELLED;
        }
        words = words >= WORDS_PER_REPORT ? 0 : words;
        status = site_count ? striclcs_avoiding_length(a, b, pattern, sites, site_count, &own,
                                                       &lengths[loop.done])
                            : striclcs_length(a, b, pattern, &own, &lengths[loop.done]);
    }
    return status;
}
