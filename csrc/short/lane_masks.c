#include "lane_masks.h"

#include "../base/memory.h"

static const slc_text *choice_of(const slc_batch *batch, size_t c) {
    return &batch->choices.texts[batch->choices.members[c]];
}

/* Gives each symbol of the choices a slot, which is the offset of its mask. Slot 0 is an empty
 * mask, for every other symbol. Returns the number of words in all the masks. */
static uint32_t give_slots(const slc_batch *batch, uint32_t words) {
    uint32_t next = words;
    for (size_t c = 0; c < batch->choices.count; c++) {
        const slc_text choice = *choice_of(batch, c);
        for (int32_t j = 0; j < choice.length; j++) {
            uint32_t *slot = &batch->slots[slc_symbol(&choice, j)];
            if (*slot == 0) {
                *slot = next;
                next += words;
            }
        }
    }
    return next;
}

void slc_clear_lane_slots(const slc_batch *batch) {
    for (size_t c = 0; c < batch->choices.count; c++) {
        const slc_text choice = *choice_of(batch, c);
        for (int32_t j = 0; j < choice.length; j++) {
            batch->slots[slc_symbol(&choice, j)] = 0;
        }
    }
}

static void set_choice(const slc_batch *batch, const slc_lane_masks *masks, size_t c,
                       int direction) {
    const slc_text choice = *choice_of(batch, c);
    const slc_intervals own = batch->choices.intervals[batch->choices.members[c]];
    const int32_t columns = masks->field_bits - 1;
    const size_t lane = c * (size_t)masks->field_bits / SLC_WORD_BITS;
    const size_t shift = c * (size_t)masks->field_bits % SLC_WORD_BITS;
    for (int32_t w = 0; w * columns < choice.length; w++) {
        const int32_t end = slc_min(choice.length, (w + 1) * columns);
        uint64_t bit = (uint64_t)1 << shift;
        for (int32_t j = w * columns; j < end; j++, bit <<= 1) {
            slc_lanes_of(slc_lane_match(batch, masks, &choice, direction, j) + w)[lane] |= bit;
        }
        for (int32_t y = 0; y < masks->intervals; y++) {
            const striclcs_interval one = own.items[slc_max(0, own.count - 1 - y)];
            const int32_t flank = direction == SLC_PREFIX ? one.begin : choice.length - one.end;
            slc_lanes_of(&masks->flanks[direction][y * masks->words + w])[lane] |=
                slc_low_bits(slc_min(columns, flank - w * columns)) << shift;
        }
    }
}

bool slc_lane_masks_new(slc_context *context, const slc_batch *batch, slc_lane_masks *masks) {
    const int directions = batch->pattern->length > 0 ? 2 : 1;
    int32_t longest = 1;
    masks->intervals = 0;
    for (size_t c = 0; c < batch->choices.count; c++) {
        const int32_t count = batch->choices.intervals[batch->choices.members[c]].count;
        longest = slc_max(longest, choice_of(batch, c)->length);
        masks->intervals = directions == 2 ? slc_max(masks->intervals, count) : 0;
    }
    masks->field_bits = longest < 16 ? 16 : longest < 32 ? 32 : SLC_WORD_BITS;
    masks->words = slc_ceil_div(longest, masks->field_bits - 1);
    SLC_ASSERT(batch->choices.count * (size_t)masks->field_bits <= SLC_LANE_WORDS * SLC_WORD_BITS);
    const size_t match_words = give_slots(batch, (uint32_t)masks->words);
    const size_t words = match_words + (size_t)masks->intervals * (size_t)masks->words;
    slc_lane_word *block =
        slc_allocate_zeroed(context, (uint64_t)directions * words, sizeof *block);
    for (int direction = SLC_PREFIX; block && direction < directions; direction++) {
        masks->match[direction] = block + (size_t)direction * words;
        masks->flanks[direction] = masks->match[direction] + match_words;
        for (size_t c = 0; c < batch->choices.count; c++) {
            set_choice(batch, masks, c, direction);
        }
    }
    return block != NULL;
}
