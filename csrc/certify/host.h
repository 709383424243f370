/* The certifier's dealings with its caller: options, memory and progress.
 *
 * This module is NOT proved; the proof assumes these contracts. None of them speaks of the answer.
 * "assigns \nothing" means nothing that the certifier reads: they do write the caller's stats. */
#ifndef SLC_CERTIFY_HOST_H
#define SLC_CERTIFY_HOST_H

#include <stdbool.h>

#include "../striclcs.h"

#define SLC_MOST_ITEMS 0x400000000000000 /* 2^58, so that their bytes can be counted */

typedef struct {
    striclcs_status status;
    int64_t *scores;
    uint32_t *words;
    int32_t *cells;
    size_t bytes;
} slc_room;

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

/* One block, cut into three arrays. The prover takes arrays of different types to be separate, so
 * the contracts need not say so. */
/*@ requires 0 <= words <= SLC_MOST_ITEMS && 0 <= cells <= SLC_MOST_ITEMS;
    requires 0 <= scores <= SLC_MOST_ITEMS;
    terminates \true;
    assigns \nothing;
    ensures \result.status == STRICLCS_OK ==>
        \valid(\result.words + (0 .. words - 1)) && \valid(\result.cells + (0 .. cells - 1)) &&
        \valid(\result.scores + (0 .. scores - 1)); */
slc_room slc_host_take(const striclcs_options *options, int64_t words, int64_t cells,
                       int64_t scores);

/*@ terminates \true;
    assigns \nothing; */
void slc_host_give_back(const striclcs_options *options, slc_room room);

typedef enum { SLC_STARTS_OF_A = 0, SLC_STARTS_OF_B = 1, SLC_ROWS = 2 } slc_phase;

/* Notes a loop's `step`-th round, of `width` cells, with `done` of the phase's `total` behind.
 * False if the caller cancels. */
/*@ terminates \true;
    assigns \nothing; */
bool slc_host_goes_on(const striclcs_options *options, slc_phase phase, int32_t step, int32_t width,
                      int32_t done, int32_t total);

/* Which of several passes down A is running. An aside is extra work, reported as no progress. */
typedef struct {
    int32_t number, count;
    bool is_aside;
} slc_lap;

/* The same as slc_host_goes_on, at a lap's `step`-th row of `total`. */
/*@ terminates \true;
    assigns \nothing; */
bool slc_host_lap_goes_on(const striclcs_options *options, slc_lap lap, int64_t step, int64_t width,
                          int32_t total);

#endif
