/* Holds striclcs_best_rotation to a trial of every rotation. */
#ifndef TESTS_ROTATIONS_H
#define TESTS_ROTATIONS_H

#include "support.h"

/* Checks the best rotation of B, turned by a drawn amount. Returns the name of the route that
 * answered. */
static inline const char *check_rotation(const triple *input, uint64_t *seed) {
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

#endif
