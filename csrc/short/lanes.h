/* One text against several short ones at once, each in its own lane of a vector. */
#ifndef SLC_SHORT_LANES_H
#define SLC_SHORT_LANES_H

#include "lane_masks.h"

/* A text's lane class follows from its length. The texts of one class take lanes of one width,
 * which grows with the class. Those of the last class are too long for lanes. */
#define SLC_MOST_LANE_WORDS (SLC_SHORT_WORDS + 1) /* a lane's words have only 63 columns */
#define SLC_LANE_CLASSES (SLC_MOST_LANE_WORDS + 3)
int32_t slc_lane_class(int32_t length);

/* How many members of this class share the lanes. */
int32_t slc_lanes_for(int32_t lane_class);

/* If the members take several words, the lanes can run on only some of them. A part is this many adjacent members, which share a vector. */
#define SLC_LANE_PART 4

/* Given a bit for each of some members, returns the bit of the first member of each one's part. */
static inline uint64_t slc_parts_with(uint64_t members) {
    members |= members >> 2;
    return (members | members >> 1) & 0x1111U;
}

/* A member's floor is the least length that is of use. A floor of SLC_CLOSED_LANE, which no length reaches, closes the lane. */
#define SLC_CLOSED_LANE 0x7FFF

/* Where lengths go in a matrix. Text k's cell for member c is at text_numbers[k] * text_stride +
 * member_numbers[c] * member_stride. A length below the cutoff is written as -1. */
typedef struct {
    int32_t *cells;
    const int32_t *text_numbers, *member_numbers;
    size_t text_stride, member_stride;
    int32_t cutoff;
    int32_t mirrored; /* for this many of the first texts, the transposed cells are written too */
} slc_lane_cells;

/* Some texts to measure. */
typedef struct {
    const slc_text *texts;
    const slc_intervals *intervals; /* read only if the members have theirs */
    int32_t count;
    const slc_lane_cells *out; /* NULL to leave the last text's lengths in the lanes */
} slc_lane_run;

typedef struct slc_lane_set {
    slc_lane_word first_row;
    slc_lane_word floors, below_floors; /* the second is 1 less, but never negative */
    slc_lane_word lengths;
    slc_lane_masks masks;
    int32_t least_floor;
    slc_lane_word *row; /* room for the current row, and then a kept row for each interval */
    int32_t kept_rows;  /* how many of those there is room for */
    uint64_t scored;
    void (*measure)(struct slc_lane_set *lanes, const slc_lane_run *run, int part);
} slc_lane_set;

/* Puts the members in the lanes. slc_close_lanes must follow, even if this fails. */
bool slc_open_lanes(slc_context *context, const slc_lane_members *members, slc_lane_set *lanes);
void slc_close_lanes(slc_context *context, const slc_lane_set *lanes);

/* Sets each member's floor. This must come before the first measurement. */
void slc_set_lane_floors(slc_lane_set *lanes, const int32_t *floors);

/* Returns how many of the run's first texts the lanes should take. */
int32_t slc_suiting_lanes(const slc_context *context, const slc_lane_set *lanes,
                          const slc_lane_run *run);

/* Measures each text against at least the members in `wanted`, which must be all of them if the run
 * has cells. Some lane must be open, with a floor that the text's length allows. A length below its
 * member's floor may come out too low. */
bool slc_run_lanes(slc_context *context, slc_lane_set *lanes, const slc_lane_run *run,
                   uint64_t wanted);

/* These two functions read the last measurement. The first returns a bit for each member that
 * reached its floor, and only the bits of the members that were measured have a meaning. */
uint64_t slc_reaching_lanes(slc_lane_set *lanes);

static inline int32_t slc_lane_length(slc_lane_set *lanes, int32_t member) {
    const int32_t bit = member * lanes->masks.field_bits;
    return (int32_t)(slc_lanes_of(&lanes->lengths)[bit / SLC_WORD_BITS] >> bit % SLC_WORD_BITS &
                     0xFFFF);
}

#endif
