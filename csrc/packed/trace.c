/* Backtracks through one flank, a block of rows at a time. Each choice depends only on true LCS
 * values, so the witness is the same whatever the windows and checkpoints were. */
#include "trace.h"

#include "../base/memory.h"
#include "../base/progress.h"
#include "advance.h"
#include "rewind.h"

/* Whether the value is the same one column to the left. */
static bool is_flat_before(const slc_row *row, int32_t column) {
    const int32_t word = (column - 1) / SLC_WORD_BITS;
    return word >= row->end ||
           (row->storage[word - row->origin] >> ((column - 1) % SLC_WORD_BITS) & 1);
}

/* Walks up to the block's first row. `at` is a cell and its exact value. */
static void trace_block(const slc_pair *pair, const slc_rewinder *rewinder, const slc_flank *flank,
                        int32_t first_row, slc_goal *at) {
    const bool reversed = flank->way == SLC_SUFFIX;
    while (at->index > first_row && at->value > 0) {
        const int32_t i = at->index;
        const int32_t j = at->last_column - rewinder->pass->padding;
        if (slc_symbol(pair->texts[SLC_A], reversed ? flank->whole[SLC_A] - i : i - 1) ==
            slc_symbol(pair->texts[SLC_B], reversed ? flank->whole[SLC_B] - j : j - 1)) {
            slc_flank_match(flank, at->value--, i, j);
            at->index--;
            at->last_column--;
        } else if (is_flat_before(&rewinder->block[i - first_row], at->last_column)) {
            at->last_column--;
        } else {
            at->index--;
        }
    }
}

bool slc_trace_flank(const slc_pair *pair, const slc_checkpoints *checkpoints,
                     const slc_flank *flank) {
    const uint64_t mark = slc_mark(pair->context);
    const slc_pass pass = slc_pass_of(pair, flank->way);
    slc_goal at = {.index = flank->extent[SLC_A],
                   .value = flank->length,
                   .last_column = pass.padding + flank->extent[SLC_B]};
    slc_rewinder rewinder;
    if (!slc_rewinder_new(&pass, checkpoints, &rewinder)) {
        return false;
    }
    while (at.value > 0) {
        at.slack = at.last_column - at.value;
        if (!slc_rewind(&rewinder, &at)) {
            return false;
        }
        const int32_t first_row = rewinder.row.index;
        for (int32_t i = first_row + 1; i <= at.index; i++) {
            if (!slc_advance(&pass, &rewinder.row, i) ||
                !slc_row_save(pair->context, &rewinder.block[i - first_row], &rewinder.row)) {
                return false;
            }
        }
        trace_block(pair, &rewinder, flank, first_row, &at);
    }
    slc_release(pair->context, mark);
    return true;
}

bool slc_trace_apart(const slc_pair *pair, slc_problem *problem) {
    const uint64_t mark = slc_mark(pair->context);
    slc_checkpoints checkpoints[2] = {{.rows = NULL}, {.rows = NULL}};
    int32_t lengths[2];
    for (int way = SLC_PREFIX; way <= SLC_SUFFIX; way++) {
        const slc_pass pass = slc_pass_of(pair, way);
        const slc_flank flank = slc_flank_of(pair, problem, way);
        const slc_goal goal = slc_goal_at(&pass, flank.extent, flank.length);
        slc_begin_stage(pair->context, 0.6 + 0.15 * way, 0.75 + 0.15 * way);
        if (!slc_run_to_goal(&pass, &goal, &checkpoints[way], &lengths[way])) {
            return false;
        }
    }
    problem->best.pattern_start = lengths[SLC_PREFIX];
    problem->best.length = lengths[SLC_PREFIX] + problem->pattern->length + lengths[SLC_SUFFIX];
    for (int way = SLC_PREFIX; way <= SLC_SUFFIX; way++) {
        const slc_flank flank = slc_flank_of(pair, problem, way);
        if (!slc_trace_flank(pair, &checkpoints[way], &flank)) {
            return false;
        }
    }
    slc_release(pair->context, mark);
    return true;
}
