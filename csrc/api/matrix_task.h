/* Many pairs, cut into tasks that threads take in turn. */
#ifndef SLC_API_MATRIX_TASK_H
#define SLC_API_MATRIX_TASK_H

#include "../automaton/automaton.h"
#include "../base/threads.h"
#include "../short/lanes.h"
#include "renaming.h"

typedef struct {
    slc_context context;
    slc_renaming renaming;
    uint32_t byte_slots[SLC_BYTE_VALUES]; /* for lanes, if there is no renaming to borrow from */
    char apart[128]; /* from the next worker's, which another core writes all the time */
} slc_worker;

typedef struct {
    slc_counter next_task;
    slc_counter failed_workers;
    slc_counter finished_helpers;
    slc_context *caller;
    slc_worker *workers;
    size_t worker_count;
    slc_batch whole;                /* its members are in order of their lanes' width */
    const slc_automaton *avoidance; /* of the sites, with the pattern; NULL if there are none */
    slc_automaton with_pattern;
    bool symmetric;
    bool has_batches;   /* whether the options allow the routes that solve many pairs at once */
    size_t *groups;     /* where each group of choices begins among them, and the last ends */
    size_t task_length; /* in queries; a task has one group of choices */
    size_t tasks_per_group, tasks;
} slc_matrix;

static inline size_t slc_least(size_t x, size_t y) { return x < y ? x : y; }

/* The worker's context holds nothing between tasks. */
bool slc_solve_task(slc_worker *worker, const slc_matrix *job, size_t number);

#endif
