/* Many pairs, cut into tasks that threads take in turn. */
#ifndef SLC_API_MATRIX_TASK_H
#define SLC_API_MATRIX_TASK_H

#include "../base/intervals.h"
#include "../base/threads.h"
#include "renaming.h"

typedef struct {
    slc_context context;
    slc_renaming renaming;
    char apart[128]; /* from the next worker's, which another core writes all the time */
} slc_worker;

typedef struct {
    slc_counter next_task;
    slc_counter failed_workers;
    slc_counter finished_helpers;
    slc_context *caller;
    slc_worker *workers;
    size_t worker_count;
    const slc_text *texts; /* the pattern, the queries, then the choices unless symmetric */
    const slc_intervals *intervals; /* indexed as the texts are */
    size_t query_count, choice_count;
    bool symmetric;
    size_t task_length, task_width; /* in queries and in choices */
    size_t tasks_per_column, tasks;
    int32_t *lengths;
} slc_matrix;

static inline size_t slc_least(size_t x, size_t y) { return x < y ? x : y; }

/* The worker's context holds nothing between tasks. */
bool slc_solve_task(slc_worker *worker, const slc_matrix *job, size_t number);

#endif
