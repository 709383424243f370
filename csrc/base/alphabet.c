/* Renames 32-bit symbols to small numbers. A trie on their bits does it in linear time whatever
 * the values are, which a hash table cannot promise. */
#include "alphabet.h"

#include <string.h>

#include "memory.h"
#include "progress.h"

/* Texts keep their alphabet in an int32_t. */
#define LARGEST_ALPHABET 0x3FFFFFFFU

/* A digital search tree: node k holds the k-th distinct value, and the bit at its depth picks the
 * child. The root is node 0 and nobody's child, so 0 also means "no child". */
typedef struct {
    uint32_t value;
    uint32_t child[2];
} node;

typedef struct {
    node *nodes;
    uint32_t count;
    uint32_t capacity;
} trie;

static bool make_room(slc_context *context, trie *names) {
    if (names->count < names->capacity) {
        return true;
    }
    if (names->capacity > LARGEST_ALPHABET) {
        return slc_fail(context, STRICLCS_TOO_LONG);
    }
    node *nodes = slc_allocate_zeroed(context, 2 * (uint64_t)names->capacity, sizeof *nodes);
    if (!nodes) {
        return false;
    }
    memcpy(nodes, names->nodes, names->count * sizeof *nodes);
    slc_free(context, names->nodes);
    names->nodes = nodes;
    names->capacity *= 2;
    return true;
}

static uint32_t name_of(trie *names, uint32_t value) {
    uint32_t at = 0;
    for (uint32_t path = value; names->nodes[at].value != value; path >>= 1) {
        uint32_t *child = &names->nodes[at].child[path & 1];
        if (*child == 0) {
            *child = names->count++;
            names->nodes[*child].value = value;
        }
        at = *child;
    }
    return at;
}

static uint32_t largest(const uint32_t *symbols, size_t count) {
    uint32_t most = 0;
    for (size_t k = 0; k < count; k++) {
        most = symbols[k] > most ? symbols[k] : most;
    }
    return most;
}

bool slc_compact_alphabet(slc_context *context, uint32_t *symbols, size_t count,
                          uint32_t *alphabet) {
    const uint32_t most = largest(symbols, count);
    if (most < 256) {
        *alphabet = most + 1;
        return true;
    }
    trie names = {slc_allocate_zeroed(context, 16, sizeof(node)), 1, 16};
    if (!names.nodes) {
        return false;
    }
    names.nodes->value = most;
    for (size_t k = 0; k < count; k++) {
        if (!make_room(context, &names) || ((k + 1) % SLC_SYMBOLS_PER_TICK == 0 &&
                                            !slc_spend(context, 64U * SLC_SYMBOLS_PER_TICK))) {
            return false;
        }
        symbols[k] = name_of(&names, symbols[k]);
    }
    *alphabet = names.count;
    slc_free(context, names.nodes);
    return true;
}
