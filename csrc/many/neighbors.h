/* The neighbors that a search has found: lists of them, each query's best, and their final order. */
#ifndef SLC_MANY_NEIGHBORS_H
#define SLC_MANY_NEIGHBORS_H

#include "../base/context.h"

/* All zeros is an empty list. */
typedef struct {
    striclcs_neighbor *items;
    int32_t count, room;
} slc_neighbor_list;

static inline double slc_ratio_of(const striclcs_neighbor *neighbor) {
    const int32_t total = neighbor->distance + 2 * neighbor->length;
    const double share = total > 0 ? (double)neighbor->distance / total : 0;
    return 1 - share;
}

/* Makes room for `more` neighbors. */
bool slc_reserve_neighbors(slc_context *context, slc_neighbor_list *list, int32_t more);

bool slc_append_neighbors(slc_context *context, slc_neighbor_list *list,
                          const striclcs_neighbor *items, int32_t count);

/* Offers a neighbor to a heap that keeps the best `limit`, with the worst of them first. */
bool slc_offer_neighbor(slc_context *context, slc_neighbor_list *heap, size_t limit,
                        const striclcs_neighbor *neighbor);

/* Puts the list in the order that a striclcs_selection with this limit describes. Drops repeats,
 * and each query's neighbors past the limit. */
bool slc_order_neighbors(slc_context *context, slc_neighbor_list *list, size_t limit);

#endif
