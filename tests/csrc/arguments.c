/* Null pointers, lengths past the limit and invalid options give a status, never a crash. */
#include <math.h>

#include "support.h"

#define INVALID(call) CHECK((call) == STRICLCS_INVALID_ARGUMENT)

static const striclcs_sequence text = {"abcab", 5, 1};
static const striclcs_match none = {-1, 0, {0, 0}, {0, 0}};

static const striclcs_selection every = STRICLCS_SELECTION_INIT;

static int count_neighbors(void *state, const striclcs_neighbor *neighbors, size_t count) {
    CHECK(neighbors);
    *(size_t *)state = count;
    return 0;
}

/* Makes each call for many pairs with one query, and returns the status that they all give. */
static striclcs_status of_many(const striclcs_sequence *query, const striclcs_choices *choices,
                               const striclcs_options *options) {
    int32_t length;
    size_t count;
    striclcs_index *index = (striclcs_index *)(void *)&count;
    const striclcs_status status = striclcs_pairwise(query, choices, options, &length);
    const striclcs_status built = striclcs_index_new(choices, options, &index);
    CHECK((built == STRICLCS_OK) == (index != NULL));
    CHECK(status ==
          (index ? striclcs_index_search(index, query, 1, &every, options, count_neighbors, &count)
                 : built));
    CHECK(status == striclcs_neighbors(query, choices, &every, options, count_neighbors, &count));
    striclcs_index_free(index);
    return status;
}

/* Passes `bad` as each sequence of the basic functions in turn, and expects this status from
 * all. */
static void check_sequence(const striclcs_sequence *bad, striclcs_status status) {
    int32_t numbers[10];
    striclcs_match match;
    size_t count;
    striclcs_tables *tables;
    for (int place = 0; place < 3; place++) {
        const striclcs_sequence *a = place == 0 ? bad : &text;
        const striclcs_sequence *b = place == 1 ? bad : &text;
        const striclcs_sequence *p = place == 2 ? bad : &text;
        CHECK(striclcs_length(a, b, p, NULL, numbers) == status);
        CHECK(striclcs_solve(a, b, p, NULL, &match, numbers, numbers + 5) == status);
        CHECK(striclcs_certify(a, b, p, NULL, &none, NULL, NULL) == status);
        CHECK(striclcs_locate(a, b, p, 1, NULL, &match) == status);
        CHECK(striclcs_matrix(a, 1, b, 1, p, NULL, numbers) == status);
        const striclcs_choices choices = {b, 1, p ? *p : text, NULL, 0};
        CHECK(of_many(a, p ? &choices : NULL, NULL) == status);
        CHECK(place == 1 || striclcs_minimal_intervals(a, p, NULL, NULL, 0, &count) == status);
        CHECK(place == 2 || (striclcs_tables_new(a, b, NULL, &tables) == status && !tables));
    }
}

static void check_sequences(void) {
    const striclcs_sequence invalid[] = {{NULL, 1, 1}, {"ab", 1, 0}, {"ab", 1, 2}, {"ab", 0, 8}};
    const striclcs_sequence too_long[] = {{"", (size_t)STRICLCS_MAX_LENGTH + 1, 1},
                                          {"", SIZE_MAX, 4}};
    check_sequence(NULL, STRICLCS_INVALID_ARGUMENT);
    for (size_t k = 0; k < COUNT(invalid); k++) {
        check_sequence(&invalid[k], STRICLCS_INVALID_ARGUMENT);
    }
    for (size_t k = 0; k < COUNT(too_long); k++) {
        check_sequence(&too_long[k], STRICLCS_TOO_LONG);
    }
    /* A sequence of the greatest allowed length passes the checks, and then fails on the memory
     * limit. The paper's algorithms read nothing before they have copied it, so its bytes need not
     * exist. */
    const striclcs_sequence longest = {"", STRICLCS_MAX_LENGTH, 1};
    striclcs_options options = STRICLCS_OPTIONS_INIT;
    int32_t length;
    options.max_memory = 1000;
    options.algorithm = STRICLCS_ALGORITHM_II;
    CHECK(striclcs_length(&longest, &text, &text, &options, &length) == STRICLCS_MEMORY_LIMIT);
}

static void check_outputs(void) {
    const striclcs_sequence empty = {NULL, 0, 1};
    int32_t numbers[5];
    striclcs_match match;
    size_t count;
    INVALID(striclcs_length(&text, &text, &text, NULL, NULL));
    INVALID(striclcs_solve(&text, &text, &text, NULL, NULL, numbers, numbers));
    INVALID(striclcs_solve(&text, &text, &text, NULL, &match, NULL, numbers));
    INVALID(striclcs_solve(&text, &text, &text, NULL, &match, numbers, NULL));
    INVALID(striclcs_locate(&text, &text, &text, 1, NULL, NULL));
    INVALID(striclcs_matrix(&text, 1, &text, 1, &text, NULL, NULL));
    INVALID(striclcs_matrix(&text, SIZE_MAX / 4, &text, 2, &text, NULL, numbers));
    /* The largest matrix that can be addressed passes the check of its size, and fails on its
     * pattern. */
    const striclcs_sequence too_long = {"", SIZE_MAX, 1};
    CHECK(striclcs_matrix(&text, SIZE_MAX / 8, &text, 2, &too_long, NULL, numbers) ==
          STRICLCS_TOO_LONG);
    INVALID(striclcs_minimal_intervals(&text, &text, NULL, NULL, 0, NULL));
    INVALID(striclcs_minimal_intervals(&text, &text, NULL, NULL, 1, &count));
    INVALID(striclcs_tables_new(&text, &text, NULL, NULL));
    for (int32_t algorithm = STRICLCS_AUTO; algorithm <= STRICLCS_DEOROWICZ; algorithm++) {
        striclcs_options options = STRICLCS_OPTIONS_INIT;
        options.algorithm = algorithm;
        CHECK(striclcs_solve(&empty, &text, &empty, &options, &match, NULL, NULL) == STRICLCS_OK);
        CHECK(striclcs_solve(&text, &empty, &empty, &options, &match, NULL, NULL) == STRICLCS_OK);
        CHECK(match.length == 0);
    }
    CHECK(striclcs_locate(&text, &text, NULL, 0, NULL, NULL) == STRICLCS_OK);
    CHECK(striclcs_matrix(NULL, 0, &text, 1, &text, NULL, NULL) == STRICLCS_OK);
    CHECK(striclcs_matrix(&text, 1, NULL, 0, &text, NULL, NULL) == STRICLCS_OK);
}

static void check_tables(void) {
    const striclcs_sequence shorter = {"bca", 3, 1};
    striclcs_tables *tables;
    int32_t value;
    CHECK(striclcs_tables_new(&text, &shorter, NULL, &tables) == STRICLCS_OK);
    INVALID(striclcs_tables_prefix_lcs(NULL, 0, 0, &value));
    INVALID(striclcs_tables_prefix_lcs(tables, 0, 0, NULL));
    INVALID(striclcs_tables_prefix_lcs(tables, 6, 0, &value));
    INVALID(striclcs_tables_suffix_lcs(tables, 0, 4, &value));
    INVALID(striclcs_tables_cell(NULL, STRICLCS_F_A, 1, 1, &value));
    INVALID(striclcs_tables_cell(tables, STRICLCS_F_A, 1, 1, NULL));
    INVALID(striclcs_tables_cell(tables, -1, 1, 1, &value));
    INVALID(striclcs_tables_cell(tables, 4, 1, 1, &value));
    INVALID(striclcs_tables_cell(tables, STRICLCS_F_A, 0, 1, &value));
    INVALID(striclcs_tables_cell(tables, STRICLCS_F_A, 1, 0, &value));
    INVALID(striclcs_tables_cell(tables, STRICLCS_F_B, 4, 1, &value));
    INVALID(striclcs_tables_cell(tables, STRICLCS_F_B_REVERSED, 1, 4, &value));
    CHECK(striclcs_tables_cell(tables, STRICLCS_F_B_REVERSED, 3, 3, &value) == STRICLCS_OK);
    CHECK(value == 4);
    striclcs_tables_free(tables);
    striclcs_tables_free(NULL);
}

static void check_choices(void) {
    const striclcs_sequence missing = {NULL, SIZE_MAX, STRICLCS_MISSING};
    const striclcs_sequence bad = {NULL, 1, 1};
    const striclcs_site sites[3] = {{{"ca", 2, 1}, 1}, {{"ca", 2, 1}, 0}, {{NULL, 2, 1}, 1}};
    striclcs_choices choices = {&text, 1, {"ab", 2, 1}, NULL, 1};
    striclcs_options options = STRICLCS_OPTIONS_INIT;
    INVALID(of_many(&text, &choices, NULL));
    for (choices.sites = sites + 2; choices.sites > sites; choices.sites--) {
        INVALID(of_many(&text, &choices, NULL));
    }
    CHECK(of_many(&text, &choices, NULL) == STRICLCS_OK);
    INVALID(of_many(&bad, &choices, NULL));
    options.constraint = STRICLCS_SEQ_IC; /* sites go only with STR-IC */
    CHECK(of_many(&text, &choices, &options) == STRICLCS_INVALID_OPTION);
    choices.site_count = 0;
    CHECK(of_many(&missing, &choices, NULL) == STRICLCS_OK);
    INVALID(striclcs_pairwise(&text, &choices, NULL, NULL));
    INVALID(striclcs_index_new(&choices, NULL, NULL));
    choices.count = (size_t)INT32_MAX + 1;
    CHECK(of_many(&text, &choices, NULL) == STRICLCS_TOO_LONG);
    choices.items = NULL;
    choices.count = 0;
    CHECK(of_many(&text, &choices, NULL) == STRICLCS_OK);
    CHECK(striclcs_pairwise(NULL, &choices, NULL, NULL) == STRICLCS_OK);
    choices.pattern = missing; /* only an item of a list may be missing */
    choices.pattern.length = 0;
    INVALID(of_many(&text, &choices, NULL));
    striclcs_index_free(NULL);
}

static void check_selections(void) {
    const double ratios[] = {-0.001, 1.001, NAN, INFINITY};
    const striclcs_choices choices = {&text, 1, {NULL, 0, 1}, NULL, 0};
    striclcs_selection selection = every;
    striclcs_index *index;
    size_t count = 1;
    CHECK(striclcs_index_new(&choices, NULL, &index) == STRICLCS_OK);
    for (size_t k = 0; k <= COUNT(ratios); k++) {
        const striclcs_selection *given = k < COUNT(ratios) ? &selection : NULL;
        selection.min_ratio = ratios[k % COUNT(ratios)];
        INVALID(striclcs_index_search(index, &text, 1, given, NULL, count_neighbors, &count));
        INVALID(striclcs_neighbors(&text, &choices, given, NULL, count_neighbors, &count));
    }
    INVALID(striclcs_neighbors(&text, &choices, &every, NULL, NULL, NULL));
    INVALID(striclcs_index_search(index, &text, 1, &every, NULL, NULL, NULL));
    INVALID(striclcs_index_search(NULL, &text, 1, &every, NULL, count_neighbors, &count));
    CHECK(striclcs_index_search(index, &text, STRICLCS_NO_LIMIT, &every, NULL, count_neighbors,
                                &count) == STRICLCS_TOO_LONG);
    CHECK(count == 1); /* no failure called the taker */
    CHECK(striclcs_index_search(index, NULL, 0, &every, NULL, count_neighbors, &count) ==
          STRICLCS_OK);
    CHECK(count == 0);
    striclcs_index_free(index);
}

/* A search may repeat its index's problem or leave it out, but may not state another. */
static void check_conflicts(void) {
    const striclcs_choices choices = {&text, 1, {"ba", 2, 1}, NULL, 0};
    striclcs_options problems[4] = {STRICLCS_OPTIONS_INIT, STRICLCS_OPTIONS_INIT,
                                    STRICLCS_OPTIONS_INIT, STRICLCS_OPTIONS_INIT};
    const size_t neighbors[4] = {0, 0, 1, 0};
    striclcs_selection identical = every;
    identical.max_distance = 0;
    problems[1].algorithm = STRICLCS_ALGORITHM_II;
    problems[2].constraint = STRICLCS_SEQ_IC;
    problems[3].max_span = 2;
    for (size_t built = 0; built < COUNT(problems); built++) {
        striclcs_index *index;
        CHECK(striclcs_index_new(&choices, &problems[built], &index) == STRICLCS_OK);
        for (size_t asked = 0; asked < COUNT(problems); asked++) {
            size_t count = SIZE_MAX;
            const striclcs_status status = striclcs_index_search(
                index, &text, 1, &identical, &problems[asked], count_neighbors, &count);
            CHECK(asked == 0 || asked == built ? status == STRICLCS_OK && count == neighbors[built]
                                               : status == STRICLCS_INVALID_OPTION);
        }
        striclcs_index_free(index);
    }
}

static striclcs_status under(const striclcs_options *options) {
    int32_t length = 0;
    size_t count;
    const striclcs_status status = striclcs_length(&text, &text, &text, options, &length);
    striclcs_tables *tables;
    CHECK(status != STRICLCS_OK || length == 5);
    CHECK(striclcs_matrix(&text, 1, &text, 1, &text, options, &length) == status);
    const striclcs_choices choices = {&text, 1, text, NULL, 0};
    CHECK(of_many(&text, &choices, options) == status);
    CHECK(striclcs_locate(&text, &text, NULL, 0, options, NULL) == status);
    CHECK(striclcs_minimal_intervals(&text, &text, options, NULL, 0, &count) == status);
    CHECK(striclcs_tables_new(&text, &text, options, &tables) == status);
    striclcs_tables_free(tables);
    /* The certifier does not read algorithm, simd or threads, so it cannot refuse them. */
    if (options->algorithm == STRICLCS_AUTO && options->simd == 0 && options->threads == 1) {
        CHECK(striclcs_certify(&text, &text, &text, options, &none, NULL, NULL) ==
              (status == STRICLCS_OK ? STRICLCS_NOT_LONGEST : status));
    }
    return status;
}

#define WITH(field, value, status)                                                                 \
    do {                                                                                           \
        striclcs_options options = STRICLCS_OPTIONS_INIT;                                          \
        options.field = value;                                                                     \
        CHECK(under(&options) == (status));                                                        \
    } while (0)

static void *never_allocate(void *state, size_t bytes) {
    CHECK(state && !bytes);
    return NULL;
}

static void check_options(void) {
    WITH(size, 0, STRICLCS_INVALID_OPTION);
    WITH(size, sizeof(striclcs_options) - 1, STRICLCS_INVALID_OPTION);
    WITH(size, SIZE_MAX, STRICLCS_INVALID_OPTION);
    WITH(algorithm, -1, STRICLCS_INVALID_OPTION);
    WITH(algorithm, 6, STRICLCS_INVALID_OPTION);
    WITH(simd, -1, STRICLCS_INVALID_OPTION);
    WITH(simd, 5, STRICLCS_INVALID_OPTION);
    WITH(score_cutoff, -1, STRICLCS_INVALID_OPTION);
    WITH(threads, 0, STRICLCS_INVALID_OPTION);
    WITH(threads, STRICLCS_MAX_THREADS + 1, STRICLCS_INVALID_OPTION);
    WITH(allocate, never_allocate, STRICLCS_INVALID_OPTION);
    for (int32_t simd = STRICLCS_SIMD_AUTO; simd <= STRICLCS_SIMD_NEON; simd++) {
        WITH(simd, simd, striclcs_simd_name(simd) ? STRICLCS_OK : STRICLCS_UNSUPPORTED_SIMD);
    }
    CHECK(strcmp(striclcs_simd_name(STRICLCS_SIMD_SCALAR), "scalar") == 0);
    CHECK(!striclcs_simd_name(STRICLCS_SIMD_AVX2) || !striclcs_simd_name(STRICLCS_SIMD_NEON));
    CHECK(!striclcs_simd_name(99));

    /* The options of a caller that was built against a later header. */
    struct {
        striclcs_options known;
        char later[8];
    } grown = {STRICLCS_OPTIONS_INIT, {0}};
    grown.known.size = sizeof grown;
    CHECK(under(&grown.known) == STRICLCS_OK);
    for (size_t k = 0; k < sizeof grown.later; k++) {
        grown.later[k] = 1;
        CHECK(under(&grown.known) == STRICLCS_INVALID_OPTION);
        grown.later[k] = 0;
    }
}

static void check_mixed_widths(void) {
    const uint32_t symbols[3] = {'b', 0xFFFFFFFFU, 'a'};
    char unaligned[1 + sizeof symbols];
    memcpy(unaligned + 1, symbols, sizeof symbols);
    const striclcs_sequence wide = {unaligned + 1, 3, 4};
    const striclcs_sequence pattern = bytes_of("ba");
    int32_t length;
    CHECK(striclcs_length(&text, &wide, &pattern, NULL, &length) == STRICLCS_OK && length == 2);
}

int main(void) {
    check_sequences();
    check_outputs();
    check_tables();
    check_choices();
    check_selections();
    check_conflicts();
    check_options();
    check_mixed_widths();
    for (int status = 0; status <= STRICLCS_TOO_MANY_STATES; status++) {
        CHECK(strcmp(striclcs_status_message((striclcs_status)status),
                     striclcs_status_message((striclcs_status)(status + 1))) != 0);
    }
    CHECK(strcmp(striclcs_version(), STRICLCS_VERSION) == 0);
    return 0;
}
