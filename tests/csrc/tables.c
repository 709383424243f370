/* Usage: tables CASES. Spoils the certifier's table for sites to avoid, a word at a time. A spoiled
 * table that slc_is_sound still accepts must have an accepting run for the best solution. */
#include "avoiding.h"
#include "certify/automata/soundness.h"
#include "certify/automata/subsets.h"

#define WORDS 6000
#define BUCKET_WORDS 1024 /* hash buckets after the alphabet, which slc_is_sound does not read */

static int has_run(slc_site_table table, const triple *input, const solution *best) {
    const int32_t r = (int32_t)input->pattern.length;
    int32_t q = 0;
    for (int32_t k = 0; 0 <= q && q < table.states && k < best->match.length; k++) {
        const uint32_t symbol = symbol_of(&input->a, (size_t)best->positions[0][k]);
        const int32_t place = k - best->match.pattern_start;
        q = 0 <= place && place < r
                ? slc_table_advance(table, q, symbol)
                : slc_table_field(table, q, SLC_MOVES_WORD + slc_table_column(table, symbol));
    }
    return 0 <= q && q < table.states && slc_table_field(table, q, SLC_PHASE_WORD) == r;
}

/* Returns how many spoiled tables were refused. */
static unsigned spoil_table(slc_site_table table, const triple *input, const solution *best,
                            uint64_t *seed) {
    static const int32_t extremes[] = {INT32_MIN, -9, 99, INT32_MAX};
    const int32_t first = table.symbols + BUCKET_WORDS;
    const int32_t used = table.words[table.size - table.states] + table.symbols + 12 - first;
    unsigned refused = 0;
    for (int trial = 0; trial < 40; trial++) {
        int32_t *word = draw(seed, 8) ? &table.words[first + (int32_t)draw(seed, (uint32_t)used)]
                                      : &table.words[table.size - 1 - (int32_t)draw(seed, 3)];
        const int32_t right = *word;
        *word = draw(seed, 4) ? (int32_t)draw(seed, 7) - 2 : extremes[draw(seed, COUNT(extremes))];
        const int is_sound = slc_is_sound(table);
        CHECK(!is_sound || has_run(table, input, best));
        refused += !is_sound;
        *word = right;
    }
    return refused;
}

int main(int argc, char **argv) {
    CHECK(argc == 2);
    static int32_t words[2 * WORDS];
    unsigned refused = 0;
    for (uint64_t number = strtoul(argv[1], NULL, 10); number > 0; number--) {
        uint64_t seed = number;
        triple input = random_triple(&seed, 30);
        site_set set;
        solution best;
        input.pattern.length %= 3;
        draw_sites(&input, &seed, &set);
        CHECK(solve_avoiding(&input, &set, NULL, NULL, &best) == STRICLCS_OK);
        slc_site_table table = {words, 0, 0, 0, input.pattern, set.sites, (int32_t)set.count};
        table.size = number % 8 ? WORDS : (int32_t)draw(&seed, 2) * 1000 + 2 + (int32_t)number % 60;
        const slc_table_shape shape = slc_guess_table(NULL, table);
        table.symbols = shape.symbols;
        table.states = shape.states;
        CHECK(shape.status == STRICLCS_OK || shape.status == STRICLCS_TOO_MANY_STATES);
        if (shape.status == STRICLCS_OK && best.match.length >= 0) {
            CHECK(slc_is_sound(table) && has_run(table, &input, &best));
            refused += spoil_table(table, &input, &best, &seed);
        }
        free_solution(&best);
        free_triple(&input);
    }
    CHECK(refused > 0);
    return 0;
}
