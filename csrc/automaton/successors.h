/* The successor of a prefix of B, for a symbol, is the shortest longer prefix that ends in that
 * symbol. Prefixes are given by their lengths, and n + 1 means that there is none. */
#ifndef SLC_AUTOMATON_SUCCESSORS_H
#define SLC_AUTOMATON_SUCCESSORS_H

#include "../base/occurrences.h"

/* The table has n + 2 entries for each symbol. Where that is too much memory, each symbol has a
 * list of its positions instead. */
typedef struct {
    int32_t none;
    int32_t *slot;         /* by symbol: its slot, or -1 if B lacks the symbol */
    int32_t *table;        /* by slot, then by prefix; NULL if there are lists */
    slc_occurrences lists; /* used if there is no table; a symbol is then its own slot */
} slc_successors;

bool slc_successors_new(slc_context *context, const slc_text *b, slc_successors *successors);

static inline const int32_t *slc_successor_row(const slc_successors *successors, int32_t slot) {
    return successors->table + (size_t)slot * ((size_t)successors->none + 1);
}

static inline int32_t slc_successor(const slc_successors *successors, int32_t slot,
                                    int32_t prefix) {
    if (successors->table) {
        return slc_successor_row(successors, slot)[prefix];
    }
    const slc_position_list later = slc_positions_from(&successors->lists, (uint32_t)slot, prefix);
    return later.count > 0 ? later.positions[0] + 1 : successors->none;
}

#endif
