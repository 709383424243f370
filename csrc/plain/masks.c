/* A mask for every symbol would take alphabet * n / 8 bytes. So only frequent symbols get one, and
 * the rest keep a list of their positions. */
#include "masks.h"

#include <string.h>

#include "../base/blocks.h"
#include "../base/memory.h"
#include "../base/problem.h"
#include "../base/progress.h"
#include "../rows/step.h"

/* Returns how many symbols may have a mask, given the spare memory. */
static int32_t mask_allowance(const slc_context *context, int32_t words) {
    const size_t affordable =
        slc_spare_bytes(context) / SLC_AID_SHARE / (2 * sizeof(uint64_t) * (size_t)words);
    const int32_t most = context->probe.dense_symbols;
    return affordable >= (size_t)most
               ? most
               : slc_min(most, slc_max(SLC_LEAST_DENSE_SYMBOLS, (int32_t)affordable));
}

/* Gives a slot to each symbol of B, and returns how many it gave. A count above `allowance` means
 * that it stopped early. */
static int32_t slot_every_symbol(slc_masks *masks, const slc_text *shared_b, int32_t allowance) {
    const slc_text b = *shared_b;
    int32_t slots = 0;
    for (int32_t j = 0; j < b.length && slots <= allowance; j++) {
        uint16_t *slot = &masks->slot[slc_symbol(&b, j)];
        if (*slot == 0) {
            *slot = (uint16_t)++slots;
        }
    }
    return slots;
}

/* Gives slots to the symbols that fill more than 1 / (allowance + 1) of B, and lists the others. */
static bool list_rare_symbols(slc_context *context, slc_masks *masks, const slc_text *b,
                              int32_t allowance, int32_t *slots) {
    if (!slc_occurrences_new(context, b, b->length / (allowance + 1), &masks->rare)) {
        return false;
    }
    memset(masks->slot, 0, (size_t)b->alphabet * sizeof *masks->slot);
    *slots = 0;
    for (int32_t j = 0; j < b->length; j++) {
        const uint32_t symbol = slc_symbol(b, j);
        if (slc_positions_of(&masks->rare, symbol).count == 0 && masks->slot[symbol] == 0) {
            masks->slot[symbol] = (uint16_t)++ * slots;
        }
    }
    return true;
}

static void set_bits(const slc_masks *masks, const slc_text *shared_b, int32_t begin, int32_t end) {
    const slc_text b = *shared_b;
    const size_t words = (size_t)masks->words;
    for (size_t j = (size_t)begin; j < (size_t)end; j++) {
        const size_t slot = masks->slot[slc_symbol(&b, (int32_t)j)];
        masks->dense[SLC_PREFIX][slot * words + j / SLC_WORD_BITS] |= (uint64_t)(slot != 0)
                                                                      << (j % SLC_WORD_BITS);
    }
}

/* Sets the masks' whole words within columns [begin, end), by comparing B with each symbol in turn.
 * `begin` must start a word. Returns the column where it stopped. */
static int32_t compare_symbols(const slc_masks *masks, const slc_text *b, int32_t begin,
                               int32_t end) {
    end -= end % SLC_WORD_BITS;
    for (int32_t symbol = 0; symbol < b->alphabet; symbol++) {
        uint64_t *mask = masks->dense[SLC_PREFIX] + masks->slot[symbol] * (size_t)masks->words;
        for (int32_t j = begin; masks->slot[symbol] != 0 && j < end; j += SLC_WORD_BITS) {
            mask[j / SLC_WORD_BITS] = slc_places_in_word(b->narrow + j, (uint8_t)symbol);
        }
    }
    return end;
}

static bool fill_masks(slc_context *context, slc_masks *masks, const slc_text *b, int32_t slots) {
    const size_t words = (size_t)masks->words;
    const uint64_t direction_words = ((uint64_t)slots + 1) * words;
    masks->dense[SLC_PREFIX] = slc_allocate_zeroed(context, 2 * direction_words, sizeof(uint64_t));
    if (!masks->dense[SLC_PREFIX]) {
        return false;
    }
    masks->dense[SLC_SUFFIX] = masks->dense[SLC_PREFIX] + direction_words;
    for (int32_t begin = 0; begin < b->length; begin += SLC_SYMBOLS_PER_TICK) {
        const int32_t end = slc_min(b->length, begin + SLC_SYMBOLS_PER_TICK);
        const bool compares = b->narrow && slots <= SLC_MOST_COMPARED_SYMBOLS;
        set_bits(masks, b, compares ? compare_symbols(masks, b, begin, end) : begin, end);
        if (!slc_spend(context, (uint64_t)(end - begin))) {
            return false;
        }
    }
    for (size_t start = words; start < direction_words; start += words) {
        for (size_t w = 0; w < words; w++) {
            masks->dense[SLC_SUFFIX][start + words - 1 - w] =
                slc_reverse_bits(masks->dense[SLC_PREFIX][start + w]);
        }
    }
    return true;
}

slc_masks *slc_masks_new(slc_context *context, const slc_text *b) {
    const size_t bytes = sizeof(slc_masks) + (size_t)b->alphabet * sizeof(uint16_t);
    slc_masks *masks = slc_allocate_zeroed(context, 1, bytes);
    if (!masks) {
        return NULL;
    }
    masks->slot = (uint16_t *)(masks + 1);
    masks->words = (b->length / (SLC_WORD_BITS * SLC_LINE_WORDS) + 1) * SLC_LINE_WORDS;
    const int32_t allowance = mask_allowance(context, masks->words);
    int32_t slots = slot_every_symbol(masks, b, allowance);
    if (slots > allowance && !list_rare_symbols(context, masks, b, allowance, &slots)) {
        return NULL;
    }
    return fill_masks(context, masks, b, slots) ? masks : NULL;
}

/* A rare symbol's columns in one direction, which column_at gives in rising order. */
typedef struct {
    const int32_t *positions;
    int32_t count;
    int32_t last_column; /* the padded row's last column in the suffix direction; otherwise 0 */
} column_list;

static int32_t column_at(const column_list *list, int32_t k) {
    return list->last_column ? list->last_column - list->positions[list->count - 1 - k]
                             : list->positions[k];
}

static int32_t first_column_from(const column_list *list, int32_t column) {
    int32_t low = 0;
    for (int32_t count = list->count; count > 0;) {
        const int32_t half = count / 2;
        const bool before = column_at(list, low + half) < column;
        low += before ? half + 1 : 0;
        count = before ? count - half - 1 : half;
    }
    return low;
}

uint64_t slc_mask_word(const slc_masks *masks, uint32_t symbol, int32_t word) {
    const size_t slot = masks->slot[symbol];
    if (slot != 0 || !masks->rare.first) {
        return masks->dense[SLC_PREFIX][slot * (size_t)masks->words + (size_t)word];
    }
    const slc_position_list list = slc_positions_from(&masks->rare, symbol, word * SLC_WORD_BITS);
    uint64_t match = 0;
    for (int32_t k = 0; k < list.count && list.positions[k] / SLC_WORD_BITS == word; k++) {
        match |= (uint64_t)1 << (list.positions[k] % SLC_WORD_BITS);
    }
    return match;
}

/* A word with no match and no carry does not change, so the loop passes over it. */
uint8_t slc_step_rare(const slc_masks *masks, int direction, uint32_t symbol, uint64_t *row,
                      int32_t begin, int32_t end, uint8_t carry_in) {
    const slc_position_list own = slc_positions_of(&masks->rare, symbol);
    const column_list list = {own.positions, own.count,
                              direction == SLC_SUFFIX ? masks->words * SLC_WORD_BITS - 1 : 0};
    uint64_t carry = carry_in;
    int32_t k = first_column_from(&list, begin * SLC_WORD_BITS);
    for (int32_t w = begin;; w++) {
        const int32_t next =
            k < list.count ? slc_min(end, column_at(&list, k) / SLC_WORD_BITS) : end;
        while (carry && w < next && row[w] == SLC_ALL_ONES) {
            w++;
        }
        w = carry ? w : next;
        if (w == end) {
            return (uint8_t)carry;
        }
        uint64_t match = 0;
        for (; k < list.count && column_at(&list, k) / SLC_WORD_BITS == w; k++) {
            match |= (uint64_t)1 << (column_at(&list, k) % SLC_WORD_BITS);
        }
        row[w] = slc_word_step(row[w], match, &carry);
    }
}
