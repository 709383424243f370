/* The plain LCS of many texts with one text of up to 64 symbols, whose masks they share. */
#ifndef SLC_SHORT_ONE_WORD_H
#define SLC_SHORT_ONE_WORD_H

#include "../base/bits.h"
#include "../base/text.h"
#include "../rows/step.h"

/* `masks` has an entry for every symbol of all the texts, and is all zeros between uses. */
static inline void slc_set_word_masks(uint64_t *masks, slc_text text) {
    uint64_t bit = 1;
    for (int32_t j = 0; j < text.length; j++, bit <<= 1) {
        masks[slc_symbol(&text, j)] |= bit;
    }
}

static inline void slc_clear_word_masks(uint64_t *masks, slc_text text) {
    for (int32_t j = 0; j < text.length; j++) {
        masks[slc_symbol(&text, j)] = 0;
    }
}

/* Takes a row through the text's symbols from `from` on. Bits past the masks' end have no match,
 * and so stay set. */
static inline uint64_t slc_finish_word(uint64_t row, const uint64_t *masks, slc_text text,
                                       int32_t from) {
    for (int32_t i = from; i < text.length; i++) {
        uint64_t carry = 0;
        row = slc_word_step(row, masks[slc_symbol(&text, i)], &carry);
    }
    return row;
}

/* Returns the plain LCS length of one pair, whose shorter text has at most 64 symbols. Neither text
 * may change meanwhile, or a later pair's masks would be spoiled. */
static inline int32_t slc_one_word_lcs(uint64_t *masks, const slc_text *a, const slc_text *b) {
    const slc_text shorter = a->length <= b->length ? *a : *b;
    const slc_text longer = a->length <= b->length ? *b : *a;
    slc_set_word_masks(masks, shorter);
    const uint64_t row = slc_finish_word(SLC_ALL_ONES, masks, longer, 0);
    slc_clear_word_masks(masks, shorter);
    return slc_popcount(~row);
}

/* Sets lengths[k] to the plain LCS length of texts[k] and the text whose masks are set, for each
 * bit k of `wanted`. Returns the number of symbols read. */
uint64_t slc_one_word_lengths(const slc_context *context, const uint64_t *masks,
                              const slc_text *texts, uint64_t wanted, int32_t *lengths);

#endif
