/* Each instruction set supplies three things to lane_template.h: a look-up of eight masks by the
 * low bits of each lane, a minimum, and a way to read a block into the lanes. */
#include "lane_scan.h"

#include <stdbool.h>
#include <string.h>

#include "../base/targets.h"
#include "../striclcs.h"
#include "indel_step.h"

typedef struct {
    void (*scan)(const slc_lane_scan *scan);
    int32_t lanes;
} lane_kernel;

/* Sets each lane's column to its state before any text: 0 in the padding, then rising by 1. */
static inline void start_columns(const slc_lane_scan *scan, int lanes) {
    uint32_t *next = scan->columns;
    for (int32_t word = 0; word < scan->words; word++) {
        const uint32_t up = UINT32_MAX << (word == 0 ? scan->padding : 0);
        for (int lane = 0; lane < 2 * lanes; lane++) {
            *next++ = lane < lanes ? up : 0;
        }
    }
}

/* Writes a block of each lane as words of four symbols: the first word of every lane, then the
 * second, and so on. */
SLC_INLINE void portable_read_block(const uint8_t *first, size_t stride, int lanes, void *words) {
    for (int lane = 0; lane < lanes; lane++) {
        for (int k = 0; k < SLC_BLOCK_SYMBOLS / 4; k++) {
            const uint8_t *p = first + (size_t)lane * stride + 4 * (size_t)k;
            const uint32_t word =
                p[0] | (uint32_t)p[1] << 8 | (uint32_t)p[2] << 16 | (uint32_t)p[3] << 24;
            memcpy((char *)words + sizeof word * (size_t)(k * lanes + lane), &word, sizeof word);
        }
    }
}

typedef uint32_t portable_vector;

SLC_INLINE uint32_t portable_look_up(const uint32_t *masks, uint32_t symbol) {
    return masks[symbol % SLC_MASKS_PER_WORD];
}

SLC_INLINE uint32_t portable_least(uint32_t x, uint32_t y) { return x < y ? x : y; }

#define LANE(name) portable_##name
#define LANE_TARGET
#define LANE_WIDTH 1
#define LANE_VECTORS 2
#include "lane_template.h"

#if defined(SLC_IS_GNU_C) && defined(SLC_HAS_X86_STEPS)
#define HAS_X86_LANES
#include <immintrin.h>

typedef uint32_t avx2_vector __attribute__((vector_size(32), may_alias));
typedef uint32_t avx512_vector __attribute__((vector_size(64), may_alias));

SLC_TARGET("avx2") SLC_INLINE __m256i avx2_load_halves(const uint8_t *low, const uint8_t *high) {
    const __m128i first = _mm_loadu_si128((const __m128i *)(const void *)low);
    const __m128i second = _mm_loadu_si128((const __m128i *)(const void *)high);
    return _mm256_inserti128_si256(_mm256_castsi128_si256(first), second, 1);
}

/* Does what portable_read_block does, by transposing four words of eight lanes at a time. */
SLC_TARGET("avx2")
SLC_INLINE void avx2_read_block(const uint8_t *first, size_t stride, int lanes, void *words) {
    for (int group = 0; group < lanes / 8; group++) {
        for (int half = 0; half < 2; half++) {
            __m256i rows[4];
            for (int k = 0; k < 4; k++) {
                const uint8_t *own = first + (size_t)(8 * group + k) * stride + 16 * (size_t)half;
                rows[k] = avx2_load_halves(own, own + 4 * stride);
            }
            const __m256i pairs[4] = {
                _mm256_unpacklo_epi32(rows[0], rows[1]), _mm256_unpacklo_epi32(rows[2], rows[3]),
                _mm256_unpackhi_epi32(rows[0], rows[1]), _mm256_unpackhi_epi32(rows[2], rows[3])};
            for (int k = 0; k < 4; k += 2) {
                __m256i *out = (__m256i *)words + (4 * half + k) * (lanes / 8) + group;
                _mm256_storeu_si256(out, _mm256_unpacklo_epi64(pairs[k], pairs[k + 1]));
                _mm256_storeu_si256(out + lanes / 8, _mm256_unpackhi_epi64(pairs[k], pairs[k + 1]));
            }
        }
    }
}

SLC_TARGET("avx2") SLC_INLINE avx2_vector avx2_look_up(const uint32_t *masks, avx2_vector symbols) {
    const __m256i table = _mm256_loadu_si256((const __m256i *)(const void *)masks);
    return (avx2_vector)_mm256_permutevar8x32_epi32(table, (__m256i)symbols);
}

SLC_TARGET("avx2") SLC_INLINE avx2_vector avx2_least(avx2_vector x, avx2_vector y) {
    return (avx2_vector)_mm256_min_epu32((__m256i)x, (__m256i)y);
}

#define LANE(name) avx2_##name
#define LANE_TARGET SLC_TARGET("avx2")
#define LANE_WIDTH 8
#define LANE_VECTORS 4
#include "lane_template.h"

SLC_TARGET("avx512f")
SLC_INLINE avx512_vector avx512_look_up(const uint32_t *masks, avx512_vector symbols) {
    return (avx512_vector)_mm512_permutexvar_epi32((__m512i)symbols, _mm512_loadu_si512(masks));
}

SLC_TARGET("avx512f") SLC_INLINE avx512_vector avx512_least(avx512_vector x, avx512_vector y) {
    return (avx512_vector)_mm512_min_epu32((__m512i)x, (__m512i)y);
}

#define avx512_read_block avx2_read_block
#define LANE(name) avx512_##name
#define LANE_TARGET SLC_TARGET("avx512f")
#define LANE_WIDTH 16
#define LANE_VECTORS 3
#include "lane_template.h"
#endif

#if defined(SLC_HAS_NEON_STEP) && !defined(__ARM_BIG_ENDIAN)
#define HAS_NEON_LANES
#include <arm_neon.h>

typedef uint32_t neon_vector __attribute__((vector_size(16), may_alias));

/* NEON looks up bytes, so each lane asks for the four of its mask. */
SLC_INLINE neon_vector neon_look_up(const uint32_t *masks, neon_vector symbols) {
    const uint8_t *bytes = (const uint8_t *)masks;
    const uint8x16x2_t table = {{vld1q_u8(bytes), vld1q_u8(bytes + 16)}};
    return (neon_vector)vqtbl2q_u8(table, (uint8x16_t)((symbols & 7) * 0x04040404U + 0x03020100U));
}

SLC_INLINE neon_vector neon_least(neon_vector x, neon_vector y) {
    return (neon_vector)vminq_u32((uint32x4_t)x, (uint32x4_t)y);
}

#define neon_read_block portable_read_block
#define LANE(name) neon_##name
#define LANE_TARGET
#define LANE_WIDTH 4
#define LANE_VECTORS 4
#include "lane_template.h"
#endif

static const lane_kernel *lane_kernel_for(int32_t simd) {
    switch (simd) {
#ifdef HAS_X86_LANES
    case STRICLCS_SIMD_AVX2:
        return &avx2_kernel;
    case STRICLCS_SIMD_AVX512:
        return &avx512_kernel;
#endif
#ifdef HAS_NEON_LANES
    case STRICLCS_SIMD_NEON:
        return &neon_kernel;
#endif
    default:
        return &portable_kernel;
    }
}

int32_t slc_scan_lanes(int32_t simd) { return lane_kernel_for(simd)->lanes; }

void slc_run_lane_scan(int32_t simd, const slc_lane_scan *scan) {
    lane_kernel_for(simd)->scan(scan);
}
