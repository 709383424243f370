/* Rows are wanted from the last to the first, but can only be computed from the first to the last.
 * So replay from the checkpoint above, keeping `fan_out` rows on the way, and do the same between
 * those. A replay covers only the paths to its goal, which is far less than the region. */
#include "rewind.h"

#include "../base/memory.h"

/* Each level cuts the gap by the fan-out, and keeps at most that many rows. */
static int32_t deepest_stack(const slc_plan *plan) {
    int32_t rows = 0;
    for (int32_t gap = plan->spacing / plan->block_rows; gap > 1;
         gap = slc_ceil_div(gap, plan->fan_out)) {
        rows += slc_min(gap, plan->fan_out);
    }
    return rows;
}

bool slc_rewinder_new(const slc_pass *pass, const slc_checkpoints *checkpoints,
                      slc_rewinder *rewinder) {
    const int32_t block_slots = slc_min(checkpoints->plan.block_rows, pass->a->length) + 1;
    const int32_t slots = block_slots + deepest_stack(&checkpoints->plan);
    rewinder->pass = pass;
    rewinder->checkpoints = checkpoints;
    rewinder->depth = 0;
    rewinder->block = slc_allocate_zeroed(pass->context, (uint64_t)slots, sizeof(slc_row));
    if (!rewinder->block) {
        return false;
    }
    rewinder->stack = rewinder->block + block_slots;
    return slc_row_new(pass, &rewinder->row);
}

static const slc_row *nearest_saved_row(slc_rewinder *rewinder, int32_t index) {
    while (rewinder->depth > 0 && rewinder->stack[rewinder->depth - 1].index > index) {
        rewinder->depth--;
    }
    const slc_checkpoints *checkpoints = rewinder->checkpoints;
    return rewinder->depth > 0 ? &rewinder->stack[rewinder->depth - 1]
                               : &checkpoints->rows[index / checkpoints->plan.spacing];
}

bool slc_rewind(slc_rewinder *rewinder, const slc_goal *goal) {
    const slc_plan *plan = &rewinder->checkpoints->plan;
    const int32_t index = (goal->index - 1) / plan->block_rows * plan->block_rows;
    const slc_row *source = nearest_saved_row(rewinder, index);
    slc_row *row = &rewinder->row;
    int32_t stride = INT32_MAX;
    slc_frame_for_goal(row, source, goal, plan->block_rows);
    while (row->index < index) {
        if (stride > index - row->index) {
            const int32_t blocks = (index - row->index) / plan->block_rows + 1;
            stride = slc_ceil_div(blocks, plan->fan_out) * plan->block_rows;
        }
        if (!slc_run_region(rewinder->pass, row, goal, row->index + stride)) {
            return false;
        }
        if (row->index < index &&
            !slc_row_save(rewinder->pass->context, &rewinder->stack[rewinder->depth++], row)) {
            return false;
        }
    }
    if (source->index < index) {
        slc_frame_for_goal(row, row, goal, plan->block_rows);
    }
    return true;
}
