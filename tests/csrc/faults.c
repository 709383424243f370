/* Usage: faults CASES. Fails the k-th allocation for every k, cancels at every progress call, and
 * tightens the memory limit. Each must give its status and leak nothing. */
#include "faults.h"

/* A matrix takes no probe, so its inputs must be long enough to report progress at the usual
 * pace. */
static void check_cancelled_matrix(int32_t threads) {
    static char text[4000];
    striclcs_sequence members[SIDE];
    int32_t lengths[SIDE * SIDE];
    draw_bytes(text, sizeof text, 4);
    for (size_t k = 0; k < SIDE; k++) {
        const striclcs_sequence member = {text + 300 * k, 1200, 1};
        members[k] = member;
    }
    const striclcs_sequence pattern = {text, 3, 1};
    faults plan = {0};
    striclcs_options options = STRICLCS_OPTIONS_INIT;
    options.algorithm = STRICLCS_DEOROWICZ;
    options.threads = threads;
    options.progress = progress;
    options.progress_state = &plan;
    plan.cancel_at = 2;
    CHECK(striclcs_matrix(members, SIDE, members, SIDE, &pattern, &options, lengths) ==
          STRICLCS_CANCELLED);
}

/* Cancels at each report from inside the lanes. */
static void check_cancelled_lanes(void) {
    enum { MANY = 240 };
    static char text[MANY * 300];
    static int32_t lengths[MANY * MANY];
    striclcs_sequence queries[MANY];
    striclcs_sequence choices[MANY];
    draw_bytes(text, sizeof text, 7);
    for (size_t k = 0; k < MANY; k++) {
        const striclcs_sequence choice = {text + 290 * k, 280, 1};
        queries[k] = choices[k] = choice;
    }
    const striclcs_sequence pattern = {text, 4, 1};
    striclcs_status status = STRICLCS_CANCELLED;
    for (uint64_t k = 1; status != STRICLCS_OK; k++) {
        faults plan = {.cancel_at = k};
        striclcs_options options = with_faults(&plan);
        status = striclcs_matrix(queries, MANY, choices, MANY, &pattern, &options, lengths);
        CHECK(plan.held == 0 && status == (plan.reports == k ? STRICLCS_CANCELLED : STRICLCS_OK));
        CHECK(plan.reports > 0);
    }
}

/* Fails and cancels the certifier everywhere. The inputs are long enough for reports from its
 * sweeps. Under the frugal memory limit, reports come from its search for starts and from both of
 * its rows. */
static void check_cancelled_certifier(uint32_t m, uint32_t n, uint32_t r, size_t constraint) {
    static char text[6000];
    draw_bytes(text, sizeof text, 4);
    const triple input = {{text, m, 1}, {text + sizeof text - n, n, 1}, {text, r, 1}};
    scenario test = {CERTIFY, &input, STRICLCS_OPTIONS_INIT, {0}};
    test.options.constraint = constraint;
    striclcs_stats stats;
    int32_t answer;
    faults clean = {0};
    const size_t frugal = constraint ? 16 * (r + 2) * (n + 2) : 4 * m + 16 * n + 8 * r + 28;
    CHECK(attempt(&test, &clean, frugal, &stats, &answer) == STRICLCS_OK);
    fail_everywhere(&test, frugal);
    fail_everywhere(&test, STRICLCS_NO_LIMIT);
}

/* Cancels the certifier in each of its two sweeps. A long A against a B of one word is the cheapest
 * input that reports from both. The pattern costs matches, so that the second sweep runs. */
static void check_cancelled_sweeps(size_t constraint, size_t limit) {
    enum { M = 480000 };
    static char text[M];
    memset(text, 'c', M);
    memcpy(text + M - 8, "abababxy", 8);
    const triple input = {{text, M, 1}, bytes_of("xyabababdddddddddddddddddddd"), bytes_of("xy")};
    int32_t in_a[2] = {M - 2, M - 1};
    int32_t in_b[2] = {0, 1};
    const solution best = {{2, 0, {M - 2, M}, {0, 2}}, {in_a, in_b}};
    for (uint64_t k = 1; k <= 2; k++) {
        faults plan = {.cancel_at = k};
        striclcs_options options = with_faults(&plan);
        options.constraint = constraint;
        options.max_memory = limit;
        CHECK(certify(&input, &options, &best) == STRICLCS_CANCELLED && plan.held == 0);
    }
}

/* Cancels the anchored certifier at each report. The inputs are long enough for reports from the
 * rows between anchors, and from inside a pair of candidates. */
static void check_cancelled_chain_certifier(void) {
    static char text[6000];
    static const striclcs_interval early = {100, 2400};
    static const striclcs_interval late = {700, 2900};
    draw_bytes(text, sizeof text, 4);
    const triple input = {{text, 3000, 1}, {text + 3000, 3000, 1}, {NULL, 0, 1}};
    const anchor_set set = {.count = 1, .anchors = {{&early, 1, &late, 1}}};
    chained found;
    CHECK(chain(&input, &set, NULL, NULL, &found) == STRICLCS_OK);
    striclcs_status status = STRICLCS_CANCELLED;
    for (uint64_t k = 1; status != STRICLCS_OK; k++) {
        faults plan = {.cancel_at = k};
        const striclcs_options options = with_faults(&plan);
        status = certify_chain(&input, &set, &options, &found);
        CHECK(plan.held == 0 && status == (plan.reports == k ? STRICLCS_CANCELLED : STRICLCS_OK));
        CHECK(status != STRICLCS_OK || plan.reports >= 4);
    }
    free(found.positions[0]);
    free(found.positions[1]);
}

/* The inputs have over 256 distinct symbols, so that the matrix renames them. */
static void check_wide_matrix(void) {
    static uint32_t symbols[600];
    for (uint32_t k = 0; k < COUNT(symbols); k++) {
        symbols[k] = k % 4 ? 70000 + k : 7;
    }
    const triple input = {{symbols, 20, 4}, {symbols + 3, 20, 4}, {symbols, 600, 4}};
    scenario test = {MATRIX, &input, STRICLCS_OPTIONS_INIT, {0}};
    check_scenario(&test);
    const triple wide = {{symbols, 400, 4}, {symbols + 3, 400, 4}, {symbols + 8, 2, 4}};
    test.call = AVOID_MATRIX;
    test.input = &wide;
    check_scenario(&test);
}

/* The texts are similar, but the pattern lies far off the diagonal, or is widely spread. */
static void check_moved_pattern(uint64_t seed, int is_spread) {
    enum { N = 200 };
    char a[N + 1] = {0};
    char b[N + 1] = {0};
    for (size_t k = 0; k < N; k++) {
        a[k] = (char)('a' + draw(&seed, 4));
        b[k] = draw(&seed, 40) ? a[k] : 'c';
    }
    for (size_t at = 20 + draw(&seed, 9); at < 100; at += 30 + draw(&seed, 50)) {
        a[at] = b[at + (is_spread ? 0 : 60)] = 'x';
        a[at + (is_spread ? 25 : 1)] = b[at + (is_spread ? 27 : 61)] = 'y';
    }
    const triple input = {bytes_of(a), bytes_of(b), bytes_of("xy")};
    scenario test = {SOLVE, &input, STRICLCS_OPTIONS_INIT, random_probe(&seed)};
    check_engines(&input, &seed);
    test.probe.progress_work = 200;
    for (; test.call <= LOCATE; test.call++) {
        check_scenario(&test);
    }
}

/* The texts have so many edits that diagonal transition outgrows its arrays on the stack. The
 * pattern lies across one edit. */
static void check_near_path(uint64_t seed) {
    enum { N = 900 };
    static char a[N + 1];
    static char b[N + 1];
    for (size_t k = 0; k < N; k++) {
        a[k] = (char)('a' + draw(&seed, 4));
        b[k] = k % 36 == 18 ? (char)('a' + (a[k] + 1) % 4) : a[k];
    }
    triple input = {bytes_of(a), bytes_of(b), {a + 442, 16, 1}};
    scenario test = {LENGTH, &input, STRICLCS_OPTIONS_INIT, {.progress_work = 300}};
    check_scenario(&test);
    input.pattern.length = 0;
    for (test.call = SOLVE; test.call <= LENGTH; test.call++) {
        check_scenario(&test);
    }
}

/* The texts are equal, and have too many intervals for the flanks' route to rank. No interval is an
 * exact occurrence of the pattern. */
static void check_spread(uint64_t seed) {
    enum { N = 600 };
    static char text[N + 1];
    for (size_t k = 0; k < N; k++) {
        text[k] = (char)('a' + (k % 2 ? 3 : draw(&seed, 3)));
    }
    const triple input = {bytes_of(text), bytes_of(text), bytes_of("ab")};
    const scenario test = {
        SOLVE, &input, STRICLCS_OPTIONS_INIT, {.flank_length = 1, .progress_work = 3000}};
    check_scenario(&test);
}

/* Runs each kind of search with and without the pattern, and with and without the filter. */
static void check_searches(triple input, int32_t lane_symbols, int32_t progress_work) {
    scenario test = {0, &input, STRICLCS_OPTIONS_INIT, {.progress_work = progress_work}};
    test.probe.stretch_ends = 4 + (int32_t)input.b.length / 2;
    for (int k = 0; k < 4; k++) {
        test.probe.lane_symbols = k % 2 ? lane_symbols : -1;
        input.pattern.length = k < 2 ? input.pattern.length : 0;
        for (test.call = FIND_BEST; test.call <= (k < 2 ? FIND_NEAR : FIND_EXACT); test.call++) {
            check_scenario(&test);
        }
    }
}

/* The text is so long that a tight memory limit makes the filter shorten its lanes. The query's
 * last places occur all over it, so that the filter must take more of the query. */
static void check_long_search(void) {
    static char text[9000];
    draw_bytes(text, sizeof text, 20);
    for (size_t at = 3000; at < 8000; at += 100) {
        memcpy(text + at, text + 1008, 32);
    }
    const triple input = {{text + 1000, 40, 1}, {text, sizeof text, 1}, {text + 1020, 3, 1}};
    check_searches(input, 0, 30000);
}

static void check_many_pairs(uint64_t number) {
    static const uint32_t lengths[] = {9, 70, 20, 140};
    uint32_t room[140];
    uint64_t seed = number;
    const striclcs_sequence base = draw_base(room, lengths[number % COUNT(lengths)], &seed);
    const triple input = {base, {NULL, (size_t)number, 1}, {NULL, 0, 1}};
    scenario test = {INDEX, &input, STRICLCS_OPTIONS_INIT, {.pair_filters = 1}};
    test.probe.progress_work = base.length < 64 ? 1 : 300;
    for (; test.call <= MIXED_MATRIX; test.call++) {
        check_scenario(&test);
    }
}

static int refuse_neighbors(void *state, const striclcs_neighbor *items, size_t count) {
    (void)state;
    return items && count > 0;
}

/* Cancels the calls that take no probe, at each report. They need millions of symbols to report at
 * the usual pace, so their items share one text. The taker then cancels a search that has ended. */
static void check_cancelled_lists(void) {
    enum { ITEMS = 2200 };
    static char text[4000];
    static striclcs_sequence items[ITEMS];
    static int32_t lengths[ITEMS];
    const striclcs_sequence query = {text, 20, 1};
    const striclcs_choices choices = {items, ITEMS, {NULL, 0, 1}, NULL, 0};
    const striclcs_selection every = STRICLCS_SELECTION_INIT;
    draw_bytes(text, sizeof text, 4);
    for (size_t k = 0; k < ITEMS; k++) {
        items[k] = query;
        items[k].length = sizeof text;
    }
    const int calls[] = {INDEX, NEIGHBORS, PAIRWISE};
    for (const int *which = calls; which < calls + COUNT(calls); which++) {
        faults plan = {0};
        do {
            const faults next = {.cancel_at = plan.cancel_at + 1};
            const striclcs_options options = with_faults(&plan);
            striclcs_index *index = NULL;
            plan = next;
            const striclcs_status status =
                *which == INDEX      ? striclcs_index_new(&choices, &options, &index)
                : *which == PAIRWISE ? striclcs_pairwise(items, &choices, &options, lengths)
                                     : striclcs_neighbors(&query, &choices, &every, &options,
                                                          refuse_neighbors, NULL);
            const int is_cancelled = plan.reports == plan.cancel_at || *which == NEIGHBORS;
            striclcs_index_free(index);
            CHECK(status == (is_cancelled ? STRICLCS_CANCELLED : STRICLCS_OK));
            CHECK(plan.held == 0 && plan.reports > 0);
        } while (plan.reports == plan.cancel_at);
    }
}

int main(int argc, char **argv) {
    CHECK(argc == 2);
    for (uint64_t number = strtoul(argv[1], NULL, 10); number > 0; number--) {
        uint64_t seed = number;
        const triple input = random_triple(&seed, number % 4 ? 30 : 220);
        scenario test = {0, &input, STRICLCS_OPTIONS_INIT, random_probe(&seed)};
        test.probe.progress_work = number % 4 ? 1 : 500;
        test.probe.automaton_band = number % 2 ? 1 : -1;
        for (test.call = SOLVE; test.call < (number % 3 ? AVOID : FIND_BEST); test.call++) {
            /* This allocator is not thread-safe, so a matrix must keep to one thread. */
            test.options.threads = test.call == SOLVE && number % 8 == 1 ? 2 : 1;
            test.options.algorithm = STRICLCS_AUTO;
            check_scenario(&test);
            test.options.algorithm = (int32_t)(1 + number % 5);
            if (test.call <= LOCATE) {
                check_scenario(&test);
            }
        }
        test.options.algorithm = STRICLCS_AUTO;
        test.options.constraint = (size_t)(1 + number % 3);
        for (test.call = SOLVE; test.call <= CERTIFY; test.call++) {
            if (test.call <= LOCATE || test.call == CERTIFY) {
                check_scenario(&test);
            }
        }
        check_searches(input, 32, number == 1 ? 1 : number % 4 ? 100 : 5000);
        check_many_pairs(number);
        free_triple(&input);
    }
    if (strtoul(argv[1], NULL, 10) >= 20) { /* too slow for the short runs under emulation */
        check_cancelled_lanes();
        check_cancelled_chain_certifier();
        check_cancelled_sweeps(STRICLCS_STR_IC, STRICLCS_NO_LIMIT);
        check_cancelled_sweeps(STRICLCS_SEQ_IC, 3000);
        check_cancelled_certifier(3000, 3000, 2, STRICLCS_STR_IC);
        check_cancelled_certifier(2100, 2100, 1, STRICLCS_SEQ_EC);
        check_cancelled_certifier(6000, 5990, 1000, STRICLCS_STR_IC);
    }
    for (uint64_t seed = strtoul(argv[1], NULL, 10) / 2; seed > 0; seed--) {
        check_moved_pattern(seed, seed % 2 == 0);
    }
    check_cancelled_lists();
    check_long_search();
    check_near_path(1);
    check_spread(1);
    check_wide_matrix();
    check_cancelled_matrix(1);
    check_cancelled_matrix(2);
    return 0;
}
