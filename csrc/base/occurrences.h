/* Where each symbol stands in a text, as sorted lists. They take linear space for any alphabet. */
#ifndef SLC_BASE_OCCURRENCES_H
#define SLC_BASE_OCCURRENCES_H

#include "bits.h"
#include "text.h"

/* Symbol c stands at positions[first[c]] ... positions[first[c + 1] - 1]. */
typedef struct {
    int32_t *first;
    int32_t *positions;
} slc_occurrences;

typedef struct {
    const int32_t *positions;
    int32_t count;
} slc_position_list;

/* Lists each symbol's positions. A symbol that occurs more than `most` times gets an empty list. */
bool slc_occurrences_new(slc_context *context, const slc_text *text, int32_t most,
                         slc_occurrences *occurrences);

static inline slc_position_list slc_positions_of(const slc_occurrences *all, uint32_t symbol) {
    const slc_position_list list = {all->positions + all->first[symbol],
                                    all->first[symbol + 1] - all->first[symbol]};
    return list;
}

/* Returns the symbol's positions from `position` on. */
static inline slc_position_list slc_positions_from(const slc_occurrences *all, uint32_t symbol,
                                                   int32_t position) {
    slc_position_list list = slc_positions_of(all, symbol);
    const int32_t before = slc_count_below(list.positions, list.count, position);
    list.positions += before;
    list.count -= before;
    return list;
}

#endif
