/* Usage: sites CASES LONGEST. Holds the engine for sites to avoid, and its certifier, to the
 * oracle. */
#include "avoiding.h"

/* Returns the status for these sites, on which the engine and the certifier must agree. */
static striclcs_status status_for(const striclcs_site *sites, size_t count,
                                  const striclcs_options *options) {
    static const int32_t both[2] = {0, 1};
    const striclcs_sequence text = bytes_of("ab");
    striclcs_match match = {2, 0, {0, 2}, {0, 2}};
    int32_t at[2][2];
    const striclcs_status status =
        striclcs_avoiding_certify(&text, &text, &text, sites, count, options, &match, both, both);
    CHECK(striclcs_avoiding_solve(&text, &text, &text, sites, count, options, &match, at[0],
                                  at[1]) == status);
    CHECK(striclcs_avoiding_matrix(&text, 1, &text, 1, &text, sites, count, options, at[0]) ==
          status);
    CHECK(status != STRICLCS_OK || (match.length == 2 && at[0][0] == 2));
    return status;
}

static void check_bad_sites(void) {
    const striclcs_site good = {bytes_of("ba"), 1};
    const striclcs_site bad[] = {{bytes_of(""), 1},
                                 {bytes_of("ba"), 0},
                                 {bytes_of("bab"), 2},
                                 {{NULL, 2, 1}, 1},
                                 {{"ab", 1, 2}, 1}};
    striclcs_options options = STRICLCS_OPTIONS_INIT;
    CHECK(status_for(&good, 1, NULL) == STRICLCS_OK);
    CHECK(status_for(NULL, 0, NULL) == STRICLCS_OK);
    CHECK(status_for(NULL, 1, NULL) == STRICLCS_INVALID_ARGUMENT);
    CHECK(status_for(&good, (size_t)STRICLCS_MAX_LENGTH + 1, NULL) == STRICLCS_INVALID_ARGUMENT);
    for (size_t k = 0; k < COUNT(bad); k++) {
        CHECK(status_for(&bad[k], 1, NULL) == STRICLCS_INVALID_ARGUMENT);
    }
    options.size = 1;
    CHECK(status_for(&good, 1, &options) == STRICLCS_INVALID_OPTION);
    options.size = sizeof options;
    options.max_span = 2;
    CHECK(status_for(&good, 1, &options) == STRICLCS_INVALID_OPTION);
    options.max_span = STRICLCS_NO_LIMIT;
    options.constraint = STRICLCS_SEQ_IC;
    CHECK(status_for(&good, 1, &options) == STRICLCS_INVALID_OPTION);
}

/* After "a" and k places that allow anything, an automaton must remember k symbols. */
static void check_too_many_states(void) {
    static const char places[] = "aaababababababababababababababababcc";
    const striclcs_sequence text = bytes_of("ab");
    const striclcs_sequence nothing = bytes_of("");
    const striclcs_site past = {bytes_of(places), 2};
    const striclcs_site within = {bytes_of("aaabababababababababababababababcc"), 2};
    int32_t length;
    CHECK(striclcs_avoiding_length(&text, &text, &nothing, &past, 1, NULL, &length) ==
          STRICLCS_TOO_MANY_STATES);
    CHECK(striclcs_avoiding_length(&text, &text, &nothing, &within, 1, NULL, &length) ==
          STRICLCS_OK);
    CHECK(striclcs_avoiding_matrix(&text, 1, &text, 1, &text, &within, 1, NULL, &length) ==
          STRICLCS_TOO_MANY_STATES);
}

static void check_bad_claims(void) {
    static const int32_t at[2] = {0, 1};
    const striclcs_sequence text = bytes_of("ab");
    const striclcs_site site = {bytes_of("ba"), 1};
    const striclcs_match match = {2, 0, {0, 2}, {0, 2}};
    for (int k = 0; k < 6; k++) {
        CHECK(striclcs_avoiding_certify(k == 0 ? NULL : &text, k == 1 ? NULL : &text,
                                        k == 2 ? NULL : &text, &site, 1, NULL,
                                        k == 3 ? NULL : &match, k == 4 ? NULL : at,
                                        k == 5 ? NULL : at) == STRICLCS_INVALID_ARGUMENT);
    }
}

/* Some hundreds of states outgrow the certifier's first table. */
static void check_large_table(void) {
    const triple input = {bytes_of("abaababbabbcab"), bytes_of("abaababbabbcab"), bytes_of("")};
    const site_set set = {.count = 1, .sites = {{bytes_of("aaababababababababcc"), 2}}};
    striclcs_options options = STRICLCS_OPTIONS_INIT;
    striclcs_stats stats;
    solution found;
    CHECK(solve_avoiding(&input, &set, NULL, NULL, &found) == STRICLCS_OK);
    CHECK(found.match.length == 13);
    striclcs_status status = STRICLCS_MEMORY_LIMIT;
    for (options.max_memory = 20000; status != STRICLCS_OK; options.max_memory += 15000) {
        options.stats = options.max_memory % 2000 ? NULL : &stats;
        status = certify_avoiding(&input, &set, &options, &found);
        CHECK(status == STRICLCS_OK ||
              (status == STRICLCS_MEMORY_LIMIT && options.max_memory < 1000000 &&
               (!options.stats || stats.needed_bytes > options.max_memory)));
    }
    CHECK(options.max_memory > 80000);
    free_solution(&found);
}

static striclcs_status check_case(triple input, uint64_t *seed) {
    input.pattern.length = draw(seed, 2) ? input.pattern.length % 12 : 0;
    return check_avoiding(&input, seed);
}

int main(int argc, char **argv) {
    check_cases(argc, argv, check_case);
    check_bad_sites();
    check_bad_claims();
    check_large_table();
    check_too_many_states();
    return 0;
}
