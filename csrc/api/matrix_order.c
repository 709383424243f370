#include "matrix_order.h"

#include <string.h>

#include "../base/memory.h"
#include "../base/progress.h"
#include "options.h"

/* Sorts the list's members by their lane class, leaving out those that lack a required pattern. The
 * counting sort is stable, so members that were neighbours still write neighbouring cells. */
static bool sort_members(slc_context *context, slc_text_list *list) {
    const bool keeps_all = context->options.constraint > STRICLCS_SEQ_IC;
    size_t *members = slc_allocate(context, list->count, sizeof *members);
    size_t next[SLC_LANE_CLASSES + 1] = {0};
    for (size_t k = 0; k < list->count; k++) {
        next[slc_lane_class(list->texts[k].length) + 1] += keeps_all || list->intervals[k].count;
    }
    for (int k = 0; k < SLC_LANE_CLASSES; k++) {
        next[k + 1] += next[k];
    }
    for (size_t k = 0; members && k < list->count; k++) {
        if (keeps_all || list->intervals[k].count) {
            members[next[slc_lane_class(list->texts[k].length)]++] = k;
        }
    }
    list->members = members;
    list->count = next[SLC_LANE_CLASSES];
    return members != NULL;
}

bool slc_order_matrix(slc_context *context, slc_matrix *job) {
    slc_batch *whole = &job->whole;
    const size_t cells = whole->queries.count * whole->columns;
    if (!sort_members(context, &whole->queries) ||
        (!job->symmetric && !sort_members(context, &whole->choices))) {
        return false;
    }
    whole->choices = job->symmetric ? whole->queries : whole->choices;
    const bool has_gaps = whole->queries.count * whole->choices.count < cells;
    for (size_t done = 0; has_gaps && done < cells; done += SLC_CELLS_PER_TICK) {
        const size_t count = slc_least(cells - done, SLC_CELLS_PER_TICK);
        memset(whole->lengths + done, 0xFF, count * sizeof *whole->lengths);
        if (!slc_spend(context, count)) {
            return false;
        }
    }
    return true;
}

bool slc_cut_matrix(slc_context *context, slc_matrix *job) {
    const slc_text_list *choices = &job->whole.choices;
    const size_t queries = job->whole.queries.count;
    size_t groups = 0;
    job->has_batches = slc_is_packed_str_ic(&context->options) && !job->avoidance;
    job->groups = slc_allocate(context, (uint64_t)choices->count + 1, sizeof *job->groups);
    if (!job->groups) {
        return false;
    }
    for (size_t c = 0; c < choices->count; c++) {
        const int32_t lane_class = slc_lane_class(choices->texts[choices->members[c]].length);
        if (c == 0 || !job->has_batches ||
            c - job->groups[groups - 1] >= slc_lanes_for(lane_class)) {
            job->groups[groups++] = c;
        }
    }
    job->groups[groups] = choices->count;
    const size_t shares = job->worker_count > 1 ? job->worker_count * SLC_TASKS_PER_WORKER : 1;
    job->task_length = slc_least(SLC_LONGEST_TASK, queries * groups / shares + 1);
    job->tasks_per_group = (queries + job->task_length - 1) / job->task_length;
    job->tasks = job->tasks_per_group * groups;
    return true;
}
