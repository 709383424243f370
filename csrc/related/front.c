#include "front.h"

#include <string.h>

#include "../base/memory.h"

static size_t entry_count(const slc_walk *walk, const slc_front *front) {
    return (size_t)(front->end - front->begin) * (size_t)walk->automaton.states;
}

bool slc_first_front(const slc_walk *walk, slc_skips skips, slc_front *front) {
    const int32_t states = walk->automaton.states;
    const slc_front fresh = {0, 0, skips.in_a + 1, 0, NULL};
    *front = fresh;
    front->entries =
        slc_allocate(walk->context, (uint64_t)front->end * (uint64_t)states, sizeof(int32_t));
    for (int32_t d = 0; front->entries && d < front->end; d++) {
        for (int32_t q = 0; q < states; q++) {
            slc_entries_at(walk, front, d)[q] = q == 0 ? 0 : walk->successors.none;
        }
    }
    return front->entries != NULL;
}

bool slc_save_front(const slc_walk *walk, const slc_front *front, slc_front *copy) {
    const size_t count = entry_count(walk, front);
    *copy = *front;
    copy->origin = front->begin;
    copy->entries = slc_allocate(walk->context, count, sizeof(int32_t));
    if (copy->entries) {
        memcpy(copy->entries, slc_entries_at(walk, front, front->begin), count * sizeof(int32_t));
        walk->context->stats.cells_stored += count;
    }
    return copy->entries != NULL;
}

static bool has_use(const slc_walk *walk, const slc_front *front, int32_t d, slc_skips skips) {
    const int32_t *entries = slc_entries_at(walk, front, d);
    int32_t least = entries[0];
    for (int32_t q = 1; q < walk->automaton.states; q++) {
        least = slc_min(least, entries[q]);
    }
    return least <= slc_latest_prefix(walk, front->length, skips);
}

/* No entry grows with d, and none falls behind less at a later length. */
static void drop_useless(const slc_walk *walk, slc_front *front, slc_skips skips) {
    while (front->begin < front->end && !has_use(walk, front, front->begin, skips)) {
        front->begin++;
    }
}

void slc_load_front(const slc_walk *walk, const slc_front *saved, slc_skips skips,
                    slc_front *front) {
    slc_front part = *saved;
    part.end = slc_min(part.end, skips.in_a + 1);
    drop_useless(walk, &part, skips);
    front->length = part.length;
    front->begin = part.begin;
    front->end = part.end;
    memcpy(slc_entries_at(walk, front, part.begin), slc_entries_at(walk, &part, part.begin),
           entry_count(walk, &part) * sizeof(int32_t));
}

/* least[q] is the new entry: the better of the one before it, and of matching A's next symbol. */
void slc_advance_front(const slc_walk *walk, slc_front *front, slc_skips skips) {
    const slc_walk own = *walk;
    const int32_t states = own.automaton.states;
    const int32_t end = slc_min(front->end, own.a.length - front->length);
    int32_t *least = own.least;
    int32_t *entries = slc_entries_at(walk, front, front->begin);
    for (int32_t q = 0; q <= states; q++) {
        least[q] = own.successors.none;
    }
    for (int32_t i = front->length + front->begin, stop = front->length + end; i < stop; i++) {
        const uint32_t symbol = slc_symbol(&own.a, i);
        const int32_t slot = own.successors.slot[symbol];
        const int32_t *moves = slc_moves_on(&own.automaton, symbol);
        if (slot >= 0 && own.successors.table) {
            const int32_t *next = slc_successor_row(&own.successors, slot);
            for (int32_t q = 0; q < states; q++) {
                least[moves[q]] = slc_min(least[moves[q]], next[entries[q]]);
            }
        } else if (slot >= 0) {
            for (int32_t q = 0; q < states; q++) {
                if (entries[q] + 1 < least[moves[q]]) {
                    least[moves[q]] =
                        slc_min(least[moves[q]], slc_successor(&own.successors, slot, entries[q]));
                }
            }
        }
        for (int32_t q = 0; q < states; q++) {
            *entries++ = least[q];
        }
    }
    front->length++;
    front->end = slc_max(end, front->begin);
    drop_useless(walk, front, skips);
}
