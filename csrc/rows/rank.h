/* Rank queries on a packed row. Its value at a column is the number of zero bits before it. */
#ifndef SLC_ROWS_RANK_H
#define SLC_ROWS_RANK_H

#include "../base/bits.h"

/* Counts the zeros among a word's first `columns` bits. `columns` must be below 64. */
static inline int32_t slc_word_rank(uint64_t word, int32_t columns) {
    return slc_popcount(~word & (((uint64_t)1 << columns) - 1));
}

/* Counts the zeros in columns [from, to), and reads no word outside them. */
static inline int32_t slc_rank(const uint64_t *words, int32_t from, int32_t to) {
    if (from >= to) {
        return 0;
    }
    const uint32_t last = (uint32_t)to / SLC_WORD_BITS;
    uint32_t w = (uint32_t)from / SLC_WORD_BITS;
    int32_t zeros = -slc_word_rank(words[w], from % SLC_WORD_BITS);
    for (; w < last; w++) {
        zeros += slc_popcount(~words[w]);
    }
    return to % SLC_WORD_BITS ? zeros + slc_word_rank(words[last], to % SLC_WORD_BITS) : zeros;
}

#endif
