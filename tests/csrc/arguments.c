/* Null pointers, lengths past the limit and invalid options give a status, never a crash. */
#include "support.h"

#define INVALID(call) CHECK((call) == STRICLCS_INVALID_ARGUMENT)

static const striclcs_sequence text = {"abcab", 5, 1};
static const striclcs_match none = {-1, 0, {0, 0}, {0, 0}};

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

static striclcs_status under(const striclcs_options *options) {
    int32_t length = 0;
    size_t count;
    const striclcs_status status = striclcs_length(&text, &text, &text, options, &length);
    striclcs_tables *tables;
    CHECK(status != STRICLCS_OK || length == 5);
    CHECK(striclcs_matrix(&text, 1, &text, 1, &text, options, &length) == status);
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
    check_options();
    check_mixed_widths();
    for (int status = 0; status <= STRICLCS_TOO_MANY_STATES; status++) {
        CHECK(strcmp(striclcs_status_message((striclcs_status)status),
                     striclcs_status_message((striclcs_status)(status + 1))) != 0);
    }
    CHECK(strcmp(striclcs_version(), STRICLCS_VERSION) == 0);
    return 0;
}
