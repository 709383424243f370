#include "thread_pool.h"

#include "memory.h"
#include "threads.h"

typedef struct {
    slc_thread_pool *pool;
    int32_t member;
    slc_thread thread;
} helper;

struct slc_thread_pool {
    slc_counter posted;   /* jobs handed out */
    slc_counter finished; /* jobs done, summed over the helpers */
    slc_job *job;         /* NULL tells the helpers to leave */
    void *argument;
    int32_t size; /* 0 until the helpers are started */
    helper helpers[];
};

static void serve(void *argument) {
    const helper *self = argument;
    slc_thread_pool *pool = self->pool;
    for (size_t next = 1;; next++) {
        slc_counter_await(&pool->posted, next);
        if (!pool->job) {
            return;
        }
        pool->job(pool->argument, self->member);
        slc_counter_increment(&pool->finished);
    }
}

bool slc_pool_open(slc_context *context) {
    if (!SLC_HAS_THREADS) {
        return true;
    }
    const size_t bytes =
        sizeof(slc_thread_pool) + (size_t)context->options.threads * sizeof(helper);
    context->pool = slc_allocate_zeroed(context, 1, bytes);
    return context->pool != NULL;
}

int32_t slc_pool_size(slc_context *context) {
    slc_thread_pool *pool = context->pool;
    if (!pool) {
        return 1;
    }
    if (pool->size == 0) {
        /* Members wait for each other, so a member without a core would hold up all the rest. */
        const size_t cores = context->probe.cores ? (size_t)context->probe.cores : slc_core_count();
        for (pool->size = 1; pool->size < context->options.threads && (size_t)pool->size < cores;
             pool->size++) {
            helper *next = &pool->helpers[pool->size];
            next->pool = pool;
            next->member = pool->size;
            next->thread.run = serve;
            next->thread.argument = next;
            if (!slc_thread_start(&next->thread)) {
                break;
            }
        }
    }
    return pool->size;
}

void slc_pool_run(slc_context *context, slc_job *job, void *argument) {
    const size_t helpers = (size_t)slc_pool_size(context) - 1;
    slc_thread_pool *pool = context->pool;
    if (!pool) {
        job(argument, 0);
        return;
    }
    pool->job = job;
    pool->argument = argument;
    const size_t posted = slc_counter_increment(&pool->posted) + 1;
    job(argument, 0);
    slc_counter_await(&pool->finished, posted * helpers);
}

void slc_pool_close(slc_context *context) {
    slc_thread_pool *pool = context->pool;
    if (!pool) {
        return;
    }
    pool->job = NULL;
    slc_counter_increment(&pool->posted);
    for (int32_t member = 1; member < pool->size; member++) {
        slc_thread_join(&pool->helpers[member].thread);
    }
    context->pool = NULL;
}
