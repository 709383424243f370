/* Shared by the C tests: a check that names its line, seeded inputs, and an oracle. */
#ifndef TESTS_SUPPORT_H
#define TESTS_SUPPORT_H

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/probe.h"

#define CHECK(condition) check(!!(condition), #condition, __FILE__, __LINE__)
#define COUNT(array) (sizeof(array) / sizeof *(array))

static inline void check(int holds, const char *text, const char *file, int line) {
    if (!holds) {
        fprintf(stderr, "%s:%d: failed: %s\n", file, line, text);
        abort();
    }
}

/* Returns a pseudo-random number less than `below`. A seed gives the same numbers on every
 * platform. */
static inline uint32_t draw(uint64_t *seed, uint32_t below) {
    *seed = *seed * 6364136223846793005U + 1442695040888963407U;
    return (uint32_t)(*seed >> 33) % below;
}

static inline void draw_bytes(char *text, size_t length, uint32_t alphabet) {
    uint64_t seed = 1;
    for (size_t k = 0; k < length; k++) {
        text[k] = (char)draw(&seed, alphabet);
    }
}

static inline uint32_t symbol_of(const striclcs_sequence *sequence, size_t k) {
    return sequence->width == 1 ? ((const uint8_t *)sequence->data)[k]
                                : ((const uint32_t *)sequence->data)[k];
}

static inline striclcs_sequence bytes_of(const char *text) {
    const striclcs_sequence sequence = {text, strlen(text), 1};
    return sequence;
}

typedef struct {
    striclcs_sequence a, b, pattern;
} triple;

/* Returns a sequence that lives in the memory of `symbols`. For a width of 1, it packs them in
 * place. */
static inline striclcs_sequence sequence_of(uint32_t *symbols, size_t length, size_t width) {
    const striclcs_sequence sequence = {symbols, length, width};
    for (size_t k = 0; width == 1 && k < length; k++) {
        ((uint8_t *)symbols)[k] = (uint8_t)symbols[k];
    }
    return sequence;
}

static inline void repeat_start(uint32_t *symbols, uint32_t length, uint32_t period) {
    for (uint32_t k = period; k < length; k++) {
        symbols[k] = symbols[k - period];
    }
}

/* Draws an input. B is A with edits, at a rate from none to all, and perhaps with a long insertion.
 * The pattern is random or cut from A. A skewed alphabet has both frequent and rare symbols, and
 * short periods make plateaus of tied pairs. */
static inline triple random_triple(uint64_t *seed, uint32_t longest) {
    static const uint32_t alphabets[] = {1, 2, 2, 3, 4, 4, 20, 200, 5000};
    static const uint32_t edit_odds[] = {1, 2, 8, 40, 400};
    const uint32_t alphabet = alphabets[draw(seed, COUNT(alphabets))];
    const uint32_t odds = edit_odds[draw(seed, COUNT(edit_odds))];
    const size_t width = alphabet > 256 || draw(seed, 8) == 0 ? 4 : 1;
    const uint32_t scale = width == 4 && draw(seed, 2) ? 858993U : 1;
    const uint32_t skewed = draw(seed, 2);
    const uint32_t m = draw(seed, longest + 1);
    const uint32_t inserted = draw(seed, 3) == 0 ? draw(seed, longest / 2 + 1) : 0;
    const uint32_t gap_at = draw(seed, m + 1);
    const uint32_t r = draw(seed, 4) == 0 ? draw(seed, m / 3 + 2) : draw(seed, 7);
    uint32_t *a = calloc(m + 1, sizeof *a);
    uint32_t *b = calloc(2 * m + inserted + 1, sizeof *b);
    uint32_t *p = calloc(r + 1, sizeof *p);
    uint32_t n = 0;
    for (uint32_t i = 0; i < m; i++) {
        a[i] = scale * draw(seed, skewed ? 1 + draw(seed, 1 + draw(seed, alphabet)) : alphabet);
        for (uint32_t k = 0; i == gap_at && k < inserted; k++) {
            b[n++] = scale * draw(seed, alphabet);
        }
        if (draw(seed, odds) != 0) {
            b[n++] = a[i];
            continue;
        }
        for (uint32_t k = draw(seed, 3); k > 0; k--) {
            b[n++] = scale * draw(seed, alphabet);
        }
    }
    if (draw(seed, 5) == 0) {
        const uint32_t period = 1 + draw(seed, 7);
        repeat_start(a, m, period);
        repeat_start(b, n, draw(seed, 2) ? period : 2 + draw(seed, 6));
        for (uint32_t flaws = draw(seed, 3); flaws > 0; flaws--) {
            /* Each statement draws once: C leaves the order of two draws in one unspecified. */
            const uint32_t in_a = scale * draw(seed, alphabet);
            a[draw(seed, m + 1)] = in_a;
            const uint32_t in_b = scale * draw(seed, alphabet);
            b[draw(seed, n + 1)] = in_b;
        }
    }
    const uint32_t cut = draw(seed, 2) && r <= m ? draw(seed, m - r + 1) : m;
    for (uint32_t k = 0; k < r; k++) {
        p[k] = cut < m ? a[cut + k] : a[draw(seed, m + 1)];
    }
    const triple made = {sequence_of(a, m, width), sequence_of(b, n, width),
                         sequence_of(p, r, width)};
    const triple swapped = {made.b, made.a, made.pattern};
    return draw(seed, 2) ? made : swapped;
}

static inline void free_triple(const triple *input) {
    free((void *)input->a.data);
    free((void *)input->b.data);
    free((void *)input->pattern.data);
}

/* Draws a probe whose block sizes are so small that short inputs cross every kind of boundary. */
static inline striclcs_probe random_probe(uint64_t *seed) {
    striclcs_probe probe = {.cores = 3};
    if (draw(seed, 5) > 0) {
        probe.block_rows = (int32_t)(1 + draw(seed, 20));
        probe.checkpoints = (int32_t)draw(seed, 6);
        probe.fan_out = (int32_t)(2 + draw(seed, 3));
        probe.queue_rows = (int32_t)draw(seed, 4);
        probe.band_words = (int32_t)(1 + draw(seed, 3));
        probe.strip_words = (int32_t)(1 + draw(seed, 24));
        probe.short_words = draw(seed, 4) ? -1 : 0;
        probe.dense_symbols = (int32_t)draw(seed, 8);
        probe.diagonal_length = (int32_t)draw(seed, 2);
        probe.seed_length = (int32_t)draw(seed, 3);
        probe.chunk_seeds = (int32_t)(2 + draw(seed, 20));
        probe.flank_length = (int32_t)draw(seed, 2);
        probe.wide_pattern = (int32_t)draw(seed, 2);
    }
    return probe;
}

typedef struct {
    striclcs_match match;
    int32_t *positions[2];
} solution;

/* The arrays are exactly as long as the header asks, so that a sanitizer sees any overrun. */
static inline void allocate_positions(const triple *input, int32_t **positions) {
    const size_t room = input->a.length < input->b.length ? input->a.length : input->b.length;
    positions[0] = malloc(room ? room * sizeof(int32_t) : 1);
    positions[1] = malloc(room ? room * sizeof(int32_t) : 1);
}

static inline int is_common(const triple *input, int32_t length, int32_t *const *positions) {
    int holds = length >= 0;
    for (int32_t k = 0; holds && k < length; k++) {
        const int32_t i = positions[0][k];
        const int32_t j = positions[1][k];
        holds = i > (k ? positions[0][k - 1] : -1) && (size_t)i < input->a.length &&
                j > (k ? positions[1][k - 1] : -1) && (size_t)j < input->b.length &&
                symbol_of(&input->a, (size_t)i) == symbol_of(&input->b, (size_t)j);
    }
    return holds;
}

static inline void drop_position(int32_t *const *positions, int32_t *length, int32_t k) {
    --*length;
    for (int side = 0; side < 2; side++) {
        memmove(positions[side] + k, positions[side] + k + 1,
                (size_t)(*length - k) * sizeof(int32_t));
    }
}

/* Fails if the certifier accepted an answer that it should not. `make prove-faults` looks for this
 * message. */
static inline void check_not_fooled(striclcs_status verdict, striclcs_status deserved) {
    check(verdict != STRICLCS_OK || deserved == STRICLCS_OK, "accepted a wrong answer", __FILE__,
          __LINE__);
}

/* Judges the certifier's verdicts on a right answer and on a spoiled one, which should get
 * `deserved`. Returns the verdict on the spoiled one, or STRICLCS_INVALID_ARGUMENT if either
 * verdict was wrong. */
static inline striclcs_status judge_verdicts(striclcs_status of_right, striclcs_status of_spoiled,
                                             striclcs_status deserved) {
    check_not_fooled(of_spoiled, deserved);
    return of_right == STRICLCS_OK && of_spoiled == deserved ? of_spoiled
                                                             : STRICLCS_INVALID_ARGUMENT;
}

/* Reads the arguments CASES and LONGEST, and runs `check_case` on that many seeded inputs. A case
 * returns what judge_verdicts does. A wrong refusal fails only at the end, so that it cannot hide a
 * later case in which the certifier accepts a wrong answer. */
static inline void check_cases(int argc, char **argv,
                               striclcs_status (*check_case)(triple input, uint64_t *seed)) {
    CHECK(argc == 3);
    unsigned seen[STRICLCS_NOT_LONGEST + 1] = {0};
    for (uint64_t number = strtoul(argv[1], NULL, 10); number > 0; number--) {
        uint64_t seed = number;
        const triple input = random_triple(&seed, (uint32_t)strtoul(argv[2], NULL, 10));
        seen[check_case(input, &seed)]++;
        free_triple(&input);
    }
    CHECK(seen[STRICLCS_INVALID_ARGUMENT] == 0); /* no verdict was wrong */
    CHECK(seen[STRICLCS_INVALID_WITNESS] && seen[STRICLCS_NOT_LONGEST]);
}

static inline striclcs_status solve(const triple *input, const striclcs_options *options,
                                    const striclcs_probe *probe, solution *found) {
    allocate_positions(input, found->positions);
    return striclcs_probe_solve(&input->a, &input->b, &input->pattern, options, probe,
                                &found->match, found->positions[0], found->positions[1]);
}

static inline striclcs_status certify(const triple *input, const striclcs_options *options,
                                      const solution *found) {
    return striclcs_certify(&input->a, &input->b, &input->pattern, options, &found->match,
                            found->positions[0], found->positions[1]);
}

static inline void free_solution(const solution *found) {
    free(found->positions[0]);
    free(found->positions[1]);
}

static inline void check_side(const striclcs_sequence *text, const striclcs_sequence *pattern,
                              const striclcs_match *match, striclcs_interval interval,
                              const int32_t *positions) {
    const int32_t *placed = positions + match->pattern_start;
    CHECK(match->pattern_start >= 0);
    CHECK((size_t)match->pattern_start + pattern->length <= (size_t)match->length);
    for (size_t k = 0; k < pattern->length; k++) {
        CHECK(symbol_of(text, (size_t)placed[k]) == symbol_of(pattern, k));
    }
    CHECK(interval.begin == (pattern->length ? placed[0] : 0));
    CHECK(interval.end == (pattern->length ? placed[pattern->length - 1] + 1 : 0));
}

static inline void check_witness(const triple *input, const solution *found) {
    const striclcs_match *match = &found->match;
    if (match->length < 0) {
        const striclcs_match none = {-1, 0, {0, 0}, {0, 0}};
        CHECK(memcmp(match, &none, sizeof none) == 0);
        return;
    }
    CHECK(is_common(input, match->length, found->positions));
    check_side(&input->a, &input->pattern, match, match->a_interval, found->positions[0]);
    check_side(&input->b, &input->pattern, match, match->b_interval, found->positions[1]);
}

/* Returns a new array of where the greedy match of the pattern from each position ends. An entry is
 * 0 if that match fails, or spans more than max_span. */
static inline size_t *greedy_ends(const striclcs_sequence *text, const striclcs_sequence *pattern,
                                  size_t max_span) {
    size_t *ends = calloc(text->length + 1, sizeof *ends);
    for (size_t begin = 0; begin < text->length; begin++) {
        size_t end = begin;
        size_t k = 0;
        for (; k < pattern->length && end < text->length; end++) {
            k += symbol_of(text, end) == symbol_of(pattern, k);
        }
        ends[begin] = k == pattern->length && end - begin <= max_span ? end : 0;
    }
    return ends;
}

static inline int32_t most(int32_t x, int32_t y) { return x > y ? x : y; }

/* Returns the answer by plain dynamic programming, with no use of minimal intervals. */
static inline int32_t oracle(const triple *input, size_t max_span) {
    const size_t m = input->a.length;
    const size_t n = input->b.length;
    const size_t w = n + 1;
    int32_t *before = calloc(2 * (m + 1) * w, sizeof *before);
    int32_t *after = before + (m + 1) * w;
    for (size_t i = 1; i <= m; i++) {
        for (size_t j = 1; j <= n; j++) {
            const size_t p = i * w + j;
            const size_t q = (m - i) * w + n - j;
            before[p] = symbol_of(&input->a, i - 1) == symbol_of(&input->b, j - 1)
                            ? before[p - w - 1] + 1
                            : most(before[p - w], before[p - 1]);
            after[q] = symbol_of(&input->a, m - i) == symbol_of(&input->b, n - j)
                           ? after[q + w + 1] + 1
                           : most(after[q + w], after[q + 1]);
        }
    }
    size_t *a_ends = greedy_ends(&input->a, &input->pattern, max_span);
    size_t *b_ends = greedy_ends(&input->b, &input->pattern, max_span);
    const int32_t r = (int32_t)input->pattern.length;
    int32_t best = r == 0 ? after[0] : -1;
    for (size_t i = 0; r > 0 && i < m; i++) {
        for (size_t j = 0; a_ends[i] && j < n; j++) {
            if (b_ends[j]) {
                best = most(best, before[i * w + j] + r + after[a_ends[i] * w + b_ends[j]]);
            }
        }
    }
    free(a_ends);
    free(b_ends);
    free(before);
    return best;
}

/* Holds every engine and entry point to the oracle, under options drawn from the seed. Returns a
 * digest of the witnesses. */
static inline uint64_t check_engines(const triple *input, uint64_t *seed) {
    striclcs_options options = STRICLCS_OPTIONS_INIT;
    const striclcs_probe probe = random_probe(seed);
    if (draw(seed, 4) == 0) {
        options.max_span = input->pattern.length + draw(seed, 12);
    }
    int32_t expected = oracle(input, options.max_span);
    if (options.max_span == STRICLCS_NO_LIMIT) {
        int32_t length;
        CHECK(striclcs_length(&input->a, &input->b, &input->pattern, NULL, &length) == STRICLCS_OK);
        CHECK(length == expected);
    }
    if (draw(seed, 4) == 0) {
        options.score_cutoff = most(0, expected + 2 - (int32_t)draw(seed, 5));
        expected = expected < options.score_cutoff ? -1 : expected;
    }
    options.threads = draw(seed, 16) == 0 ? 3 : 1;
    uint64_t digest = 0;
    for (options.algorithm = STRICLCS_PACKED; options.algorithm <= STRICLCS_DEOROWICZ;
         options.algorithm++) {
        solution found;
        striclcs_match match;
        CHECK(solve(input, &options, &probe, &found) == STRICLCS_OK);
        CHECK(found.match.length == expected);
        check_witness(input, &found);
        CHECK(certify(input, &options, &found) == STRICLCS_OK);
        CHECK(striclcs_probe_solve(&input->a, &input->b, &input->pattern, &options, &probe, &match,
                                   NULL, NULL) == STRICLCS_OK);
        CHECK(match.length == expected);
        for (int32_t k = 0; k < expected; k++) {
            digest =
                digest * 1000003U + (uint64_t)(found.positions[0][k] + 7 * found.positions[1][k]);
        }
        free_solution(&found);
    }
    return digest;
}

#endif
