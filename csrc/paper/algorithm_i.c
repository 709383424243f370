/* Algorithm I (section 3.3, Theorem 1): every pair of intervals, one sweep per interval of A. */
#include "algorithm_i.h"

#include "../base/memory.h"
#include "../base/progress.h"
#include "four_tables.h"
#include "sparse_query.h"
#include "sparse_table_logic.h"
#include "sparse_witness.h"

typedef struct {
    int32_t *js; /* B's side of each query, by interval */
    uint32_t *answers;
} query_list;

static bool list_queries(const slc_pair *pair, const slc_intervals *of_b, int way,
                         query_list *list) {
    list->js = slc_allocate(pair->context, (uint64_t)of_b->count, sizeof *list->js);
    list->answers =
        list->js ? slc_allocate(pair->context, (uint64_t)of_b->count, sizeof *list->answers) : NULL;
    for (int32_t y = 0; list->answers && y < of_b->count; y++) {
        list->js[y] = way == SLC_PREFIX ? of_b->items[y].begin
                                        : pair->texts[SLC_B]->length - of_b->items[y].end;
    }
    return list->answers != NULL;
}

static void answer(slc_context *context, const slc_table *tables, int way, int32_t i,
                   const query_list *list, int32_t count) {
    slc_sweep_queries(&tables[SLC_A], &tables[SLC_B], i, list->js, count, list->answers,
                      &context->stats.cells_read);
    for (int32_t y = 0; context->probe.observe && y < count; y++) {
        const int32_t fields[5] = {way, i, list->js[y], (int32_t)(list->answers[y] / 2),
                                   (int32_t)(list->answers[y] % 2)};
        slc_observe(context, STRICLCS_EVENT_QUERY, fields, 5);
    }
}

bool slc_algorithm_i(slc_pair *pair, slc_problem *problem) {
    slc_context *context = pair->context;
    const slc_intervals *of_a = &problem->intervals[SLC_A];
    const slc_intervals *of_b = &problem->intervals[SLC_B];
    const slc_four_tables *four = slc_tables_of(pair);
    const uint64_t mark = slc_mark(context);
    query_list prefixes;
    query_list suffixes;
    if (!four || !list_queries(pair, of_b, SLC_PREFIX, &prefixes) ||
        !list_queries(pair, of_b, SLC_SUFFIX, &suffixes)) {
        return false;
    }
    for (int32_t x = 0; x < of_a->count; x++) {
        const uint64_t reads = context->stats.cells_read;
        answer(context, four->tables[SLC_PREFIX], SLC_PREFIX, of_a->items[x].begin, &prefixes,
               of_b->count);
        answer(context, four->tables[SLC_SUFFIX], SLC_SUFFIX,
               pair->texts[SLC_A]->length - of_a->items[x].end, &suffixes, of_b->count);
        for (int32_t y = 0; y < of_b->count; y++) {
            slc_offer(problem, x, y, (int32_t)(prefixes.answers[y] / 2),
                      (int32_t)(suffixes.answers[y] / 2));
        }
        context->stats.candidates_scored += (uint64_t)of_b->count;
        if (!slc_tick(context, 4 * (context->stats.cells_read - reads), x, of_a->count)) {
            return false;
        }
    }
    slc_backtrack_flanks(pair, four, problem);
    slc_release(context, mark);
    return true;
}
