/* Small integer and bit helpers, in portable C99. */
#ifndef SLC_BASE_BITS_H
#define SLC_BASE_BITS_H

#include <stddef.h>
#include <stdint.h>

#define SLC_WORD_BITS 64
#define SLC_ALL_ONES (~(uint64_t)0)

static inline int32_t slc_min(int32_t x, int32_t y) { return x < y ? x : y; }

static inline int32_t slc_max(int32_t x, int32_t y) { return x > y ? x : y; }

static inline size_t slc_least(size_t x, size_t y) { return x < y ? x : y; }

static inline int32_t slc_clamp(int32_t x, int32_t low, int32_t high) {
    return slc_max(low, slc_min(x, high));
}

static inline int32_t slc_ceil_div(int32_t x, int32_t divisor) {
    return (x + divisor - 1) / divisor;
}

/* Returns how many of the sorted items are less than `bound`. */
static inline int32_t slc_count_below(const int32_t *items, int32_t count, int32_t bound) {
    int32_t low = 0;
    while (count > 0) {
        const int32_t half = count / 2;
        const int is_below = items[low + half] < bound;
        low += is_below ? half + 1 : 0;
        count = is_below ? count - half - 1 : half;
    }
    return low;
}

static inline int32_t slc_words_for(int32_t bits) { return slc_ceil_div(bits, SLC_WORD_BITS); }

/* The compilers' builtin is slower than this unless a target flag is set: it calls a library. */
static inline int32_t slc_popcount(uint64_t x) {
    x -= (x >> 1) & 0x5555555555555555U;
    x = (x & 0x3333333333333333U) + ((x >> 2) & 0x3333333333333333U);
    x = (x + (x >> 4)) & 0x0F0F0F0F0F0F0F0FU;
    return (int32_t)((x * 0x0101010101010101U) >> 56);
}

/* x must not be 0. */
static inline int32_t slc_lowest_bit(uint64_t x) {
#if defined(__GNUC__) && !defined(__TINYC__)
    return __builtin_ctzll(x);
#else
    return slc_popcount(~x & (x - 1));
#endif
}

/* x must not be 0. */
static inline int32_t slc_highest_bit(uint64_t x) {
#if defined(__GNUC__) && !defined(__TINYC__)
    return 63 - __builtin_clzll(x);
#else
    int32_t bit = 0;
    while (x >>= 1) {
        bit++;
    }
    return bit;
#endif
}

static inline uint64_t slc_reverse_bytes(uint64_t x) {
    x = ((x >> 8) & 0x00FF00FF00FF00FFU) | ((x & 0x00FF00FF00FF00FFU) << 8);
    x = ((x >> 16) & 0x0000FFFF0000FFFFU) | ((x & 0x0000FFFF0000FFFFU) << 16);
    return (x >> 32) | (x << 32);
}

static inline uint64_t slc_reverse_bits(uint64_t x) {
    x = ((x >> 1) & 0x5555555555555555U) | ((x & 0x5555555555555555U) << 1);
    x = ((x >> 2) & 0x3333333333333333U) | ((x & 0x3333333333333333U) << 2);
    x = ((x >> 4) & 0x0F0F0F0F0F0F0F0FU) | ((x & 0x0F0F0F0F0F0F0F0FU) << 4);
    return slc_reverse_bytes(x);
}

/* Loads eight bytes, with the first one lowest. Compilers make this a single load. */
static inline uint64_t slc_load_word(const uint8_t *p) {
    return (uint64_t)p[0] | (uint64_t)p[1] << 8 | (uint64_t)p[2] << 16 | (uint64_t)p[3] << 24 |
           (uint64_t)p[4] << 32 | (uint64_t)p[5] << 40 | (uint64_t)p[6] << 48 |
           (uint64_t)p[7] << 56;
}

/* Returns a mask of the lowest `count` bits. `count` may be negative, or above 64. */
static inline uint64_t slc_low_bits(int32_t count) {
    return count >= SLC_WORD_BITS ? SLC_ALL_ONES : ((uint64_t)1 << slc_max(0, count)) - 1;
}

/* Returns the square root, rounded down. x must be below 2^30. */
static inline int32_t slc_square_root(int32_t x) {
    int32_t root = 0;
    for (int32_t bit = 1 << 14; bit > 0; bit /= 2) {
        root += (root + bit) * (root + bit) <= x ? bit : 0;
    }
    return root;
}

#endif
