/* The row step on AVX2: four words at a time, with carries between them by look-ahead. */
#include "avx2.h"

#include "../base/targets.h"
#include "driver.h"

#ifdef SLC_HAS_X86_STEPS

#include <immintrin.h>

#define AVX2 SLC_TARGET("avx2")

#define LANES(bits)                                                                                \
    { (bits) & 1, ((bits) >> 1) & 1, ((bits) >> 2) & 1, (bits) >> 3 }

/* Entry k has bit i of k in lane i. The table is aligned so that no load crosses a cache line. */
static const SLC_ALIGNED(32) uint64_t increments[16][4] = {
    LANES(0), LANES(1), LANES(2),  LANES(3),  LANES(4),  LANES(5),  LANES(6),  LANES(7),
    LANES(8), LANES(9), LANES(10), LANES(11), LANES(12), LANES(13), LANES(14), LANES(15)};

AVX2 SLC_INLINE __m256i load(const uint64_t *words) {
    return _mm256_loadu_si256((const __m256i *)(const void *)words);
}

AVX2 SLC_INLINE uint32_t top_bits(__m256i lanes) {
    return (uint32_t)_mm256_movemask_pd(_mm256_castsi256_pd(lanes));
}

/* Four words added with no carries between them. */
typedef struct {
    __m256i sum, misses;
    uint32_t overflowed, full; /* a bit for each lane that overflowed, or whose sum is all ones */
} lane_sums;

AVX2 SLC_INLINE lane_sums add_lanes(const uint64_t *row, const uint64_t *match) {
    const __m256i words = load(row);
    const __m256i hits = _mm256_and_si256(words, load(match));
    const __m256i sum = _mm256_add_epi64(words, hits);
    /* The hits are a subset of the word's bits, which shortens the usual overflow test. */
    const lane_sums sums = {sum, _mm256_xor_si256(words, hits),
                            top_bits(_mm256_or_si256(hits, _mm256_andnot_si256(sum, words))),
                            top_bits(_mm256_cmpeq_epi64(sum, _mm256_set1_epi64x(-1)))};
    return sums;
}

AVX2 SLC_INLINE void store_lanes(uint64_t *row, lane_sums sums, uint32_t *carry) {
    const uint32_t lanes = slc_look_ahead(sums.overflowed, sums.full, carry, 4) & 15;
    _mm256_storeu_si256(
        (__m256i *)(void *)row,
        _mm256_or_si256(_mm256_add_epi64(sums.sum, load(increments[lanes])), sums.misses));
}

/* A lane's sum is all ones, or `full`, only if its word has no match, which is rare on a small
 * alphabet. The first loop runs until that happens: there the compiler knows that `full` is 0, and
 * reduces the look-ahead to a shift. */
AVX2 static inline uint8_t step_avx2_vectors(uint64_t *row, size_t begin, size_t end,
                                             const uint64_t *match, uint32_t carry) {
    size_t w = begin;
#ifdef SLC_IS_GNU_C
#pragma GCC unroll 4
#endif
    for (; w < end; w += 4) {
        const lane_sums sums = add_lanes(row + w, match + w);
        if (sums.full) {
            break;
        }
        store_lanes(row + w, sums, &carry);
    }
    for (; w < end; w += 4) {
        store_lanes(row + w, add_lanes(row + w, match + w), &carry);
    }
    return (uint8_t)carry;
}

AVX2 void slc_row_step_avx2(uint64_t *row, size_t begin, size_t end, const uint64_t *const *match,
                            uint8_t *carry, size_t count) {
    slc_drive(step_avx2_vectors, 4, row, begin, end, match, carry, count);
}

#endif
