#include "front.h"

#include <string.h>

#include "../base/memory.h"

static size_t entry_count(const slc_walk *walk, const slc_front *front) {
    return (size_t)(front->end - front->begin) * (size_t)walk->automaton.states;
}

bool slc_find_live_states(slc_walk *walk) {
    const slc_text *pattern = &walk->automaton.pattern;
    const int32_t m = walk->a.length;
    striclcs_interval *live = slc_allocate(walk->context, (uint64_t)m + 1, sizeof *live);
    if (!live) {
        return false;
    }
    live[0].end = 1;
    for (int32_t i = 0; i < m; i++) {
        const int32_t q = live[i].end - 1;
        live[i + 1].end =
            q + 1 + (q < pattern->length && slc_symbol(pattern, q) == slc_symbol(&walk->a, i));
    }
    live[m].begin = pattern->length;
    for (int32_t i = m - 1; i >= 0; i--) {
        const int32_t q = live[i + 1].begin;
        live[i].begin = q - (q > 0 && slc_symbol(pattern, q - 1) == slc_symbol(&walk->a, i));
    }
    walk->live = live;
    return true;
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
    const striclcs_interval live = slc_live_states(walk, front->length + d);
    int32_t least = walk->successors.none;
    for (int32_t q = live.begin; q < live.end; q++) {
        least = slc_min(least, entries[q]);
    }
    return least <= slc_latest_prefix(walk, front->length, skips);
}

/* A path's skips only grow, so these values of d are of no use at later lengths either. */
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
        const striclcs_interval from = slc_live_states(&own, i);
        const striclcs_interval to = slc_live_states(&own, i + 1);
        if (slot >= 0 && own.successors.table) {
            const int32_t *next = slc_successor_row(&own.successors, slot);
            for (int32_t q = from.begin; q < from.end; q++) {
                least[moves[q]] = slc_min(least[moves[q]], next[entries[q]]);
            }
        } else if (slot >= 0) {
            for (int32_t q = from.begin; q < from.end; q++) {
                if (entries[q] + 1 < least[moves[q]]) {
                    least[moves[q]] =
                        slc_min(least[moves[q]], slc_successor(&own.successors, slot, entries[q]));
                }
            }
        }
        for (int32_t q = to.begin; q < to.end; q++) {
            entries[q] = least[q];
        }
        entries += states;
    }
    front->length++;
    front->end = slc_max(end, front->begin);
    drop_useless(walk, front, skips);
}
