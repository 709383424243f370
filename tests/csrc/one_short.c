/* Usage: one_short CASES. Checks that the certifier accepts the best answer, and refuses a valid
 * one that is one short. It does so for every problem, on inputs of several words and under several
 * memory limits. Prints how many verdicts were not the deserved one, for a reason other than the
 * limit. */
#include "anchored.h"
#include "avoiding.h"

enum { ANCHORS = STRICLCS_SEQ_EC + 1, SITES, PROBLEMS };

typedef struct {
    const triple *input;
    size_t problem; /* a striclcs_constraint, ANCHORS or SITES */
    striclcs_options options;
    anchor_set anchors;
    site_set sites;
    solution claim;
    chained chain; /* the claim for ANCHORS, which shares the positions of `claim` */
} question;

static unsigned undecided, refused[PROBLEMS];

static void answer(question *asked) {
    const triple *input = asked->input;
    if (asked->problem == ANCHORS) {
        CHECK(chain(input, &asked->anchors, NULL, NULL, &asked->chain) == STRICLCS_OK);
        asked->claim.match.length = asked->chain.length;
        memcpy(asked->claim.positions, asked->chain.positions, sizeof asked->chain.positions);
    } else if (asked->problem == SITES) {
        CHECK(solve_avoiding(input, &asked->sites, NULL, NULL, &asked->claim) == STRICLCS_OK);
    } else {
        CHECK(solve(input, &asked->options, NULL, &asked->claim) == STRICLCS_OK);
    }
}

static striclcs_status verdict_on(question *asked, int32_t length, int32_t cutoff) {
    striclcs_options options = asked->options;
    options.score_cutoff = cutoff;
    asked->claim.match.length = asked->chain.length = length;
    return asked->problem == ANCHORS
               ? certify_chain(asked->input, &asked->anchors, &options, &asked->chain)
           : asked->problem == SITES
               ? certify_avoiding(asked->input, &asked->sites, &options, &asked->claim)
               : certify(asked->input, &options, &asked->claim);
}

/* Whether the witness is still a solution without its last match. */
static int can_lose_last(question *asked, int32_t best) {
    striclcs_match placed;
    asked->claim.match.length = best - 1;
    if (asked->problem == STRICLCS_STR_IC || asked->problem == SITES) {
        return asked->claim.match.pattern_start + (int32_t)asked->input->pattern.length < best;
    }
    return asked->problem == ANCHORS ? best > 0
                                     : obeys(asked->input, asked->problem, &asked->claim, &placed);
}

static void expect(const question *asked, striclcs_status verdict, striclcs_status deserved) {
    check_not_fooled(verdict, deserved);
    if (verdict == STRICLCS_MEMORY_LIMIT) {
        CHECK(asked->options.max_memory != STRICLCS_NO_LIMIT);
    } else {
        undecided += verdict != deserved;
        refused[asked->problem] += verdict == STRICLCS_NOT_LONGEST;
    }
}

static void check_question(question *asked) {
    static const size_t limits[] = {STRICLCS_NO_LIMIT, 60000, 14000, 9000, 5000};
    answer(asked);
    const int32_t best = asked->claim.match.length;
    for (size_t k = 0; best >= 0 && k < COUNT(limits); k++) {
        asked->options.max_memory = limits[k];
        if (can_lose_last(asked, best)) {
            expect(asked, verdict_on(asked, best - 1, 0), STRICLCS_NOT_LONGEST);
        }
        expect(asked, verdict_on(asked, -1, best), STRICLCS_NOT_LONGEST);
        expect(asked, verdict_on(asked, best, 0), STRICLCS_OK);
    }
    free_solution(&asked->claim);
}

int main(int argc, char **argv) {
    CHECK(argc == 2);
    for (uint64_t number = strtoul(argv[1], NULL, 10); number > 0; number--) {
        uint64_t seed = number;
        triple input = random_triple(&seed, number % 8 ? 200 : 700);
        input.pattern.length %= 16;
        for (size_t problem = 0; problem < PROBLEMS; problem++) {
            question asked = {
                .input = &input, .problem = problem, .options = STRICLCS_OPTIONS_INIT};
            asked.options.constraint = problem < ANCHORS ? problem : STRICLCS_STR_IC;
            if (problem == STRICLCS_STR_IC && draw(&seed, 3) == 0) {
                asked.options.max_span = input.pattern.length + draw(&seed, 4);
            }
            draw_anchors(&input, &seed, &asked.anchors);
            draw_sites(&input, &seed, &asked.sites);
            check_question(&asked);
        }
        free_triple(&input);
    }
    for (size_t problem = 0; problem < PROBLEMS; problem++) {
        CHECK(refused[problem] > 0);
    }
    printf("%u\n", undecided);
    return 0;
}
