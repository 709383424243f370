/* Renames symbols to numbers small enough to index a table. */
#ifndef SLC_BASE_ALPHABET_H
#define SLC_BASE_ALPHABET_H

#include "context.h"

/* Renames the symbols in place so that all are below *alphabet, which is at most count + 256. */
bool slc_compact_alphabet(slc_context *context, uint32_t *symbols, size_t count,
                          uint32_t *alphabet);

/* A node of a digital search tree: node k holds the k-th distinct value, and the bit at its depth
 * picks the child. A link is a node's number plus 1, or 0 for none. */
typedef struct {
    uint32_t value;
    uint32_t child[2];
} slc_name_node;

/* The distinct symbols seen so far. All zeros is an empty dictionary. */
typedef struct {
    slc_name_node *nodes;
    uint32_t *roots; /* each bucket's tree, by hash; there are two buckets for each node */
    uint32_t count;
    int capacity_bits;
} slc_dictionary;

/* The two functions below rename symbols in place, and leave those below 256 as they are, so that a
 * text of bytes needs no renaming. The dictionary's k-th symbol becomes SLC_UNKNOWN_SYMBOL + 1 + k.
 * The first function adds new symbols to the dictionary, and the second gives them all the name
 * SLC_UNKNOWN_SYMBOL. */
#define SLC_UNKNOWN_SYMBOL 256U
bool slc_enter_wide_symbols(slc_context *context, slc_dictionary *names, uint32_t *symbols,
                            size_t count);
void slc_look_up_wide_symbols(const slc_dictionary *names, uint32_t *symbols, size_t count);

/* Returns a number above every name that those two functions give. */
static inline int32_t slc_alphabet_of(const slc_dictionary *names) {
    return (int32_t)(SLC_UNKNOWN_SYMBOL + 1 + names->count);
}

#endif
