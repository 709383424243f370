/* A task is a join, or one group of members with one slice of the stream. */
#include "schedule.h"

#include "../base/memory.h"
#include "../base/thread_pool.h"
#include "block_plan.h"
#include "joins.h"
#include "stream.h"

typedef struct {
    const slc_pairing *pairing;
    slc_join *joins;
    size_t join_count;
    int32_t *edges; /* group g is the members at positions [edges[g], edges[g + 1]) */
    int32_t groups;
    int32_t slices, run;
} schedule;

/* The groups are taken last first, since the longest members take longest. */
static bool run_scheduled(const void *job, slc_worker *worker, size_t task) {
    const schedule *plan = job;
    if (task < plan->join_count) {
        return slc_run_join(plan->pairing, worker, &plan->joins[task]);
    }
    const size_t rest = task - plan->join_count;
    const int32_t *edges = plan->edges + (plan->groups - 1) - rest / (size_t)plan->slices;
    const slc_stream_slice slice = {(int32_t)(rest % (size_t)plan->slices), plan->slices,
                                    plan->run};
    slc_group group;
    slc_open_group(plan->pairing, worker, edges[0], edges[1] - edges[0], &group);
    return slc_read_stream(&group, &slice) && slc_close_group(&group);
}

/* Members share a group only if the lanes can help: by answering, or by ruling pairs out. */
static bool cut_groups(slc_context *context, schedule *plan) {
    const slc_pairing *pairing = plan->pairing;
    const slc_collection *members = pairing->members;
    const bool has_lanes =
        pairing->stream && (pairing->batch->is_str_ic || !pairing->cells || pairing->cutoff > 0);
    plan->edges = slc_allocate(context, (uint64_t)members->count + 1, sizeof *plan->edges);
    if (!plan->edges) {
        return false;
    }
    for (int32_t k = 0; k < members->count; k++) {
        const int32_t room =
            has_lanes ? slc_lanes_for(slc_lane_class(members->texts[k].length)) : 1;
        if (k == 0 || k - plan->edges[plan->groups - 1] >= room) {
            plan->edges[plan->groups++] = k;
        }
    }
    plan->edges[plan->groups] = members->count;
    return true;
}

/* Each slice of a ranking must raise its own floors, so a ranking has only enough slices to occupy
 * the workers. A lone worker gets slices only so that it can report its progress. */
static void cut_slices(schedule *plan, int32_t workers) {
    const slc_pairing *pairing = plan->pairing;
    const int32_t texts =
        pairing->stream ? pairing->stream->count : (int32_t)pairing->unprepared.count;
    const int32_t tasks = slc_is_ranked(pairing) ? workers : workers * SLC_TASKS_PER_WORKER;
    const int32_t most = workers > 1 ? texts : texts / SLC_SHORTEST_SLICE;
    plan->slices = slc_max(1, slc_min(most, (tasks - 1) / slc_max(1, plan->groups) + 1));
    plan->run = plan->slices == 1
                    ? SLC_BLOCK_TEXTS
                    : slc_clamp(texts / plan->slices / SLC_RUNS_PER_SLICE, 1, SLC_BLOCK_TEXTS);
}

bool slc_run_pairing(slc_context *context, slc_pairing *pairing, slc_neighbor_list *found) {
    schedule plan = {.pairing = pairing};
    if (!slc_plan_joins(context, pairing, &plan.joins, &plan.join_count) ||
        !cut_groups(context, &plan)) {
        return false;
    }
    cut_slices(&plan, slc_pool_size(context));
    const slc_tasks tasks = {run_scheduled, &plan,
                             plan.join_count + (size_t)plan.groups * (size_t)plan.slices,
                             slc_alphabet_of(&pairing->batch->names)};
    return slc_run_tasks(context, &tasks, found);
}
