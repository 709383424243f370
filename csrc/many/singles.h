/* Hands the pairs of a batch, one at a time, to the plans for a single pair. */
#ifndef SLC_MANY_SINGLES_H
#define SLC_MANY_SINGLES_H

#include "../base/intervals.h"
#include "batch.h"
#include "crew.h"
#include "renaming.h"

/* One text of a pair. */
typedef struct {
    const slc_text *text;
    const slc_intervals *intervals; /* NULL if they are not known */
    bool is_borrowed;               /* its symbols are the caller's own memory, and may change */
} slc_item;

/* What is kept of a pair's B for the next pair, in case that has the same B. Set the first two
 * fields, and leave the rest zero. */
typedef struct {
    slc_worker *worker;
    const slc_batch *batch;
    const slc_text *source; /* B as the batch has it, or NULL if nothing is kept */
    bool is_renamed;
    slc_renaming renaming;
    slc_text b, pattern;
    slc_automaton avoidance;
    void *masks;
    int32_t pairs;     /* how many pairs have had this B */
    uint64_t marks[2]; /* the renamed copies were allocated between these */
    uint64_t mask_marks[2];
} slc_singles;

/* Sets *length to l', or to -1 if that is below `floor`. B must not be borrowed. */
bool slc_measure_singly(slc_singles *singles, const slc_item *a, const slc_item *b, int32_t floor,
                        int32_t *length);

/* Frees what is kept. */
void slc_end_singles(slc_singles *singles);

#endif
