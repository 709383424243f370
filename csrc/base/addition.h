/* Addition of numbers that are a few words long, and a scan of a text that is built on it. */
#ifndef SLC_BASE_ADDITION_H
#define SLC_BASE_ADDITION_H

#include "targets.h"
#include "tuning.h"

#ifdef SLC_HAS_SSE2
#include <immintrin.h>
#endif

/* x += y + carry. Returns the carry out. */
SLC_INLINE uint8_t slc_add_words(uint64_t *x, const uint64_t *y, uint8_t carry, int words) {
    for (int w = 0; w < words; w++) {
#ifdef SLC_HAS_SSE2
        unsigned long long sum;
        carry = _addcarry_u64(carry, x[w], y[w], &sum);
#else
        const uint64_t partial = x[w] + y[w];
        const uint64_t sum = partial + carry;
        carry = (uint8_t)((partial < y[w]) + (sum < partial));
#endif
        x[w] = sum;
    }
    return carry;
}

/* Moves each marker, a set bit, on to the next column that is set in `match`. An addition carries
 * it through the columns between (ScanThru: Cameron and others, 2011). Markers that meet become
 * one. The carry, in and out, is a marker that has not found its match yet. */
SLC_INLINE uint8_t slc_move_markers(uint64_t *markers, const uint64_t *match, uint8_t carry,
                                    int words) {
    uint64_t passable[SLC_FEW_WORDS];
    for (int w = 0; w < words; w++) {
        passable[w] = ~match[w] | markers[w];
    }
    carry = slc_add_words(markers, passable, carry, words);
    for (int w = 0; w < words; w++) {
        markers[w] &= match[w];
    }
    return carry;
}

#endif
