/* The certifier's dealings with its caller: options, memory and progress.
 *
 * This module is NOT proved; the proof assumes these contracts. None of them speaks of the answer.
 * "assigns \nothing" means nothing that the certifier reads: they do write the caller's stats. */
#ifndef SLC_CERTIFY_HOST_H
#define SLC_CERTIFY_HOST_H

#include <stdbool.h>

#include "../striclcs.h"

#define SLC_MOST_ITEMS 0x400000000000000 /* 2^58, so that their bytes can be counted */

/* One block, cut into four arrays. The prover takes arrays of different types to be separate, so
 * the contracts need not say so. */
typedef struct {
    striclcs_status status;
    int64_t *scores;
    uint32_t *words;
    int32_t *cells;
    uint16_t *marks;
    size_t bytes;
    size_t held; /* these bytes, and those of the rooms that it was taken beside */
} slc_room;

#define SLC_NO_ROOM                                                                                \
    { STRICLCS_OK, NULL, NULL, NULL, NULL, 0, 0 }

/* The first release's options end before the constraint, and the second's before the route. */
enum {
    SLC_FIRST_OPTIONS_BYTES = offsetof(striclcs_options, constraint),
    SLC_SECOND_OPTIONS_BYTES = offsetof(striclcs_options, route)
};

/*@ predicate AreOptions(striclcs_options *options) = options != \null ==>
        \valid_read(&options->size) && \valid_read(&options->score_cutoff) &&
        \valid_read(&options->max_span) &&
        (options->size >= SLC_SECOND_OPTIONS_BYTES ==> \valid_read(&options->constraint)); */

/* Whether the options, which may be NULL, are valid. If so, it clears their stats. */
/*@ terminates \true;
    assigns \nothing;
    ensures \result ==> AreOptions(options); */
bool slc_host_accepts(const striclcs_options *options);

/* `beside` is the last room taken and still held, or SLC_NO_ROOM. */
/*@ requires 0 <= scores <= SLC_MOST_ITEMS && 0 <= words <= SLC_MOST_ITEMS;
    requires 0 <= cells <= SLC_MOST_ITEMS && 0 <= marks <= SLC_MOST_ITEMS;
    terminates \true;
    assigns \nothing;
    ensures valid: \result.status == STRICLCS_OK ==>
        \valid(\result.scores + (0 .. scores - 1)) && \valid(\result.words + (0 .. words - 1)) &&
        \valid(\result.cells + (0 .. cells - 1)) && \valid(\result.marks + (0 .. marks - 1));
    ensures apart: \result.status == STRICLCS_OK ==>
        \base_addr(\result.words) != \base_addr(beside.words); */
slc_room slc_host_take(const striclcs_options *options, slc_room beside, int64_t scores,
                       int64_t words, int64_t cells, int64_t marks);

/* SLC_NO_ROOM is allowed. */
/*@ terminates \true;
    assigns \nothing; */
void slc_host_give_back(const striclcs_options *options, slc_room room);

/* The bytes that max_memory leaves. */
/*@ terminates \true;
    assigns \nothing; */
size_t slc_host_spare(const striclcs_options *options, slc_room beside);

/* Notes that this many more bytes are needed. */
/*@ terminates \true;
    assigns \nothing; */
void slc_host_lacks(const striclcs_options *options, slc_room beside, uint64_t bytes);

/* In the order in which they run. A first look is reported as no progress, and the search for the
 * pattern's starts as none since the forward sweep. */
typedef enum { SLC_FIRST_LOOK, SLC_BACKWARD, SLC_FORWARD, SLC_STARTS, SLC_ROWS } slc_phase;

/* Notes a loop's `step`-th round, of `width` cells, with `done` of the phase's `total` behind.
 * False if the caller cancels. */
/*@ terminates \true;
    assigns \nothing; */
bool slc_host_goes_on(const striclcs_options *options, slc_phase phase, int64_t step, int64_t width,
                      int32_t done, int32_t total);

#endif
