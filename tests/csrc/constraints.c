/* Usage: constraints CASES LONGEST. Holds the related engine and its certifier to the oracle. */
#include "related.h"

static void check_options(void) {
    const striclcs_sequence text = bytes_of("ab");
    const striclcs_match none = {-1, 0, {0, 0}, {0, 0}};
    striclcs_options options = STRICLCS_OPTIONS_INIT;
    int32_t length;
    for (int k = 0; k < 2; k++) {
        options.constraint = k ? STRICLCS_SEQ_EC : STRICLCS_SEQ_EC + 1;
        options.max_span = k ? 2 : STRICLCS_NO_LIMIT;
        CHECK(striclcs_length(&text, &text, &text, &options, &length) == STRICLCS_INVALID_OPTION);
        CHECK(striclcs_certify(&text, &text, &text, &options, &none, NULL, NULL) ==
              STRICLCS_INVALID_OPTION);
    }
    options.max_span = STRICLCS_NO_LIMIT;
    CHECK(striclcs_anchored_length(&text, &text, NULL, 0, &options, &length) ==
          STRICLCS_INVALID_OPTION);
    CHECK(striclcs_anchored_certify(&text, &text, NULL, 0, &options, -1, NULL, NULL, NULL) ==
          STRICLCS_INVALID_OPTION);
    options.algorithm = STRICLCS_ALGORITHM_I;
    CHECK(striclcs_length(&text, &text, &text, &options, &length) == STRICLCS_INVALID_OPTION);
}

/* The block ends where an earlier release's struct did, so a sanitizer sees any read past it. */
static void check_earlier_options(size_t size) {
    const striclcs_sequence text = bytes_of("ab");
    const striclcs_match none = {-1, 0, {0, 0}, {0, 0}};
    striclcs_stats stats;
    striclcs_options options = STRICLCS_OPTIONS_INIT;
    int32_t length;
    options.size = size;
    for (int k = 0; k < 2; k++, options.stats = &stats) {
        striclcs_options *old = memcpy(malloc(options.size), &options, options.size);
        CHECK(striclcs_length(&text, &text, &text, old, &length) == STRICLCS_OK && length == 2);
        CHECK(striclcs_matrix(&text, 1, &text, 1, &text, old, &length) == STRICLCS_OK);
        CHECK(striclcs_anchored_length(&text, &text, NULL, 0, old, &length) == STRICLCS_OK);
        CHECK(striclcs_certify(&text, &text, &text, old, &none, NULL, NULL) ==
              STRICLCS_NOT_LONGEST);
        free(old);
    }
    options.constraint = STRICLCS_STR_EC;
    CHECK(striclcs_length(&text, &text, &text, &options, &length) == STRICLCS_OK);
    CHECK(length == (size > offsetof(striclcs_options, constraint) ? 1 : 2));
}

/* Its moves do not all fit the cache. */
static void check_long_pattern(void) {
    static char text[700];
    memset(text, 'a', sizeof text);
    const striclcs_sequence whole = {text, sizeof text, 1};
    const striclcs_sequence pattern = {text, 600, 1};
    striclcs_options options = STRICLCS_OPTIONS_INIT;
    int32_t length;
    options.constraint = STRICLCS_STR_EC;
    CHECK(striclcs_length(&whole, &whole, &pattern, &options, &length) == STRICLCS_OK);
    CHECK(length == 599);
}

int main(int argc, char **argv) {
    CHECK(argc == 3);
    unsigned seen[STRICLCS_NOT_LONGEST + 1] = {0};
    for (uint64_t number = strtoul(argv[1], NULL, 10); number > 0; number--) {
        uint64_t seed = number;
        triple input = random_triple(&seed, (uint32_t)strtoul(argv[2], NULL, 10));
        input.pattern.length = input.pattern.length > 24 ? 24 : input.pattern.length;
        seen[check_related(&input, &seed)]++;
        free_triple(&input);
    }
    CHECK(seen[STRICLCS_INVALID_ARGUMENT] == 0); /* no verdict was wrong */
    CHECK(seen[STRICLCS_INVALID_WITNESS] && seen[STRICLCS_NOT_LONGEST]);
    check_options();
    check_long_pattern();
    check_earlier_options(offsetof(striclcs_options, constraint));
    check_earlier_options(offsetof(striclcs_options, route));
    return 0;
}
