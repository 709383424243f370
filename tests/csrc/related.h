/* Shared by the tests of SEQ-IC, STR-EC and SEQ-EC: the definitions, and an oracle. */
#ifndef TESTS_RELATED_H
#define TESTS_RELATED_H

#include "support.h"

/* Draws a probe that mostly forces the automaton's band, which such short inputs would seldom
 * take. */
static inline striclcs_probe automaton_probe(uint64_t *seed) {
    striclcs_probe probe = random_probe(seed);
    probe.automaton_band = draw(seed, 4) ? 1 : -(int32_t)draw(seed, 2);
    return probe;
}

/* Whether the pattern's first q symbols, followed by `symbol`, end in the pattern's first k
 * symbols. */
static inline int ends_in(const striclcs_sequence *pattern, size_t q, uint32_t symbol, size_t k) {
    int holds = k == 0 || symbol_of(pattern, k - 1) == symbol;
    for (size_t x = 1; holds && x < k; x++) {
        holds = symbol_of(pattern, x - 1) == symbol_of(pattern, q - k + x);
    }
    return holds;
}

static inline size_t state_after(const striclcs_sequence *pattern, size_t constraint, size_t q,
                                 uint32_t symbol) {
    if (q == pattern->length || constraint != STRICLCS_STR_EC) {
        return q + (q < pattern->length && symbol_of(pattern, q) == symbol);
    }
    size_t k = q + 1;
    while (!ends_in(pattern, q, symbol, k)) {
        k--;
    }
    return k;
}

static inline int is_final(const triple *input, size_t constraint, size_t q) {
    const size_t r = input->pattern.length;
    return r == 0 || (q == r) == (constraint == STRICLCS_SEQ_IC);
}

/* Returns the answer, by dynamic programming with a whole table for each state. */
static inline int32_t related_oracle(const triple *input, size_t constraint) {
    const size_t states = input->pattern.length + 1;
    const size_t width = (input->b.length + 1) * states;
    int32_t *above = malloc(2 * width * sizeof *above);
    int32_t *row = above + width;
    size_t *moves = malloc(states * sizeof *moves);
    for (size_t k = 0; k < width; k++) {
        row[k] = k % states ? -1 : 0;
    }
    for (size_t i = 0; i < input->a.length; i++) {
        const uint32_t symbol = symbol_of(&input->a, i);
        memcpy(above, row, width * sizeof *row);
        for (size_t q = 0; q < states; q++) {
            moves[q] = state_after(&input->pattern, constraint, q, symbol);
        }
        for (size_t j = 0; j < input->b.length; j++) {
            int32_t *cell = row + (j + 1) * states;
            for (size_t q = 0; q < states; q++) {
                cell[q] = most(cell[q], row[j * states + q]);
                if (symbol == symbol_of(&input->b, j) && above[j * states + q] >= 0) {
                    cell[moves[q]] = most(cell[moves[q]], above[j * states + q] + 1);
                }
            }
        }
    }
    int32_t best = -1;
    for (size_t q = 0; q < states; q++) {
        best = is_final(input, constraint, q) ? most(best, row[width - states + q]) : best;
    }
    free(above);
    free(moves);
    return best;
}

/* Whether the claim is a common subsequence that obeys the constraint. If so, *placed is the match
 * that the header promises for that witness. */
static inline int obeys(const triple *input, size_t constraint, const solution *claim,
                        striclcs_match *placed) {
    const striclcs_match bare = {claim->match.length, 0, {0, 0}, {0, 0}};
    size_t q = 0;
    *placed = bare;
    if (!is_common(input, bare.length, claim->positions)) {
        return 0;
    }
    for (int32_t k = 0; k < bare.length; k++) {
        const int32_t i = claim->positions[0][k];
        const int32_t j = claim->positions[1][k];
        const size_t before = q;
        q = state_after(&input->pattern, constraint, q, symbol_of(&input->a, (size_t)i));
        if (constraint == STRICLCS_SEQ_IC && q > before) {
            const striclcs_match first = {bare.length, k, {i, 0}, {j, 0}};
            *placed = before == 0 ? first : *placed;
            placed->a_interval.end = i + 1;
            placed->b_interval.end = j + 1;
        }
    }
    return is_final(input, constraint, q);
}

static inline void spoil_related(const triple *input, striclcs_options *options, solution *claim,
                                 uint64_t *seed) {
    const int32_t k = (int32_t)draw(seed, (uint32_t)most(1, claim->match.length));
    const uint32_t kind = draw(seed, 5);
    if (kind == 0) { /* another constraint's answer */
        striclcs_options other = *options;
        other.constraint = draw(seed, 4);
        other.score_cutoff = 0;
        free_solution(claim);
        CHECK(solve(input, &other, NULL, claim) == STRICLCS_OK);
        options->score_cutoff = 0;
    } else if (kind == 1 || claim->match.length <= 0) {
        claim->match.length = claim->match.length < 0 ? -2 : -1;
    } else if (kind == 2) {
        const uint32_t side = draw(seed, 2);
        claim->positions[side][k] += draw(seed, 2) ? 1 : -1;
    } else {
        drop_position(claim->positions, &claim->match.length, k);
    }
}

/* Holds each entry point to the oracle. Then tries the certifier on the right answer and on a
 * spoiled one, and returns what judge_verdicts does. */
static inline striclcs_status check_related(const triple *input, uint64_t *seed) {
    striclcs_options options = STRICLCS_OPTIONS_INIT;
    const striclcs_probe probe = automaton_probe(seed);
    const striclcs_sequence patterns[3] = {input->pattern, {NULL, 0, 1}, input->pattern};
    striclcs_match matches[3];
    striclcs_match placed;
    solution found;
    int32_t length;
    options.constraint = 1 + draw(seed, 3);
    const int32_t best = related_oracle(input, options.constraint);
    if (draw(seed, 4) == 0) {
        options.score_cutoff = most(0, best + 3 - (int32_t)draw(seed, 7));
    }
    const int32_t expected = best < options.score_cutoff ? -1 : best;
    CHECK(striclcs_length(&input->a, &input->b, &input->pattern, &options, &length) == STRICLCS_OK);
    CHECK(length == expected);
    CHECK(striclcs_probe_solve(&input->a, &input->b, &input->pattern, &options, &probe, &placed,
                               NULL, NULL) == STRICLCS_OK);
    CHECK(placed.length == expected);
    CHECK(striclcs_matrix(&input->a, 1, &input->b, 1, &input->pattern, &options, &length) ==
          STRICLCS_OK);
    CHECK(length == expected);
    CHECK(striclcs_locate(&input->a, &input->b, patterns, 3, &options, matches) == STRICLCS_OK);
    CHECK(matches[0].length == expected && matches[2].length == expected);
    CHECK(solve(input, &options, &probe, &found) == STRICLCS_OK);
    CHECK(found.match.length == expected);
    CHECK(obeys(input, options.constraint, &found, &placed) || expected < 0);
    CHECK(memcmp(&placed, &found.match, sizeof placed) == 0);
    const striclcs_status of_right = certify(input, &options, &found);
    spoil_related(input, &options, &found, seed);
    const striclcs_status verdict = certify(input, &options, &found);
    const striclcs_status deserved =
        found.match.length == -1
            ? (best < options.score_cutoff ? STRICLCS_OK : STRICLCS_NOT_LONGEST)
        : !obeys(input, options.constraint, &found, &placed) ? STRICLCS_INVALID_WITNESS
        : found.match.length == best                         ? STRICLCS_OK
                                                             : STRICLCS_NOT_LONGEST;
    free_solution(&found);
    return judge_verdicts(of_right, verdict, deserved);
}

#endif
