/* A group of members, during one task: their floors, and where their answers go. */
#ifndef SLC_MANY_GROUP_H
#define SLC_MANY_GROUP_H

#include "../short/lanes.h"
#include "pairing.h"
#include "singles.h"

#define SLC_LARGEST_GROUP 64

typedef enum { SLC_LANES_UNTRIED, SLC_LANES_OPEN, SLC_LANES_REFUSED } slc_lane_state;

typedef struct {
    slc_lane_set lanes; /* opened when a pair first needs them */
    slc_lane_state lane_state;
    bool have_lanes_floors;
    const slc_pairing *pairing;
    slc_worker *worker;
    slc_singles singles;
    int32_t first, count; /* the members' positions */
    const slc_text *texts;
    int32_t words;        /* in a lane that fits the longest member */
    uint64_t *word_masks; /* the worker's, if they are set for the group's only member */
    /* Diagonal transition skips the next `pause` texts. If it then fails, it skips `next_pause` more. */
    int32_t next_pause, pause;

    int32_t aim;   /* the length of the stream's texts that the floors are for */
    bool is_stale; /* a ratio has risen since the floors were set */
    uint64_t open; /* a bit for each member that could reach its floor, and is not left to a join */
    bool has_room; /* whether some member could reach its floor, even if it is left to a join */
    int32_t least_floor; /* of the open members */
    int32_t floors[SLC_LARGEST_GROUP];

    /* With a limit: each member's best neighbors so far, and the ratio that a new one must have. */
    slc_neighbor_list best[SLC_LARGEST_GROUP];
    double ratios[SLC_LARGEST_GROUP];
} slc_group;

/* One text of the stream. */
typedef struct {
    slc_item item;
    int32_t number; /* its index in the caller's list */
    bool is_mirrored;
} slc_visitor;

void slc_open_group(const slc_pairing *pairing, slc_worker *worker, int32_t first, int32_t count,
                    slc_group *group);

/* Moves the members' best neighbors to the worker's list, and frees the rest. After a failure, this
 * need not be called. */
bool slc_close_group(slc_group *group);

/* Sets the floors for the stream's texts of this length. */
void slc_aim_group(slc_group *group, int32_t length);

static inline int32_t slc_floor_of(const slc_group *group, int32_t member, int32_t length) {
    return group->pairing->cells ? group->pairing->cutoff
                                 : slc_floor_for(group->pairing, group->ratios[member],
                                                 group->texts[member].length + length);
}

/* Takes a pair's answer, which has reached its floor. */
bool slc_record_pair(slc_group *group, int32_t member, const slc_visitor *visitor, int32_t length);

#endif
