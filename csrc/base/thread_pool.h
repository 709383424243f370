/* A call's helper threads. Where none can start, the pool is the calling thread alone. */
#ifndef SLC_BASE_THREAD_POOL_H
#define SLC_BASE_THREAD_POOL_H

#include "context.h"

/* A job runs once on each member of the pool. Member 0 is the calling thread. */
typedef void slc_job(void *argument, int32_t member);

bool slc_pool_open(slc_context *context);
void slc_pool_close(slc_context *context);

/* Returns the number of threads, the caller's included, and starts the helpers on first use. A
 * helper that cannot start just makes the pool smaller. */
int32_t slc_pool_size(slc_context *context);

/* Runs the job once on every member, and waits for all. */
void slc_pool_run(slc_context *context, slc_job *job, void *argument);

#endif
