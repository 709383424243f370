/* One task of a matrix. Its choices' masks are built once, for all its queries. */
#include "matrix_task.h"

#include "../base/memory.h"
#include "../base/progress.h"
#include "../plain/masks.h"
#include "../short/one_word.h"
#include "route.h"
#include "search.h"

/* Gives the automaton a new array of classes, indexed by the renamed symbols. Only the choice's
 * symbols can be matched, so the others keep class 0. */
static bool rename_classes(slc_context *context, const slc_renaming *renaming,
                           const slc_text *choice, slc_automaton *automaton) {
    int32_t *classes = slc_allocate_zeroed(context, (uint64_t)renaming->alphabet, sizeof *classes);
    for (int32_t k = 0; classes && k < choice->length; k++) {
        classes[renaming->names[choice->wide[k]]] = automaton->classes[choice->wide[k]];
    }
    automaton->classes = classes;
    return classes != NULL;
}

static bool solve_choice(slc_context *context, const slc_renaming *renaming, const slc_batch *task,
                         const slc_automaton *avoidance, size_t c) {
    const size_t column = task->choices.members[c];
    slc_text texts[2];
    slc_text pattern;
    if (!slc_rename(context, renaming, &task->choices.texts[column], &texts[SLC_B]) ||
        !slc_rename(context, renaming, task->pattern, &pattern)) {
        return false;
    }
    slc_automaton renamed_avoidance;
    if (avoidance && renaming->names) {
        renamed_avoidance = *avoidance;
        avoidance = &renamed_avoidance;
        if (!rename_classes(context, renaming, &task->choices.texts[column], &renamed_avoidance)) {
            return false;
        }
    }
    slc_pair pair = {.context = context,
                     .texts = {&texts[SLC_A], &texts[SLC_B]},
                     .cutoff = context->options.score_cutoff};
    const uint64_t renamed = slc_mark(context);
    if (context->options.algorithm <= STRICLCS_PACKED) {
        /* If the masks pass the memory limit, the search falls back on a thriftier algorithm. */
        pair.index_of_b = slc_masks_new(context, pair.texts[SLC_B]);
        if (!pair.index_of_b && !slc_recover(context, renamed)) {
            return false;
        }
    }
    const uint64_t mark = slc_mark(context);
    for (size_t q = 0; q < task->queries.count; q++) {
        const size_t row = task->queries.members[q];
        const slc_problem problem = {
            .pattern = &pattern,
            .intervals = {task->queries.intervals[row], task->choices.intervals[column]},
            .length_only = true,
            .avoidance = avoidance};
        striclcs_match match;
        if (!slc_rename(context, renaming, &task->queries.texts[row], &texts[SLC_A]) ||
            !slc_search(&pair, &problem, 1, &match) || !slc_spend(context, 256)) {
            return false;
        }
        slc_release(context, mark);
        slc_store_length(task, q, c, match.length);
    }
    slc_release(context, 0);
    return true;
}

static bool solve_singly(slc_worker *worker, const slc_batch *task,
                         const slc_automaton *avoidance) {
    bool solved = true;
    for (size_t c = 0; solved && c < task->choices.count; c++) {
        const slc_text *choice = &task->choices.texts[task->choices.members[c]];
        slc_name_symbols(&worker->renaming, choice);
        solved = solve_choice(&worker->context, &worker->renaming, task, avoidance, c);
        slc_forget_symbols(&worker->renaming, choice);
    }
    return solved;
}

/* Short pairs share each row step, with a choice in each lane of a vector. A single choice cannot
 * fill the lanes, but all the queries can share its masks. */
static slc_outcome plan_batch(slc_context *context, const slc_batch *batch) {
    if (slc_suits_one_word(context, batch)) {
        return slc_credit(context, SLC_ROUTE_ONE_WORD,
                          slc_ran(slc_solve_in_one_word(context, batch)));
    }
    if (!slc_suits_lanes(context, batch)) {
        return SLC_HANDED_BACK;
    }
    const uint64_t mark = slc_mark(context);
    const bool ran = slc_solve_in_lanes(context, batch);
    return slc_credit(context, SLC_ROUTE_LANES, slc_end_attempt(context, mark, ran, false));
}

/* In a symmetric matrix, a group of choices meets only itself and the queries before it. The
 * lengths for those earlier queries are mirrored, so no two tasks write the same cell. */
bool slc_solve_task(slc_worker *worker, const slc_matrix *job, size_t number) {
    const size_t *group = &job->groups[number / job->tasks_per_group];
    const size_t first = number % job->tasks_per_group * job->task_length;
    const size_t end = job->symmetric ? group[1] : job->whole.queries.count;
    if (first >= end) {
        return true;
    }
    slc_batch task = job->whole;
    task.choices.members += group[0];
    task.choices.count = group[1] - group[0];
    task.queries.members += first;
    task.queries.count = slc_least(job->task_length, end - first);
    task.mirrored = job->symmetric && first < group[0] ? group[0] - first : 0;
    task.slots = worker->renaming.names ? worker->renaming.names : worker->byte_slots;
    const slc_outcome outcome =
        job->has_batches ? plan_batch(&worker->context, &task) : SLC_HANDED_BACK;
    return outcome == SLC_HANDED_BACK ? solve_singly(worker, &task, job->avoidance)
                                      : outcome == SLC_ANSWERED;
}
