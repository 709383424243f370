/* The match masks of a short text of bytes, for all 256 symbols. A symbol's mask is the AND of a
 * mask for its low four bits and a mask for its high four. So only 32 masks are built, whatever the
 * alphabet, from the text's eight bit planes. */
#ifndef SLC_SHORT_NIBBLE_MASKS_H
#define SLC_SHORT_NIBBLE_MASKS_H

#include "../base/blocks.h"
#include "../base/tuning.h"

#define SLC_FEW_COLUMNS (SLC_FEW_WORDS * SLC_WORD_BITS)

typedef struct {
    /* by word, then low or high, then by the nibble's value */
    uint64_t by_nibble[SLC_FEW_WORDS][2][16];
} slc_nibble_masks;

/* Adds bit k of each of the block's bytes to planes[k], from `column` on. */
SLC_INLINE void slc_add_to_planes(uint64_t *planes, const uint8_t *block, int column) {
#ifdef SLC_HAS_SSE2
    __m128i bytes = slc_load_block(block);
    for (int k = 7; k >= 0; k--) {
        planes[k] |= (uint64_t)(uint32_t)_mm_movemask_epi8(bytes) << column;
        bytes = _mm_add_epi8(bytes, bytes);
    }
#else
    for (int half = 0; half < SLC_BLOCK_BYTES; half += 8) {
        const uint64_t bytes = slc_load_word(block + half);
        for (int k = 0; k < 8; k++) {
            planes[k] |= ((bytes >> k & 0x0101010101010101U) * 0x0102040810204080U >> 56)
                         << (column + half);
        }
    }
#endif
}

#define SLC_FLIP(k, nibble) ((uint64_t)((nibble) >> (k)&1) - 1)
#define SLC_FOUR_FLIPS(k, first)                                                                   \
    SLC_FLIP(k, first), SLC_FLIP(k, (first) + 1), SLC_FLIP(k, (first) + 2), SLC_FLIP(k, (first) + 3)
#define SLC_FLIPS(k)                                                                               \
    { SLC_FOUR_FLIPS(k, 0), SLC_FOUR_FLIPS(k, 4), SLC_FOUR_FLIPS(k, 8), SLC_FOUR_FLIPS(k, 12) }

/* Builds one word of the masks, from up to 64 bytes. Reads past `length`, to a multiple of
 * SLC_BLOCK_BYTES. */
SLC_INLINE void slc_fill_nibble_word(uint64_t masks[2][16], const uint8_t *bytes, int32_t length) {
    /* flips[k][nibble] is all ones if the nibble lacks bit k. A table lets the compiler vectorise
     * the loop below. */
    static const uint64_t flips[4][16] = {SLC_FLIPS(0), SLC_FLIPS(1), SLC_FLIPS(2), SLC_FLIPS(3)};
    const uint64_t inside = slc_low_bits(length);
    uint64_t planes[8] = {0};
    for (int column = 0; column < slc_min(length, SLC_WORD_BITS); column += SLC_BLOCK_BYTES) {
        slc_add_to_planes(planes, bytes + column, column);
    }
    for (int half = 0; half < 2; half++) {
        const uint64_t *p = half ? planes + 4 : planes;
        for (int nibble = 0; nibble < 16; nibble++) {
            masks[half][nibble] = (p[0] ^ flips[0][nibble]) & (p[1] ^ flips[1][nibble]) &
                                  (p[2] ^ flips[2][nibble]) & (p[3] ^ flips[3][nibble]) & inside;
        }
    }
}

static inline void slc_fill_nibble_masks(slc_nibble_masks *masks, const uint8_t *bytes,
                                         int32_t length, int words) {
    for (int w = 0; w < words; w++, bytes += SLC_WORD_BITS, length -= SLC_WORD_BITS) {
        slc_fill_nibble_word(masks->by_nibble[w], bytes, length);
    }
}

SLC_INLINE void slc_nibble_mask(const slc_nibble_masks *masks, size_t symbol, uint64_t *match,
                                int words) {
    for (int w = 0; w < words; w++) {
        match[w] = masks->by_nibble[w][0][symbol % 16] & masks->by_nibble[w][1][symbol / 16];
    }
}

#endif
