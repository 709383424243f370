/* The arithmetic on rows of 16-bit cells. Every array starts on a multiple of 32 bytes, and `width`
 * is a multiple of SLC_CELL_LANES. */
#ifndef SLC_AUTOMATON_STATE_STEP_H
#define SLC_AUTOMATON_STATE_STEP_H

#include "../base/targets.h"

#define SLC_CELL_LANES 16

typedef struct {
    /* Sets matches[j] to all ones where symbols[j] is the symbol, and to 0 elsewhere. */
    void (*match)(uint16_t *matches, const uint32_t *symbols, uint32_t symbol, int32_t width);
    /* Sets to[j] to the greater of one[j] and other[j]. `to` may be either of them. */
    void (*merge)(uint16_t *to, const uint16_t *one, const uint16_t *other, int32_t width);
    /* Sets to[j] to the greatest of above[j], and of source[k - 1] + 1 at every match k <= j.
     * Column 0 must not be a match. `to` may be `source`. */
    void (*extend)(uint16_t *to, const uint16_t *source, const uint16_t *above,
                   const uint16_t *matches, int32_t width);
} slc_state_step;

static inline void slc_match_cells(uint16_t *matches, const uint32_t *symbols, uint32_t symbol,
                                   int32_t width) {
    for (int32_t j = 0; j < width; j++) {
        matches[j] = symbols[j] == symbol ? UINT16_MAX : 0;
    }
}

static inline void slc_merge_cells(uint16_t *to, const uint16_t *one, const uint16_t *other,
                                   int32_t width) {
    for (int32_t j = 0; j < width; j++) {
        to[j] = one[j] > other[j] ? one[j] : other[j];
    }
}

static inline void slc_extend_cells(uint16_t *to, const uint16_t *source, const uint16_t *above,
                                    const uint16_t *matches, int32_t width) {
    uint32_t before = 0;
    uint32_t best = 0;
    for (int32_t j = 0; j < width; j++) {
        const uint32_t matched = (before + 1) & matches[j];
        before = source[j];
        best = matched > best ? matched : best;
        to[j] = (uint16_t)(best > above[j] ? best : above[j]);
    }
}

#ifdef SLC_HAS_X86_STEPS
#include <immintrin.h>

#define SLC_LANES_AT(cells) _mm256_load_si256((const __m256i *)(const void *)(cells))
#define SLC_SET_LANES(cells, lanes) _mm256_store_si256((__m256i *)(void *)(cells), lanes)

SLC_TARGET("avx2")
static inline void slc_match_lanes(uint16_t *matches, const uint32_t *symbols, uint32_t symbol,
                                   int32_t width) {
    const __m256i wanted = _mm256_set1_epi32((int32_t)symbol);
    for (int32_t j = 0; j < width; j += SLC_CELL_LANES) {
        const __m256i low = _mm256_cmpeq_epi32(SLC_LANES_AT(symbols + j), wanted);
        const __m256i high = _mm256_cmpeq_epi32(SLC_LANES_AT(symbols + j + 8), wanted);
        SLC_SET_LANES(matches + j, _mm256_permute4x64_epi64(_mm256_packs_epi32(low, high), 0xD8));
    }
}

SLC_TARGET("avx2")
static inline void slc_merge_lanes(uint16_t *to, const uint16_t *one, const uint16_t *other,
                                   int32_t width) {
    for (int32_t j = 0; j < width; j += SLC_CELL_LANES) {
        SLC_SET_LANES(to + j, _mm256_max_epu16(SLC_LANES_AT(one + j), SLC_LANES_AT(other + j)));
    }
}

/* The running maximum takes three shifts in each half of a vector, and one step across. */
SLC_TARGET("avx2")
static inline void slc_extend_lanes(uint16_t *to, const uint16_t *source, const uint16_t *above,
                                    const uint16_t *matches, int32_t width) {
    const __m256i one = _mm256_set1_epi16(1);
    const __m256i last_of_half = _mm256_set1_epi16(0x0F0E);
    __m256i before = _mm256_setzero_si256();
    __m256i best = before;
    for (int32_t j = 0; j < width; j += SLC_CELL_LANES) {
        const __m256i own = SLC_LANES_AT(source + j);
        __m256i x = _mm256_alignr_epi8(own, _mm256_permute2x128_si256(before, own, 0x21), 14);
        before = own;
        x = _mm256_and_si256(_mm256_add_epi16(x, one), SLC_LANES_AT(matches + j));
        x = _mm256_max_epu16(x, _mm256_slli_si256(x, 2));
        x = _mm256_max_epu16(x, _mm256_slli_si256(x, 4));
        x = _mm256_max_epu16(x, _mm256_slli_si256(x, 8));
        const __m256i tops = _mm256_shuffle_epi8(x, last_of_half);
        const __m256i crossed = _mm256_permute2x128_si256(tops, tops, 0x01);
        x = _mm256_max_epu16(x, _mm256_blend_epi32(x, crossed, 0xF0));
        x = _mm256_max_epu16(x, _mm256_max_epu16(best, SLC_LANES_AT(above + j)));
        best = _mm256_max_epu16(best, _mm256_max_epu16(tops, crossed));
        SLC_SET_LANES(to + j, x);
    }
}
#endif

#endif
