#if defined(STRICLCS_THREADS) && !defined(_POSIX_C_SOURCE)
#define _POSIX_C_SOURCE 200112L /* NOLINT: the name that asks libc for nanosleep */
#endif

#include "team.h"

#ifdef STRICLCS_THREADS

#include <pthread.h>
#include <sched.h>
#include <time.h>

/* Jobs come microseconds apart, sooner than a sleeping thread wakes: poll first, sleep last. */
#define POLLS_BEFORE_YIELDING 50000
#define POLLS_BEFORE_NAPPING 54000

typedef struct {
    slc_team *team;
    int32_t member;
    pthread_t thread;
} helper;

struct slc_team {
    slc_counter posted;   /* jobs handed out */
    slc_counter finished; /* jobs done, summed over the helpers */
    slc_job *job;         /* NULL tells the helpers to leave */
    void *argument;
    int32_t size; /* 0 until the helpers are started */
    helper helpers[];
};

size_t slc_counter_read(const slc_counter *counter) {
    return __atomic_load_n(&counter->value, __ATOMIC_ACQUIRE);
}

size_t slc_counter_increment(slc_counter *counter) {
    return __atomic_fetch_add(&counter->value, 1, __ATOMIC_ACQ_REL);
}

void slc_nap(void) {
    const struct timespec span = {0, 200000};
    nanosleep(&span, NULL);
}

/* No pause instruction: a hypervisor may take a loop of them as a cue to run something else. */
void slc_counter_await(const slc_counter *counter, size_t value) {
    for (uint64_t polls = 0; slc_counter_read(counter) < value; polls++) {
        if (polls >= POLLS_BEFORE_NAPPING) {
            slc_nap();
        } else if (polls >= POLLS_BEFORE_YIELDING) {
            sched_yield();
        }
    }
}

static void *serve(void *argument) {
    const helper *self = argument;
    slc_team *team = self->team;
    for (size_t next = 1;; next++) {
        slc_counter_await(&team->posted, next);
        if (!team->job) {
            return NULL;
        }
        team->job(team->argument, self->member);
        slc_counter_increment(&team->finished);
    }
}

bool slc_team_open(slc_context *context) {
    const size_t bytes = sizeof(slc_team) + (size_t)context->options.threads * sizeof(helper);
    context->team = slc_allocate_zeroed(context, 1, bytes);
    return context->team != NULL;
}

int32_t slc_team_size(slc_context *context) {
    slc_team *team = context->team;
    if (!team) {
        return 1;
    }
    if (team->size == 0) {
        for (team->size = 1; team->size < context->options.threads; team->size++) {
            helper *next = &team->helpers[team->size];
            next->team = team;
            next->member = team->size;
            if (pthread_create(&next->thread, NULL, serve, next) != 0) {
                break;
            }
        }
    }
    return team->size;
}

void slc_team_run(slc_context *context, slc_job *job, void *argument) {
    const size_t helpers = (size_t)slc_team_size(context) - 1;
    slc_team *team = context->team;
    if (!team) {
        job(argument, 0);
        return;
    }
    team->job = job;
    team->argument = argument;
    const size_t posted = slc_counter_increment(&team->posted) + 1;
    job(argument, 0);
    slc_counter_await(&team->finished, posted * helpers);
}

void slc_team_close(slc_context *context) {
    slc_team *team = context->team;
    if (!team) {
        return;
    }
    team->job = NULL;
    slc_counter_increment(&team->posted);
    for (int32_t member = 1; member < team->size; member++) {
        pthread_join(team->helpers[member].thread, NULL);
    }
    context->team = NULL;
}

#else

size_t slc_counter_read(const slc_counter *counter) { return counter->value; }

size_t slc_counter_increment(slc_counter *counter) { return counter->value++; }

void slc_nap(void) {}

void slc_counter_await(const slc_counter *counter, size_t value) {
    (void)counter;
    (void)value;
}

bool slc_team_open(slc_context *context) { return context->team == NULL; }

int32_t slc_team_size(slc_context *context) {
    (void)context;
    return 1;
}

void slc_team_run(slc_context *context, slc_job *job, void *argument) {
    (void)context;
    job(argument, 0);
}

void slc_team_close(slc_context *context) { (void)context; }

#endif
