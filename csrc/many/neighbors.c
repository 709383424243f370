#include "neighbors.h"

#include <string.h>

#include "../base/bits.h"
#include "../base/memory.h"
#include "../base/progress.h"
#include "../base/sort.h"

#define FIRST_ROOM 8

bool slc_append_neighbors(slc_context *context, slc_neighbor_list *list,
                          const striclcs_neighbor *items, int32_t count) {
    const int64_t needed = (int64_t)list->count + count;
    if (needed > list->room) {
        const int64_t grown = list->room + list->room / 2 + (int64_t)FIRST_ROOM;
        const int64_t room = grown > needed && grown <= INT32_MAX ? grown : needed;
        striclcs_neighbor *larger =
            room <= INT32_MAX || slc_fail(context, STRICLCS_TOO_LONG)
                ? slc_enlarge(context, list->items, list->count, (int32_t)room, sizeof *items)
                : NULL;
        if (!larger) {
            return false;
        }
        list->items = larger;
        list->room = (int32_t)room;
    }
    for (int32_t k = 0; k < count; k++) {
        list->items[list->count++] = items[k];
    }
    return true;
}

/* Compares the two ratios exactly, as fractions. Two empty texts have a distance of 0 in 1. */
static inline bool ranks_below(const striclcs_neighbor *x, const striclcs_neighbor *y) {
    const int64_t of_x = (int64_t)x->distance * slc_max(1, y->distance + 2 * y->length);
    const int64_t of_y = (int64_t)y->distance * slc_max(1, x->distance + 2 * x->length);
    return of_x > of_y || (of_x == of_y && x->choice > y->choice);
}

/* Fills the heap's `hole` with a neighbor, moving worse children up until it fits. */
static void sink_neighbor(striclcs_neighbor *heap, int32_t size, int32_t hole,
                          striclcs_neighbor neighbor) {
    while (hole < size / 2) {
        int32_t child = 2 * hole + 1;
        child += child + 1 < size && ranks_below(&heap[child + 1], &heap[child]);
        if (!ranks_below(&heap[child], &neighbor)) {
            break;
        }
        heap[hole] = heap[child];
        hole = child;
    }
    heap[hole] = neighbor;
}

static void make_heap(striclcs_neighbor *heap, int32_t size) {
    for (int32_t hole = size / 2 - 1; hole >= 0; hole--) {
        sink_neighbor(heap, size, hole, heap[hole]);
    }
}

/* The list is put in a heap's order only once it is full. */
bool slc_offer_neighbor(slc_context *context, slc_neighbor_list *heap, size_t limit,
                        const striclcs_neighbor *neighbor) {
    if ((size_t)heap->count < limit) {
        if (!slc_append_neighbors(context, heap, neighbor, 1)) {
            return false;
        }
        make_heap(heap->items, (size_t)heap->count == limit ? heap->count : 0);
    } else if (ranks_below(heap->items, neighbor)) {
        sink_neighbor(heap->items, heap->count, 0, *neighbor);
    }
    return true;
}

static bool rank_best_first(slc_context *context, striclcs_neighbor *row, int32_t count) {
    make_heap(row, count);
    for (int32_t size = count - 1; size > 0; size--) {
        const striclcs_neighbor last = row[size];
        row[size] = row[0];
        sink_neighbor(row, size, 0, last);
        if (!slc_spend(context, 100)) {
            return false;
        }
    }
    return true;
}

/* Sorts by query, and within a query by choice if `by_choice`. */
static bool sort_neighbors(slc_context *context, slc_neighbor_list *list, bool by_choice) {
    const striclcs_neighbor *items = list->items;
    bool is_sorted = true;
    for (int32_t k = 1; is_sorted && k < list->count; k++) {
        is_sorted = slc_sort_key(items[k - 1].query, by_choice * items[k - 1].choice) <=
                    slc_sort_key(items[k].query, by_choice * items[k].choice);
    }
    if (is_sorted) {
        return true;
    }
    uint64_t *keys = slc_allocate(context, (uint64_t)list->count, sizeof *keys);
    for (int32_t k = 0; keys && k < list->count; k++) {
        keys[k] = slc_sort_key(by_choice * items[k].choice, k);
    }
    if (!keys || !slc_sort_by_major(context, keys, list->count)) {
        return false;
    }
    for (int32_t k = 0; k < list->count; k++) {
        keys[k] = slc_sort_key(items[slc_minor(keys[k])].query, slc_minor(keys[k]));
    }
    striclcs_neighbor *sorted = slc_sort_by_major(context, keys, list->count)
                                    ? slc_allocate(context, (uint64_t)list->count, sizeof *sorted)
                                    : NULL;
    if (!sorted) {
        return false;
    }
    for (int32_t k = 0; k < list->count; k++) {
        sorted[k] = items[slc_minor(keys[k])];
    }
    slc_free(context, keys);
    slc_free(context, list->items);
    list->items = sorted;
    list->room = list->count;
    return true;
}

bool slc_order_neighbors(slc_context *context, slc_neighbor_list *list, size_t limit) {
    const bool is_ranked = limit != STRICLCS_NO_LIMIT;
    if (!sort_neighbors(context, list, !is_ranked)) {
        return false;
    }
    striclcs_neighbor *items = list->items;
    int32_t kept = 0;
    for (int32_t begin = 0, end = 0; begin < list->count; begin = end) {
        while (end < list->count && items[end].query == items[begin].query) {
            end++;
        }
        if (is_ranked && !rank_best_first(context, items + begin, end - begin)) {
            return false;
        }
        for (int32_t k = begin; k < end && (size_t)(k - begin) < limit; k++) {
            items[kept] = items[k];
            kept += k == begin || items[kept].choice != items[kept - 1].choice;
        }
    }
    list->count = kept;
    return true;
}
