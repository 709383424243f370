/* Comparisons of a block of 16 bytes at once. Bit k of a result stands for the block's byte k. */
#ifndef SLC_BASE_BLOCKS_H
#define SLC_BASE_BLOCKS_H

#include <string.h>

#include "bits.h"
#include "targets.h"

#define SLC_BLOCK_BYTES 16

#ifdef SLC_HAS_SSE2

#include <emmintrin.h>

SLC_INLINE __m128i slc_load_block(const uint8_t *bytes) {
    return _mm_loadu_si128((const __m128i *)(const void *)bytes);
}

static inline uint32_t slc_equal_in_blocks(const uint8_t *x, const uint8_t *y) {
    return (uint32_t)_mm_movemask_epi8(_mm_cmpeq_epi8(slc_load_block(x), slc_load_block(y)));
}

static inline uint32_t slc_places_in_block(const uint8_t *block, uint8_t symbol) {
    return (uint32_t)_mm_movemask_epi8(
        _mm_cmpeq_epi8(slc_load_block(block), _mm_set1_epi8((char)symbol)));
}

/* Returns a bit for each k at which block[k + offsets[s]] is symbols[s] for every s. */
SLC_INLINE uint32_t slc_places_of_all(const uint8_t *block, const int32_t *offsets,
                                      const uint8_t *symbols, int count) {
    __m128i places = _mm_set1_epi8(-1);
    for (int s = 0; s < count; s++) {
        places = _mm_and_si128(places, _mm_cmpeq_epi8(slc_load_block(block + offsets[s]),
                                                      _mm_set1_epi8((char)symbols[s])));
    }
    return (uint32_t)_mm_movemask_epi8(places);
}

#else

/* Returns a bit for each zero byte of x. The multiplication gathers the bytes' top bits. */
static inline uint32_t slc_zero_bytes(uint64_t x) {
    const uint64_t low_bits = 0x7F7F7F7F7F7F7F7FU;
    const uint64_t tops = ~(((x & low_bits) + low_bits) | x | low_bits);
    return (uint32_t)((tops >> 7) * 0x0102040810204080U >> 56);
}

static inline uint32_t slc_equal_in_blocks(const uint8_t *x, const uint8_t *y) {
    return slc_zero_bytes(slc_load_word(x) ^ slc_load_word(y)) |
           slc_zero_bytes(slc_load_word(x + 8) ^ slc_load_word(y + 8)) << 8;
}

static inline uint32_t slc_places_in_block(const uint8_t *block, uint8_t symbol) {
    const uint64_t everywhere = (uint64_t)symbol * 0x0101010101010101U;
    return slc_zero_bytes(slc_load_word(block) ^ everywhere) |
           slc_zero_bytes(slc_load_word(block + 8) ^ everywhere) << 8;
}

SLC_INLINE uint32_t slc_places_of_all(const uint8_t *block, const int32_t *offsets,
                                      const uint8_t *symbols, int count) {
    uint32_t places = 0xFFFFU;
    for (int s = 0; places != 0 && s < count; s++) {
        places &= slc_places_in_block(block + offsets[s], symbols[s]);
    }
    return places;
}

#endif

static inline uint32_t slc_unequal_in_blocks(const uint8_t *x, const uint8_t *y) {
    return slc_equal_in_blocks(x, y) ^ 0xFFFFU;
}

/* Returns a bit for each of 64 bytes that equals `symbol`. */
static inline uint64_t slc_places_in_word(const uint8_t *bytes, uint8_t symbol) {
    uint64_t places = 0;
    for (int k = 0; k < SLC_WORD_BITS; k += SLC_BLOCK_BYTES) {
        places |= (uint64_t)slc_places_in_block(bytes + k, symbol) << k;
    }
    return places;
}

/* Copies the `count` bytes before `end` to `target`, last first. `count` is a multiple of 8. */
static inline void slc_copy_reversed(uint8_t *target, const uint8_t *end, int32_t count) {
    for (int32_t k = 0; k < count; k += 8) {
        uint64_t word;
        memcpy(&word, end - k - 8, sizeof word);
        word = slc_reverse_bytes(word);
        memcpy(target + k, &word, sizeof word);
    }
}

#endif
