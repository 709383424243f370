/* One call's pairs: each of some members against each text of a stream. The members are taken in
 * groups that fill the lanes, and the stream is read once for each group. */
#ifndef SLC_MANY_PAIRING_H
#define SLC_MANY_PAIRING_H

#include "../base/bits.h"
#include "../filters/deletions.h"
#include "collection.h"
#include "neighbors.h"

typedef struct {
    const slc_batch *batch;
    const slc_collection *members; /* the queries, in a search for neighbors */
    const slc_collection *stream;  /* NULL if the stream is read in place, from `unprepared` */
    slc_sequence_list unprepared;
    striclcs_selection selection;
    int32_t cutoff;
    /* The members are the stream. A group then meets only itself and the texts before it, and each
     * answer for such an earlier text stands for the mirrored pair too. */
    bool is_half;
    /* A matrix, or NULL in a search for neighbors. A pair's cell is at its member's number times
     * one stride, plus its other text's number times the other. */
    int32_t *cells;
    size_t member_stride, stream_stride;
    /* By a member's length m: bit SLC_MOST_DELETIONS + n - m is set if its pairs with the stream's
     * texts of length n are left to symmetric deletion. */
    uint8_t joined[SLC_LONGEST_JOINED + 1];
} slc_pairing;

static inline bool slc_is_ranked(const slc_pairing *pairing) {
    return pairing->selection.limit != STRICLCS_NO_LIMIT;
}

/* Returns a pair's floor: no shorter answer meets the thresholds, if the pair has `total` symbols.
 * To allow for rounding, the floor may be 1 too low where the ratio falls right beside a length. */
static inline int32_t slc_floor_for(const slc_pairing *pairing, double ratio, int32_t total) {
    const size_t distance = slc_least(pairing->selection.max_distance, (size_t)total);
    const int32_t for_ratio = (int32_t)(ratio * 0.5 * total + (1 - 1e-6));
    return slc_max(slc_max(pairing->cutoff, for_ratio), (total - (int32_t)distance + 1) / 2);
}

static inline bool slc_is_joined(const slc_pairing *pairing, int32_t m, int32_t n) {
    const uint32_t bit = (uint32_t)(SLC_MOST_DELETIONS + n - m);
    return m <= SLC_LONGEST_JOINED && bit <= 2 * SLC_MOST_DELETIONS &&
           (pairing->joined[m] >> bit & 1);
}

/* Appends a pair that has reached its floor, if it also meets min_ratio. With `is_mirrored`, it is
 * appended both ways round. */
static inline bool slc_keep_neighbor(slc_context *context, const slc_pairing *pairing,
                                     const striclcs_neighbor *neighbor, bool is_mirrored,
                                     slc_neighbor_list *found) {
    const striclcs_neighbor both[2] = {
        *neighbor, {neighbor->choice, neighbor->query, neighbor->length, neighbor->distance}};
    const double least = pairing->selection.min_ratio;
    return (least > 0 && slc_ratio_of(neighbor) < least) ||
           slc_append_neighbors(context, found, both, 1 + is_mirrored);
}

#endif
