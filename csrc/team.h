/* Helper threads. They exist only in a build with STRICLCS_THREADS (POSIX threads and GNU atomics);
 * otherwise the team is the calling thread alone. */
#ifndef SLC_TEAM_H
#define SLC_TEAM_H

#include "context.h"

/* Alone on its cache line, since another core polls it. */
typedef struct {
    size_t value;
    char padding[64 - sizeof(size_t)];
} slc_counter;

/* Member 0 is the calling thread. */
typedef void slc_job(void *argument, int32_t member);

bool slc_team_open(slc_context *context);
void slc_team_close(slc_context *context);

/* Starts the helpers on first use. A thread that cannot start just makes the team smaller. */
int32_t slc_team_size(slc_context *context);

/* Runs the job once on every member, and waits for all. */
void slc_team_run(slc_context *context, slc_job *job, void *argument);

/* What was written before an increment is visible to whoever reads the new value. */
size_t slc_counter_read(const slc_counter *counter);
size_t slc_counter_increment(slc_counter *counter); /* returns the old value */
void slc_counter_await(const slc_counter *counter, size_t value);

/* Gives up the core for a fraction of a millisecond. */
void slc_nap(void);

#endif
