/* The row step on NEON: four words at a time, with carries between them by look-ahead. */
#include "neon.h"

#include "../base/targets.h"
#include "driver.h"

#ifdef SLC_HAS_NEON_STEP

#include <arm_neon.h>

static const uint64_t lane_bits[4] = {1, 2, 4, 8};

/* Packs the four lanes of two comparison results into four bits. */
static inline uint32_t bits_of(uint64x2_t low, uint64x2_t high) {
    return (uint32_t)vaddvq_u64(
        vorrq_u64(vandq_u64(low, vld1q_u64(lane_bits)), vandq_u64(high, vld1q_u64(lane_bits + 2))));
}

static inline uint8_t step_neon_vectors(uint64_t *row, size_t begin, size_t end,
                                        const uint64_t *match, uint32_t carry) {
    const uint64x2_t ones = vdupq_n_u64(~(uint64_t)0);
    for (size_t w = begin; w < end; w += 4) {
        uint64x2_t words[2];
        uint64x2_t hits[2];
        uint64x2_t sum[2];
        for (size_t half = 0; half < 2; half++) {
            words[half] = vld1q_u64(row + w + 2 * half);
            hits[half] = vandq_u64(words[half], vld1q_u64(match + w + 2 * half));
            sum[half] = vaddq_u64(words[half], hits[half]);
        }
        const uint64x2_t lanes = vdupq_n_u64(
            slc_look_ahead(bits_of(vcltq_u64(sum[0], words[0]), vcltq_u64(sum[1], words[1])),
                           bits_of(vceqq_u64(sum[0], ones), vceqq_u64(sum[1], ones)), &carry, 4));
        for (size_t half = 0; half < 2; half++) {
            /* A true test is -1, so subtracting it increments. */
            const uint64x2_t carried =
                vsubq_u64(sum[half], vtstq_u64(lanes, vld1q_u64(lane_bits + 2 * half)));
            vst1q_u64(row + w + 2 * half, vorrq_u64(carried, veorq_u64(words[half], hits[half])));
        }
    }
    return (uint8_t)carry;
}

void slc_row_step_neon(uint64_t *row, size_t begin, size_t end, const uint64_t *const *match,
                       uint8_t *carry, size_t count) {
    slc_drive(step_neon_vectors, 4, row, begin, end, match, carry, count);
}

#endif
