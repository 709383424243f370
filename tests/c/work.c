/* Prints the kernel's counters for a few long inputs at the usual block sizes. They are the same on
 * every CPU, so work.expected pins them: a change that keeps the answers but does more work, or
 * gives another witness, shows as a diff. The engines check each other's lengths here too. */
#include "support.h"

typedef struct {
    const char *name;
    uint32_t alphabet, m, edit_odds, inserted;
    const char *a_period, *b_period; /* NULL for random */
    const char *pattern;             /* NULL: 12 symbols cut from A */
    size_t max_memory;
    int32_t algorithm;
} workload;

static const workload workloads[] = {
    {"random", 4, 20000, 1, 0, NULL, NULL, "abcdabcddcbaabcdaabbccdd", 0, STRICLCS_AUTO},
    {"tight", 4, 20000, 1, 0, NULL, NULL, "abcdabcddcbaabcdaabbccdd", 150000, STRICLCS_AUTO},
    {"insertion", 4, 40000, 100, 3000, NULL, NULL, NULL, 0, STRICLCS_AUTO},
    {"close", 4, 150000, 3000, 0, NULL, NULL, NULL, 0, STRICLCS_AUTO},
    {"close-costly", 4, 20000, 900, 0, NULL, NULL, "aaaaaaaaaaaaaaaa", 0, STRICLCS_AUTO},
    {"words", 3000, 8000, 40, 0, NULL, NULL, NULL, 0, STRICLCS_AUTO},
    {"plateau", 4, 6000, 1, 0, "aaabbaa", "abbab", "baba", 0, STRICLCS_AUTO},
    {"periodic", 4, 6000, 1, 0, "abc", "acb", "aaba", 0, STRICLCS_AUTO},
    {"short", 4, 900, 1, 0, NULL, NULL, "abcdabcd", 0, STRICLCS_AUTO},
    {"I", 4, 1200, 6, 0, NULL, NULL, "abcdd", 0, STRICLCS_ALGORITHM_I},
    {"II", 4, 1200, 6, 0, NULL, NULL, "abcdd", 0, STRICLCS_ALGORITHM_II},
    {"II-limited", 4, 1200, 6, 0, NULL, NULL, "abcdd", 5000000, STRICLCS_ALGORITHM_II},
    {"III", 4, 1200, 6, 0, NULL, NULL, "abcdd", 0, STRICLCS_ALGORITHM_III},
    {"deorowicz", 4, 1200, 6, 0, NULL, NULL, "abcdd", 0, STRICLCS_DEOROWICZ},
};

static uint32_t next_symbol(const workload *load, const char *period, size_t k, uint64_t *seed) {
    const uint32_t choices = load->alphabet > 4 ? 1 + draw(seed, load->alphabet) : 4;
    return period ? (uint32_t)period[k % strlen(period)] : 'a' + draw(seed, choices);
}

static triple make_input(const workload *load) {
    uint64_t seed = load->m;
    const size_t r = load->pattern ? strlen(load->pattern) : 12;
    const size_t width = load->alphabet > 4 ? 4 : 1;
    uint32_t *a = calloc(load->m, sizeof *a);
    uint32_t *b = calloc(load->m + load->inserted, sizeof *b);
    uint32_t *p = calloc(r, sizeof *p);
    size_t n = 0;
    for (size_t i = 0; i < load->m; i++) {
        a[i] = next_symbol(load, load->a_period, i, &seed);
        for (size_t k = 0; i == load->m / 4 && k < load->inserted; k++) {
            b[n++] = next_symbol(load, NULL, k, &seed);
        }
        b[n++] = draw(&seed, load->edit_odds) ? a[i] : next_symbol(load, load->b_period, i, &seed);
    }
    for (size_t k = 0; k < r; k++) {
        p[k] = load->pattern ? (uint32_t)load->pattern[k] : a[load->m / 2 + k];
    }
    const triple input = {sequence_of(a, load->m, width), sequence_of(b, n, width),
                          sequence_of(p, r, width)};
    return input;
}

typedef struct {
    unsigned long reports, millionths;
} pace;

static int note_progress(void *state, double fraction) {
    pace *seen = state;
    seen->reports++;
    seen->millionths += (unsigned long)(1e6 * fraction + 0.5);
    return 0;
}

static void print_stats(const char *name, const char *call, long length,
                        const striclcs_stats *stats, const pace *seen) {
    printf("%s %s: length %ld, peak %lu, stored %lu, read %lu, scored %lu, reports %lu at %lu\n",
           name, call, length, (unsigned long)stats->peak_bytes, (unsigned long)stats->cells_stored,
           (unsigned long)stats->cells_read, (unsigned long)stats->candidates_scored, seen->reports,
           seen->millionths);
}

static void measure(const workload *load) {
    const triple input = make_input(load);
    striclcs_stats stats;
    pace seen = {0, 0};
    striclcs_probe probe = {0};
    striclcs_options options = STRICLCS_OPTIONS_INIT;
    solution found;
    striclcs_match match;
    probe.progress_work = 1000;
    options.algorithm = load->algorithm;
    options.max_memory = load->max_memory ? load->max_memory : STRICLCS_NO_LIMIT;
    options.stats = &stats;
    options.progress = note_progress;
    options.progress_state = &seen;
    CHECK(striclcs_probe_solve(&input.a, &input.b, &input.pattern, &options, &probe, &match, NULL,
                               NULL) == STRICLCS_OK);
    print_stats(load->name, "length", match.length, &stats, &seen);
    CHECK(solve(&input, &options, &probe, &found) == STRICLCS_OK);
    check_witness(&input, &found);
    print_stats(load->name, "solve", found.match.length, &stats, &seen);
    printf("%s lands at %ld and %ld\n", load->name, (long)found.match.a_interval.begin,
           (long)found.match.b_interval.begin);
    free_solution(&found);
    options.threads = 2;
    options.max_memory = STRICLCS_NO_LIMIT;
    options.algorithm = STRICLCS_PACKED;
    CHECK(striclcs_length(&input.a, &input.b, &input.pattern, &options, &match.length) ==
          STRICLCS_OK);
    CHECK(match.length == found.match.length);
    free_triple(&input);
}

static void measure_matrix(size_t length, size_t r) {
    const triple input = make_input(&workloads[0]);
    const striclcs_sequence pattern = {input.pattern.data, r, 1};
    striclcs_sequence members[40];
    int32_t lengths[40 * 40];
    striclcs_stats stats;
    pace seen = {0, 0};
    striclcs_options options = STRICLCS_OPTIONS_INIT;
    options.stats = &stats;
    options.progress = note_progress;
    options.progress_state = &seen;
    for (size_t k = 0; k < COUNT(members); k++) {
        const striclcs_sequence member = {(const char *)input.a.data + 450 * k, length + k, 1};
        members[k] = member;
    }
    CHECK(striclcs_matrix(members, 40, members, 40, &pattern, &options, lengths) == STRICLCS_OK);
    long total = 0;
    for (size_t k = 0; k < COUNT(lengths); k++) {
        total += lengths[k];
    }
    print_stats("matrix", "sum", total, &stats, &seen);
    free_triple(&input);
}

int main(void) {
    for (size_t k = 0; k < COUNT(workloads); k++) {
        measure(&workloads[k]);
    }
    measure_matrix(200, 12);
    measure_matrix(800, 3);
    return 0;
}
