/* Renames 32-bit symbols to small numbers, with a hash table whose buckets are tries on the
 * symbols' bits. So the time is linear whatever the values are, which a hash table alone cannot
 * promise. */
#include "alphabet.h"

#include "memory.h"
#include "progress.h"

/* A text stores its alphabet's size in an int32_t, which must not overflow. */
#define LARGEST_ALPHABET 0x3FFFFFFFU
#define FIRST_CAPACITY_BITS 6

/* Returns the link that leads to the value's node, or the empty link where that node belongs. */
static inline uint32_t *link_to(const slc_dictionary *names, uint32_t value) {
    uint32_t *link = &names->roots[value * 0x9E3779B1U >> (31 - names->capacity_bits)];
    for (uint32_t path = value; *link != 0 && names->nodes[*link - 1].value != value; path >>= 1) {
        link = &names->nodes[*link - 1].child[path & 1];
    }
    return link;
}

static inline uint32_t name_of(slc_dictionary *names, uint32_t value) {
    uint32_t *link = link_to(names, value);
    if (*link == 0) {
        names->nodes[names->count].value = value;
        *link = ++names->count;
    }
    return *link - 1;
}

static bool make_room(slc_context *context, slc_dictionary *names) {
    const slc_dictionary old = *names;
    if (old.count > LARGEST_ALPHABET / 2) {
        return slc_fail(context, STRICLCS_TOO_LONG);
    }
    names->capacity_bits = old.nodes ? old.capacity_bits + 1 : FIRST_CAPACITY_BITS;
    const size_t capacity = (size_t)1 << names->capacity_bits;
    names->nodes =
        slc_allocate_zeroed(context, capacity, sizeof(slc_name_node) + 2 * sizeof(uint32_t));
    if (!names->nodes) {
        return false;
    }
    names->roots = (uint32_t *)(names->nodes + capacity);
    names->count = 0;
    for (uint32_t k = 0; k < old.count; k++) {
        name_of(names, old.nodes[k].value);
    }
    slc_free(context, old.nodes);
    return true;
}

static inline bool has_room_for_name(slc_context *context, slc_dictionary *names) {
    return (names->nodes && names->count >> names->capacity_bits == 0) || make_room(context, names);
}

bool slc_enter_wide_symbols(slc_context *context, slc_dictionary *names, uint32_t *symbols,
                            size_t count) {
    for (size_t k = 0; k < count; k++) {
        if (symbols[k] < SLC_UNKNOWN_SYMBOL) {
            continue;
        }
        if (!has_room_for_name(context, names) || !slc_spend(context, 4)) {
            return false;
        }
        symbols[k] = SLC_UNKNOWN_SYMBOL + 1 + name_of(names, symbols[k]);
    }
    return true;
}

void slc_look_up_wide_symbols(const slc_dictionary *names, uint32_t *symbols, size_t count) {
    for (size_t k = 0; k < count; k++) {
        if (symbols[k] >= SLC_UNKNOWN_SYMBOL) {
            symbols[k] = SLC_UNKNOWN_SYMBOL + (names->nodes ? *link_to(names, symbols[k]) : 0);
        }
    }
}

static uint32_t largest(const uint32_t *symbols, size_t count) {
    uint32_t most = 0;
    for (size_t k = 0; k < count; k++) {
        most = symbols[k] > most ? symbols[k] : most;
    }
    return most;
}

/* Symbols that were numbered from 0 as they came need no new names. */
static bool are_numbered_in_order(const uint32_t *symbols, size_t count) {
    uint32_t next = 0;
    size_t k = 0;
    for (; k < count && symbols[k] <= next; k++) {
        next += symbols[k] == next;
    }
    return k == count;
}

bool slc_compact_alphabet(slc_context *context, uint32_t *symbols, size_t count,
                          uint32_t *alphabet) {
    const uint32_t most = largest(symbols, count);
    if (most < 256 || (most < LARGEST_ALPHABET && are_numbered_in_order(symbols, count))) {
        *alphabet = most + 1;
        return true;
    }
    slc_dictionary names = {0};
    for (size_t k = 0; k < count; k++) {
        if (!has_room_for_name(context, &names) ||
            ((k + 1) % SLC_SYMBOLS_PER_TICK == 0 &&
             !slc_spend(context, 16U * SLC_SYMBOLS_PER_TICK))) {
            return false;
        }
        symbols[k] = name_of(&names, symbols[k]);
    }
    *alphabet = names.count;
    slc_free(context, names.nodes);
    return true;
}
