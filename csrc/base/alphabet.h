/* Renames symbols to numbers small enough to index a table. */
#ifndef SLC_BASE_ALPHABET_H
#define SLC_BASE_ALPHABET_H

#include "context.h"

/* Renames the symbols in place so that all are below *alphabet, which is at most count + 256. */
bool slc_compact_alphabet(slc_context *context, uint32_t *symbols, size_t count,
                          uint32_t *alphabet);

#endif
