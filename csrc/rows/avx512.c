/* The row step on AVX-512: eight words at a time, with the look-ahead's bits in mask registers. */
#include "avx512.h"

#include "../base/targets.h"
#include "driver.h"

#ifdef SLC_HAS_X86_STEPS

#include <immintrin.h>

#define AVX512 SLC_TARGET("avx512f")

/* The truth table of sum | (words & ~match), for a ternary logic instruction. */
#define SUM_OR_MISSES 0xF4

AVX512 SLC_INLINE __m512i step_avx512_vector(__m512i words, const uint64_t *match_words,
                                             uint32_t *carry) {
    const __m512i ones = _mm512_set1_epi64(-1);
    const __m512i match = _mm512_loadu_si512(match_words);
    __m512i sum = _mm512_add_epi64(words, _mm512_and_si512(words, match));
    const uint32_t lanes = slc_look_ahead(_mm512_cmplt_epu64_mask(sum, words),
                                          _mm512_cmpeq_epi64_mask(sum, ones), carry, 8);
    sum = _mm512_mask_sub_epi64(sum, (__mmask8)lanes, sum, ones);
    return _mm512_ternarylogic_epi64(sum, words, match, SUM_OR_MISSES);
}

AVX512 static inline uint8_t step_avx512_vectors(uint64_t *row, size_t begin, size_t end,
                                                 const uint64_t *match, uint32_t carry) {
    for (size_t w = begin; w < end; w += 8) {
        _mm512_storeu_si512(row + w,
                            step_avx512_vector(_mm512_loadu_si512(row + w), match + w, &carry));
    }
    return (uint8_t)carry;
}

AVX512 void slc_row_step_avx512(uint64_t *row, size_t begin, size_t end,
                                const uint64_t *const *match, uint8_t *carry, size_t count) {
    slc_drive(step_avx512_vectors, 8, row, begin, end, match, carry, count);
}

#endif
