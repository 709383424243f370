/* Usage: rotations CASES LONGEST. Holds striclcs_best_rotation to a trial of every rotation. */
#include "support.h"

static const char *check_rotation(const triple *input, uint64_t *seed) {
    const size_t n = input->b.length;
    const size_t width = input->b.width;
    const size_t turn = draw(seed, (uint32_t)n + 1);
    const striclcs_sequence nothing = bytes_of("");
    char *thrice = malloc(3 * n * width + 1);
    for (size_t k = 0; k < 3; k++) {
        memcpy(thrice + k * n * width, input->b.data, n * width);
    }
    int32_t best = 0;
    size_t expected = 0;
    for (size_t k = 0; k < n; k++) {
        const striclcs_sequence turned = {thrice + (turn + k) * width, n, width};
        int32_t length;
        CHECK(striclcs_length(&input->a, &turned, &nothing, NULL, &length) == STRICLCS_OK);
        expected = length > best ? k : expected;
        best = most(best, length);
    }
    const striclcs_sequence b = {thrice + turn * width, n, width};
    striclcs_options options = STRICLCS_OPTIONS_INIT;
    const char *route;
    size_t rotation;
    int32_t length;
    options.route = &route;
    options.simd = draw(seed, 2) ? STRICLCS_SIMD_AUTO : STRICLCS_SIMD_SCALAR;
    CHECK(striclcs_best_rotation(&input->a, &b, &options, &rotation, &length) == STRICLCS_OK);
    CHECK(rotation == expected && length == best);
    free(thrice);
    return route;
}

static void check_bad_arguments(void) {
    const striclcs_sequence text = bytes_of("ab");
    size_t rotation;
    CHECK(striclcs_best_rotation(&text, &text, NULL, &rotation, NULL) == STRICLCS_OK);
    CHECK(striclcs_best_rotation(&text, &text, NULL, NULL, NULL) == STRICLCS_INVALID_ARGUMENT);
    CHECK(striclcs_best_rotation(&text, NULL, NULL, &rotation, NULL) == STRICLCS_INVALID_ARGUMENT);
    for (int k = 0; k < 3; k++) {
        striclcs_options options = STRICLCS_OPTIONS_INIT;
        options.score_cutoff = k == 0;
        options.algorithm = k == 1;
        options.constraint = k == 2;
        CHECK(striclcs_best_rotation(&text, &text, &options, &rotation, NULL) ==
              STRICLCS_INVALID_OPTION);
    }
}

int main(int argc, char **argv) {
    CHECK(argc == 3);
    unsigned bisected = 0;
    unsigned combed = 0;
    for (uint64_t number = strtoul(argv[1], NULL, 10); number > 0; number--) {
        uint64_t seed = number;
        const triple input = random_triple(&seed, (uint32_t)strtoul(argv[2], NULL, 10));
        const char *route = check_rotation(&input, &seed);
        bisected += strcmp(route, "bisection") == 0;
        combed += strcmp(route, "seaweeds") == 0;
        free_triple(&input);
    }
    CHECK(bisected && combed);
    check_bad_arguments();
    return 0;
}
