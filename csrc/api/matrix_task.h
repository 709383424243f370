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
    uint32_t byte_slots[SLC_BYTE_VALUES]; /* a batch's slots, if renaming.names is NULL */
    char apart[128]; /* padding, so that two workers never write to one cache line */
} slc_worker;

typedef struct {
    slc_counter next_task;
    slc_counter failed_workers;
    slc_counter finished_helpers;
    slc_context *caller;
    slc_worker *workers;
    size_t worker_count;
    slc_batch whole;                /* the whole matrix, with its members in order of lane class */
    const slc_automaton *avoidance; /* for the sites and the pattern; NULL if there are no sites */
    slc_automaton with_pattern;
    bool symmetric;
    bool has_batches;   /* whether the options allow the routes that solve many pairs at once */
    size_t *groups;     /* group g is whole.choices.members[groups[g], groups[g + 1]) */
    size_t task_length; /* the queries in a task; each task has one group of choices */
    size_t tasks_per_group, tasks;
} slc_matrix;

static inline size_t slc_least(size_t x, size_t y) { return x < y ? x : y; }

/* Solves the job's task with this number. The worker's context holds no memory between tasks. */
bool slc_solve_task(slc_worker *worker, const slc_matrix *job, size_t number);

#endif
