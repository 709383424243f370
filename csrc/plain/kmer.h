/* A rolling hash of the last k symbols. Equal k-mers hash alike; a collision only costs time. */
#ifndef SLC_PLAIN_KMER_H
#define SLC_PLAIN_KMER_H

#include "../base/bits.h"
#include "../base/text.h"

#define SLC_LONGEST_KMER 16

typedef struct {
    int32_t k;
    int32_t step;    /* bits that each symbol shifts the window by */
    int32_t expired; /* the window's top bits, which hold only symbols older than the last k */
    int32_t bits;    /* the width of a hash */
} slc_hasher;

/* Returns a hasher for a table of 1 << bits entries, which is at least `slots`. */
static inline slc_hasher slc_hasher_for(int32_t k, int32_t slots) {
    slc_hasher hasher = {k, slc_min(32, SLC_WORD_BITS / k), 0, 1};
    hasher.expired = SLC_WORD_BITS - k * hasher.step;
    while (hasher.bits < 30 && 1 << hasher.bits < slots) {
        hasher.bits++;
    }
    return hasher;
}

static inline uint64_t slc_roll(slc_hasher hasher, uint64_t window, uint32_t symbol) {
    return (window << hasher.step) + symbol;
}

static inline uint64_t slc_window_of(slc_hasher hasher, const slc_text *text, int32_t begin,
                                     int32_t count) {
    uint64_t window = 0;
    for (int32_t i = begin; i < begin + count; i++) {
        window = slc_roll(hasher, window, slc_symbol(text, i));
    }
    return window;
}

static inline size_t slc_hash(slc_hasher hasher, uint64_t window) {
    return (size_t)((window << hasher.expired) * 0x9E3779B97F4A7C15U >>
                    (SLC_WORD_BITS - hasher.bits));
}

#endif
