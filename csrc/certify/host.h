/* The certifier's dealings with its caller: options, memory and progress.
 *
 * This module is NOT proved; the proof assumes these contracts, none of which mentions the answer.
 * "assigns \nothing" means nothing that the certifier reads: the functions do write the stats. */
#ifndef SLC_CERTIFY_HOST_H
#define SLC_CERTIFY_HOST_H

#include <stdbool.h>

#include "../striclcs.h"

#define SLC_MOST_ITEMS 0x400000000000000 /* 2^58 items to an array, so no byte count overflows */

/* A room is one allocated block, cut into four arrays. The prover takes arrays of different types
 * to be separate, so the contracts need not say so. */
typedef struct {
    striclcs_status status;
    int64_t *scores;
    uint32_t *words;
    int32_t *cells;
    uint16_t *marks;
    size_t bytes;
    size_t held; /* the bytes of this room and of the earlier rooms that are still held */
} slc_room;

#define SLC_NO_ROOM                                                                                \
    { STRICLCS_OK, NULL, NULL, NULL, NULL, 0, 0 }

/* The sizes of striclcs_options in older releases, whose callers are still accepted. The first
 * release's struct ends before `constraint`, and the second's before `route`. */
enum {
    SLC_FIRST_OPTIONS_BYTES = offsetof(striclcs_options, constraint),
    SLC_SECOND_OPTIONS_BYTES = offsetof(striclcs_options, route)
};

/*@ predicate AreOptions(striclcs_options *options) = options != \null ==>
        \valid_read(&options->size) && \valid_read(&options->score_cutoff) &&
        \valid_read(&options->max_span) &&
        (options->size >= SLC_SECOND_OPTIONS_BYTES ==> \valid_read(&options->constraint)); */

/* Returns whether the options, which may be NULL, are valid. If so, it also clears their stats. */
/*@ terminates \true;
    assigns \nothing;
    ensures \result ==> AreOptions(options); */
bool slc_host_accepts(const striclcs_options *options);

/* Allocates a room whose four arrays have these lengths; its status tells of a failure. `beside` is
 * the latest room that is still held, or SLC_NO_ROOM, and counts against max_memory. */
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

/* Frees the room, which may be SLC_NO_ROOM. */
/*@ terminates \true;
    assigns \nothing; */
void slc_host_give_back(const striclcs_options *options, slc_room room);

/* Returns how many bytes max_memory still allows while `beside` is held. */
/*@ terminates \true;
    assigns \nothing; */
size_t slc_host_spare(const striclcs_options *options, slc_room beside);

/* Records in the stats that the call needs `bytes` more than it holds with `beside`. */
/*@ terminates \true;
    assigns \nothing; */
void slc_host_lacks(const striclcs_options *options, slc_room beside, uint64_t bytes);

/* The phases of progress, in the order in which they run. SLC_FIRST_LOOK reports a fraction of 0,
 * and SLC_STARTS stays at the fraction where SLC_FORWARD ended. */
typedef enum { SLC_FIRST_LOOK, SLC_BACKWARD, SLC_FORWARD, SLC_STARTS, SLC_ROWS } slc_phase;

/* Returns false if the caller cancels. A loop calls this in its `step`-th round of `width` cells,
 * and every few million cells it reports that `done` of the phase's `total` is finished. */
/*@ terminates \true;
    assigns \nothing; */
bool slc_host_goes_on(const striclcs_options *options, slc_phase phase, int64_t step, int64_t width,
                      int32_t done, int32_t total);

#endif
