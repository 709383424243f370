/* The certifier's dealings with its caller: options, memory and progress.
 *
 * This module is NOT proved; the proof assumes these contracts. None of them speaks of the answer.
 * "assigns \nothing" means nothing that the certifier reads: they do write the caller's stats. */
#ifndef SLC_CERTIFY_HOST_H
#define SLC_CERTIFY_HOST_H

#include <stdbool.h>

#include "../striclcs.h"

typedef struct {
    striclcs_status status;
    uint32_t *words;
    int32_t *cells;
    size_t bytes;
} slc_room;

/* Whether the options, which may be NULL, are valid. If so, it clears their stats. */
/*@ terminates \true;
    assigns \nothing;
    ensures \result && options != \null ==> \valid_read(options); */
bool slc_host_accepts(const striclcs_options *options);

/*@ requires 0 <= words && 0 <= cells;
    terminates \true;
    assigns \nothing;
    ensures \result.status == STRICLCS_OK ==>
        \valid(\result.words + (0 .. words - 1)) && \valid(\result.cells + (0 .. cells - 1)); */
slc_room slc_host_take(const striclcs_options *options, int32_t words, int32_t cells);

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

#endif
