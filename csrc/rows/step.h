/* The row step: the bit-parallel LCS recurrence of Crochemore, Iliopoulos, Pinzon and Reid
 * (2001), in Hyyro's form (2004), over a run of words. There is one file per instruction set.
 * Bit j of a row is 0 where the LCS grows between columns j and j + 1. */
#ifndef SLC_ROWS_STEP_H
#define SLC_ROWS_STEP_H

#include <stddef.h>
#include <stdint.h>
#include <string.h>

#include "../base/targets.h"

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

/* The same for a row of one word. */
static inline uint64_t slc_lone_word_step(uint64_t word, uint64_t match) {
    uint64_t carry = 0;
    return slc_word_step(word, match, &carry);
}

/* The same in each lane of a chunk. Lanes belong to different rows, so no carry passes between. */
SLC_INLINE void slc_chunk_step(uint64_t *words, const uint64_t *match, slc_chunk *carry) {
    slc_chunk word;
    slc_chunk hits;
    memcpy(&word, words, sizeof word);
    memcpy(&hits, match, sizeof hits);
    hits &= word;
    const slc_chunk sum = word + hits + *carry;
    *carry = (hits | (word & ~sum)) >> 63;
    word = sum | (word ^ hits);
    memcpy(words, &word, sizeof word);
}

/* Carry look-ahead over `lanes` words added without carries. `overflowed` and `full` (all ones)
 * have a bit per lane. Returns the lanes to increment, in its low `lanes` bits. */
static inline uint32_t slc_look_ahead(uint32_t overflowed, uint32_t full, uint32_t *carry,
                                      int lanes) {
    const uint32_t total = 2 * overflowed + full + *carry;
    *carry = total >> lanes;
    return total ^ full;
}

#endif
