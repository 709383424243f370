/* Algorithm I runs the proved parts in order: intervals, tables, sweep. This file allocates for
 * them, and calls each in pieces so that the work can be cancelled. */
#include "algorithm_i.h"

#include "../base/bits.h"
#include "../base/memory.h"
#include "../base/progress.h"
#include "four_tables.h"
#include "host.h"
#include "interval_scan.h"
#include "sparse_query.h"
#include "sparse_table_logic.h"
#include "sparse_witness.h"
#include "sweep.h"

static bool scan_intervals(slc_context *context, const slc_text *text, const slc_text *pattern,
                           slc_intervals *intervals) {
    const int32_t r = pattern->length;
    if (r == 0 || r > text->length) {
        return slc_find_intervals(context, text, pattern, intervals); /* there is nothing to scan */
    }
    intervals->count = 0;
    intervals->items = slc_allocate(context, (uint64_t)text->length, sizeof *intervals->items);
    const uint64_t mark = slc_mark(context);
    const uint32_t *symbols = intervals->items ? slc_widen(context, text, false) : NULL;
    const uint32_t *wanted = symbols ? slc_widen(context, pattern, false) : NULL;
    int32_t *latest = wanted ? slc_allocate(context, (uint64_t)r + 1, sizeof *latest) : NULL;
    if (!latest) {
        return false;
    }
    slc_begin_scan(r, latest);
    for (int32_t from = 0; from < text->length;) {
        const int32_t limit = slc_min(text->length, from + 1 + SLC_CELLS_PER_TICK / r);
        const striclcs_interval found = slc_next_interval(symbols, wanted, r, latest, from, limit);
        if (found.begin >= 0) {
            intervals->items[intervals->count++] = found;
        }
        if (!slc_spend(context, (uint64_t)(found.end - from) * (uint64_t)r)) {
            return false;
        }
        from = found.end;
    }
    slc_drop_wide(intervals, context->options.max_span);
    slc_release(context, mark);
    return true;
}

static bool sweep_all(slc_context *context, const slc_four_tables *four, slc_problem *problem) {
    const slc_intervals *of_a = &problem->intervals[SLC_A];
    const slc_intervals *of_b = &problem->intervals[SLC_B];
    const slc_pairs pairs = {four->tables[SLC_PREFIX], four->tables[SLC_SUFFIX], of_a->items,
                             of_b->items, of_b->count};
    slc_scored_pair best = {0, 0, -1, 0};
    for (int32_t x = 0; x < of_a->count; x++) {
        const slc_sweep_result swept = slc_sweep_interval(context, pairs, x, best);
        best = swept.best;
        context->stats.cells_read += (uint64_t)swept.reads;
        context->stats.candidates_scored += (uint64_t)of_b->count;
        if (!slc_paper_goes_on(context, swept.reads, x, of_a->count)) {
            return false;
        }
    }
    slc_offer(problem, best.x, best.y, best.prefix, best.suffix);
    return true;
}

bool slc_algorithm_i(slc_pair *pair, slc_problem *problem) {
    for (int side = SLC_A; side <= SLC_B; side++) {
        if (!problem->intervals[side].items &&
            !scan_intervals(pair->context, pair->texts[side], problem->pattern,
                            &problem->intervals[side])) {
            return false;
        }
    }
    if (!slc_is_solvable(problem)) {
        return true;
    }
    const slc_four_tables *four = slc_tables_of(pair);
    if (!four || !sweep_all(pair->context, four, problem)) {
        return false;
    }
    slc_backtrack_flanks(pair, four, problem);
    return true;
}
