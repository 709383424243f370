/* striclcs_pairwise. With no sites, each pair is read in place. With sites, both lists are copied
 * into the automaton's alphabet, so that it is built only once. */
#include <string.h>

#include "../api/call.h"
#include "../api/pair.h"
#include "../api/route.h"
#include "../base/progress.h"
#include "../base/thread_pool.h"
#include "../short/one_word.h"
#include "copies.h"
#include "singles.h"

typedef struct {
    const slc_batch *batch;
    striclcs_sequence pattern;
    slc_sequence_list lists[2]; /* the queries and the choices */
    const slc_text *copies[2];  /* NULL with no sites */
    int32_t *lengths;
    size_t task_length;
} pairs_in_step;

/* Returns the plain LCS length of two sequences of bytes, of which the second fits one word. That
 * one is copied, since it is read twice and the caller could change it in between. */
static int32_t short_length(uint64_t *masks, const striclcs_sequence *a,
                            const striclcs_sequence *b) {
    uint8_t copy[SLC_WORD_BITS];
    uint64_t bit = 1;
    for (size_t j = 0; j < b->length; j++, bit <<= 1) {
        copy[j] = ((const uint8_t *)b->data)[j];
        masks[copy[j]] |= bit;
    }
    const slc_text texts[2] = {{a->length > 0 ? a->data : "", NULL, (int32_t)a->length, 0},
                               {copy, NULL, (int32_t)b->length, 0}};
    const uint64_t row = slc_finish_word(SLC_ALL_ONES, masks, texts[SLC_A], 0);
    slc_clear_word_masks(masks, texts[SLC_B]);
    return slc_popcount(~row);
}

static bool measure_in_place(const pairs_in_step *pairs, slc_worker *worker, size_t k) {
    slc_context *context = &worker->context;
    const striclcs_sequence a = pairs->lists[0].items[k];
    const striclcs_sequence b = pairs->lists[1].items[k];
    if (!slc_check_item(context, &a) || !slc_check_item(context, &b)) {
        return false;
    }
    if (a.width == STRICLCS_MISSING || b.width == STRICLCS_MISSING) {
        pairs->lengths[k] = -1;
        return slc_spend(context, 4);
    }
    if (pairs->batch->is_plain && a.width + b.width == 2 && a.length <= SLC_WORD_BITS &&
        b.length <= SLC_WORD_BITS) {
        uint64_t *masks = slc_table_of(worker, SLC_WORD_MASKS);
        const int32_t length = masks ? short_length(masks, &a, &b) : -1;
        pairs->lengths[k] = length < context->options.score_cutoff ? -1 : length;
        context->route = slc_route_name(SLC_ROUTE_ONE_WORD);
        return masks && slc_spend(context, 16 + a.length + b.length);
    }
    /* The routes for short pairs count no work of their own. */
    return slc_length_in_context(context, &a, &b, &pairs->pattern, &pairs->lengths[k]) &&
           slc_spend(context, 128 + 4 * (uint64_t)(a.length + b.length));
}

static bool measure_copies(const pairs_in_step *pairs, slc_singles *singles, size_t k) {
    const slc_item a = {&pairs->copies[0][k], NULL, false};
    const slc_item b = {&pairs->copies[1][k], NULL, false};
    pairs->lengths[k] = -1;
    return a.text->length == SLC_MISSING_LENGTH || b.text->length == SLC_MISSING_LENGTH ||
           slc_measure_singly(singles, &a, &b, singles->worker->context.options.score_cutoff,
                              &pairs->lengths[k]);
}

static bool measure_some_pairs(const void *job, slc_worker *worker, size_t task) {
    const pairs_in_step *pairs = job;
    const size_t end = slc_least(pairs->lists[0].count, (task + 1) * pairs->task_length);
    slc_singles singles = {.worker = worker, .batch = pairs->batch};
    bool goes_on = true;
    for (size_t k = task * pairs->task_length; goes_on && k < end; k++) {
        goes_on = pairs->copies[0] ? measure_copies(pairs, &singles, k)
                                   : measure_in_place(pairs, worker, k);
    }
    slc_end_singles(&singles);
    return goes_on;
}

static void measure_pairs_in_step(slc_context *context, slc_batch *batch, pairs_in_step *pairs) {
    const size_t count = pairs->lists[0].count;
    if (!slc_check_list(context, pairs->lists[0]) || !slc_check_list(context, pairs->lists[1]) ||
        !slc_require(context, pairs->lengths || count == 0)) {
        return;
    }
    if (batch->avoidance) {
        pairs->copies[1] = slc_copy_and_enter(context, &batch->names, pairs->lists[1]);
        pairs->copies[0] =
            pairs->copies[1] ? slc_copy_and_look_up(context, &batch->names, pairs->lists[0]) : NULL;
        if (!pairs->copies[0]) {
            return;
        }
    }
    const size_t shares = (size_t)slc_pool_size(context) * SLC_TASKS_PER_WORKER;
    pairs->task_length = slc_least(SLC_LONGEST_TASK, count / shares + 1);
    const slc_tasks tasks = {measure_some_pairs, pairs,
                             (count + pairs->task_length - 1) / pairs->task_length,
                             slc_alphabet_of(&batch->names)};
    slc_run_tasks(context, &tasks, NULL);
}

striclcs_status striclcs_pairwise(const striclcs_sequence *queries, const striclcs_choices *choices,
                                  const striclcs_options *options, int32_t *lengths) {
    slc_context context;
    slc_batch batch;
    if (slc_context_open(&context, options, NULL) && slc_open_batch_of(&context, choices, &batch)) {
        pairs_in_step pairs = {
            .batch = &batch,
            .pattern = choices->pattern,
            .lists = {{queries, choices->count}, {choices->items, choices->count}}};
        pairs.lengths = lengths;
        measure_pairs_in_step(&context, &batch, &pairs);
    }
    return slc_context_close(&context);
}
