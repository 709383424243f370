/* Hyyro's bit-parallel LCS for bytes that fit one word. Everything stays on the stack, and
 * nothing can fail. */
#include "one_word.h"

#include <string.h>

#include "../base/bits.h"
#include "../rows/rank.h"
#include "../rows/step.h"

typedef struct {
    uint8_t bytes[SLC_WORD_BITS];
    int32_t length;
    uint64_t begins; /* bit i: a minimal interval begins at i */
    uint64_t lasts;  /* bit i: one has its last symbol at i */
} word_text;

bool slc_fits_one_word(const slc_pair *pair, const slc_text *pattern) {
    return pattern->narrow && pattern->length <= SLC_WORD_BITS &&
           pair->texts[SLC_A]->length <= SLC_WORD_BITS &&
           pair->texts[SLC_B]->length <= SLC_WORD_BITS;
}

static void copy_word_text(word_text *copy, const slc_text *text) {
    copy->length = text->length;
    memcpy(copy->bytes, text->narrow, (size_t)text->length);
}

/* Sets the masks of the symbols that `readers` will look up; the other entries stay unset. */
static void set_masks(uint64_t *masks, const word_text *text, const word_text *readers,
                      int reader_count) {
    for (const word_text *reader = readers; reader < readers + reader_count; reader++) {
        for (int32_t k = 0; k < reader->length; k++) {
            masks[reader->bytes[k]] = 0;
        }
    }
    for (int32_t k = 0; k < text->length; k++) {
        masks[text->bytes[k]] |= (uint64_t)1 << k;
    }
}

/* Episode matching in both directions. Backwards, matches start at the pattern's last place and move
 * down, so one set of masks serves. */
static void find_intervals(word_text *text, const uint64_t *masks, int32_t r) {
    const uint64_t last_place = (uint64_t)1 << (r - 1);
    uint64_t rising = 1;
    uint64_t falling = last_place;
    uint64_t lasts = 0;
    uint64_t begins = 0;
    for (int32_t k = 0; k < text->length; k++) {
        const uint64_t moved = falling & masks[text->bytes[text->length - 1 - k]];
        falling = (falling ^ moved) | (moved >> 1) | last_place;
        begins = begins << 1 | (moved & 1);
        lasts |= (slc_step_episodes(&rising, masks[text->bytes[k]], 1) >> (r - 1)) << k;
    }
    text->lasts = lasts;
    text->begins = begins;
}

static int32_t best_flanks(const word_text *b, uint64_t prefix_row, uint64_t suffix_row) {
    int32_t best = 0;
    for (uint64_t begins = b->begins, lasts = b->lasts; begins != 0;
         begins &= begins - 1, lasts &= lasts - 1) {
        best = slc_max(best, slc_word_rank(prefix_row, slc_lowest_bit(begins)) +
                                 slc_word_rank(suffix_row, b->length - 1 - slc_lowest_bit(lasts)));
    }
    return best;
}

static int32_t best_pair(const word_text *a, const word_text *b, int32_t r, const uint64_t *masks,
                         const uint64_t *reversed_masks) {
    uint64_t prefix_rows[SLC_WORD_BITS]; /* before each symbol of A */
    uint64_t suffix_rows[SLC_WORD_BITS]; /* after it */
    uint64_t prefix_row = SLC_ALL_ONES;
    uint64_t suffix_row = SLC_ALL_ONES;
    for (int32_t i = 0, mirror = a->length - 1; i < a->length; i++, mirror--) {
        prefix_rows[i] = prefix_row;
        suffix_rows[mirror] = suffix_row;
        prefix_row = slc_lone_word_step(prefix_row, masks[a->bytes[i]]);
        suffix_row = slc_lone_word_step(suffix_row, reversed_masks[a->bytes[mirror]]);
    }
    const int32_t lcs = slc_popcount(~prefix_row);
    int32_t best = 0;
    for (uint64_t begins = a->begins, lasts = a->lasts; begins != 0 && best < lcs;
         begins &= begins - 1, lasts &= lasts - 1) {
        best = slc_max(best, r + best_flanks(b, prefix_rows[slc_lowest_bit(begins)],
                                             suffix_rows[slc_lowest_bit(lasts)]));
    }
    return best;
}

int32_t slc_one_word_length(const slc_pair *pair, const slc_text *pattern) {
    word_text texts[3];
    uint64_t masks[256];
    copy_word_text(&texts[SLC_A], pair->texts[SLC_A]);
    copy_word_text(&texts[SLC_B], pair->texts[SLC_B]);
    copy_word_text(&texts[2], pattern);
    const int32_t r = texts[2].length;
    if (r == 0) {
        uint64_t row = SLC_ALL_ONES;
        set_masks(masks, &texts[SLC_B], texts, 2);
        for (int32_t i = 0; i < texts[SLC_A].length; i++) {
            row = slc_lone_word_step(row, masks[texts[SLC_A].bytes[i]]);
        }
        return slc_popcount(~row);
    }
    set_masks(masks, &texts[2], texts, 3);
    find_intervals(&texts[SLC_A], masks, r);
    find_intervals(&texts[SLC_B], masks, r);
    if (texts[SLC_A].begins == 0 || texts[SLC_B].begins == 0) {
        return -1;
    }
    uint64_t reversed_masks[256];
    texts[2].length = texts[SLC_B].length;
    for (int32_t j = 0; j < texts[2].length; j++) {
        texts[2].bytes[j] = texts[SLC_B].bytes[texts[2].length - 1 - j];
    }
    set_masks(masks, &texts[SLC_B], texts, 2);
    set_masks(reversed_masks, &texts[2], texts, 2);
    return best_pair(&texts[SLC_A], &texts[SLC_B], r, masks, reversed_masks);
}
