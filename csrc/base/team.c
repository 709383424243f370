#include "team.h"

#include "memory.h"
#include "threads.h"

typedef struct {
    slc_team *team;
    int32_t member;
    slc_thread thread;
} helper;

struct slc_team {
    slc_counter posted;   /* jobs handed out */
    slc_counter finished; /* jobs done, summed over the helpers */
    slc_job *job;         /* NULL tells the helpers to leave */
    void *argument;
    int32_t size; /* 0 until the helpers are started */
    helper helpers[];
};

static void serve(void *argument) {
    const helper *self = argument;
    slc_team *team = self->team;
    for (size_t next = 1;; next++) {
        slc_counter_await(&team->posted, next);
        if (!team->job) {
            return;
        }
        team->job(team->argument, self->member);
        slc_counter_increment(&team->finished);
    }
}

bool slc_team_open(slc_context *context) {
    if (!SLC_HAS_THREADS) {
        return true;
    }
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
            next->thread.run = serve;
            next->thread.argument = next;
            if (!slc_thread_start(&next->thread)) {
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
        slc_thread_join(&team->helpers[member].thread);
    }
    context->team = NULL;
}
