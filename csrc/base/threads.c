#include "features.h"

#include "threads.h"

#include <stdint.h>

#include "tuning.h"

#if defined(STRICLCS_THREADS) && defined(_WIN32)

#include <process.h>
#include <windows.h>

static unsigned __stdcall enter_thread(void *thread) {
    const slc_thread *self = thread;
    self->run(self->argument);
    return 0;
}

bool slc_thread_start(slc_thread *thread) {
    thread->system.handle = (HANDLE)_beginthreadex(NULL, 0, enter_thread, thread, 0, NULL);
    return thread->system.handle != NULL;
}

void slc_thread_join(slc_thread *thread) {
    WaitForSingleObject(thread->system.handle, INFINITE);
    CloseHandle(thread->system.handle);
}

size_t slc_counter_read(const slc_counter *counter) {
    const size_t value = *(const volatile size_t *)&counter->value;
    MemoryBarrier();
    return value;
}

size_t slc_counter_increment(slc_counter *counter) {
#ifdef _WIN64
    return (size_t)InterlockedExchangeAdd64((volatile LONG64 *)&counter->value, 1);
#else
    return (size_t)InterlockedExchangeAdd((volatile LONG *)&counter->value, 1);
#endif
}

size_t slc_core_count(void) {
    SYSTEM_INFO system;
    GetSystemInfo(&system);
    return system.dwNumberOfProcessors;
}

void slc_nap(void) { Sleep(1); }

static void yield_core(void) { SwitchToThread(); }

#elif defined(STRICLCS_THREADS)

#include <pthread.h>
#include <sched.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

typedef char a_pthread_fits[sizeof(pthread_t) <= sizeof((slc_thread *)0)->system ? 1 : -1];

static void *enter_thread(void *thread) {
    const slc_thread *self = thread;
    self->run(self->argument);
    return NULL;
}

bool slc_thread_start(slc_thread *thread) {
    pthread_t started;
    if (pthread_create(&started, NULL, enter_thread, thread) != 0) {
        return false;
    }
    memcpy(thread->system.room, &started, sizeof started);
    return true;
}

void slc_thread_join(slc_thread *thread) {
    pthread_t started;
    memcpy(&started, thread->system.room, sizeof started);
    pthread_join(started, NULL);
}

size_t slc_counter_read(const slc_counter *counter) {
    return __atomic_load_n(&counter->value, __ATOMIC_ACQUIRE);
}

size_t slc_counter_increment(slc_counter *counter) {
    return __atomic_fetch_add(&counter->value, 1, __ATOMIC_ACQ_REL);
}

size_t slc_core_count(void) {
#if defined(CPU_COUNT)
    cpu_set_t allowed;
    const long cores = sched_getaffinity(0, sizeof allowed, &allowed) ? 0 : CPU_COUNT(&allowed);
#elif defined(_SC_NPROCESSORS_ONLN)
    const long cores = sysconf(_SC_NPROCESSORS_ONLN);
#else
    const long cores = 0;
#endif
    return cores > 0 ? (size_t)cores : SIZE_MAX;
}

void slc_nap(void) {
    const struct timespec span = {0, 200000};
    nanosleep(&span, NULL);
}

static void yield_core(void) { sched_yield(); }

#else

bool slc_thread_start(slc_thread *thread) {
    (void)thread;
    return false;
}

void slc_thread_join(slc_thread *thread) { (void)thread; }

size_t slc_counter_read(const slc_counter *counter) { return counter->value; }

size_t slc_counter_increment(slc_counter *counter) { return counter->value++; }

size_t slc_core_count(void) { return 1; }

void slc_nap(void) {}

static void yield_core(void) {}

#endif

/* The loop has no pause instruction, since a hypervisor may take a run of those as a cue to give
 * the core away. */
void slc_counter_await(const slc_counter *counter, size_t value) {
    for (uint64_t polls = 0; slc_counter_read(counter) < value; polls++) {
        if (polls >= SLC_POLLS_BEFORE_NAPPING) {
            slc_nap();
        } else if (polls >= SLC_POLLS_BEFORE_YIELDING) {
            yield_core();
        }
    }
}
