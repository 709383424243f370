#include "crew.h"

#include <string.h>

#include "../api/call.h"
#include "../base/memory.h"
#include "../base/progress.h"
#include "../base/thread_pool.h"

typedef struct {
    slc_counter next_task;
    slc_counter failed_workers;
    slc_counter finished_helpers;
    slc_context *caller;
    const slc_tasks *tasks;
    slc_worker *workers;
    size_t size;
} crew;

void *slc_table_of(slc_worker *worker, slc_table_kind kind) {
    if (!worker->tables[kind]) {
        worker->tables[kind] =
            slc_allocate_zeroed(&worker->context, (uint64_t)worker->alphabet,
                                kind == SLC_WORD_MASKS ? sizeof(uint64_t) : sizeof(uint32_t));
    }
    return worker->tables[kind];
}

/* The progress callback of a helper thread: it cancels the helper once any worker has failed. */
static int heed_failures(void *state, double fraction) {
    (void)fraction;
    return slc_counter_read(&((const crew *)state)->failed_workers) > 0;
}

/* The progress callback of worker 0, which is the caller's thread and so may call the caller's
 * own. */
static int report_tasks(void *state, double fraction) {
    crew *all = state;
    const double done = (double)slc_counter_read(&all->next_task) /
                        ((double)all->tasks->count + 2 * (double)all->size);
    return heed_failures(all, fraction) || !slc_report(all->caller, done);
}

static void work(void *argument, int32_t member) {
    crew *all = argument;
    for (size_t task; (task = slc_counter_increment(&all->next_task)) < all->tasks->count;) {
        if (!all->tasks->run(all->tasks->job, &all->workers[member], task)) {
            slc_counter_increment(&all->failed_workers);
            break;
        }
    }
    if (member > 0) {
        slc_counter_increment(&all->finished_helpers);
        return;
    }
    /* The caller can still cancel while the helpers finish. */
    for (uint32_t naps = 1; slc_counter_read(&all->finished_helpers) + 1 < all->size; naps++) {
        slc_nap();
        if (naps % 32 == 0 && slc_counter_read(&all->failed_workers) == 0 && report_tasks(all, 0)) {
            slc_counter_increment(&all->failed_workers);
        }
    }
}

/* Closes a worker, and adds its stats and its failure to the caller's. A cancelled worker was only
 * told to stop, so its status is ignored. Returns the most bytes that the worker held. */
static uint64_t dismiss(slc_context *caller, slc_worker *own, uint64_t shared_bytes, size_t size) {
    slc_context *worker = &own->context;
    striclcs_stats *total = &caller->stats;
    if (own->found.items) {
        slc_hand_over(worker, own->found.items, caller);
    }
    const striclcs_status status = slc_context_close(worker);
    total->cells_stored += worker->stats.cells_stored;
    total->cells_read += worker->stats.cells_read;
    total->candidates_scored += worker->stats.candidates_scored;
    total->algorithm = slc_max(total->algorithm, worker->stats.algorithm);
    caller->route = *worker->route ? worker->route : caller->route;
    if (status == STRICLCS_MEMORY_LIMIT) {
        total->needed_bytes = shared_bytes + worker->stats.needed_bytes * size;
    }
    if (status != STRICLCS_OK && status != STRICLCS_CANCELLED) {
        slc_fail(caller, status);
    }
    return worker->stats.peak_bytes;
}

static void hire(crew *all) {
    const slc_context *caller = all->caller;
    striclcs_options options = caller->options;
    options.simd = caller->stats.simd;
    options.threads = 1;
    options.stats = NULL;
    options.route = NULL;
    options.plain_length = NULL;
    options.progress_state = all;
    if (options.max_memory != STRICLCS_NO_LIMIT) {
        options.max_memory = slc_spare_bytes(caller) / all->size;
    }
    for (size_t member = 0; member < all->size; member++) {
        slc_worker *worker = &all->workers[member];
        options.progress = member == 0 ? report_tasks : heed_failures;
        slc_context_open(&worker->context, &options, NULL);
        worker->context.probe = caller->probe;
        worker->alphabet = all->tasks->alphabet;
    }
}

static bool gather_lists(slc_context *caller, const crew *all, slc_neighbor_list *found) {
    for (size_t member = 0; found && member < all->size; member++) {
        const slc_neighbor_list *own = &all->workers[member].found;
        if (!found->items) {
            *found = *own;
        } else if (slc_append_neighbors(caller, found, own->items, own->count)) {
            slc_free(caller, own->items);
        } else {
            return false;
        }
    }
    return true;
}

bool slc_run_tasks(slc_context *caller, const slc_tasks *tasks, slc_neighbor_list *found) {
    crew all = {.caller = caller, .tasks = tasks, .size = (size_t)slc_pool_size(caller)};
    all.workers = slc_allocate_zeroed(caller, all.size, sizeof *all.workers);
    if (!all.workers) {
        return false;
    }
    hire(&all);
    slc_begin_stage(caller, 0, 1);
    slc_pool_run(caller, work, &all);
    const uint64_t shared_bytes = caller->held_bytes;
    uint64_t peak = shared_bytes;
    for (size_t member = 0; member < all.size; member++) {
        peak += dismiss(caller, &all.workers[member], shared_bytes, all.size);
    }
    caller->stats.peak_bytes = caller->stats.peak_bytes < peak ? peak : caller->stats.peak_bytes;
    return caller->status == STRICLCS_OK && gather_lists(caller, &all, found);
}
