/* Repetitive inputs tie on a plateau, where no bound rules anything out. But where B's intervals
 * and both rows repeat with one period, each period changes the score by the same amount. So the
 * best pair of that stretch is in its first period or its last. */
#include "periods.h"

#include "../base/bits.h"

#define LONGEST_PERIOD 48 /* in intervals */
#define LEAST_PERIODS 4

/* Whether a word of the window equals the 64 bits that stand `shift` columns further. */
static bool repeats(const slc_ranked_row *row, int32_t word, int32_t shift) {
    const int32_t source = word + shift / SLC_WORD_BITS;
    const int32_t bits = shift % SLC_WORD_BITS;
    return word >= 0 && source + 1 < row->width / SLC_WORD_BITS &&
           row->words[word] ==
               (row->words[source] >> bits | row->words[source + 1] << 1 << (63 - bits));
}

/* How far right of `column` the row repeats: the stretch between them has the period `shift`. */
static int32_t reach_right(const slc_ranked_row *row, int32_t column, int32_t shift) {
    if (column < row->first_column) {
        return 0;
    }
    int32_t word = (column - row->first_column) / SLC_WORD_BITS;
    while (repeats(row, word, shift)) {
        word++;
    }
    return row->first_column + word * SLC_WORD_BITS - column;
}

/* The same to the left. */
static int32_t reach_left(const slc_ranked_row *row, int32_t column, int32_t shift) {
    if (column - shift < row->first_column) {
        return 0;
    }
    const int32_t first_word = (column - shift - row->first_column) / SLC_WORD_BITS;
    int32_t word = first_word;
    while (repeats(row, word, shift)) {
        word--;
    }
    return word == first_word ? 0 : column - (row->first_column + (word + 1) * SLC_WORD_BITS);
}

/* The last interval of the run from y in which each is the one `period` before it, shifted. It is
 * the same for every interval of A, so the last run found is kept. */
static int32_t run_end(slc_scorer *scorer, int32_t y, int32_t period) {
    const slc_intervals *of_b = &scorer->problem->intervals[SLC_B];
    const striclcs_interval *items = of_b->items;
    slc_stretch *known = &scorer->repeating;
    const int32_t shift = items[y + period].begin - items[y].begin;
    int32_t last = y + period - 1;
    while (last + 1 < of_b->count &&
           items[last + 1].begin - items[last + 1 - period].begin == shift &&
           items[last + 1].end - items[last + 1 - period].end == shift) {
        last++;
        if (known->period == period && known->first <= last - period && last <= known->last) {
            last = known->last;
        }
    }
    if (last - y >= LEAST_PERIODS * period) {
        const slc_stretch found = {y, last, period};
        *known = found;
    }
    return last;
}

slc_stretch slc_find_stretch(slc_scorer *scorer, int32_t y) {
    const slc_intervals *of_b = &scorer->problem->intervals[SLC_B];
    const striclcs_interval here = of_b->items[y];
    slc_stretch stretch = {y, y, 0};
    for (int32_t period = 1; period <= LONGEST_PERIOD && y + LEAST_PERIODS * period < of_b->count;
         period++) {
        const int32_t shift = of_b->items[y + period].begin - here.begin;
        const int32_t least_reach = LEAST_PERIODS * shift + SLC_WORD_BITS;
        int32_t reach = reach_right(&scorer->rows[SLC_PREFIX], here.begin, shift);
        if (reach >= least_reach) {
            reach = slc_min(reach, reach_left(&scorer->rows[SLC_SUFFIX],
                                              scorer->padded_columns - here.end, shift));
        }
        if (reach >= least_reach) {
            stretch.last = slc_min(run_end(scorer, y, period), y + reach / shift * period);
            if (stretch.last - y >= LEAST_PERIODS * period) {
                const int32_t fields[3] = {y, stretch.last, period};
                slc_observe(scorer->context, STRICLCS_EVENT_STRETCH, fields, 3);
                stretch.period = period;
                break;
            }
        }
    }
    return stretch;
}
