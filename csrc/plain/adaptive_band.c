/* An adaptive band (Suzuki and Kasahara, 2018) is a narrow band that follows the most promising
 * cell. Whatever it finds is a real common subsequence, so its length is a target that cannot fail.
 * A poor estimate costs only time. */
#include "adaptive_band.h"

#include "../base/bits.h"
#include "../base/memory.h"
#include "advance.h"

#define ONE 4096 /* 1 in fixed point; with no floats, every CPU steers the band alike */

/* Returns a column's price: the matches that it would give if kept for later rows, in units of
 * 1 / ONE. The LCS of i and j symbols is modelled as 2 g i j / (i + j). The rows and columns
 * already passed give g; the price is the derivative in j for those that remain. */
static int64_t column_price(const slc_pass *pass, const slc_row *row, int32_t column) {
    const int64_t rows_left = pass->a->length - row->index;
    const int64_t row_share = ONE * rows_left / (rows_left + pass->columns - column + 1);
    const int64_t value = (row->base + row->top) / 2;
    const int64_t twice_g = ONE * value / (row->index + 1) + ONE * value / (column + 1);
    const int64_t price = twice_g * row_share * row_share / ONE / ONE;
    return slc_clamp((int32_t)price, ONE / 16, ONE - ONE / 16);
}

static int32_t most_promising_word(const slc_pass *pass, const slc_row *row) {
    const int32_t middle = slc_min(pass->columns, (row->begin + row->end) * (SLC_WORD_BITS / 2));
    const int64_t word_price = SLC_WORD_BITS * column_price(pass, row, middle);
    int32_t best_word = row->begin;
    int64_t best_gain = 0;
    int64_t gain = 0;
    for (int32_t w = row->begin; w < row->end; w++) {
        gain += (int64_t)ONE * slc_popcount(~row->storage[w]) - word_price;
        if (gain > best_gain) {
            best_gain = gain;
            best_word = w + 1;
        }
    }
    return best_word;
}

bool slc_adaptive_estimate(const slc_pass *pass, int32_t *value) {
    const striclcs_probe *probe = &pass->context->probe;
    const int32_t m = pass->a->length;
    const int32_t words = slc_words_for(pass->columns);
    slc_row row;
    if (!slc_row_new(pass, &row)) {
        return false;
    }
    while (row.index < m) {
        /* The best cell moves right during the block, so the band starts a little ahead. */
        const int32_t ahead = most_promising_word(pass, &row) + 1;
        const int32_t begin =
            slc_max(row.begin, slc_min(ahead - probe->band_words / 2, words - probe->band_words));
        slc_row_clip(&row, &row, begin, slc_min(words, begin + probe->band_words));
        if (!slc_advance(pass, &row, slc_min(m, row.index + probe->block_rows))) {
            return false;
        }
    }
    slc_free(pass->context, row.storage);
    *value = row.top;
    return true;
}
