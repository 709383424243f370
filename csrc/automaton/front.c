#include "front.h"

#include <string.h>

#include "../base/memory.h"

static size_t entry_count(const slc_front_table *table, const slc_front *front) {
    return (size_t)(front->end - front->begin) * (size_t)table->automaton.states;
}

/* A greedy match of the pattern from A's start gives each prefix's highest live state, and one from
 * A's end gives its lowest. Writes those to `live`, unless it is NULL, and returns the mean number
 * of live states. */
static double scan_live_states(const slc_text *pattern, const slc_text *a,
                               striclcs_interval *live) {
    int32_t highest = 0;
    int32_t lowest = pattern->length;
    int64_t total = 0;
    for (int32_t i = 0, j = a->length - 1; j >= 0; i++, j--) {
        highest = slc_match_next(pattern, highest, slc_symbol(a, i));
        lowest -= lowest > 0 && slc_symbol(pattern, lowest - 1) == slc_symbol(a, j);
        total += highest - lowest + 1;
        if (live) {
            live[i + 1].end = highest + 1;
            live[j].begin = lowest;
        }
    }
    return (double)total / a->length;
}

double slc_mean_live_states(const slc_text *pattern, const slc_text *a) {
    return scan_live_states(pattern, a, NULL);
}

bool slc_find_live_states(slc_front_table *table) {
    const slc_text *pattern = &table->automaton.pattern;
    const int32_t m = table->a.length;
    striclcs_interval *live =
        slc_allocate(table->context, (uint64_t)m + (uint64_t)pattern->length + 2, sizeof *live);
    if (!live) {
        return false;
    }
    live[0].end = 1;
    live[m].begin = pattern->length;
    scan_live_states(pattern, &table->a, live);
    striclcs_interval *lifetimes = live + m + 1;
    for (int32_t i = 0; i <= m; i++) {
        lifetimes[live[i].begin].end = i + 1;
        lifetimes[live[m - i].end - 1].begin = m - i;
    }
    table->live = live;
    table->lifetimes = lifetimes;
    return true;
}

bool slc_first_front(const slc_front_table *table, slc_indels indels, slc_front *front) {
    const int32_t states = table->automaton.states;
    const slc_front fresh = {0, 0, indels.in_a + 1, 0, NULL};
    *front = fresh;
    front->entries =
        slc_allocate(table->context, (uint64_t)front->end * (uint64_t)states, sizeof(int32_t));
    for (int32_t d = 0; front->entries && d < front->end; d++) {
        for (int32_t q = 0; q < states; q++) {
            slc_entries_at(table, front, d)[q] = q == 0 ? 0 : table->successors.none;
        }
    }
    return front->entries != NULL;
}

bool slc_save_front(const slc_front_table *table, const slc_front *front, slc_front *copy) {
    const size_t count = entry_count(table, front);
    *copy = *front;
    copy->origin = front->begin;
    copy->entries = slc_allocate(table->context, count, sizeof(int32_t));
    if (copy->entries) {
        memcpy(copy->entries, slc_entries_at(table, front, front->begin), count * sizeof(int32_t));
        table->context->stats.cells_stored += count;
    }
    return copy->entries != NULL;
}

static bool has_use(const slc_front_table *table, const slc_front *front, int32_t d,
                    slc_indels indels) {
    const int32_t *entries = slc_entries_at(table, front, d);
    const striclcs_interval live = slc_live_states(table, front->length + d);
    int32_t least = table->successors.none;
    for (int32_t q = live.begin; q < live.end; q++) {
        least = slc_min(least, entries[q]);
    }
    return least <= slc_latest_prefix(table, front->length, indels);
}

/* Drops the front's first values of d while they leave too many symbols of B unmatched. A path's
 * indels only grow, so a dropped d is of no use at later lengths either. */
static void drop_useless(const slc_front_table *table, slc_front *front, slc_indels indels) {
    while (front->begin < front->end && !has_use(table, front, front->begin, indels)) {
        front->begin++;
    }
}

void slc_load_front(const slc_front_table *table, const slc_front *saved, slc_indels indels,
                    slc_front *front) {
    slc_front part = *saved;
    part.end = slc_min(part.end, indels.in_a + 1);
    drop_useless(table, &part, indels);
    front->length = part.length;
    front->begin = part.begin;
    front->end = part.end;
    memcpy(slc_entries_at(table, front, part.begin), slc_entries_at(table, &part, part.begin),
           entry_count(table, &part) * sizeof(int32_t));
}

/* Advances the entries of every d below `end`. least[q] is the new entry for state q: the smaller
 * of the new entry at d - 1, and of what matching A's next symbol gives. */
static void advance_all_states(const slc_front_table *table, const slc_front *front, int32_t end) {
    const slc_front_table own = *table;
    const int32_t states = own.automaton.states;
    int32_t *least = own.least;
    int32_t *entries = slc_entries_at(table, front, front->begin);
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
            entries[q] = least[q];
        }
        entries += states;
    }
}

/* Advances the entries of state q alone, under STRICLCS_SEQ_IC, where only q and q - 1 lead to
 * q. */
static void advance_state(const slc_front_table *table, const slc_front *front, int32_t end,
                          int32_t q) {
    const slc_front_table own = *table;
    const slc_text *pattern = &own.automaton.pattern;
    const uint32_t enters = q > 0 ? slc_symbol(pattern, q - 1) : UINT32_MAX;
    const uint32_t leaves = q < pattern->length ? slc_symbol(pattern, q) : UINT32_MAX;
    const int32_t first = slc_max(front->length + front->begin, own.lifetimes[q].begin - 1);
    const int32_t stop = slc_min(front->length + end, own.lifetimes[q].end - 1);
    int32_t *entries = slc_entries_at(table, front, first - front->length);
    int32_t least = own.successors.none;
    for (int32_t i = first; i < stop; i++) {
        const uint32_t symbol = slc_symbol(&own.a, i);
        const int32_t slot = own.successors.slot[symbol];
        const int32_t stayed = symbol == leaves ? own.successors.none : entries[q];
        const int32_t prefix = symbol == enters ? slc_min(stayed, entries[q - 1]) : stayed;
        if (slot >= 0 && (own.successors.table || prefix + 1 < least)) {
            least = slc_min(least, slc_successor(&own.successors, slot, prefix));
        }
        entries[q] = least;
        entries += own.automaton.states;
    }
}

void slc_advance_front(const slc_front_table *table, slc_front *front, slc_indels indels) {
    const int32_t end = slc_min(front->end, table->a.length - front->length);
    if (!table->live) {
        advance_all_states(table, front, end);
    } else if (front->begin < end) {
        const int32_t lowest = table->live[front->length + front->begin + 1].begin;
        for (int32_t q = table->live[front->length + end].end - 1; q >= lowest; q--) {
            advance_state(table, front, end, q);
        }
    }
    SLC_ASSERT(front->end <= indels.in_a + 1);
    front->length++;
    front->end = slc_max(end, front->begin);
    drop_useless(table, front, indels);
}
