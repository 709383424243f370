/* Shares a batch's tasks out among the call's threads, and gathers their progress and failures. */
#ifndef SLC_MANY_CREW_H
#define SLC_MANY_CREW_H

#include "../base/threads.h"
#include "neighbors.h"

/* The tables that a worker may need, each with an entry for every symbol of the batch. */
typedef enum { SLC_WORD_MASKS, SLC_LANE_SLOTS, SLC_NEW_NAMES, SLC_TABLE_KINDS } slc_table_kind;

/* One thread's own state, which lasts from task to task. */
typedef struct {
    slc_context context;
    slc_neighbor_list found;
    int32_t alphabet;
    void *tables[SLC_TABLE_KINDS];
    char apart[128]; /* padding, so that two workers never write to one cache line */
} slc_worker;

/* Returns one of the worker's tables, or NULL on failure. It must be left all zeros. */
void *slc_table_of(slc_worker *worker, slc_table_kind kind);

typedef struct {
    bool (*run)(const void *job, slc_worker *worker, size_t task); /* false on failure */
    const void *job;
    size_t count;
    int32_t alphabet; /* every symbol of the batch is below this */
} slc_tasks;

/* Runs every task. Appends what the workers found to `found`, unless that is NULL. */
bool slc_run_tasks(slc_context *caller, const slc_tasks *tasks, slc_neighbor_list *found);

#endif
