/* A single text would leave all lanes but one empty. Here the other texts are stepped a few at a
 * time instead, so that their latencies overlap. */
#include "one_word.h"

#define TOGETHER 4

/* Steps four texts of bytes together. Past its end a text reads its first symbol again and takes an
 * empty mask, which costs less than a branch for each text's own length. */
SLC_INLINE void step_together(const uint64_t *masks, const slc_text *texts, const int32_t *picked,
                              int32_t *lengths) {
    const uint8_t *symbols[TOGETHER];
    size_t ends[TOGETHER];
    uint64_t rows[TOGETHER];
    size_t shortest = STRICLCS_MAX_LENGTH;
    size_t longest = 0;
    for (int k = 0; k < TOGETHER; k++) {
        symbols[k] = texts[picked[k]].narrow;
        ends[k] = (size_t)texts[picked[k]].length;
        rows[k] = SLC_ALL_ONES;
        shortest = slc_least(shortest, ends[k]);
        longest = ends[k] > longest ? ends[k] : longest;
    }
    size_t i = 0;
    for (; i < shortest; i++) {
        for (int k = 0; k < TOGETHER; k++) {
            uint64_t carry = 0;
            rows[k] = slc_word_step(rows[k], masks[symbols[k][i]], &carry);
        }
    }
    for (const size_t last = slc_least(longest, shortest + SLC_MOST_PADDED_STEPS); i < last; i++) {
        for (int k = 0; k < TOGETHER; k++) {
            const uint64_t is_inside = 0 - (uint64_t)(i < ends[k]);
            uint64_t carry = 0;
            rows[k] = slc_word_step(rows[k], masks[symbols[k][i & is_inside]] & is_inside, &carry);
        }
    }
    for (int k = 0; k < TOGETHER; k++) {
        rows[k] =
            i < longest ? slc_finish_word(rows[k], masks, texts[picked[k]], (int32_t)i) : rows[k];
        lengths[picked[k]] = slc_popcount(~rows[k]);
    }
}

static inline uint64_t step_wanted(const uint64_t *masks, const slc_text *texts, uint64_t wanted,
                                   int32_t *lengths) {
    int32_t picked[SLC_WORD_BITS];
    int32_t count = 0;
    uint64_t symbols = 0;
    for (; wanted != 0; wanted &= wanted - 1) {
        const int32_t k = picked[count] = slc_lowest_bit(wanted);
        symbols += (uint64_t)texts[k].length;
        if (texts[k].narrow && texts[k].length > 0) {
            count++;
        } else {
            lengths[k] = slc_popcount(~slc_finish_word(SLC_ALL_ONES, masks, texts[k], 0));
        }
    }
    int32_t k = 0;
    for (; k + TOGETHER <= count; k += TOGETHER) {
        step_together(masks, texts, picked + k, lengths);
    }
    for (; k < count; k++) {
        lengths[picked[k]] =
            slc_popcount(~slc_finish_word(SLC_ALL_ONES, masks, texts[picked[k]], 0));
    }
    return symbols;
}

SLC_FOR_AVX2 static uint64_t step_wanted_avx2(const uint64_t *masks, const slc_text *texts,
                                              uint64_t wanted, int32_t *lengths) {
    return step_wanted(masks, texts, wanted, lengths);
}

uint64_t slc_one_word_lengths(const slc_context *context, const uint64_t *masks,
                              const slc_text *texts, uint64_t wanted, int32_t *lengths) {
    return (slc_has_avx2(context) ? step_wanted_avx2 : step_wanted)(masks, texts, wanted, lengths);
}
