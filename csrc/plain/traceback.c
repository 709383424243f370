/* Checkpointed traceback through one flank, a block of rows at a time. Each choice depends only
 * on true LCS values, so the witness is the same whatever the windows and checkpoints were. */
#include "traceback.h"

#include "../base/memory.h"
#include "../base/progress.h"
#include "advance.h"
#include "lcs.h"
#include "row_replay.h"

/* Traces the witness back from `at`, a cell with its exact value, to the block's first row. */
static void trace_block(const slc_pair *pair, const slc_row_replay *replay, const slc_flank *flank,
                        int32_t first_row, slc_goal *at) {
    const bool reversed = flank->direction == SLC_SUFFIX;
    while (at->index > first_row && at->value > 0) {
        const int32_t i = at->index;
        const int32_t j = at->last_column - replay->pass->padding;
        SLC_ASSERT(at->value <= i && at->value <= j);
        if (slc_symbol(pair->texts[SLC_A], reversed ? flank->whole[SLC_A] - i : i - 1) ==
            slc_symbol(pair->texts[SLC_B], reversed ? flank->whole[SLC_B] - j : j - 1)) {
            slc_flank_match(flank, at->value--, i, j);
            at->index--;
            at->last_column--;
        } else if (slc_is_flat_before(&replay->block[i - first_row], at->last_column)) {
            at->last_column--;
        } else {
            at->index--;
        }
    }
}

bool slc_trace_flank(const slc_pair *pair, const slc_checkpoints *checkpoints,
                     const slc_flank *flank) {
    const uint64_t mark = slc_mark(pair->context);
    const slc_pass pass = slc_pass_of(pair, flank->direction);
    slc_goal at = {.index = flank->extent[SLC_A],
                   .value = flank->length,
                   .last_column = pass.padding + flank->extent[SLC_B]};
    slc_row_replay replay;
    if (!slc_row_replay_new(&pass, checkpoints, &replay)) {
        return false;
    }
    while (at.value > 0) {
        at.slack = at.last_column - at.value;
        if (!slc_replay_last_block(&replay, &at)) {
            return false;
        }
        const int32_t first_row = replay.row.index;
        for (int32_t i = first_row + 1; i <= at.index; i++) {
            if (!slc_advance(&pass, &replay.row, i) ||
                !slc_row_save(pair->context, &replay.block[i - first_row], &replay.row)) {
                return false;
            }
        }
        trace_block(pair, &replay, flank, first_row, &at);
    }
    slc_release(pair->context, mark);
    return true;
}

bool slc_trace_plain(const slc_pair *pair, const slc_witness *witness) {
    const int32_t m = pair->texts[SLC_A]->length;
    const int32_t n = pair->texts[SLC_B]->length;
    const int32_t lcs = slc_plain_of(pair)->lcs;
    const slc_flank whole = {witness, SLC_PREFIX, {m, n}, lcs, {m, n}, lcs};
    return slc_cover_target(pair, lcs) &&
           slc_trace_flank(pair, &slc_plain_of(pair)->forward, &whole);
}

bool slc_plain_witness(slc_pair *pair, const slc_witness *witness, int32_t *length) {
    const int32_t cutoff = pair->cutoff;
    if (!slc_open_plain(pair, SLC_FOR_PATH)) {
        return false;
    }
    const slc_plain *plain = slc_plain_of(pair);
    if (plain->path.snakes) {
        slc_write_path(&plain->path, witness);
    } else if (!slc_need_masks(pair) || !slc_find_lcs(pair, cutoff, 0) ||
               (plain->lcs >= cutoff && !slc_trace_plain(pair, witness))) {
        return false;
    }
    *length = plain->lcs;
    return true;
}

bool slc_trace_apart(const slc_pair *pair, slc_problem *problem) {
    const uint64_t mark = slc_mark(pair->context);
    slc_checkpoints checkpoints[2] = {{.rows = NULL}, {.rows = NULL}};
    int32_t lengths[2];
    for (int direction = SLC_PREFIX; direction <= SLC_SUFFIX; direction++) {
        const slc_pass pass = slc_pass_of(pair, direction);
        const slc_flank flank = slc_flank_of(pair, problem, direction);
        const slc_goal goal = slc_goal_at(&pass, flank.extent, flank.length);
        slc_begin_stage(pair->context, 0.6 + 0.15 * direction, 0.75 + 0.15 * direction);
        if (!slc_run_to_goal(&pass, &goal, &checkpoints[direction], &lengths[direction])) {
            return false;
        }
    }
    problem->best.pattern_start = lengths[SLC_PREFIX];
    problem->best.length = lengths[SLC_PREFIX] + problem->pattern->length + lengths[SLC_SUFFIX];
    for (int direction = SLC_PREFIX; direction <= SLC_SUFFIX; direction++) {
        const slc_flank flank = slc_flank_of(pair, problem, direction);
        if (!slc_trace_flank(pair, &checkpoints[direction], &flank)) {
            return false;
        }
    }
    slc_release(pair->context, mark);
    return true;
}
