/* On repetitive inputs many pairs tie, and no bound rules them out. But where B's intervals and
 * both rows repeat with one period, each period changes the score by the same amount. So the best
 * pair of that stretch is in its first period or its last. */
#include "periods.h"

#include "../base/bits.h"

#define RUN_WORDS 32 /* words compared with no branch between them, so that vectors can do it */

/* Whether a word of the window equals the 64 bits that stand `shift` columns further. */
static bool repeats(const slc_ranked_row *row, int32_t word, int32_t shift) {
    const int32_t source = word + shift / SLC_WORD_BITS;
    const int32_t bits = shift % SLC_WORD_BITS;
    return word >= 0 && source + 1 < row->width / SLC_WORD_BITS &&
           row->words[word] ==
               (row->words[source] >> bits | row->words[source + 1] << 1 << (63 - bits));
}

/* Whether `repeats` holds for all the RUN_WORDS words from `word` on. */
static inline bool run_repeats(const slc_ranked_row *row, int32_t word, int32_t shift) {
    const int32_t source = word + shift / SLC_WORD_BITS;
    const int32_t bits = shift % SLC_WORD_BITS;
    if (word < 0 || source + RUN_WORDS >= row->width / SLC_WORD_BITS) {
        return false;
    }
    const uint64_t *here = row->words + word;
    const uint64_t *there = row->words + source;
    uint64_t differences = 0;
    for (size_t w = 0; w < RUN_WORDS; w++) {
        differences |= here[w] ^ (there[w] >> bits | there[w + 1] << 1 << (63 - bits));
    }
    return differences == 0;
}

/* Returns the first word from `word` on that does not repeat, going by `step`, which is 1 or -1. */
static inline int32_t end_of_repeats(const slc_ranked_row *row, int32_t word, int32_t shift,
                                     int32_t step) {
    if (repeats(row, word, shift)) {
        while (run_repeats(row, step > 0 ? word : word + 1 - RUN_WORDS, shift)) {
            word += step * RUN_WORDS;
        }
    }
    while (repeats(row, word, shift)) {
        word += step;
    }
    return word;
}

/* Returns how far right of `column` the row keeps the period `shift`. It compares whole words, so
 * the result may be too low, or even negative. */
static int32_t reach_right(const slc_ranked_row *row, int32_t column, int32_t shift) {
    if (column < row->first_column) {
        return 0;
    }
    const int32_t word =
        end_of_repeats(row, (column - row->first_column) / SLC_WORD_BITS, shift, 1);
    return row->first_column + word * SLC_WORD_BITS - column;
}

/* Returns for how many columns to the left of `column` the row has the period `shift`. */
static int32_t reach_left(const slc_ranked_row *row, int32_t column, int32_t shift) {
    if (column - shift < row->first_column) {
        return 0;
    }
    const int32_t first_word = (column - shift - row->first_column) / SLC_WORD_BITS;
    const int32_t word = end_of_repeats(row, first_word, shift, -1);
    return word == first_word ? 0 : column - (row->first_column + (word + 1) * SLC_WORD_BITS);
}

/* Returns the last of B's intervals in the run from y on, where each is a shifted copy of the one
 * `period` before it. Runs do not depend on A's interval, so scorer->runs caches the latest long
 * run of each period. */
static int32_t run_end(slc_scorer *scorer, int32_t y, int32_t period) {
    const slc_intervals *of_b = &scorer->problem->intervals[SLC_B];
    const striclcs_interval *items = of_b->items;
    striclcs_interval *known = &scorer->runs[period];
    const bool is_known = scorer->known_runs >> period & 1;
    const int32_t shift = items[y + period].begin - items[y].begin;
    slc_stretch found = {y, y + period - 1, period};
    for (int32_t next = y + period;
         next < of_b->count && items[next].begin - items[next - period].begin == shift &&
         items[next].end - items[next - period].end == shift;
         next = found.last + 1) {
        found.last = next;
        if (is_known && known->begin <= next - period && next < known->end) {
            found.first = slc_min(y, known->begin);
            found.last = known->end - 1;
        }
    }
    if (found.last - y >= SLC_LEAST_PERIODS * period) {
        known->begin = found.first;
        known->end = found.last + 1;
        scorer->known_runs |= (uint64_t)1 << period;
    }
    return found.last;
}

slc_stretch slc_find_stretch(slc_scorer *scorer, int32_t y) {
    const slc_intervals *of_b = &scorer->problem->intervals[SLC_B];
    const striclcs_interval here = of_b->items[y];
    slc_stretch stretch = {y, y, 0};
    for (int32_t period = 1;
         period <= SLC_LONGEST_PERIOD && y + SLC_LEAST_PERIODS * period < of_b->count; period++) {
        const int32_t shift = of_b->items[y + period].begin - here.begin;
        const int32_t least_reach = SLC_LEAST_PERIODS * shift + SLC_WORD_BITS;
        int32_t reach = reach_right(&scorer->rows[SLC_PREFIX], here.begin, shift);
        if (reach >= least_reach) {
            reach = slc_min(reach, reach_left(&scorer->rows[SLC_SUFFIX],
                                              scorer->padded_columns - here.end, shift));
        }
        if (reach >= least_reach) {
            stretch.last = slc_min(run_end(scorer, y, period), y + reach / shift * period);
            if (stretch.last - y >= SLC_LEAST_PERIODS * period) {
                const int32_t fields[3] = {y, stretch.last, period};
                slc_observe(scorer->context, STRICLCS_EVENT_STRETCH, fields, 3);
                stretch.period = period;
                break;
            }
        }
    }
    return stretch;
}
