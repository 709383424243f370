/* Makes any public call under a plan of faults: a failed allocation, a cancellation or a memory
 * limit. faults.c chooses the inputs. */
#ifndef TESTS_FAULTS_H
#define TESTS_FAULTS_H

#include "anchored.h"
#include "finding.h"
#include "neighbors.h"

#define SIDE 9

typedef struct {
    uint64_t allocations, fail_at;
    uint64_t reports, cancel_at;
    size_t held, peak;
    double fraction;
} faults;

static inline void *allocate(void *state, size_t bytes) {
    faults *plan = state;
    /* A call that has failed or been cancelled must not allocate again. */
    CHECK(plan->fail_at == 0 || plan->allocations < plan->fail_at);
    CHECK(plan->cancel_at == 0 || plan->reports < plan->cancel_at);
    if (++plan->allocations == plan->fail_at) {
        return NULL;
    }
    plan->held += bytes;
    plan->peak = plan->held > plan->peak ? plan->held : plan->peak;
    return memset(malloc(bytes), 0xA5, bytes);
}

static inline void release(void *state, void *memory, size_t bytes) {
    faults *plan = state;
    CHECK(bytes <= plan->held);
    plan->held -= bytes;
    free(memory);
}

static inline int progress(void *state, double fraction) {
    faults *plan = state;
    CHECK(fraction >= plan->fraction && fraction <= 1);
    CHECK(plan->cancel_at == 0 || plan->reports < plan->cancel_at);
    plan->fraction = fraction;
    return ++plan->reports == plan->cancel_at;
}

enum {
    SOLVE,
    LENGTH,
    LOCATE,
    MATRIX,
    ONE_CHOICE,
    INTERVALS,
    TABLES,
    CERTIFY,
    CHAIN,
    CERTIFY_CHAIN,
    AVOID,
    AVOID_MATRIX,
    CERTIFY_AVOID,
    ROTATE,
    FIND_BEST,
    FIND_NEAR,
    FIND_EXACT,
    INDEX,
    SEARCH,
    SEARCH_OWN,
    NEIGHBORS,
    PAIRWISE,
    MIXED_MATRIX
};

typedef struct {
    int call;
    const triple *input;
    striclcs_options options;
    striclcs_probe probe;
} scenario;

static inline striclcs_status call_matrix(const triple *input, size_t columns,
                                          const striclcs_sequence *pattern,
                                          const striclcs_options *options, int32_t *answer) {
    striclcs_sequence members[SIDE];
    int32_t lengths[SIDE * SIDE];
    for (size_t k = 0; k < SIDE; k++) {
        members[k] = k % 2 ? input->a : input->b;
        members[k].length = members[k].length > 12 + k ? 12 + k : members[k].length;
    }
    const striclcs_status status =
        striclcs_matrix(members, SIDE, members, columns, pattern, options, lengths);
    for (size_t k = 0; status == STRICLCS_OK && k < SIDE * columns; k++) {
        *answer += lengths[k];
    }
    return status;
}

static inline striclcs_status call_chain(const scenario *test, const striclcs_options *options,
                                         int32_t *answer) {
    uint64_t seed = test->input->a.length;
    anchor_set set;
    chained found;
    draw_anchors(test->input, &seed, &set);
    striclcs_status status =
        chain(test->input, &set, test->call == CHAIN ? options : NULL, &test->probe, &found);
    if (test->call == CERTIFY_CHAIN) {
        status = certify_chain(test->input, &set, options, &found);
    }
    *answer = status == STRICLCS_OK ? found.length : 0;
    free(found.positions[0]);
    free(found.positions[1]);
    return status;
}

static inline striclcs_status call_avoiding(const scenario *test, const striclcs_options *options,
                                            int32_t *answer) {
    const triple *input = test->input;
    uint64_t seed = input->a.length;
    site_set set;
    solution found;
    draw_sites(input, &seed, &set);
    if (test->call == AVOID_MATRIX) {
        return striclcs_avoiding_matrix(&input->a, 1, &input->b, 1, &input->pattern, set.sites,
                                        set.count, options, answer);
    }
    striclcs_status status =
        solve_avoiding(input, &set, test->call == AVOID ? options : NULL, &test->probe, &found);
    CHECK(status != STRICLCS_OK || found.match.length < 0 || avoids(input, &set, &found));
    if (test->call == CERTIFY_AVOID) {
        status = certify_avoiding(input, &set, options, &found);
    }
    *answer = status == STRICLCS_OK ? found.match.length : 0;
    free_solution(&found);
    return status;
}

/* Searches an empty text, B and A for the start of A. The answer is a digest of the hits. */
static inline striclcs_status call_find(const scenario *test, const striclcs_options *options,
                                        int32_t *answer) {
    const triple *input = test->input;
    striclcs_sequence texts[3] = {{NULL, 0, 1}};
    texts[1] = input->b;
    texts[2] = input->a;
    const int32_t m = input->a.length < 70 ? (int32_t)input->a.length : 70;
    striclcs_query query = {input->a, 1, input->pattern, {0, 0}, m / 6};
    hit_list found = {0};
    query.symbols.length = (size_t)m;
    if (test->call == FIND_BEST) {
        query.max_distance = STRICLCS_BEST_WINDOW;
    } else if (test->call == FIND_EXACT) {
        query.pattern.length = 0;
        query.exact.begin = m / 2;
        query.exact.end = m / 2 + m / 8;
    }
    const striclcs_status status = striclcs_probe_find(&query, 1, texts, COUNT(texts), options,
                                                       &test->probe, collect_hits, &found);
    for (size_t k = 0; k < found.count; k++) {
        const striclcs_hit *hit = &found.hits[k];
        *answer = (*answer * 31 + hit->begin + 3 * hit->end + 7 * hit->distance) % 1000003;
    }
    free(found.hits);
    return status;
}

static inline int digest_neighbors(void *state, const striclcs_neighbor *items, size_t count) {
    int32_t *digest = state;
    for (const striclcs_neighbor *x = items; x < items + count; x++) {
        *digest = (*digest * 31 + 1 + x->query + 3 * x->choice + 7 * x->length) % 1000003;
    }
    return 0;
}

/* Only one of the two steps runs under the faults: the building for INDEX, or else the search. */
static inline striclcs_status call_index(const scenario *test, const batch *all,
                                         const request *asked, int32_t *answer) {
    const striclcs_options *building = test->call == INDEX ? &asked->options : &all->options;
    const int is_own = test->call == SEARCH_OWN;
    striclcs_index *index;
    striclcs_status status = striclcs_index_new(&all->given, building, &index);
    CHECK((status == STRICLCS_OK) == (index != NULL));
    if (index) {
        status = striclcs_probe_search(
            index, is_own ? NULL : all->queries.items,
            is_own ? STRICLCS_NO_LIMIT : all->queries.count, &asked->selection,
            test->call == INDEX ? NULL : &asked->options, &test->probe, digest_neighbors, answer);
    }
    striclcs_index_free(index);
    return status;
}

/* Runs a function for many pairs on a batch around A. B's length seeds the batch, its problem and
 * its thresholds. */
static inline striclcs_status call_many(const scenario *test, const striclcs_options *options,
                                        int32_t *answer) {
    enum { ITEMS = 4 };
    const size_t n = test->input->a.length;
    const batch_size size = {4, ITEMS, ITEMS};
    uint64_t seed = test->input->b.length;
    int32_t lengths[ITEMS * ITEMS] = {0};
    request asked = {STRICLCS_SELECTION_INIT, *options};
    striclcs_status status;
    batch all;
    draw_batch(&test->input->a, size, &seed, &all);
    asked.options.algorithm = all.options.algorithm;
    asked.options.constraint = all.options.constraint;
    asked.options.max_span = all.options.max_span;
    asked.options.score_cutoff = draw(&seed, 2) ? (int32_t)(n - n / 4) : 0;
    asked.selection.max_distance = draw(&seed, 2) ? 2 : STRICLCS_NO_LIMIT;
    asked.selection.limit = draw(&seed, 3) ? STRICLCS_NO_LIMIT : 2;
    if (test->call == NEIGHBORS) {
        status = striclcs_neighbors(all.queries.items, &all.given, &asked.selection, &asked.options,
                                    digest_neighbors, answer);
    } else if (test->call == PAIRWISE) {
        status = striclcs_pairwise(all.queries.items, &all.given, &asked.options, lengths);
    } else if (test->call == MIXED_MATRIX) {
        status = striclcs_matrix(all.queries.items, ITEMS, all.choices.items, ITEMS,
                                 &all.given.pattern, &asked.options, lengths);
    } else {
        status = call_index(test, &all, &asked, answer);
    }
    for (size_t k = 0; status == STRICLCS_OK && k < COUNT(lengths); k++) {
        *answer += (int32_t)(k + 1) * lengths[k];
    }
    free_batch(&all);
    return status;
}

static inline striclcs_status call(const scenario *test, const striclcs_options *options,
                                   int32_t *answer) {
    const triple *input = test->input;
    const striclcs_sequence patterns[2] = {{NULL, 0, 1}, input->pattern};
    striclcs_match matches[2] = {{0}, {0}};
    striclcs_status status;
    solution found;
    size_t count = 0;
    striclcs_tables *tables;
    *answer = 0;
    if (test->call >= INDEX) {
        return call_many(test, options, answer);
    }
    switch (test->call) {
    case SOLVE:
        status = solve(input, options, &test->probe, &found);
        if (status == STRICLCS_OK && options->constraint == STRICLCS_STR_IC) {
            check_witness(input, &found);
        }
        if (status == STRICLCS_OK) {
            *answer = found.match.length;
        }
        free_solution(&found);
        return status;
    case LENGTH:
        status = striclcs_probe_solve(&input->a, &input->b, &input->pattern, options, &test->probe,
                                      &matches[1], NULL, NULL);
        break;
    case LOCATE:
        status = striclcs_locate(&input->a, &input->b, patterns, 2, options, matches);
        break;
    case CERTIFY:
        CHECK(solve(input, &test->options, NULL, &found) == STRICLCS_OK);
        status = certify(input, options, &found);
        free_solution(&found);
        return status;
    case CHAIN:
    case CERTIFY_CHAIN:
        return call_chain(test, options, answer);
    case AVOID:
    case AVOID_MATRIX:
    case CERTIFY_AVOID:
        return call_avoiding(test, options, answer);
    case FIND_BEST:
    case FIND_NEAR:
    case FIND_EXACT:
        return call_find(test, options, answer);
    case ROTATE:
        status = striclcs_best_rotation(&input->a, &input->b, options, &count, &matches[1].length);
        break;
    case MATRIX:
        return call_matrix(input, SIDE, &input->pattern, options, answer);
    case ONE_CHOICE:
        return call_matrix(input, 1, &patterns[0], options, answer);
    case INTERVALS:
        status = striclcs_minimal_intervals(&input->a, &input->pattern, options, NULL, 0, &count);
        break;
    default:
        status = striclcs_tables_new(&input->a, &input->b, options, &tables);
        CHECK((status == STRICLCS_OK) == (tables != NULL));
        striclcs_tables_suffix_lcs(tables, 0, 0, &matches[1].length);
        striclcs_tables_free(tables);
    }
    *answer = matches[1].length + (int32_t)count;
    return status;
}

static inline striclcs_options with_faults(faults *plan) {
    striclcs_options options = STRICLCS_OPTIONS_INIT;
    options.allocate = allocate;
    options.release = release;
    options.progress = progress;
    options.allocator_state = options.progress_state = plan;
    return options;
}

static inline striclcs_status attempt(const scenario *test, faults *plan, size_t limit,
                                      striclcs_stats *stats, int32_t *answer) {
    striclcs_options options = with_faults(plan);
    options.algorithm = test->options.algorithm;
    options.threads = test->options.threads;
    options.constraint = test->options.constraint;
    options.max_memory = limit;
    options.stats = stats;
    const striclcs_status status = call(test, &options, answer);
    CHECK(plan->held == 0 && plan->peak <= limit && plan->peak == stats->peak_bytes);
    return status;
}

static inline void fail_everywhere(const scenario *test, size_t limit) {
    striclcs_stats stats;
    int32_t answer;
    faults clean = {0};
    attempt(test, &clean, limit, &stats, &answer);
    for (uint64_t k = 1; k <= clean.allocations; k++) {
        faults plan = {0};
        plan.fail_at = k;
        CHECK(attempt(test, &plan, limit, &stats, &answer) == STRICLCS_OUT_OF_MEMORY);
    }
    for (uint64_t k = 1; k <= clean.reports; k++) {
        faults plan = {0};
        plan.cancel_at = k;
        CHECK(attempt(test, &plan, limit, &stats, &answer) == STRICLCS_CANCELLED);
    }
}

static inline void check_scenario(const scenario *test) {
    striclcs_stats stats;
    int32_t expected;
    int32_t answer;
    faults clean = {0};
    CHECK(attempt(test, &clean, STRICLCS_NO_LIMIT, &stats, &expected) == STRICLCS_OK);
    fail_everywhere(test, STRICLCS_NO_LIMIT);
    fail_everywhere(test, clean.peak - clean.peak / 8);
    for (size_t limit = 2 * clean.peak; limit > 0; limit = limit * 5 / 6) {
        faults plan = {0};
        const striclcs_status status = attempt(test, &plan, limit, &stats, &answer);
        CHECK(status == STRICLCS_OK
                  ? answer == expected && stats.needed_bytes == 0
                  : status == STRICLCS_MEMORY_LIMIT && stats.needed_bytes > limit);
    }
}

#endif
