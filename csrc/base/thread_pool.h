/* A call's helper threads. Where none can start, the pool is the calling thread alone. */
#ifndef SLC_BASE_THREAD_POOL_H
#define SLC_BASE_THREAD_POOL_H

#include "context.h"

/* Member 0 is the calling thread. */
typedef void slc_job(void *argument, int32_t member);

bool slc_pool_open(slc_context *context);
void slc_pool_close(slc_context *context);

/* Starts the helpers on first use. A thread that cannot start just makes the pool smaller. */
int32_t slc_pool_size(slc_context *context);

/* Runs the job once on every member, and waits for all. */
void slc_pool_run(slc_context *context, slc_job *job, void *argument);

#endif
