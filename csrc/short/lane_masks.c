#include "lane_masks.h"

#include "../base/memory.h"

/* Gives each symbol of the members a slot, which is the offset of its mask. Slot 0 is an empty
 * mask, for every other symbol. Returns the number of words in all the masks. */
static uint32_t give_slots(const slc_lane_members *members, uint32_t words) {
    uint32_t next = words;
    for (int32_t c = 0; c < members->count; c++) {
        const slc_text member = members->texts[c];
        for (int32_t j = 0; j < member.length; j++) {
            uint32_t *slot = &members->slots[slc_symbol(&member, j)];
            if (*slot == 0) {
                *slot = next;
                next += words;
            }
        }
    }
    return next;
}

void slc_lane_masks_free(slc_context *context, const slc_lane_masks *masks) {
    const slc_lane_members members = masks->members;
    for (int32_t c = 0; c < members.count; c++) {
        const slc_text member = members.texts[c];
        for (int32_t j = 0; j < member.length; j++) {
            members.slots[slc_symbol(&member, j)] = 0;
        }
    }
    slc_free(context, masks->match[SLC_PREFIX]);
}

static void set_member(const slc_lane_masks *shared, int32_t c, int direction) {
    const slc_lane_masks masks = *shared;
    const slc_text member = masks.members.texts[c];
    const int32_t columns = masks.field_bits - 1;
    const int32_t lane = c * masks.field_bits / SLC_WORD_BITS;
    const int32_t shift = c * masks.field_bits % SLC_WORD_BITS;
    for (int32_t w = 0; w * columns < member.length; w++) {
        const int32_t end = slc_min(member.length, (w + 1) * columns);
        uint64_t bit = (uint64_t)1 << shift;
        for (int32_t j = w * columns; j < end; j++, bit <<= 1) {
            slc_lanes_of(slc_lane_match(&masks, &member, direction, j) + w)[lane] |= bit;
        }
        for (int32_t y = 0; y < masks.intervals; y++) {
            const slc_intervals *own = &masks.members.intervals[c];
            const striclcs_interval one = own->items[slc_max(0, own->count - 1 - y)];
            const int32_t flank = direction == SLC_PREFIX ? one.begin : member.length - one.end;
            slc_lanes_of(&masks.flanks[direction][y * masks.words + w])[lane] |=
                slc_low_bits(slc_min(columns, flank - w * columns)) << shift;
        }
    }
}

bool slc_lane_masks_new(slc_context *context, const slc_lane_members *members,
                        slc_lane_masks *masks) {
    const int directions = members->intervals ? 2 : 1;
    const slc_lane_masks fresh = {.members = *members, .longest = 1};
    *masks = fresh;
    for (int32_t c = 0; c < members->count; c++) {
        masks->longest = slc_max(masks->longest, members->texts[c].length);
        masks->intervals =
            directions == 2 ? slc_max(masks->intervals, members->intervals[c].count) : 0;
    }
    masks->field_bits = masks->longest < 16 ? 16 : masks->longest < 32 ? 32 : SLC_WORD_BITS;
    masks->words = slc_ceil_div(masks->longest, masks->field_bits - 1);
    SLC_ASSERT(members->count * masks->field_bits <= SLC_LANE_WORDS * SLC_WORD_BITS);
    const size_t match_words = give_slots(members, (uint32_t)masks->words);
    const size_t words = match_words + (size_t)masks->intervals * (size_t)masks->words;
    slc_lane_word *block =
        slc_allocate_zeroed(context, (uint64_t)directions * words, sizeof *block);
    for (int direction = SLC_PREFIX; block && direction < directions; direction++) {
        masks->match[direction] = block + (size_t)direction * words;
        masks->flanks[direction] = masks->match[direction] + match_words;
        for (int32_t c = 0; c < members->count; c++) {
            set_member(masks, c, direction);
        }
    }
    return block != NULL;
}
