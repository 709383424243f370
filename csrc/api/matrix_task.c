/* One task of a matrix. Its choices' masks are built once, for all its queries. */
#include "matrix_task.h"

#include "../base/memory.h"
#include "../base/progress.h"
#include "../plain/masks.h"
#include "plan.h"
#include "search.h"

/* A task: some queries against some neighbouring choices. */
typedef struct {
    size_t first_query, query_end;
    size_t first_choice, choice_end;
    const slc_text *choices; /* from the first of them on */
    const slc_intervals *of_choices;
} tile;

static void store(const slc_matrix *job, size_t q, size_t c, int32_t length) {
    if (!job->symmetric || q <= c) {
        job->lengths[q * job->choice_count + c] = length;
    }
    if (job->symmetric && q < c) {
        job->lengths[c * job->choice_count + q] = length;
    }
}

static slc_problem problem_of(const slc_matrix *job, size_t q) {
    slc_problem problem = {0};
    problem.pattern = &job->texts[0];
    problem.intervals[SLC_A] = job->intervals[1 + q];
    problem.length_only = true;
    return problem;
}

static bool solve_choice(slc_context *context, const slc_renaming *renaming, const slc_matrix *job,
                         const tile *task, size_t c) {
    slc_text texts[2];
    slc_text pattern;
    if (!slc_rename(context, renaming, &task->choices[c - task->first_choice], &texts[SLC_B]) ||
        !slc_rename(context, renaming, &job->texts[0], &pattern)) {
        return false;
    }
    slc_pair pair = {.context = context, .texts = {&texts[SLC_A], &texts[SLC_B]}};
    const uint64_t renamed = slc_mark(context);
    if (context->options.algorithm <= STRICLCS_PACKED) {
        /* Without room for them, the search falls back on a thriftier algorithm. */
        pair.index_of_b = slc_masks_new(context, pair.texts[SLC_B]);
        if (!pair.index_of_b && !slc_recover(context, renamed)) {
            return false;
        }
    }
    const uint64_t mark = slc_mark(context);
    for (size_t q = task->first_query; q < task->query_end && (!job->symmetric || q <= c); q++) {
        striclcs_match match;
        slc_problem problem = problem_of(job, q);
        problem.intervals[SLC_B] = task->of_choices[c - task->first_choice];
        problem.pattern = &pattern;
        if (!slc_rename(context, renaming, &job->texts[1 + q], &texts[SLC_A]) ||
            !slc_search(&pair, &problem, 1, &match) || !slc_spend(context, 256)) {
            return false;
        }
        slc_release(context, mark);
        store(job, q, c, match.length);
    }
    slc_release(context, 0);
    return true;
}

static slc_outcome solve_together(slc_context *context, const slc_matrix *job, const tile *task) {
    int32_t lengths[SLC_LONGEST_TASK * SLC_LANES];
    const size_t first = 1 + task->first_query;
    const slc_batch batch = {
        {&job->texts[first], &job->intervals[first], task->query_end - task->first_query},
        {task->choices, task->of_choices, task->choice_end - task->first_choice},
        &job->texts[0],
        lengths};
    const slc_outcome outcome = slc_plan_batch(context, &batch);
    for (size_t q = 0; outcome == SLC_ANSWERED && q < batch.queries.count; q++) {
        for (size_t c = 0; c < batch.choices.count; c++) {
            store(job, task->first_query + q, task->first_choice + c, lengths[q * SLC_LANES + c]);
        }
    }
    slc_release(context, 0);
    return outcome;
}

bool slc_solve_task(slc_worker *worker, const slc_matrix *job, size_t number) {
    slc_context *context = &worker->context;
    tile task;
    task.first_choice = number / job->tasks_per_column * job->task_width;
    task.choice_end = slc_least(job->choice_count, task.first_choice + job->task_width);
    task.first_query = number % job->tasks_per_column * job->task_length;
    task.query_end = slc_least(job->symmetric ? task.choice_end : job->query_count,
                               task.first_query + job->task_length);
    const size_t first_text = 1 + task.first_choice + (job->symmetric ? 0 : job->query_count);
    task.choices = &job->texts[first_text];
    task.of_choices = &job->intervals[first_text];
    if (task.first_query >= task.query_end) {
        return true;
    }
    const slc_outcome outcome = solve_together(context, job, &task);
    if (outcome != SLC_HANDED_BACK) {
        return outcome == SLC_ANSWERED;
    }
    for (size_t c = task.first_choice; c < task.choice_end; c++) {
        const slc_text *choice = &task.choices[c - task.first_choice];
        slc_name_symbols(&worker->renaming, choice);
        const bool solved = solve_choice(context, &worker->renaming, job, &task, c);
        slc_forget_symbols(&worker->renaming, choice);
        if (!solved) {
            return false;
        }
    }
    return true;
}
