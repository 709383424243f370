/* striclcs_matrix: shares the tasks out, and gathers the workers' progress and failures. */
#include "../automaton/avoidance.h"
#include "../base/bits.h"
#include "../base/memory.h"
#include "../base/progress.h"
#include "../base/thread_pool.h"
#include "../base/threads.h"
#include "call.h"
#include "matrix_order.h"
#include "renaming.h"
#include "sites.h"

/* The progress callback of a helper thread: it cancels the helper once any worker has failed. */
static int heed_failures(void *state, double fraction) {
    (void)fraction;
    return slc_counter_read(&((const slc_matrix *)state)->failed_workers) > 0;
}

/* The progress callback of worker 0, which is the caller's thread and so may call the caller's
 * own. */
static int report_matrix_progress(void *state, double fraction) {
    slc_matrix *job = state;
    const double tasks = (double)job->tasks;
    const double done =
        (double)slc_counter_read(&job->next_task) / (tasks + 2 * (double)job->worker_count);
    return heed_failures(job, fraction) ||
           !slc_report(job->caller, job->symmetric ? done * done : done);
}

static void work(void *argument, int32_t member) {
    slc_matrix *job = argument;
    for (size_t task; (task = slc_counter_increment(&job->next_task)) < job->tasks;) {
        if (!slc_solve_task(&job->workers[member], job, task)) {
            slc_counter_increment(&job->failed_workers);
            break;
        }
    }
    if (member > 0) {
        slc_counter_increment(&job->finished_helpers);
        return;
    }
    /* The caller can still cancel while the helpers finish. */
    for (uint32_t naps = 1; slc_counter_read(&job->finished_helpers) + 1 < job->worker_count;
         naps++) {
        slc_nap();
        if (naps % 32 == 0 && report_matrix_progress(job, 0)) {
            slc_counter_increment(&job->failed_workers);
        }
    }
}

/* Closes a worker, and adds its stats and its failure to the caller's. A cancelled worker was only
 * told to stop, so its status is ignored. */
static void merge(slc_context *caller, slc_context *worker, size_t worker_count) {
    striclcs_stats *total = &caller->stats;
    const striclcs_status status = slc_context_close(worker);
    total->peak_bytes += worker->stats.peak_bytes;
    total->cells_stored += worker->stats.cells_stored;
    total->cells_read += worker->stats.cells_read;
    total->candidates_scored += worker->stats.candidates_scored;
    total->algorithm = slc_max(total->algorithm, worker->stats.algorithm);
    caller->route = *worker->route ? worker->route : caller->route;
    if (status == STRICLCS_MEMORY_LIMIT) {
        total->needed_bytes = caller->held_bytes + worker->stats.needed_bytes * worker_count;
    }
    if (status != STRICLCS_OK && status != STRICLCS_CANCELLED) {
        slc_fail(caller, status);
    }
}

static void share_out(slc_context *caller, slc_matrix *job) {
    const size_t members = (size_t)slc_max(1, slc_pool_size(caller));
    job->worker_count = members;
    job->workers = slc_allocate_zeroed(caller, job->worker_count, sizeof *job->workers);
    if (!job->workers || !slc_cut_matrix(caller, job)) {
        return;
    }
    for (size_t member = 0; member < job->worker_count; member++) {
        if (!slc_renaming_new(caller, job->whole.pattern, &job->workers[member].renaming)) {
            return;
        }
    }
    striclcs_options options = caller->options;
    options.simd = caller->stats.simd;
    options.threads = 1;
    options.stats = NULL;
    options.route = NULL;
    options.plain_length = NULL;
    options.progress_state = job;
    if (options.max_memory != STRICLCS_NO_LIMIT) {
        options.max_memory = slc_spare_bytes(caller) / members;
    }
    for (size_t member = 0; member < job->worker_count; member++) {
        options.progress = member == 0 ? report_matrix_progress : heed_failures;
        slc_context_open(&job->workers[member].context, &options, NULL);
    }
    slc_begin_stage(caller, 0, 1);
    slc_pool_run(caller, work, job);
    const uint64_t earlier_peak = caller->stats.peak_bytes;
    caller->stats.peak_bytes = caller->held_bytes;
    for (size_t member = 0; member < job->worker_count; member++) {
        merge(caller, &job->workers[member].context, job->worker_count);
    }
    if (caller->stats.peak_bytes < earlier_peak) {
        caller->stats.peak_bytes = earlier_peak;
    }
}

/* Finds the minimal intervals of the pattern, which is texts[0], in each of the other texts. */
static slc_intervals *find_all_intervals(slc_context *context, const slc_text *texts,
                                         size_t count) {
    slc_intervals *intervals = slc_allocate(context, count, sizeof *intervals);
    slc_renaming renaming;
    slc_text pattern;
    if (!intervals || !slc_renaming_new(context, texts, &renaming)) {
        return NULL;
    }
    slc_name_symbols(&renaming, &texts[0]);
    if (!slc_rename(context, &renaming, &texts[0], &pattern)) {
        return NULL;
    }
    for (size_t k = 1; k < count; k++) {
        slc_text text;
        if (k > 1 && pattern.length == 0) {
            intervals[k] = intervals[1];
            continue;
        }
        if (!slc_rename(context, &renaming, &texts[k], &text) ||
            !slc_find_intervals(context, &text, &pattern, &intervals[k])) {
            return NULL;
        }
        slc_free(context, renaming.names ? (void *)text.wide : NULL);
    }
    slc_free(context, renaming.names);
    return intervals;
}

static void fill_matrix(slc_context *context, const slc_sequence_list *lists,
                        const slc_site_list *sites, slc_matrix *job) {
    const size_t rows = lists[1].count;
    const size_t columns = lists[2].count;
    if (columns > 0 &&
        (rows > SIZE_MAX / sizeof(int32_t) / columns || (rows > 0 && !job->whole.lengths))) {
        slc_fail(context, STRICLCS_INVALID_ARGUMENT);
        return;
    }
    /* The texts are the pattern, the queries, and then the choices unless they are the queries. */
    const size_t first_choice = job->symmetric ? 1 : 1 + rows;
    const slc_text *texts =
        slc_encode_with_sites(context, lists, job->symmetric ? 2 : 3, 0, sites, &job->avoidance);
    const slc_intervals *intervals =
        texts ? find_all_intervals(context, texts, first_choice + columns) : NULL;
    if (!intervals) {
        return;
    }
    if (job->avoidance && texts->length > 0) {
        if (!slc_require_pattern(context, job->avoidance, texts, &job->with_pattern)) {
            return;
        }
        job->avoidance = &job->with_pattern;
    }
    const slc_text_list queries = {texts + 1, intervals + 1, NULL, rows};
    const slc_text_list choices = {texts + first_choice, intervals + first_choice, NULL, columns};
    job->whole.queries = queries;
    job->whole.choices = choices;
    job->whole.pattern = texts;
    job->whole.columns = columns;
    context->stats.algorithm = slc_max(STRICLCS_PACKED, context->options.algorithm);
    if (slc_order_matrix(context, job)) {
        share_out(context, job);
    }
}

static striclcs_status solve_matrix(const slc_sequence_list *lists, const slc_site_list *sites,
                                    const striclcs_options *options, int32_t *lengths) {
    slc_context context;
    if (slc_context_open(&context, options, NULL)) {
        slc_matrix job = {0};
        job.caller = &context;
        job.symmetric = lists[1].items == lists[2].items && lists[1].count == lists[2].count;
        job.whole.lengths = lengths;
        fill_matrix(&context, lists, sites, &job);
    }
    return slc_context_close(&context);
}

striclcs_status striclcs_matrix(const striclcs_sequence *queries, size_t query_count,
                                const striclcs_sequence *choices, size_t choice_count,
                                const striclcs_sequence *pattern, const striclcs_options *options,
                                int32_t *lengths) {
    const slc_sequence_list lists[3] = {
        {pattern, 1}, {queries, query_count}, {choices, choice_count}};
    return solve_matrix(lists, NULL, options, lengths);
}

striclcs_status striclcs_avoiding_matrix(const striclcs_sequence *queries, size_t query_count,
                                         const striclcs_sequence *choices, size_t choice_count,
                                         const striclcs_sequence *pattern,
                                         const striclcs_site *sites, size_t count,
                                         const striclcs_options *options, int32_t *lengths) {
    const slc_sequence_list lists[3] = {
        {pattern, 1}, {queries, query_count}, {choices, choice_count}};
    const slc_site_list list = {sites, count};
    return solve_matrix(lists, &list, options, lengths);
}
