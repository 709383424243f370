/* The plan for the pairs of a group and a block of the stream that the filters have let through. */
#ifndef SLC_MANY_BLOCK_PLAN_H
#define SLC_MANY_BLOCK_PLAN_H

#include "group.h"

#define SLC_BLOCK_TEXTS 64

/* Up to SLC_BLOCK_TEXTS consecutive texts of the stream. */
typedef struct {
    const slc_text *texts;
    const slc_intervals *intervals; /* NULL if they are not known */
    const int32_t *numbers;
    int32_t mirrored; /* the answers for this many of the first texts are mirrored */
    bool is_borrowed;
    /* By member: a bit for each text that it must be compared with. `any` is their union, and `all` their intersection. */
    uint64_t wanted[SLC_LARGEST_GROUP];
    uint64_t any, all;
} slc_text_block;

bool slc_solve_block(slc_group *group, const slc_text_block *block);

/* Returns the picoseconds that the group's lanes, or its one member's row, take for one text. */
uint64_t slc_cost_of_visit(const slc_group *group, uint64_t members);

#endif
