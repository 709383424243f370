/* Usage: verdicts CASES. Spoils right answers in many ways, and holds each verdict to the oracle
 * and to a second check of the witness. */
#include "support.h"

static int holds_side(const striclcs_sequence *text, const triple *input, const solution *claim,
                      int side, size_t max_span) {
    const int32_t *at = claim->positions[side];
    const striclcs_interval interval = side ? claim->match.b_interval : claim->match.a_interval;
    const int32_t start = claim->match.pattern_start;
    const int32_t r = (int32_t)input->pattern.length;
    int holds = start >= 0 && start + r <= claim->match.length;
    for (int32_t k = 0; holds && k < r; k++) {
        holds = symbol_of(text, (size_t)at[start + k]) == symbol_of(&input->pattern, (size_t)k);
    }
    return holds && interval.begin == (r ? at[start] : 0) &&
           interval.end == (r ? at[start + r - 1] + 1 : 0) &&
           (size_t)(interval.end - interval.begin) <= max_span;
}

static striclcs_status right_verdict(const triple *input, const striclcs_options *options,
                                     const solution *claim) {
    const int32_t longest = oracle(input, options->max_span);
    if (claim->match.length == -1) {
        return longest < options->score_cutoff ? STRICLCS_OK : STRICLCS_NOT_LONGEST;
    }
    const int valid = is_common(input, claim->match.length, claim->positions) &&
                      holds_side(&input->a, input, claim, 0, options->max_span) &&
                      holds_side(&input->b, input, claim, 1, options->max_span);
    return !valid                           ? STRICLCS_INVALID_WITNESS
           : claim->match.length == longest ? STRICLCS_OK
                                            : STRICLCS_NOT_LONGEST;
}

/* Flips one bit of one symbol. In a wide symbol the bit is in the top byte. */
static void change_symbol(const striclcs_sequence *text, uint64_t *seed) {
    if (text->length > 0 && text->width == 1) {
        ((uint8_t *)text->data)[draw(seed, (uint32_t)text->length)] ^= 1;
    } else if (text->length > 0) {
        ((uint32_t *)text->data)[draw(seed, (uint32_t)text->length)] ^= 0x1000000;
    }
}

static void spoil(const triple *input, striclcs_options *options, solution *claim, uint64_t *seed) {
    striclcs_match *match = &claim->match;
    const int32_t k = (int32_t)draw(seed, (uint32_t)most(1, match->length));
    const int32_t nudge = draw(seed, 2) ? 1 : -1;
    const uint32_t side = draw(seed, 2);
    striclcs_interval *interval = side ? &match->b_interval : &match->a_interval;
    switch (draw(seed, match->length > 0 ? 10 : 5)) {
    case 0:
        options->max_span = draw(seed, 2) ? STRICLCS_NO_LIMIT : draw(seed, 9);
        break;
    case 1:
        options->score_cutoff = most(0, match->length + (int32_t)side);
        match->length = -1;
        break;
    case 2:
        match->length = match->length < 0 ? -2 : -1;
        break;
    case 3:
        change_symbol(side ? &input->b : &input->a, seed);
        break;
    case 4:
        change_symbol(&input->pattern, seed);
        break;
    case 5:
        claim->positions[side][k] += nudge;
        break;
    case 6:
        *(k % 3 == 0   ? &match->pattern_start
          : k % 3 == 1 ? &interval->begin
                       : &interval->end) += nudge;
        break;
    case 7:
        options->max_span = (size_t)most(0, interval->end - interval->begin - 1);
        break;
    default:
        match->pattern_start -= k < match->pattern_start;
        drop_position(claim->positions, &match->length, k);
    }
}

static void check_bad_arguments(void) {
    const striclcs_sequence text = bytes_of("ab");
    const int32_t at[2] = {0, 1};
    striclcs_match match = {2, 0, {0, 2}, {0, 2}};
    CHECK(striclcs_certify(&text, &text, &text, NULL, &match, at, at) == STRICLCS_OK);
    CHECK(striclcs_certify(&text, &text, &text, NULL, NULL, at, at) == STRICLCS_INVALID_ARGUMENT);
    CHECK(striclcs_certify(&text, &text, &text, NULL, &match, NULL, at) ==
          STRICLCS_INVALID_ARGUMENT);
    CHECK(striclcs_certify(&text, &text, &text, NULL, &match, at, NULL) ==
          STRICLCS_INVALID_ARGUMENT);
    const int32_t lengths[] = {INT32_MAX, INT32_MIN, 3, 0};
    for (size_t k = 0; k < COUNT(lengths); k++) {
        match.length = lengths[k];
        CHECK(striclcs_certify(&text, &text, &text, NULL, &match, at, at) ==
              STRICLCS_INVALID_WITNESS);
    }
    match.length = -1;
    CHECK(striclcs_certify(&text, &text, &text, NULL, &match, NULL, NULL) == STRICLCS_NOT_LONGEST);
}

/* The certifier's diagonals compare bytes a word at a time, which would be wrong for these inputs
 * of two widths. The inputs are mostly one long run, on which the diagonals give up. */
static void check_diagonals(void) {
    enum { N = 2000 };
    static uint8_t narrow[N];
    static uint32_t wide[N];
    for (size_t k = 0; k < 8; k++) {
        narrow[k] = (uint8_t)(wide[N - 1 - k] = 1 + (uint32_t)k % 2);
        narrow[k] += 2;
    }
    const triple input = {{narrow, N, 1}, {wide, N, 4}, {NULL, 0, 1}};
    solution found;
    CHECK(solve(&input, NULL, NULL, &found) == STRICLCS_OK && found.match.length == N - 8);
    CHECK(certify(&input, NULL, &found) == STRICLCS_OK);
    found.match.length--;
    CHECK(certify(&input, NULL, &found) == STRICLCS_NOT_LONGEST);
    free_solution(&found);
}

int main(int argc, char **argv) {
    CHECK(argc == 2);
    unsigned seen[STRICLCS_NOT_LONGEST + 1] = {0};
    for (uint64_t number = strtoul(argv[1], NULL, 10); number > 0; number--) {
        uint64_t seed = number;
        const triple input = random_triple(&seed, number % 8 ? 12 : 60);
        striclcs_options options = STRICLCS_OPTIONS_INIT;
        solution claim;
        if (draw(&seed, 3) == 0) {
            options.max_span = input.pattern.length + draw(&seed, 4);
        }
        CHECK(solve(&input, &options, NULL, &claim) == STRICLCS_OK);
        spoil(&input, &options, &claim, &seed);
        const striclcs_status verdict = certify(&input, &options, &claim);
        const striclcs_status right = right_verdict(&input, &options, &claim);
        check_not_fooled(verdict, right);
        seen[verdict == right ? verdict : STRICLCS_INVALID_ARGUMENT]++;
        free_solution(&claim);
        free_triple(&input);
    }
    CHECK(seen[STRICLCS_INVALID_ARGUMENT] == 0); /* no other verdict was wrong either */
    CHECK(seen[STRICLCS_OK] && seen[STRICLCS_INVALID_WITNESS] && seen[STRICLCS_NOT_LONGEST]);
    check_bad_arguments();
    check_diagonals();
    return 0;
}
