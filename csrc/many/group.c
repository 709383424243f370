#include "group.h"

#include <string.h>

#include "../base/memory.h"
#include "../short/one_word.h"

void slc_open_group(const slc_pairing *pairing, slc_worker *worker, int32_t first, int32_t count,
                    slc_group *group) {
    const slc_singles singles = {.worker = worker, .batch = pairing->batch};
    int32_t longest = 1;
    group->lane_state = SLC_LANES_UNTRIED;
    group->pairing = pairing;
    group->worker = worker;
    group->singles = singles;
    group->first = first;
    group->count = count;
    group->texts = pairing->members->texts + first;
    group->word_masks = NULL;
    group->aim = -1;
    group->next_pause = group->pause = 0;
    group->is_stale = true;
    memset(group->best, 0, (size_t)count * sizeof *group->best);
    for (int32_t member = 0; member < count; member++) {
        group->ratios[member] = pairing->selection.min_ratio;
        longest = slc_max(longest, group->texts[member].length);
    }
    group->words = slc_ceil_div(longest, SLC_WORD_BITS - 1);
}

bool slc_close_group(slc_group *group) {
    slc_worker *worker = group->worker;
    slc_end_singles(&group->singles);
    if (group->lane_state == SLC_LANES_OPEN) {
        slc_close_lanes(&worker->context, &group->lanes);
    }
    if (group->word_masks) {
        slc_clear_word_masks(group->word_masks, group->texts[0]);
    }
    for (const slc_neighbor_list *best = group->best; best < group->best + group->count; best++) {
        if (!worker->found.items) {
            worker->found = *best;
        } else if (slc_append_neighbors(&worker->context, &worker->found, best->items,
                                        best->count)) {
            slc_free(&worker->context, best->items);
        } else {
            return false;
        }
    }
    return true;
}

void slc_aim_group(slc_group *group, int32_t length) {
    /* A matrix's floor is its cutoff, and no text of a collection is shorter than that. */
    const bool is_aimed = length == group->aim || (group->pairing->cells && group->pairing->stream);
    group->aim = length;
    if (is_aimed && !group->is_stale) {
        return;
    }
    group->is_stale = group->have_lanes_floors = group->has_room = false;
    group->open = 0;
    group->least_floor = INT32_MAX;
    for (int32_t member = 0; member < group->count; member++) {
        const int32_t own = group->texts[member].length;
        const int32_t floor = slc_floor_of(group, member, length);
        const bool has_room = floor <= slc_min(own, length);
        const bool is_open = has_room && !slc_is_joined(group->pairing, own, length);
        group->has_room |= has_room;
        group->open |= (uint64_t)is_open << member;
        group->floors[member] = is_open ? floor : INT32_MAX;
        group->least_floor = slc_min(group->least_floor, group->floors[member]);
    }
}

static bool rank_neighbor(slc_group *group, int32_t member, const striclcs_neighbor *neighbor) {
    const size_t limit = group->pairing->selection.limit;
    slc_neighbor_list *best = &group->best[member];
    if (slc_ratio_of(neighbor) < group->ratios[member]) {
        return true;
    }
    if (!slc_offer_neighbor(&group->worker->context, best, limit, neighbor)) {
        return false;
    }
    if ((size_t)best->count == limit) {
        const double worst = slc_ratio_of(best->items);
        group->is_stale |= worst > group->ratios[member];
        group->ratios[member] = worst;
    }
    return true;
}

bool slc_record_pair(slc_group *group, int32_t member, const slc_visitor *visitor, int32_t length) {
    const slc_pairing *pairing = group->pairing;
    const int32_t own = pairing->members->numbers[group->first + member];
    if (pairing->cells) {
        const size_t numbers[2] = {(size_t)own, (size_t)visitor->number};
        for (int turn = 0; turn <= visitor->is_mirrored; turn++) {
            pairing->cells[numbers[turn] * pairing->member_stride +
                           numbers[!turn] * pairing->stream_stride] = length;
        }
        return true;
    }
    const int32_t total = group->texts[member].length + visitor->item.text->length;
    const striclcs_neighbor neighbor = {own, visitor->number, length, total - 2 * length};
    return slc_is_ranked(pairing) ? rank_neighbor(group, member, &neighbor)
                                  : slc_keep_neighbor(&group->worker->context, pairing, &neighbor,
                                                      visitor->is_mirrored, &group->worker->found);
}
