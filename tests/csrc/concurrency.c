/* Usage: concurrency [STACK_BYTES]. Makes concurrent calls, each with threads of its own. Run it
 * under ThreadSanitizer to find races, and with a small stack to test the bound on the stack. */
#define _POSIX_C_SOURCE 200112L
#include <pthread.h>

#include "neighbors.h"

#define CALLERS 3

#define INDEXES 8

static striclcs_tables *shared_tables;
static batch shared_batches[INDEXES];
static striclcs_index *shared_indexes[INDEXES];

static void build_indexes(void) {
    for (uint32_t k = 0; k < INDEXES; k++) {
        uint32_t room[150];
        uint64_t seed = k;
        const striclcs_sequence base = draw_base(room, k % 2 ? 12 : COUNT(room), &seed);
        const batch_size size = {6, 10, k % 2 ? 40 : 10};
        batch *all = &shared_batches[k];
        draw_batch(&base, size, &seed, all);
        solve_batch(all);
        CHECK(striclcs_index_new(&all->given, &all->options, &shared_indexes[k]) == STRICLCS_OK);
    }
}

static void *call_everything(void *digest) {
    for (uint64_t number = 0; number < 40; number++) {
        uint64_t seed = number;
        const triple input = random_triple(&seed, 300);
        striclcs_options options = STRICLCS_OPTIONS_INIT;
        striclcs_probe probe = {0};
        const striclcs_sequence members[3] = {input.a, input.b, input.pattern};
        int32_t lengths[9];
        solution found;
        *(uint64_t *)digest += check_engines(&input, &seed);
        options.threads = 2;
        probe.strip_words = 1;
        CHECK(solve(&input, &options, &probe, &found) == STRICLCS_OK);
        CHECK(striclcs_matrix(members, 3, members, 3, &input.pattern, &options, lengths) ==
              STRICLCS_OK);
        CHECK(lengths[1] == found.match.length && lengths[3] == lengths[1]);
        CHECK(striclcs_tables_prefix_lcs(shared_tables, 7, 4, lengths) == STRICLCS_OK &&
              lengths[0] == 3);
        check_index(&shared_batches[number % INDEXES], shared_indexes[number % INDEXES], &seed);
        check_one_query(&shared_batches[number % INDEXES], 0, &seed);
        check_pairwise(&shared_batches[number % INDEXES], &seed);
        free_solution(&found);
        free_triple(&input);
    }
    return NULL;
}

int main(int argc, char **argv) {
    const striclcs_sequence a = bytes_of("bcdababcb");
    const striclcs_sequence b = bytes_of("cbacbabbc");
    pthread_t threads[CALLERS];
    uint64_t digests[CALLERS] = {0};
    pthread_attr_t attributes;
    CHECK(pthread_attr_init(&attributes) == 0);
    CHECK(argc < 2 || pthread_attr_setstacksize(&attributes, strtoul(argv[1], NULL, 10)) == 0);
    CHECK(striclcs_tables_new(&a, &b, NULL, &shared_tables) == STRICLCS_OK);
    build_indexes();
    for (int k = 0; k < CALLERS; k++) {
        CHECK(pthread_create(&threads[k], &attributes, call_everything, &digests[k]) == 0);
    }
    for (int k = 0; k < CALLERS; k++) {
        CHECK(pthread_join(threads[k], NULL) == 0 && digests[k] == digests[0]);
    }
    for (int k = 0; k < INDEXES; k++) {
        striclcs_index_free(shared_indexes[k]);
        free_batch(&shared_batches[k]);
    }
    striclcs_tables_free(shared_tables);
    return 0;
}
