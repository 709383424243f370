/* Usage: entry_points CASES. Holds the functions for many patterns, many pairs, intervals and
 * tables to the oracle. */
#include "support.h"

#define SIDE 14

static striclcs_sequence slice(const striclcs_sequence *whole, uint64_t *seed, uint32_t longest) {
    const uint32_t begin = draw(seed, (uint32_t)whole->length + 1);
    const uint32_t left = (uint32_t)whole->length - begin;
    const striclcs_sequence part = {(const char *)whole->data + begin * whole->width,
                                    draw(seed, (left < longest ? left : longest) + 1),
                                    whole->width};
    return part;
}

static striclcs_options random_options(uint64_t *seed) {
    striclcs_options options = STRICLCS_OPTIONS_INIT;
    options.algorithm = draw(seed, 2) ? STRICLCS_AUTO : (int32_t)draw(seed, 6);
    options.threads = (int32_t)(1 + draw(seed, 3));
    options.score_cutoff = draw(seed, 3) ? 0 : (int32_t)draw(seed, 30);
    options.max_span = draw(seed, 3) ? STRICLCS_NO_LIMIT : draw(seed, 12);
    return options;
}

static int32_t expected_length(const triple *input, const striclcs_options *options) {
    const int32_t length = oracle(input, options->max_span);
    return length < options->score_cutoff ? -1 : length;
}

static void check_locate(const triple *input, uint64_t *seed) {
    const striclcs_options options = random_options(seed);
    striclcs_sequence patterns[4];
    striclcs_match matches[4];
    for (size_t k = 0; k < COUNT(patterns); k++) {
        patterns[k] = slice(k % 2 ? &input->a : &input->b, seed, 40);
    }
    CHECK(striclcs_locate(&input->a, &input->b, patterns, 4, &options, matches) == STRICLCS_OK);
    for (size_t k = 0; k < COUNT(patterns); k++) {
        const triple one = {input->a, input->b, patterns[k]};
        solution found;
        int32_t length;
        CHECK(solve(&one, &options, NULL, &found) == STRICLCS_OK);
        CHECK(memcmp(&found.match, &matches[k], sizeof found.match) == 0);
        CHECK(striclcs_length(&one.a, &one.b, &one.pattern, &options, &length) == STRICLCS_OK);
        CHECK(length == matches[k].length && length == expected_length(&one, &options));
        free_solution(&found);
    }
}

static void check_matrix(const triple *input, uint64_t *seed) {
    const striclcs_options options = random_options(seed);
    const striclcs_sequence pattern = slice(&input->a, seed, 4);
    striclcs_sequence queries[SIDE];
    striclcs_sequence others[SIDE];
    for (size_t k = 0; k < SIDE; k++) {
        queries[k] = slice(&input->a, seed, 70);
        others[k] = slice(&input->b, seed, 140);
    }
    const size_t rows = draw(seed, 2) ? SIDE : draw(seed, SIDE);
    const size_t columns = draw(seed, 2) ? rows : draw(seed, SIDE + 1);
    const striclcs_sequence *choices = draw(seed, 2) ? queries : others;
    int32_t *lengths = malloc(rows * columns * sizeof *lengths + 1);
    memset(lengths, 0x55, rows * columns * sizeof *lengths);
    CHECK(striclcs_matrix(queries, rows, choices, columns, &pattern, &options, lengths) ==
          STRICLCS_OK);
    for (size_t k = 0; k < rows * columns; k++) {
        const triple one = {queries[k / columns], choices[k % columns], pattern};
        CHECK(lengths[k] == expected_length(&one, &options));
    }
    free(lengths);
}

/* A greedy match is a minimal interval, unless the match from the next position ends at the same
 * place. */
static void check_intervals(const triple *input, uint64_t *seed) {
    const size_t capacity = draw(seed, 2) ? input->a.length : draw(seed, 4);
    striclcs_interval *found = malloc(capacity * sizeof *found + 1);
    size_t *ends = greedy_ends(&input->a, &input->pattern, STRICLCS_NO_LIMIT);
    size_t count;
    size_t expected = input->pattern.length == 0;
    CHECK(striclcs_minimal_intervals(&input->a, &input->pattern, NULL, found, capacity, &count) ==
          STRICLCS_OK);
    for (size_t begin = 0; input->pattern.length > 0 && begin < input->a.length; begin++) {
        if (ends[begin] && ends[begin + 1] != ends[begin]) {
            CHECK(expected >= capacity || ((size_t)found[expected].begin == begin &&
                                           (size_t)found[expected].end == ends[begin]));
            expected++;
        }
    }
    CHECK(count == expected);
    free(found);
    free(ends);
}

static int32_t plain_lcs(const triple *input, size_t i, size_t i_end, size_t j, size_t j_end) {
    const triple part = {
        {(const char *)input->a.data + i * input->a.width, i_end - i, input->a.width},
        {(const char *)input->b.data + j * input->b.width, j_end - j, input->b.width},
        {NULL, 0, 1}};
    return oracle(&part, STRICLCS_NO_LIMIT);
}

static void check_tables(const triple *input, uint64_t *seed) {
    const size_t m = input->a.length;
    const size_t n = input->b.length;
    const size_t lcs = (size_t)plain_lcs(input, 0, m, 0, n);
    striclcs_tables *tables;
    int32_t value;
    CHECK(striclcs_tables_new(&input->a, &input->b, NULL, &tables) == STRICLCS_OK);
    for (int query = 0; query < 8; query++) {
        const size_t i = draw(seed, (uint32_t)m + 1);
        const size_t j = draw(seed, (uint32_t)n + 1);
        CHECK(striclcs_tables_suffix_lcs(tables, i, j, &value) == STRICLCS_OK);
        CHECK(value == plain_lcs(input, i, m, j, n));
        CHECK(striclcs_tables_prefix_lcs(tables, i, j, &value) == STRICLCS_OK);
        CHECK(value == plain_lcs(input, 0, i, 0, j));
        const size_t s = (size_t)value + draw(seed, 3);
        if (s < 1 || s > m || i < 1) {
            continue;
        }
        CHECK(striclcs_tables_cell(tables, STRICLCS_F_A, s, i, &value) == STRICLCS_OK);
        if (s > i || i - s > m - lcs || (size_t)plain_lcs(input, 0, i - 1, 0, n) < s - 1) {
            CHECK(value == STRICLCS_CELL_UNDEFINED);
        } else if ((size_t)plain_lcs(input, 0, i, 0, n) < s) {
            CHECK(value == STRICLCS_CELL_INFINITE);
        } else {
            CHECK((size_t)plain_lcs(input, 0, i, 0, (size_t)value) == s);
            CHECK((size_t)plain_lcs(input, 0, i, 0, (size_t)value - 1) == s - 1);
        }
    }
    striclcs_tables_free(tables);
}

/* With over 256 distinct symbols in all, each choice is renamed to an alphabet of its own. */
static void check_large_vocabulary(uint64_t *seed) {
    enum { WORDS = 40 };
    static uint32_t symbols[SIDE][WORDS];
    striclcs_sequence members[SIDE];
    int32_t lengths[SIDE * SIDE];
    for (uint32_t k = 0; k < SIDE * WORDS; k++) {
        symbols[k / WORDS][k % WORDS] = k % 3 ? 1000 + k : draw(seed, 4);
        const striclcs_sequence member = {symbols[k / WORDS], WORDS, 4};
        members[k / WORDS] = member;
    }
    const uint32_t motif[2] = {draw(seed, 4), draw(seed, 4)};
    const striclcs_sequence pattern = {motif, 2, 4};
    const striclcs_options options = random_options(seed);
    CHECK(striclcs_matrix(members, SIDE, members, SIDE, &pattern, &options, lengths) ==
          STRICLCS_OK);
    for (size_t k = 0; k < COUNT(lengths); k++) {
        const triple one = {members[k / SIDE], members[k % SIDE], pattern};
        CHECK(lengths[k] == expected_length(&one, &options));
    }
}

/* A snake, or run of matches, is compared eight symbols at a time. In this input, a snake ends at a
 * place where the eight symbols before it repeat. */
static void check_snake_end(void) {
    const triple input = {bytes_of("aaaaaaaaaaaaaaaabbbbbbbb"),
                          bytes_of("aaaaaaaacaaaaaaaaaaaaaaaa"), bytes_of("")};
    const striclcs_probe probe = {.diagonal_length = 1};
    solution found;
    CHECK(solve(&input, NULL, &probe, &found) == STRICLCS_OK && found.match.length == 16);
    free_solution(&found);
}

int main(int argc, char **argv) {
    CHECK(argc == 2);
    check_snake_end();
    for (uint64_t number = strtoul(argv[1], NULL, 10); number > 0; number--) {
        uint64_t seed = number;
        const triple input = random_triple(&seed, number % 2 ? 20 : 150);
        check_locate(&input, &seed);
        check_matrix(&input, &seed);
        check_intervals(&input, &seed);
        check_tables(&input, &seed);
        if (number % 20 == 0) {
            check_large_vocabulary(&seed);
        }
        free_triple(&input);
    }
    return 0;
}
