/* Shared by the tests of sites to avoid: seeded sites, and an oracle that uses no automaton. */
#ifndef TESTS_AVOIDING_H
#define TESTS_AVOIDING_H

#include "related.h"

#define MOST_SITES 4
#define MOST_PLACES 5
#define MOST_CHOICES 3

/* A site_set points into itself, so it must not be copied. */
typedef struct {
    size_t count;
    striclcs_site sites[MOST_SITES];
    uint32_t symbols[MOST_SITES][MOST_PLACES * MOST_CHOICES];
} site_set;

/* Draws sites that are cut from A. Some pass over one symbol, so that deleting it creates the site.
 * Sites may overlap, repeat or lie inside each other. */
static inline void draw_sites(const triple *input, uint64_t *seed, site_set *set) {
    const uint32_t m = (uint32_t)input->a.length;
    uint32_t start = 0;
    set->count = 1 + draw(seed, MOST_SITES);
    for (size_t s = 0; s < set->count; s++) {
        const uint32_t places = draw(seed, 8) ? 2 + draw(seed, MOST_PLACES - 1) : 1;
        const uint32_t choices = draw(seed, 3) ? 1 : 1 + draw(seed, MOST_CHOICES);
        const uint32_t gap = draw(seed, 2 * MOST_PLACES);
        start = s > 0 && draw(seed, 3) == 0 ? start + 1 : draw(seed, m + 1);
        for (uint32_t x = 0; x < places * choices; x++) {
            const uint32_t other = x % choices ? draw(seed, 3) : 0;
            const uint32_t at = start + x / choices + (x / choices > gap) + other;
            set->symbols[s][x] = m ? symbol_of(&input->a, at % m) : 0;
        }
        set->sites[s].symbols = sequence_of(set->symbols[s], places * choices, input->a.width);
        set->sites[s].choices = choices;
    }
}

/* Returns the site prefixes that Z ends in after one more symbol, or -1 if that symbol completes a
 * site. Bit s * MOST_PLACES + k stands for the first k + 1 places of site s. */
static inline int32_t prefixes_after(const site_set *set, int32_t before, uint32_t symbol) {
    int32_t after = 0;
    for (size_t s = 0; s < set->count; s++) {
        const striclcs_site site = set->sites[s];
        for (size_t x = 0; x < site.symbols.length; x++) {
            const size_t k = x / site.choices;
            const int32_t bit = 1 << (s * MOST_PLACES + k);
            if (symbol_of(&site.symbols, x) == symbol && (k == 0 || (before & bit / 2))) {
                if ((k + 1) * site.choices == site.symbols.length) {
                    return -1;
                }
                after |= bit;
            }
        }
    }
    return after;
}

typedef struct {
    int32_t prefixes;
    size_t matched;
    int32_t *above, *row;
} ending;

static inline ending *ending_for(ending *known, size_t *count, ending wanted, size_t n) {
    size_t k = 0;
    while (k < *count &&
           (known[k].prefixes != wanted.prefixes || known[k].matched != wanted.matched)) {
        k++;
    }
    if (k == *count) {
        CHECK(++*count < 4096);
        known[k] = wanted;
        known[k].above = memset(malloc(2 * (n + 1) * sizeof(int32_t)), 0xFF, 8 * (n + 1));
        known[k].row = known[k].above + n + 1;
    }
    return &known[k];
}

/* Returns the answer, by dynamic programming with a whole table for each way that Z can end. */
static inline int32_t avoiding_oracle(const triple *input, const site_set *set) {
    const size_t n = input->b.length;
    const ending empty = {0, 0, NULL, NULL};
    ending *known = malloc(4096 * sizeof *known);
    size_t count = 0;
    int32_t best = -1;
    memset(ending_for(known, &count, empty, n)->row, 0, (n + 1) * sizeof(int32_t));
    for (size_t i = 0; i < input->a.length; i++) {
        const uint32_t symbol = symbol_of(&input->a, i);
        const size_t old = count;
        for (size_t k = 0; k < old; k++) {
            memcpy(known[k].above, known[k].row, (n + 1) * sizeof(int32_t));
        }
        for (const ending *from = known; from < known + old; from++) {
            const ending wanted = {
                prefixes_after(set, from->prefixes, symbol),
                state_after(&input->pattern, STRICLCS_STR_EC, from->matched, symbol), NULL, NULL};
            int32_t *row = wanted.prefixes < 0 ? NULL : ending_for(known, &count, wanted, n)->row;
            for (size_t j = 0; row && j < n; j++) {
                const int extends = from->above[j] >= 0 && symbol_of(&input->b, j) == symbol;
                row[j + 1] = most(most(row[j + 1], row[j]), extends ? from->above[j] + 1 : -1);
            }
        }
    }
    for (size_t k = 0; k < count; k++) {
        best = known[k].matched == input->pattern.length ? most(best, known[k].row[n]) : best;
        free(known[k].above);
    }
    free(known);
    return best;
}

/* Whether the claim is a common subsequence with no site, and with the pattern where its match
 * says. */
static inline int avoids(const triple *input, const site_set *set, const solution *claim) {
    const striclcs_match *match = &claim->match;
    const int32_t r = (int32_t)input->pattern.length;
    int holds = is_common(input, match->length, claim->positions) && match->pattern_start >= 0 &&
                match->pattern_start + r <= match->length;
    for (int32_t k = 0, prefixes = 0; holds && k < match->length; k++) {
        const uint32_t symbol = symbol_of(&input->a, (size_t)claim->positions[0][k]);
        const int32_t place = k - match->pattern_start;
        prefixes = prefixes_after(set, prefixes, symbol);
        holds = prefixes >= 0 &&
                (place < 0 || place >= r || symbol == symbol_of(&input->pattern, (size_t)place));
    }
    for (int side = 0; holds && side < 2; side++) {
        const int32_t *at = claim->positions[side] + match->pattern_start;
        const striclcs_interval interval = side ? match->b_interval : match->a_interval;
        holds = interval.begin == (r ? at[0] : 0) && interval.end == (r ? at[r - 1] + 1 : 0);
    }
    return holds;
}

static inline striclcs_status solve_avoiding(const triple *input, const site_set *set,
                                             const striclcs_options *options,
                                             const striclcs_probe *probe, solution *found) {
    allocate_positions(input, found->positions);
    return striclcs_probe_avoiding(&input->a, &input->b, &input->pattern, set->sites, set->count,
                                   options, probe, &found->match, found->positions[0],
                                   found->positions[1]);
}

static inline striclcs_status certify_avoiding(const triple *input, const site_set *set,
                                               const striclcs_options *options,
                                               const solution *claim) {
    return striclcs_avoiding_certify(&input->a, &input->b, &input->pattern, set->sites, set->count,
                                     options, &claim->match, claim->positions[0],
                                     claim->positions[1]);
}

/* Spoils the claim. One way is to solve for other sites, whose answer is often valid but short, or
 * long but invalid. */
static inline void spoil_avoiding(const triple *input, solution *claim, uint64_t *seed) {
    const int32_t k = (int32_t)draw(seed, (uint32_t)most(1, claim->match.length));
    const uint32_t kind = draw(seed, 4);
    if (kind == 0) {
        site_set other;
        draw_sites(input, seed, &other);
        free_solution(claim);
        CHECK(solve_avoiding(input, &other, NULL, NULL, claim) == STRICLCS_OK);
    } else if (kind == 1 || claim->match.length <= 0) {
        claim->match.length = claim->match.length < 0 ? -2 : -1;
    } else {
        claim->match.pattern_start -= k < claim->match.pattern_start;
        drop_position(claim->positions, &claim->match.length, k);
    }
}

static inline void check_avoiding_lengths(const triple *input, const site_set *set,
                                          const striclcs_options *options,
                                          const striclcs_probe *probe, int32_t expected) {
    const striclcs_sequence patterns[3] = {input->pattern, {NULL, 0, 1}, input->pattern};
    const striclcs_sequence both[2] = {input->a, input->b};
    striclcs_match matches[3];
    int32_t lengths[4];
    CHECK(striclcs_avoiding_length(both, both + 1, patterns, set->sites, set->count, options,
                                   lengths) == STRICLCS_OK);
    CHECK(lengths[0] == expected);
    CHECK(striclcs_probe_avoiding(both, both + 1, patterns, set->sites, set->count, options, probe,
                                  matches, NULL, NULL) == STRICLCS_OK);
    CHECK(matches[0].length == expected);
    CHECK(striclcs_avoiding_matrix(both, 2, both, 2, patterns, set->sites, set->count, options,
                                   lengths) == STRICLCS_OK);
    CHECK(lengths[1] == expected && lengths[2] == expected);
    CHECK(striclcs_avoiding_locate(both, both + 1, patterns, 3, set->sites, set->count, options,
                                   matches) == STRICLCS_OK);
    CHECK(matches[0].length == expected && matches[1].length >= expected);
    CHECK(memcmp(&matches[0], &matches[2], sizeof *matches) == 0);
}

/* Holds each entry point to the oracle. Then tries the certifier on the right answer and on a
 * spoiled one, and returns what judge_verdicts does. */
static inline striclcs_status check_avoiding(const triple *input, uint64_t *seed) {
    striclcs_options options = STRICLCS_OPTIONS_INIT;
    const striclcs_probe probe = automaton_probe(seed);
    site_set set;
    solution found;
    draw_sites(input, seed, &set);
    const int32_t best = avoiding_oracle(input, &set);
    if (draw(seed, 4) == 0) {
        options.score_cutoff = most(0, best + 3 - (int32_t)draw(seed, 7));
    }
    const int32_t expected = best < options.score_cutoff ? -1 : best;
    check_avoiding_lengths(input, &set, &options, &probe, expected);
    CHECK(solve_avoiding(input, &set, &options, &probe, &found) == STRICLCS_OK);
    CHECK(found.match.length == expected && (expected < 0 || avoids(input, &set, &found)));
    const striclcs_status of_right = certify_avoiding(input, &set, &options, &found);
    spoil_avoiding(input, &found, seed);
    const striclcs_status verdict = certify_avoiding(input, &set, &options, &found);
    const striclcs_status deserved = found.match.length == -1
                                         ? (expected < 0 ? STRICLCS_OK : STRICLCS_NOT_LONGEST)
                                     : !avoids(input, &set, &found) ? STRICLCS_INVALID_WITNESS
                                     : found.match.length == best   ? STRICLCS_OK
                                                                    : STRICLCS_NOT_LONGEST;
    free_solution(&found);
    return judge_verdicts(of_right, verdict, deserved);
}

#endif
