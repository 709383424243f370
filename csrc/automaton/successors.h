/* For a prefix of B, the shortest longer one that ends in a given symbol. n + 1 means none. */
#ifndef SLC_AUTOMATON_SUCCESSORS_H
#define SLC_AUTOMATON_SUCCESSORS_H

#include "../base/occurrences.h"

/* A table has n + 2 entries for each symbol. Where that is too much, each has a list instead. */
typedef struct {
    int32_t none;
    int32_t *slot;         /* by symbol; -1 if B lacks it */
    int32_t *table;        /* by slot, then by prefix; NULL if there are lists */
    slc_occurrences lists; /* with them, a symbol is its own slot */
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
