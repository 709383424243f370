/* Callbacks for the proved algorithms: progress, cancellation and tracing.
 *
 * This module is NOT proved; the proof assumes these contracts, none of which mentions the answer.
 * Here "assigns \nothing" means that a function writes nothing that the proved code reads. `host`
 * is the call's context. */
#ifndef SLC_PAPER_HOST_H
#define SLC_PAPER_HOST_H

#include <stdbool.h>
#include <stdint.h>

/* Counts the work of this many cell reads, and may report that `done` of the stage's `total` steps
 * are over. Returns false if the caller cancels. */
/*@ terminates \true;
    assigns \nothing; */
bool slc_paper_goes_on(void *host, int64_t reads, int32_t done, int32_t total);

/* These two report an entry of W, or a query's answer, to the probe's observer, if any. The
 * arguments are the fields of STRICLCS_EVENT_W and of STRICLCS_EVENT_QUERY. */
/*@ terminates \true;
    assigns \nothing; */
void slc_paper_shows_w(void *host, int32_t side, int32_t column, int32_t row);

/*@ terminates \true;
    assigns \nothing; */
void slc_paper_shows_query(void *host, int32_t direction, int32_t i, int32_t j, int32_t answer,
                           int32_t side);

#endif
