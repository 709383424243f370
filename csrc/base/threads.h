/* The system's threads: POSIX or Windows in a build with STRICLCS_THREADS, and otherwise none. */
#ifndef SLC_BASE_THREADS_H
#define SLC_BASE_THREADS_H

#include <stdbool.h>
#include <stddef.h>

#ifdef STRICLCS_THREADS
#define SLC_HAS_THREADS 1
#else
#define SLC_HAS_THREADS 0
#endif

/* A counter is padded to fill a cache line, since another core polls it. */
typedef struct {
    size_t value;
    char padding[64 - sizeof(size_t)];
} slc_counter;

typedef struct {
    void (*run)(void *argument);
    void *argument;
    union {
        void *handle;
        char room[16]; /* for a pthread_t */
    } system;
} slc_thread;

/* Returns false if the thread cannot start. Otherwise *thread must not move until it is joined. */
bool slc_thread_start(slc_thread *thread);
void slc_thread_join(slc_thread *thread);

/* What was written before an increment is visible to whoever reads the new value. */
size_t slc_counter_read(const slc_counter *counter);
size_t slc_counter_increment(slc_counter *counter); /* returns the old value */
void slc_counter_await(const slc_counter *counter, size_t value);

/* Returns how many cores this thread may run on, or SIZE_MAX if the system does not say. Without
 * sched_getaffinity, as on Windows and macOS, it counts all the machine's cores. */
size_t slc_core_count(void);

/* Sleeps briefly: for 0.2 ms on POSIX, and at least a timer tick on Windows. */
void slc_nap(void);

#endif
