/* One step of the replay is a block of rows. Its window covers only the paths to the current goal,
 * which are far fewer than the whole band's. */
#include "row_replay.h"

#include "../base/memory.h"

bool slc_row_replay_new(const slc_pass *pass, const slc_checkpoints *checkpoints,
                        slc_row_replay *replay) {
    const slc_row_budget *budget = &checkpoints->budget;
    const int32_t block_slots = slc_min(budget->block_rows, pass->a->length) + 1;
    replay->pass = pass;
    replay->checkpoints = checkpoints;
    if (!slc_replay_new(pass->context, budget->spacing / budget->block_rows, budget->fan_out,
                        &replay->schedule)) {
        return false;
    }
    replay->block = slc_allocate_zeroed(
        pass->context, (uint64_t)block_slots + (uint64_t)replay->schedule.slots, sizeof(slc_row));
    replay->saved = replay->block ? replay->block + block_slots : NULL;
    return replay->block && slc_row_new(pass, &replay->row);
}

static void load_row(void *owner, int32_t slot) {
    slc_row_replay *replay = owner;
    const slc_checkpoints *checkpoints = replay->checkpoints;
    const int32_t nearest = (replay->goal->index - 1) / checkpoints->budget.spacing;
    SLC_ASSERT(nearest < checkpoints->count);
    slc_frame_for_goal(&replay->row,
                       slot == SLC_CHECKPOINT ? &checkpoints->rows[nearest] : &replay->saved[slot],
                       replay->goal, checkpoints->budget.block_rows);
}

static bool advance_row(void *owner, int32_t block) {
    slc_row_replay *replay = owner;
    const int32_t block_rows = replay->checkpoints->budget.block_rows;
    if (!slc_run_band(replay->pass, &replay->row, replay->goal, block * block_rows)) {
        return false;
    }
    SLC_ASSERT(replay->row.index == block * block_rows); /* the goal is known to be in reach */
    if (replay->row.index + block_rows >= replay->goal->index) {
        slc_frame_for_goal(&replay->row, &replay->row, replay->goal, block_rows);
    }
    return true;
}

static bool save_row(void *owner, int32_t slot) {
    slc_row_replay *replay = owner;
    return slc_row_save(replay->pass->context, &replay->saved[slot], &replay->row);
}

bool slc_replay_last_block(slc_row_replay *replay, const slc_goal *goal) {
    static const slc_replay_moves moves = {load_row, advance_row, save_row};
    replay->goal = goal;
    return slc_replay_to(&replay->schedule,
                         (goal->index - 1) / replay->checkpoints->budget.block_rows, &moves,
                         replay);
}
