/* The match masks of a few texts, the members, with each in a field of 16, 32 or 64 bits. A field's
 * top bit is not a column: it catches the carry, which would otherwise run into the next field. A
 * member of more than 63 symbols has its field in several words. */
#ifndef SLC_SHORT_LANE_MASKS_H
#define SLC_SHORT_LANE_MASKS_H

#include "../base/problem.h"
#include "../base/targets.h"

#define SLC_LANE_WORDS 16 /* words side by side: several vectors, so that their latencies overlap */
#define SLC_LANE_CHUNKS (SLC_LANE_WORDS / SLC_CHUNK_WORDS)

/* One word of every member. */
typedef struct {
    slc_chunk chunks[SLC_LANE_CHUNKS];
} slc_lane_word;

/* Views a lane word as plain words. The cast is safe, since a vector may be read as its
 * elements. */
static inline uint64_t *slc_lanes_of(slc_lane_word *word) { return (uint64_t *)(void *)word; }

typedef struct {
    const slc_text *texts;
    const slc_intervals *intervals; /* NULL for the plain LCS; otherwise none is empty */
    int32_t count;
    int32_t pattern_length;
    uint32_t *slots; /* scratch, by symbol: all 0 between uses */
} slc_lane_members;

typedef struct {
    slc_lane_members members;
    int32_t longest; /* the longest member's length, or 1 if all are empty */
    int32_t field_bits;
    int32_t words;           /* the lane words in a row */
    slc_lane_word *match[2]; /* by direction; a symbol's mask begins at its slot */
    /* By direction, then by interval from the last to the first: a mask of the columns in that
     * interval's flank. A member with fewer than `intervals` intervals repeats its first one. */
    slc_lane_word *flanks[2];
    int32_t intervals;
} slc_lane_masks;

/* The mask of the text's k-th symbol, where k counts from the text's end for SLC_SUFFIX. */
static inline slc_lane_word *slc_lane_match(const slc_lane_masks *masks, const slc_text *text,
                                            int direction, int32_t k) {
    const int32_t position = direction == SLC_PREFIX ? k : text->length - 1 - k;
    return masks->match[direction] + masks->members.slots[slc_symbol(text, position)];
}

/* Builds the masks. This sets the members' slots even if it fails, so slc_lane_masks_free must
 * follow. */
bool slc_lane_masks_new(slc_context *context, const slc_lane_members *members,
                        slc_lane_masks *masks);
void slc_lane_masks_free(slc_context *context, const slc_lane_masks *masks);

#endif
