/* Usage: constraints CASES LONGEST. Holds the engine for SEQ-IC, STR-EC and SEQ-EC, and its
 * certifier, to the oracle. */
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

/* Passes options in a block of an earlier release's size, so that a sanitizer sees any read past
 * it. */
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

/* The pattern is so long that the automaton's cache must hold the moves of fewer symbols than
 * usual. */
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

typedef struct {
    int32_t best;   /* the right answer */
    int32_t lowest; /* the lowest target above `best` that was tried */
    int count;      /* the number of such targets */
} failed_targets;

static void note_target(void *state, int32_t event, const int32_t *fields, size_t field_count,
                        const uint64_t *words, size_t word_count) {
    failed_targets *failed = state;
    const int32_t target = fields[field_count - 1];
    (void)words;
    (void)word_count;
    if (event == STRICLCS_EVENT_UKKONEN_BAND && failed->best < target && target < failed->lowest) {
        failed->lowest = target;
        failed->count++;
    }
}

/* The pattern costs so many matches that the band's first target fails, which lowers the upper
 * bound. The band then gives up on a later target, and the fronts must start from the lowered
 * bound. */
static void check_hand_over_to_fronts(void) {
    enum { N = 1000 };
    static char text[2 * N];
    draw_bytes(text, sizeof text, 4);
    text[100] = text[400] = text[N + 500] = text[N + 800] = 'N';
    const triple input = {{text, N, 1}, {text + N, N, 1}, bytes_of("NN")};
    const int32_t best = related_oracle(&input, STRICLCS_SEQ_IC);
    striclcs_options options = STRICLCS_OPTIONS_INIT;
    const char *route;
    striclcs_match placed;
    solution found;
    options.constraint = STRICLCS_SEQ_IC;
    options.route = &route;
    allocate_positions(&input, found.positions);
    for (int has_witness = 0; has_witness < 2; has_witness++) {
        failed_targets failed = {best, INT32_MAX, 0};
        const striclcs_probe probe = {.observe = note_target, .state = &failed};
        CHECK(striclcs_probe_solve(&input.a, &input.b, &input.pattern, &options, &probe,
                                   &found.match, has_witness ? found.positions[0] : NULL,
                                   found.positions[1]) == STRICLCS_OK);
        CHECK(found.match.length == best && failed.count >= 2 && strcmp(route, "automaton") == 0);
    }
    CHECK(obeys(&input, STRICLCS_SEQ_IC, &found, &placed));
    free_solution(&found);
}

static striclcs_status check_case(triple input, uint64_t *seed) {
    input.pattern.length = input.pattern.length > 24 ? 24 : input.pattern.length;
    return check_related(&input, seed);
}

int main(int argc, char **argv) {
    check_cases(argc, argv, check_case);
    check_options();
    check_hand_over_to_fronts();
    check_long_pattern();
    check_earlier_options(offsetof(striclcs_options, constraint));
    check_earlier_options(offsetof(striclcs_options, route));
    return 0;
}
