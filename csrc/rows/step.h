/* The row step: the bit-parallel LCS recurrence of Crochemore, Iliopoulos, Pinzon and Reid
 * (2001), in Hyyro's form (2004), over a run of words. There is one file per instruction set.
 * Bit j of a row is 0 where the LCS grows between columns j and j + 1. */
#ifndef SLC_ROWS_STEP_H
#define SLC_ROWS_STEP_H

#include <stddef.h>
#include <stdint.h>

#include "../base/addition.h"

/* Takes words [begin, end) of `row` through `count` symbols. match[k] is the k-th symbol's mask,
 * indexed as `row` is. carry[k], 0 or 1, enters at `begin` and is replaced by what leaves. */
typedef void slc_row_step(uint64_t *row, size_t begin, size_t end, const uint64_t *const *match,
                          uint8_t *carry, size_t count);

static inline uint64_t slc_word_step(uint64_t word, uint64_t match, uint64_t *carry) {
    const uint64_t hits = word & match;
    const uint64_t partial = word + hits;
    const uint64_t sum = partial + *carry;
    *carry = (uint64_t)(partial < word) + (uint64_t)(sum < partial);
    return sum | (word ^ hits);
}

/* The step for a whole row of up to SLC_FEW_WORDS. Its additions are kept together, so that the
 * carries can stay in the CPU's flag. */
SLC_INLINE void slc_short_row_step(uint64_t *row, const uint64_t *match, int words) {
    uint64_t hits[SLC_FEW_WORDS];
    uint64_t misses[SLC_FEW_WORDS];
    for (int w = 0; w < words; w++) {
        hits[w] = row[w] & match[w];
        misses[w] = row[w] ^ hits[w];
    }
    slc_add_words(row, hits, 0, words);
    for (int w = 0; w < words; w++) {
        row[w] |= misses[w];
    }
}

/* The row step in each field of a vector of words, where a field is a short row of its own.
 * `columns` has every bit set but each field's top one, which receives the field's carry out.
 * `carry` enters at each word's lowest bit, and is replaced by the top bit of that word's sum. This
 * is a macro so that vectors of every width share it. */
#define SLC_FIELD_STEP(vector, row, match, columns, carry)                                         \
    do {                                                                                           \
        const vector hits = (row) & (match);                                                       \
        const vector sum = (row) + hits + (carry);                                                 \
        (carry) = sum >> 63;                                                                       \
        (row) = (sum & (columns)) | ((row) ^ hits);                                                \
    } while (0)

/* Carry look-ahead over `lanes` words that were added without carries. `overflowed` has a bit for
 * each lane that overflowed, and `full` for each whose sum is all ones. Returns the lanes to
 * increment, in its low `lanes` bits, and replaces *carry by the carry out. */
static inline uint32_t slc_look_ahead(uint32_t overflowed, uint32_t full, uint32_t *carry,
                                      int lanes) {
    const uint32_t total = 2 * overflowed + full + *carry;
    *carry = total >> lanes;
    return total ^ full;
}

#endif
