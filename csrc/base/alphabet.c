/* Renames 32-bit symbols to small numbers, with a hash table whose buckets are tries on the
 * symbols' bits. So the time is linear whatever the values are, which a hash table alone cannot
 * promise. */
#include "alphabet.h"

#include "memory.h"
#include "progress.h"

/* A text stores its alphabet's size in an int32_t, which must not overflow. */
#define LARGEST_ALPHABET 0x3FFFFFFFU
#define FIRST_CAPACITY_BITS 6

/* A digital search tree: node k holds the k-th distinct value, and the bit at its depth picks the
 * child. A link is a node's number plus 1, or 0 for none. */
typedef struct {
    uint32_t value;
    uint32_t child[2];
} node;

typedef struct {
    node *nodes;
    uint32_t *roots; /* each bucket's tree, by hash; there are two buckets for each node */
    uint32_t count;
    int capacity_bits;
} dictionary;

static inline uint32_t name_of(dictionary *names, uint32_t value) {
    uint32_t *link = &names->roots[value * 0x9E3779B1U >> (31 - names->capacity_bits)];
    for (uint32_t path = value; *link != 0; path >>= 1) {
        node *at = &names->nodes[*link - 1];
        if (at->value == value) {
            return *link - 1;
        }
        link = &at->child[path & 1];
    }
    names->nodes[names->count].value = value;
    *link = ++names->count;
    return names->count - 1;
}

static bool make_room(slc_context *context, dictionary *names) {
    const dictionary old = *names;
    if (old.count > LARGEST_ALPHABET / 2) {
        return slc_fail(context, STRICLCS_TOO_LONG);
    }
    const size_t capacity = (size_t)1 << ++names->capacity_bits;
    names->nodes = slc_allocate_zeroed(context, capacity, sizeof(node) + 2 * sizeof(uint32_t));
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
    dictionary names = {.capacity_bits = FIRST_CAPACITY_BITS - 1};
    for (size_t k = 0; k < count; k++) {
        if (((!names.nodes || names.count >> names.capacity_bits) && !make_room(context, &names)) ||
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
