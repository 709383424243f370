/* Holds the routes for short, nearly identical and many inputs to the oracle. */
#ifndef TESTS_SHORTCUTS_H
#define TESTS_SHORTCUTS_H

#include "support.h"

#define MOST_MEMBERS 72

/* Checks the length, which is found in place, and a certified witness. Does both without a cutoff
 * and then with one, and sometimes with a span. */
static inline void check_shortcuts(const triple *input, uint64_t *seed) {
    striclcs_options options = STRICLCS_OPTIONS_INIT;
    const char *route = "";
    int32_t length;
    solution found;
    options.route = &route;
    if (draw(seed, 5) == 0) {
        options.max_span = input->pattern.length + draw(seed, 4) * draw(seed, 20);
    }
    const int32_t best = oracle(input, options.max_span);
    for (int round = 0; round < 2; round++) {
        const int32_t expected = best < options.score_cutoff ? -1 : best;
        CHECK(striclcs_length(&input->a, &input->b, &input->pattern, &options, &length) ==
              STRICLCS_OK);
        CHECK(length == expected && *route);
        CHECK(solve(input, &options, NULL, &found) == STRICLCS_OK &&
              found.match.length == expected);
        check_witness(input, &found);
        CHECK(certify(input, &options, &found) == STRICLCS_OK);
        free_solution(&found);
        options.score_cutoff = most(0, best + 2 - (int32_t)draw(seed, 4));
    }
}

static inline striclcs_sequence piece_of(const striclcs_sequence *whole, size_t length,
                                         uint64_t *seed) {
    striclcs_sequence piece = *whole;
    piece.length = length < whole->length ? length : whole->length;
    piece.data = (const char *)whole->data +
                 draw(seed, (uint32_t)(whole->length - piece.length) + 1) * whole->width;
    return piece;
}

/* Checks a matrix whose choices are `count` pieces of B, of up to `longest` symbols. The queries
 * are a few pieces of A, or the choices themselves. */
static inline void check_lanes(const triple *input, size_t count, size_t longest, uint64_t *seed) {
    static int32_t lengths[MOST_MEMBERS * MOST_MEMBERS];
    striclcs_sequence queries[5];
    striclcs_sequence choices[MOST_MEMBERS];
    striclcs_options options = STRICLCS_OPTIONS_INIT;
    for (size_t k = 0; k < count; k++) {
        const size_t less = draw(seed, 3) ? draw(seed, 2) : draw(seed, (uint32_t)longest + 1);
        choices[k] = piece_of(&input->b, longest - (less < longest ? less : longest), seed);
    }
    for (size_t k = 0; k < COUNT(queries); k++) {
        queries[k] = piece_of(&input->a, draw(seed, 2 * (uint32_t)longest + 9), seed);
    }
    const int is_square = longest < 40 && draw(seed, 3) == 0;
    const striclcs_sequence *rows = is_square ? choices : queries;
    const size_t row_count = is_square ? count : count == 1 ? COUNT(queries) : 3;
    triple one = {input->a, input->b,
                  piece_of(&input->pattern, draw(seed, count == 1 ? 2 : 5), seed)};
    options.score_cutoff = draw(seed, 4) ? 0 : (int32_t)draw(seed, (uint32_t)longest + 1);
    options.max_span = draw(seed, 4) ? STRICLCS_NO_LIMIT : draw(seed, 9);
    options.threads = draw(seed, 8) ? 1 : 2;
    memset(lengths, 0x55, sizeof lengths);
    CHECK(striclcs_matrix(rows, row_count, choices, count, &one.pattern, &options, lengths) ==
          STRICLCS_OK);
    for (size_t k = 0; k < row_count * count; k++) {
        one.a = rows[k / count];
        one.b = choices[k % count];
        const int32_t best = oracle(&one, options.max_span);
        CHECK(lengths[k] == (best < options.score_cutoff ? -1 : best));
    }
}

#endif
