/* A user's program: it calls each function of the release whose header it is built with, and reads
 * each struct. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "striclcs.h"

#ifndef RELEASE
#define RELEASE 3 /* the latest, counted from 1 */
#endif

#define EXPECT(condition) ((condition) || (printf("line %d\n", __LINE__), exit(1), 0))

static const striclcs_sequence texts[3] = {{"a cart", 6, 1}, {"a chart", 7, 1}, {"cat", 3, 1}};
static const striclcs_sequence *const a = &texts[0], *const b = &texts[1], *const p = &texts[2];

static void *take(void *held, size_t bytes) {
    *(size_t *)held += bytes;
    return malloc(bytes);
}

static void give_back(void *held, void *memory, size_t bytes) {
    *(size_t *)held -= bytes;
    free(memory);
}

static int cancel(void *calls, double fraction) { return ++*(int *)calls + (fraction < 0); }

static void use_options(striclcs_options *options) {
    static char run[3000];
    const striclcs_sequence long_text = {memset(run, 'a', sizeof run), sizeof run, 1};
    const striclcs_sequence letter = {run, 1, 1};
    striclcs_stats stats;
    size_t held = 0;
    int calls = 0;
    int32_t length;
    options->stats = &stats;
    options->allocate = take;
    options->release = give_back;
    options->allocator_state = &held;
    options->algorithm = STRICLCS_DEOROWICZ;
    options->simd = STRICLCS_SIMD_SCALAR;
    options->threads = 2;
    options->max_span = 5;
    EXPECT(striclcs_length(a, b, p, options, &length) == STRICLCS_OK && length == 5 && !held);
    EXPECT(stats.algorithm == STRICLCS_DEOROWICZ && stats.simd == STRICLCS_SIMD_SCALAR);
    EXPECT(stats.peak_bytes > 448 && stats.needed_bytes == 0 && stats.cells_stored == 112);
    EXPECT(stats.cells_read == 2 && stats.candidates_scored == 1);
    options->score_cutoff = 6;
    EXPECT(striclcs_length(a, b, p, options, &length) == STRICLCS_OK && length == -1);
    options->score_cutoff = 0;
    options->max_span = 4;
    EXPECT(striclcs_length(a, b, p, options, &length) == STRICLCS_OK && length == -1);
    options->progress = cancel;
    options->progress_state = &calls;
    EXPECT(striclcs_length(&long_text, &long_text, &letter, options, &length) ==
           STRICLCS_CANCELLED);
    options->max_memory = 10;
    EXPECT(striclcs_length(a, b, p, options, &length) == STRICLCS_MEMORY_LIMIT);
    EXPECT(calls == 1 && stats.needed_bytes > 10);
}

static void use_pairs(void) {
    striclcs_match match;
    striclcs_interval interval;
    int32_t in_a[6], in_b[6], lengths[4];
    size_t count;
    EXPECT(striclcs_solve(a, b, p, NULL, &match, in_a, in_b) == STRICLCS_OK);
    EXPECT(match.length == 5 && match.pattern_start == 2 && in_a[4] == 5 && in_b[4] == 6);
    EXPECT(match.a_interval.begin == 2 && match.a_interval.end == 6 && match.b_interval.end == 7);
    EXPECT(striclcs_locate(a, a, p, 1, NULL, &match) == STRICLCS_OK && match.b_interval.end == 6);
    EXPECT(striclcs_matrix(a, 1, texts, 3, p, NULL, lengths) == STRICLCS_OK && lengths[2] == 3);
    EXPECT(striclcs_minimal_intervals(b, p, NULL, &interval, 1, &count) == STRICLCS_OK);
    EXPECT(count == 1 && interval.begin == 2 && interval.end == 7);
    EXPECT(striclcs_length(NULL, b, p, NULL, lengths) == STRICLCS_INVALID_ARGUMENT);
}

static void use_tables(void) {
    striclcs_tables *tables;
    int32_t value;
    EXPECT(striclcs_tables_new(a, b, NULL, &tables) == STRICLCS_OK);
    EXPECT(striclcs_tables_prefix_lcs(tables, 4, 5, &value) == STRICLCS_OK && value == 4);
    EXPECT(striclcs_tables_suffix_lcs(tables, 4, 0, &value) == STRICLCS_OK && value == 2);
    EXPECT(striclcs_tables_cell(tables, STRICLCS_F_A, 4, 4, &value) == STRICLCS_OK && value == 5);
    EXPECT(striclcs_tables_cell(tables, STRICLCS_F_A, 1, 4, &value) == STRICLCS_OK &&
           value == STRICLCS_CELL_UNDEFINED);
    striclcs_tables_free(tables);
}

#if RELEASE >= 2
static void use_constraints(striclcs_options *options) {
    static const int32_t lengths[] = {5, 6, 6, 5};
    const striclcs_options defaults = STRICLCS_OPTIONS_INIT;
    striclcs_match match;
    int32_t in_a[6], in_b[6];
    *options = defaults;
    for (size_t k = STRICLCS_STR_IC; k <= STRICLCS_SEQ_EC; k++) {
        options->constraint = k;
        EXPECT(striclcs_solve(a, b, p, options, &match, in_a, in_b) == STRICLCS_OK);
        EXPECT(match.length == lengths[k]);
        EXPECT(striclcs_certify(a, b, p, options, &match, in_a, in_b) == STRICLCS_OK);
    }
    options->constraint = STRICLCS_STR_EC;
    EXPECT(striclcs_certify(a, b, p, options, &match, in_a, in_b) == STRICLCS_NOT_LONGEST);
    options->constraint = STRICLCS_SEQ_IC;
    EXPECT(striclcs_certify(a, b, p, options, &match, in_a, in_b) == STRICLCS_INVALID_WITNESS);
}

static void use_anchors(void) {
    static const striclcs_interval in_a[2] = {{3, 4}, {0, 1}}, in_b = {4, 5};
    const striclcs_anchor anchor = {in_a, 2, &in_b, 1};
    striclcs_place place;
    int32_t length, at_a[6], at_b[6];
    EXPECT(striclcs_anchored_length(a, b, &anchor, 1, NULL, &length) == STRICLCS_OK && length == 6);
    EXPECT(striclcs_anchored_solve(a, b, &anchor, 1, NULL, &length, &place, at_a, at_b) ==
           STRICLCS_OK);
    EXPECT(length == 6 && place.a_interval.begin == 3 && place.b_interval.end == 5);
    EXPECT(striclcs_anchored_certify(a, b, &anchor, 1, NULL, length, &place, at_a, at_b) ==
           STRICLCS_OK);
}
#endif

#if RELEASE >= 3
static void use_sites(void) {
    const striclcs_site site = {{"aarx", 4, 1}, 2};
    const striclcs_sequence pattern = {"rt", 2, 1};
    striclcs_options options = STRICLCS_OPTIONS_INIT;
    striclcs_match match;
    const char *route = NULL;
    int32_t length, plain = -2, in_a[6], in_b[6];
    EXPECT(striclcs_avoiding_length(a, b, &pattern, &site, 1, NULL, &length) == STRICLCS_OK);
    EXPECT(length == 5);
    EXPECT(striclcs_avoiding_locate(a, b, &pattern, 1, &site, 1, NULL, &match) == STRICLCS_OK);
    EXPECT(match.length == 5);
    EXPECT(striclcs_avoiding_matrix(a, 1, b, 1, &pattern, &site, 1, NULL, in_a) == STRICLCS_OK);
    EXPECT(in_a[0] == 5);
    options.route = &route;
    options.plain_length = &plain;
    EXPECT(striclcs_avoiding_solve(a, b, &pattern, &site, 1, &options, &match, in_a, in_b) ==
           STRICLCS_OK);
    EXPECT(match.pattern_start == 3 && route && *route && (plain == 6 || plain == -1));
    EXPECT(striclcs_avoiding_certify(a, b, &pattern, &site, 1, NULL, &match, in_a, in_b) ==
           STRICLCS_OK);
}

static void use_rotations(void) {
    const striclcs_sequence turned = {"arta c", 6, 1};
    size_t rotation;
    int32_t length;
    EXPECT(striclcs_best_rotation(a, &turned, NULL, &rotation, &length) == STRICLCS_OK);
    EXPECT(rotation == 3 && length == 6);
}
#endif

int main(void) {
    /* What follows the options is not the library's to read, however much they have grown. */
    struct {
        striclcs_options options;
        unsigned char beyond[64];
    } frame = {STRICLCS_OPTIONS_INIT, {0}};
    memset(frame.beyond, 0xA5, sizeof frame.beyond);
    use_options(&frame.options);
    use_pairs();
    use_tables();
#if RELEASE >= 2
    use_constraints(&frame.options);
    use_anchors();
#endif
#if RELEASE >= 3
    use_sites();
    use_rotations();
#endif
    EXPECT(*striclcs_version() && *striclcs_status_message(STRICLCS_TOO_LONG));
    EXPECT(strcmp(striclcs_simd_name(STRICLCS_SIMD_SCALAR), "scalar") == 0);
    puts("ok");
    return 0;
}
