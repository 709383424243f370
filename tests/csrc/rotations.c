/* Usage: rotations CASES LONGEST. Holds both routes of striclcs_best_rotation to a trial of every
 * rotation. */
#include "rotations.h"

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
