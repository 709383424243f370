/* The row step: the bit-parallel LCS recurrence over a run of words, in one file per instruction
 * set. Bit j of a row is 0 where the LCS grows between columns j and j + 1. */
#ifndef SLC_ROW_H
#define SLC_ROW_H

#include <stddef.h>
#include <stdint.h>

#if defined(__GNUC__) && !defined(__TINYC__)
/* MinGW's gcc cannot align the stack for spilled vectors. */
#if (defined(__x86_64__) || defined(__i386__)) && !defined(_WIN32)
#define SLC_HAS_X86_STEPS
#elif defined(__aarch64__) && defined(__ARM_NEON)
#define SLC_HAS_NEON_STEP
#endif
#endif

/* Compiles a plain C function, and all it calls, once more for CPUs with AVX2. */
#ifdef SLC_HAS_X86_STEPS
#define SLC_FOR_AVX2 __attribute__((target("avx2,popcnt"), flatten))
#else
#define SLC_FOR_AVX2
#endif

/* Takes words [begin, end) of `row` through `count` symbols. match[k] is the k-th symbol's mask,
 * indexed as `row` is. carry[k], 0 or 1, enters at `begin` and is replaced by what leaves. */
typedef void slc_row_step(uint64_t *row, size_t begin, size_t end, const uint64_t *const *match,
                          uint8_t *carry, size_t count);

slc_row_step slc_row_step_portable;
#ifdef SLC_HAS_X86_STEPS
slc_row_step slc_row_step_avx2;
slc_row_step slc_row_step_avx512;
#endif
#ifdef SLC_HAS_NEON_STEP
slc_row_step slc_row_step_neon;
#endif

/* dispatch.c. The first resolves STRICLCS_SIMD_AUTO; the second is NULL for what cannot run. */
int32_t slc_choose_simd(int32_t requested);
slc_row_step *slc_row_step_for(int32_t simd);

static inline uint64_t slc_word_step(uint64_t word, uint64_t match, uint64_t *carry) {
    const uint64_t hits = word & match;
    const uint64_t partial = word + hits;
    const uint64_t sum = partial + *carry;
    *carry = (uint64_t)(partial < word) + (uint64_t)(sum < partial);
    return sum | (word ^ hits);
}

#define SLC_NARROW_WORDS 12

/* Where whole vectors stop and the portable step takes over. A narrow row is all portable: each
 * vector would wait for the one above it, and its latency is that of a dozen scalar words. */
static inline size_t slc_vector_end(size_t begin, size_t end, size_t lanes) {
    return end - begin < SLC_NARROW_WORDS ? begin : end - (end - begin) % lanes;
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
