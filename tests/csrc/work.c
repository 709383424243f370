/* Prints the kernel's counters for a few long inputs at the usual block sizes. They are the same on
 * every CPU, so work.expected pins them: a change that keeps the answers but does more work, or
 * gives another witness, shows as a diff. The engines check each other's lengths here too. */
#include "support.h"

typedef struct {
    const char *name;
    uint32_t alphabet, m, edit_odds, inserted;
    const char *a_period, *b_period; /* what each text repeats; NULL for random symbols */
    const char *pattern;             /* NULL for 12 symbols cut from A */
    size_t max_memory;
    int32_t algorithm;
} workload;

static const workload workloads[] = {
    {"random", 4, 20000, 1, 0, NULL, NULL, "abcdabcddcbaabcdaabbccdd", 0, STRICLCS_AUTO},
    {"tight", 4, 20000, 1, 0, NULL, NULL, "abcdabcddcbaabcdaabbccdd", 150000, STRICLCS_AUTO},
    {"insertion", 4, 40000, 100, 3000, NULL, NULL, NULL, 0, STRICLCS_AUTO},
    {"close", 4, 150000, 3000, 0, NULL, NULL, NULL, 0, STRICLCS_AUTO},
    {"close-costly", 4, 20000, 900, 0, NULL, NULL, "aaaaaaaaaaaaaaaa", 0, STRICLCS_AUTO},
    {"seeded", 4, 60000, 14, 0, NULL, NULL, NULL, 0, STRICLCS_AUTO},
    {"last-seed", 4, 160 * 256 + 16, 50, 0, NULL, NULL, NULL, 0, STRICLCS_AUTO},
    {"words", 3000, 8000, 40, 0, NULL, NULL, NULL, 0, STRICLCS_AUTO},
    {"words-tight", 300, 8000, 40, 0, NULL, NULL, NULL, 260000, STRICLCS_AUTO},
    {"flawed", 4, 6000, 1, 7, "aaabbaa", "abbab", "baba", 0, STRICLCS_AUTO},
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
    uint32_t events; /* a digest of the observed events */
} pace;

static int note_progress(void *state, double fraction) {
    pace *seen = state;
    seen->reports++;
    seen->millionths += (unsigned long)(1e6 * fraction + 0.5);
    return 0;
}

static void note_event(void *state, int32_t event, const int32_t *fields, size_t count,
                       const uint64_t *words, size_t word_count) {
    pace *seen = state;
    seen->events = seen->events * 31 + (uint32_t)event + (uint32_t)(words ? word_count : 0);
    for (size_t k = 0; k < count; k++) {
        seen->events = seen->events * 31 + (uint32_t)fields[k];
    }
}

static void print_stats(const char *name, const char *call, long length,
                        const striclcs_stats *stats, const pace *seen) {
    printf("%s %s: length %ld, peak %lu, stored %lu, read %lu, scored %lu, reports %lu at %lu, "
           "events %lu\n",
           name, call, length, (unsigned long)stats->peak_bytes, (unsigned long)stats->cells_stored,
           (unsigned long)stats->cells_read, (unsigned long)stats->candidates_scored, seen->reports,
           seen->millionths, (unsigned long)seen->events);
}

/* Prints the counters for one input: for the length, a witness, a cutoff and two threads. Frees the
 * input. */
static void measure(const workload *load, triple input, size_t max_span) {
    striclcs_stats stats;
    pace seen = {0};
    striclcs_probe probe = {.cores = 2};
    striclcs_options options = STRICLCS_OPTIONS_INIT;
    solution found;
    striclcs_match match;
    probe.progress_work = 1000;
    probe.observe = note_event;
    probe.state = &seen;
    options.algorithm = load->algorithm;
    options.max_span = max_span;
    options.max_memory = load->max_memory ? load->max_memory : STRICLCS_NO_LIMIT;
    options.stats = &stats;
    options.progress = note_progress;
    options.progress_state = &seen;
    CHECK(striclcs_probe_solve(&input.a, &input.b, &input.pattern, &options, &probe, &match, NULL,
                               NULL) == STRICLCS_OK);
    print_stats(load->name, "length", match.length, &stats, &seen);
    probe.progress_work = 70000;
    CHECK(solve(&input, &options, &probe, &found) == STRICLCS_OK);
    check_witness(&input, &found);
    print_stats(load->name, "solve", found.match.length, &stats, &seen);
    printf("%s lands at %ld and %ld\n", load->name, (long)found.match.a_interval.begin,
           (long)found.match.b_interval.begin);
    free_solution(&found);
    const striclcs_sequence patterns[2] = {input.pattern, input.pattern};
    striclcs_match matches[2];
    options.score_cutoff = match.length + 40;
    CHECK(striclcs_locate(&input.a, &input.b, patterns, 2, &options, matches) == STRICLCS_OK);
    print_stats(load->name, "cutoff", matches[1].length, &stats, &seen);
    options.score_cutoff = 0;
    options.threads = 2;
    options.max_memory = STRICLCS_NO_LIMIT;
    options.algorithm = STRICLCS_PACKED;
    probe.strip_words = 4;
    CHECK(striclcs_probe_solve(&input.a, &input.b, &input.pattern, &options, &probe, &match, NULL,
                               NULL) == STRICLCS_OK);
    CHECK(match.length == found.match.length);
    print_stats(load->name, "threads", match.length, &stats, &seen);
    free_triple(&input);
}

/* Measures patterns that cost matches: markers that have moved, and a long pattern that B holds
 * only spread out. */
static void measure_costly(void) {
    const workload load = {
        "moved", 4, 40000, 100, 0, NULL, NULL, "abcdabcddcbaabcdaabbccdd", 0, STRICLCS_AUTO};
    for (size_t copies = 1; copies <= 3; copies += 2) {
        const triple input = make_input(&load);
        for (size_t k = 1; k <= copies; k++) {
            memcpy((char *)input.a.data + 9000 * k, load.pattern, input.pattern.length);
            memcpy((char *)input.b.data + 9000 * k + 3000, load.pattern, input.pattern.length);
        }
        measure(&load, input, input.pattern.length);
    }
    workload spread = load;
    char cut[1001] = {0};
    const triple source = make_input(&load);
    spread.name = "spread";
    spread.pattern = memcpy(cut, (const char *)source.a.data + 20000, sizeof cut - 1);
    measure(&spread, make_input(&spread), STRICLCS_NO_LIMIT);
    free_triple(&source);
}

/* Measures every width in words around the thresholds of the short routes and of the band. */
static void measure_sizes(void) {
    const triple whole = make_input(&workloads[0]);
    striclcs_stats stats;
    pace seen = {0};
    const striclcs_probe probe = {.band_words = 2, .progress_work = 1000};
    striclcs_options options = STRICLCS_OPTIONS_INIT;
    options.algorithm = STRICLCS_PACKED;
    options.stats = &stats;
    options.progress = note_progress;
    options.progress_state = &seen;
    const size_t pattern_lengths[4] = {0, 1, 4, 24};
    for (size_t k = 0; k < COUNT(pattern_lengths); k++) {
        long total = 0;
        for (size_t length = 32; length <= 1024; length += 32) {
            triple part = whole;
            striclcs_match match;
            part.a.length = part.b.length = length;
            part.pattern.length = pattern_lengths[k];
            CHECK(striclcs_probe_solve(&part.a, &part.b, &part.pattern, &options, &probe, &match,
                                       NULL, NULL) == STRICLCS_OK);
            total += match.length;
            seen.events = seen.events * 31 + (uint32_t)(stats.cells_stored + stats.peak_bytes);
        }
        print_stats("sizes", "sum", total, &stats, &seen);
    }
    free_triple(&whole);
}

/* The first anchor lies on a plain LCS, so it needs no layers. The other two have a lone pair of
 * candidates, to either side of the diagonal, which puts the cutoff out of reach before the last
 * piece. */
static void measure_on_path(void) {
    const workload load = {"on-path", 4, 3000, 12, 0, NULL, NULL, NULL, 0, STRICLCS_AUTO};
    const triple input = make_input(&load);
    const striclcs_interval at[3] = {{500, 506}, {1000, 1006}, {1500, 1506}};
    const striclcs_anchor anchors[3] = {{at, 3, at, 3}, {at, 1, at + 1, 1}, {at + 1, 1, at, 1}};
    striclcs_stats stats;
    pace seen = {0};
    const striclcs_probe probe = {.progress_work = 100};
    striclcs_options options = STRICLCS_OPTIONS_INIT;
    options.stats = &stats;
    options.progress = note_progress;
    options.progress_state = &seen;
    for (size_t k = 0; k < COUNT(anchors); k++, options.score_cutoff = 2600) {
        int32_t length;
        CHECK(striclcs_probe_anchored(&input.a, &input.b, &anchors[k], 1, &options, &probe, &length,
                                      NULL, NULL, NULL) == STRICLCS_OK);
        print_stats(load.name, "length", length, &stats, &seen);
    }
    free_triple(&input);
}

static void measure_matrix(size_t length, size_t r) {
    const triple input = make_input(&workloads[0]);
    const striclcs_sequence pattern = {input.pattern.data, r, 1};
    striclcs_sequence members[40];
    int32_t lengths[40 * 40];
    striclcs_stats stats;
    pace seen = {0};
    striclcs_options options = STRICLCS_OPTIONS_INIT;
    options.stats = &stats;
    options.progress = note_progress;
    options.progress_state = &seen;
    options.algorithm = STRICLCS_PACKED;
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

/* Measures anchors far from any plain LCS, so that the layers run, and then SEQ-IC, STR-EC and
 * SEQ-EC. */
static void measure_family(void) {
    const workload load = {"family", 4, 3000, 12, 200, NULL, NULL, "abbab", 0, STRICLCS_AUTO};
    const triple input = make_input(&load);
    striclcs_interval lists[2][24];
    for (int32_t k = 0; k < 24; k++) {
        const striclcs_interval in_a = {120 * k, 120 * k + 6};
        const striclcs_interval in_b = {120 * k + 55, 120 * k + 95};
        lists[0][k] = in_a;
        lists[1][k] = in_b;
    }
    const striclcs_anchor anchors[3] = {{lists[0], 24, lists[1], 24},
                                        {lists[0] + 9, 1, lists[1] + 10, 1},
                                        {lists[0], 24, lists[1], 24}};
    striclcs_stats stats;
    pace seen = {0};
    const striclcs_probe probe = {.progress_work = 3000};
    striclcs_options options = STRICLCS_OPTIONS_INIT;
    striclcs_place places[3];
    solution found;
    options.stats = &stats;
    options.progress = note_progress;
    options.progress_state = &seen;
    allocate_positions(&input, found.positions);
    for (size_t count = 1; count <= 3; count++) {
        CHECK(striclcs_probe_anchored(&input.a, &input.b, anchors, count, &options, &probe,
                                      &found.match.length, places, found.positions[0],
                                      found.positions[1]) == STRICLCS_OK);
        print_stats("anchors", "solve", found.match.length, &stats, &seen);
    }
    free_solution(&found);
    for (options.constraint = STRICLCS_SEQ_IC; options.constraint <= STRICLCS_SEQ_EC;
         options.constraint++) {
        CHECK(solve(&input, &options, &probe, &found) == STRICLCS_OK);
        print_stats("related", "solve", found.match.length, &stats, &seen);
        free_solution(&found);
    }
    free_triple(&input);
}

/* Inputs with nothing in common have tables one row tall. A refusal must still say how much memory
 * those need. */
static void measure_refusal(void) {
    static char letters[2][3000];
    const striclcs_sequence a = {letters[0], sizeof letters[0], 1};
    const striclcs_sequence b = {memset(letters[1], 'b', sizeof letters[1]), sizeof letters[1], 1};
    striclcs_stats stats;
    striclcs_options options = STRICLCS_OPTIONS_INIT;
    striclcs_tables *tables;
    options.stats = &stats;
    options.max_memory = 190000;
    CHECK(striclcs_tables_new(&a, &b, &options, &tables) == STRICLCS_MEMORY_LIMIT);
    printf("disjoint tables need %lu\n", (unsigned long)stats.needed_bytes);
}

int main(void) {
    measure_refusal();
    for (size_t k = 0; k < COUNT(workloads); k++) {
        measure(&workloads[k], make_input(&workloads[k]), STRICLCS_NO_LIMIT);
    }
    measure_costly();
    measure_sizes();
    measure_on_path();
    measure_family();
    measure_matrix(200, 12);
    measure_matrix(800, 3);
    return 0;
}
