/* Arithmetic on the fields of a chunk, in portable C and for AVX2. A count stands in its field's
 * low 16 bits, and is below 2^15. */
#ifndef SLC_SHORT_LANE_COUNTS_H
#define SLC_SHORT_LANE_COUNTS_H

#include <stdbool.h>

#include "../base/targets.h"

typedef struct {
    /* Adds each byte's number of set bits to that byte of *sums. */
    void (*count_bits)(slc_chunk *sums, const slc_chunk *bits);
    /* Adds up the bytes of each field. */
    void (*sum_fields)(slc_chunk *sums, int32_t field_bits);
    /* Raises each count of *x to that of *y. */
    void (*raise)(slc_chunk *x, const slc_chunk *y);
    /* Whether, in some field, both *x and *y are above *floor. */
    bool (*both_exceed)(const slc_chunk *x, const slc_chunk *y, const slc_chunk *floor);
} slc_lane_arithmetic;

#define SLC_COUNT_SIGNS 0x8000800080008000U

static inline void slc_count_bits(slc_chunk *sums, const slc_chunk *bits) {
    slc_chunk x = *bits - ((*bits >> 1) & 0x5555555555555555U);
    x = (x & 0x3333333333333333U) + ((x >> 2) & 0x3333333333333333U);
    *sums += (x + (x >> 4)) & 0x0F0F0F0F0F0F0F0FU;
}

static inline void slc_sum_fields(slc_chunk *sums, int32_t field_bits) {
    slc_chunk x = (*sums & 0x00FF00FF00FF00FFU) + ((*sums >> 8) & 0x00FF00FF00FF00FFU);
    if (field_bits > 16) {
        x = (x + (x >> 16)) & 0x0000FFFF0000FFFFU;
    }
    if (field_bits > 32) {
        x = (x + (x >> 32)) & 0xFFFFU;
    }
    *sums = x;
}

static inline void slc_raise(slc_chunk *x, const slc_chunk *y) {
    const slc_chunk is_higher = ((*y | SLC_COUNT_SIGNS) - *x) & SLC_COUNT_SIGNS;
    *x ^= (*x ^ *y) & (is_higher - (is_higher >> 15));
}

static inline bool slc_both_exceed(const slc_chunk *x, const slc_chunk *y, const slc_chunk *floor) {
    const slc_chunk signed_floor = *floor | SLC_COUNT_SIGNS;
    const union {
        slc_chunk chunk;
        uint64_t words[SLC_CHUNK_WORDS];
    } exceed = {~((signed_floor - *x) | (signed_floor - *y)) & SLC_COUNT_SIGNS};
    uint64_t any = 0;
    for (int k = 0; k < SLC_CHUNK_WORDS; k++) {
        any |= exceed.words[k];
    }
    return any != 0;
}

#if defined(SLC_HAS_X86_STEPS) && defined(SLC_IS_GNU_C)

#include <immintrin.h>

#define SLC_HAS_AVX2_LANES

/* Counts each nibble's set bits with a shuffle as the table look-up (Mula, Kurz and Lemire,
 * 2018). */
SLC_TARGET("avx2") static inline void slc_count_bits_avx2(slc_chunk *sums, const slc_chunk *bits) {
    const __m256i table = _mm256_set_epi64x(0x0403030203020201, 0x0302020102010100,
                                            0x0403030203020201, 0x0302020102010100);
    *sums += (slc_chunk)_mm256_shuffle_epi8(table, (__m256i)(*bits & 0x0F0F0F0F0F0F0F0FU)) +
             (slc_chunk)_mm256_shuffle_epi8(table, (__m256i)((*bits >> 4) & 0x0F0F0F0F0F0F0F0FU));
}

SLC_TARGET("avx2") static inline void slc_sum_fields_avx2(slc_chunk *sums, int32_t field_bits) {
    if (field_bits > 32) {
        *sums = (slc_chunk)_mm256_sad_epu8((__m256i)*sums, _mm256_setzero_si256());
        return;
    }
    const __m256i pairs = _mm256_maddubs_epi16((__m256i)*sums, _mm256_set1_epi8(1));
    *sums = (slc_chunk)(field_bits > 16 ? _mm256_madd_epi16(pairs, _mm256_set1_epi16(1)) : pairs);
}

SLC_TARGET("avx2") static inline void slc_raise_avx2(slc_chunk *x, const slc_chunk *y) {
    *x = (slc_chunk)_mm256_max_epi16((__m256i)*x, (__m256i)*y);
}

SLC_TARGET("avx2")
static inline bool slc_both_exceed_avx2(const slc_chunk *x, const slc_chunk *y,
                                        const slc_chunk *floor) {
    const __m256i lower = _mm256_min_epi16((__m256i)*x, (__m256i)*y);
    return _mm256_movemask_epi8(_mm256_cmpgt_epi16(lower, (__m256i)*floor)) != 0;
}

#endif

#endif
