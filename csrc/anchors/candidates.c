#include "candidates.h"

#include "../base/bits.h"
#include "../base/memory.h"
#include "../base/progress.h"
#include "../base/sort.h"

static bool copy_candidates(slc_context *context, const striclcs_interval *given, size_t count,
                            int32_t length, slc_candidates *list) {
    if (count > STRICLCS_MAX_LENGTH || (count > 0 && !given)) {
        return slc_fail(context, STRICLCS_INVALID_ARGUMENT);
    }
    list->items = slc_allocate(context, count, sizeof *list->items);
    uint64_t *keys = list->items ? slc_allocate(context, count, sizeof *keys) : NULL;
    for (size_t k = 0; keys && k < count; k++) {
        const striclcs_interval one = given[k];
        if (one.begin < 0 || one.end < one.begin || one.end > length) {
            return slc_fail(context, STRICLCS_INVALID_ARGUMENT);
        }
        keys[k] = slc_sort_key(one.begin, one.end);
    }
    if (!keys || !slc_sort(context, keys, (int32_t)count)) {
        return false;
    }
    list->count = 0;
    for (size_t k = 0; k < count; k++) {
        if (k == 0 || keys[k] != keys[k - 1]) {
            const striclcs_interval one = {slc_major(keys[k]), slc_minor(keys[k])};
            list->items[list->count++] = one;
        }
    }
    slc_free(context, keys);
    return slc_spend(context, 8 * (uint64_t)count);
}

/* Keeps only the candidates inside `room`. Returns the room that they leave: its `begin` is their
 * earliest end, and its `end` is their latest beginning. */
static striclcs_interval keep_inside(slc_candidates *list, striclcs_interval room) {
    striclcs_interval left = {INT32_MAX, -1};
    int32_t kept = 0;
    for (int32_t k = 0; k < list->count; k++) {
        const striclcs_interval one = list->items[k];
        if (room.begin <= one.begin && one.end <= room.end) {
            list->items[kept++] = one;
            left.begin = slc_min(left.begin, one.end);
            left.end = one.begin;
        }
    }
    list->count = kept;
    return left;
}

static void keep_orderly(slc_anchor *anchors, int32_t count, int side) {
    striclcs_interval room = {0, INT32_MAX};
    for (int32_t t = 0; t < count; t++) {
        room.begin = keep_inside(&anchors[t].in[side], room).begin;
    }
    room.begin = 0;
    for (int32_t t = count - 1; t >= 0; t--) {
        room.end = keep_inside(&anchors[t].in[side], room).end;
    }
}

slc_anchor *slc_anchors_new(const slc_pair *pair, const striclcs_anchor *given, int32_t count) {
    slc_anchor *anchors = slc_allocate_zeroed(pair->context, (uint64_t)count, sizeof *anchors);
    for (int32_t t = 0; anchors && t < count; t++) {
        const striclcs_anchor one = given[t];
        if (!copy_candidates(pair->context, one.in_a, one.a_count, pair->texts[SLC_A]->length,
                             &anchors[t].in[SLC_A]) ||
            !copy_candidates(pair->context, one.in_b, one.b_count, pair->texts[SLC_B]->length,
                             &anchors[t].in[SLC_B])) {
            return NULL;
        }
    }
    for (int side = SLC_A; anchors && side <= SLC_B; side++) {
        keep_orderly(anchors, count, side);
    }
    return anchors;
}

uint64_t *slc_order_of_ends(slc_context *context, const slc_candidates *list) {
    uint64_t *keys = slc_allocate(context, (uint64_t)list->count, sizeof *keys);
    for (int32_t k = 0; keys && k < list->count; k++) {
        keys[k] = slc_sort_key(list->items[k].end, k);
    }
    return keys && slc_sort(context, keys, list->count) ? keys : NULL;
}
