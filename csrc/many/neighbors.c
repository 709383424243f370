#include "neighbors.h"

#include <string.h>

#include "../base/bits.h"
#include "../base/memory.h"
#include "../base/progress.h"
#include "../base/sort.h"

#define FIRST_ROOM 8

bool slc_reserve_neighbors(slc_context *context, slc_neighbor_list *list, int32_t more) {
    const int64_t needed = (int64_t)list->count + more;
    if (needed <= list->room) {
        return true;
    }
    const int64_t grown = 2 * (int64_t)list->room + FIRST_ROOM;
    const int64_t room = grown > needed && grown <= INT32_MAX ? grown : needed;
    striclcs_neighbor *larger =
        room <= INT32_MAX || slc_fail(context, STRICLCS_TOO_LONG)
            ? slc_enlarge(context, list->items, list->count, (int32_t)room, sizeof *larger)
            : NULL;
    if (larger) {
        list->items = larger;
        list->room = (int32_t)room;
    }
    return larger != NULL;
}

bool slc_append_neighbors(slc_context *context, slc_neighbor_list *list,
                          const striclcs_neighbor *items, int32_t count) {
    if (!slc_reserve_neighbors(context, list, count)) {
        return false;
    }
    for (int32_t k = 0; k < count; k++) {
        list->items[list->count + k] = items[k];
    }
    list->count += count;
    return true;
}

/* Compares the two ratios exactly, as fractions. For two empty texts, the total length is taken as 1. */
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

typedef enum { BY_QUERY, BY_CHOICE } neighbor_field;

static inline int32_t field_of(const striclcs_neighbor *neighbor, neighbor_field field) {
    return field == BY_QUERY ? neighbor->query : neighbor->choice;
}

static void insert_by_field(striclcs_neighbor *items, int32_t count, neighbor_field field) {
    for (int32_t k = 1; k < count; k++) {
        const striclcs_neighbor item = items[k];
        int32_t hole = k;
        for (; hole > 0 && field_of(&items[hole - 1], field) > field_of(&item, field); hole--) {
            items[hole] = items[hole - 1];
        }
        items[hole] = item;
    }
}

/* A counting sort, for a field whose values are at most `most`. */
static bool count_by_field(slc_context *context, const striclcs_neighbor *items, int32_t count,
                           neighbor_field field, int32_t most, striclcs_neighbor *sorted) {
    int32_t *next = slc_allocate_zeroed(context, (uint64_t)most + 2, sizeof *next);
    if (!next) {
        return false;
    }
    for (int32_t k = 0; k < count; k++) {
        next[(size_t)field_of(&items[k], field) + 1]++;
    }
    for (int32_t value = 0; value < most; value++) {
        next[value + 1] += next[value];
    }
    for (int32_t k = 0; k < count; k++) {
        sorted[next[field_of(&items[k], field)]++] = items[k];
    }
    slc_free(context, next);
    return true;
}

/* Sorts the neighbors by a radix sort of their keys, for when a counting sort would need too many counters. */
static bool sort_by_keys(slc_context *context, const striclcs_neighbor *items, int32_t count,
                         neighbor_field field, striclcs_neighbor *sorted) {
    uint64_t *keys = slc_allocate(context, (uint64_t)count, sizeof *keys);
    for (int32_t k = 0; keys && k < count; k++) {
        keys[k] = slc_sort_key(field_of(&items[k], field), k);
    }
    if (!keys || !slc_sort_by_major(context, keys, count)) {
        return false;
    }
    for (int32_t k = 0; k < count; k++) {
        sorted[k] = items[slc_minor(keys[k])];
    }
    slc_free(context, keys);
    return true;
}

/* Sorts the `count` neighbors of the list from `begin` on. */
static bool sort_by_field(slc_context *context, slc_neighbor_list *list, int32_t begin,
                          int32_t count, neighbor_field field) {
    if (count <= SLC_MOST_INSERTED_KEYS) {
        insert_by_field(count > 0 ? list->items + begin : NULL, count, field);
        return slc_spend(context, 8 * (uint64_t)count);
    }
    striclcs_neighbor *items = list->items + begin;
    int32_t most = 0;
    bool is_sorted = true;
    for (int32_t k = 0; k < count; k++) {
        is_sorted &= field_of(&items[k], field) >= most;
        most = slc_max(most, field_of(&items[k], field));
    }
    if (is_sorted) {
        return true;
    }
    striclcs_neighbor *sorted = slc_allocate(context, (uint64_t)count, sizeof *sorted);
    if (!sorted || !(most / SLC_COUNTERS_PER_ITEM < count
                         ? count_by_field(context, items, count, field, most, sorted)
                         : sort_by_keys(context, items, count, field, sorted))) {
        return false;
    }
    if (count == list->count) {
        list->items = sorted;
        list->room = count;
    } else {
        memcpy(items, sorted, (size_t)count * sizeof *items);
    }
    slc_free(context, count == list->count ? items : sorted);
    return slc_spend(context, 8 * (uint64_t)count);
}

bool slc_order_neighbors(slc_context *context, slc_neighbor_list *list, size_t limit) {
    int32_t kept = 0;
    if (!sort_by_field(context, list, 0, list->count, BY_QUERY)) {
        return false;
    }
    for (int32_t begin = 0, end = 0; begin < list->count; begin = end) {
        while (end < list->count && list->items[end].query == list->items[begin].query) {
            end++;
        }
        if (!(limit == STRICLCS_NO_LIMIT
                  ? sort_by_field(context, list, begin, end - begin, BY_CHOICE)
                  : rank_best_first(context, list->items + begin, end - begin))) {
            return false;
        }
        striclcs_neighbor *items = list->items;
        for (int32_t k = begin, last = -1; k < end && (size_t)(k - begin) < limit; k++) {
            const striclcs_neighbor item = items[k];
            items[kept] = item;
            kept += item.choice != last;
            last = item.choice;
        }
    }
    list->count = kept;
    return true;
}
