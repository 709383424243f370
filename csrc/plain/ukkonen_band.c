/* Ukkonen's band (1985). A cell can lie on a solution of length T only if
 *
 *     L(i, j) + min(m - i, n - j) >= T.
 *
 * For T = l, those are the cells that the paper's tables F_A and F_B both define. */
#include "ukkonen_band.h"

#include "../base/memory.h"
#include "advance.h"

#define OUT_OF_REACH (-STRICLCS_MAX_LENGTH - 1)

void slc_frame_for_goal(slc_row *row, const slc_row *source, const slc_goal *goal, int32_t rows) {
    /* A row adds at most 1 to any value, which bounds the window on both sides. */
    slc_row_frame(row, source, goal->value - (goal->index - source->index),
                  slc_min(goal->last_column, source->top + rows + goal->slack));
}

/* Returns the most indels that a path to the goal may have made by row `index`. */
static int32_t indels_allowed(const slc_goal *goal, int32_t index) {
    return goal->index - goal->value + goal->slack - slc_indels_below(goal->heuristic, index);
}

/* Whether every cell of a word has more indels than allowed; `left` and `right` are the values at
 * its edges. A cell has row + column - 2 * value indels, and no cell of the word has fewer than its
 * left edge's count less (right - left). */
static bool is_hopeless(const slc_row *row, int32_t word, int32_t left, int32_t right,
                        int32_t allowed) {
    return row->index + word * SLC_WORD_BITS - left - right > allowed;
}

/* Narrows the goal, for the next `rows` rows, to the cells of `row` that the seed heuristic allows.
 * Returns false if it allows none. */
static bool apply_heuristic(const slc_row *row, int32_t rows, slc_goal *goal) {
    const int32_t allowed = indels_allowed(goal, row->index);
    int32_t begin = row->begin;
    int32_t least = row->base;
    while (begin < row->end) {
        const int32_t left = least;
        least += slc_popcount(~row->storage[begin]);
        if (!is_hopeless(row, begin, left, least, allowed)) {
            break;
        }
        begin++;
    }
    int32_t most = row->top;
    for (int32_t w = row->end - 1; w > begin; w--) {
        const int32_t left = most - slc_popcount(~row->storage[w]);
        if (!is_hopeless(row, w, left, most, allowed)) {
            break;
        }
        most = left;
    }
    /* A path's column is its indels plus twice its value, less its row. */
    const int32_t reach = 2 * most - row->index + rows + indels_allowed(goal, row->index + rows);
    goal->last_column = slc_clamp(reach, 0, goal->last_column);
    goal->value = slc_max(goal->value, least + goal->index - row->index);
    return allowed >= 0 && (begin < row->end || row->begin == row->end);
}

static void observe_band(const slc_pass *pass, const slc_row *row, const slc_goal *goal) {
    const striclcs_probe *probe = &pass->context->probe;
    if (probe->observe && goal->index == pass->a->length && goal->last_column == pass->columns) {
        const int32_t fields[5] = {pass->direction, row->index, row->begin * SLC_WORD_BITS,
                                   row->base, goal->value};
        probe->observe(probe->state, STRICLCS_EVENT_UKKONEN_BAND, fields, 5, slc_row_words(row),
                       (size_t)(row->end - row->begin));
    }
}

bool slc_run_band(const slc_pass *pass, slc_row *row, const slc_goal *goal, int32_t index) {
    const int32_t block_rows = pass->context->probe.block_rows;
    while (row->index < index && slc_can_reach(row, goal)) {
        /* A wide window goes as many rows between trims as it has words, which widens it by
         * 1/64. */
        const int32_t rows =
            slc_min(index - row->index, slc_max(block_rows, row->end - row->begin));
        slc_goal narrowed = *goal;
        if (goal->heuristic && !apply_heuristic(row, rows, &narrowed)) {
            row->top = OUT_OF_REACH;
            break;
        }
        slc_frame_for_goal(row, row, &narrowed, rows);
        if (!slc_advance(pass, row, row->index + rows)) {
            return false;
        }
        observe_band(pass, row, goal);
    }
    return true;
}

static int32_t rows_within(uint64_t bytes, uint64_t row_bytes, int32_t least, int32_t most) {
    const uint64_t rows = bytes / row_bytes;
    return rows >= (uint64_t)most ? most : slc_max(least, (int32_t)rows);
}

/* Decides how many rows a pass and its replays may save. Under a tight limit each count shrinks to
 * a few rows: the space is still linear, but the replay takes more levels, and a pass for each. */
static slc_row_budget budget_for(const slc_pass *pass, const slc_goal *goal) {
    const striclcs_probe *probe = &pass->context->probe;
    const int32_t m = pass->a->length;
    const int32_t symbols = m + pass->columns;
    const int32_t widest =
        slc_min(pass->columns, goal->index - goal->value + goal->slack + 2 * probe->block_rows);
    const uint64_t row_bytes = slc_saved_row_bytes(widest);
    const uint64_t share = slc_spare_bytes(pass->context) / SLC_SAVED_ROWS_SHARE;
    const uint64_t usual = SLC_CHECKPOINT_BYTES_PER_SYMBOL * (uint64_t)symbols;
    slc_row_budget budget;
    budget.block_rows = rows_within(
        share, row_bytes, slc_min(SLC_LEAST_BLOCK_ROWS, probe->block_rows), probe->block_rows);
    budget.queue_rows = rows_within(share, row_bytes, 1, 2 * budget.block_rows);
    budget.fan_out = rows_within(share / 4, row_bytes, 2, SLC_FAN_OUT);
    const int32_t blocks = m / budget.block_rows + 1;
    int32_t checkpoints = rows_within(share < usual ? share : usual, row_bytes, 1, blocks);
    checkpoints = probe->checkpoints ? probe->checkpoints : checkpoints;
    budget.spacing = slc_ceil_div(blocks, checkpoints) * budget.block_rows;
    budget.queue_rows = probe->queue_rows ? probe->queue_rows : budget.queue_rows;
    budget.fan_out = probe->fan_out ? probe->fan_out : budget.fan_out;
    return budget;
}

bool slc_checkpoints_new(const slc_pass *pass, slc_row_budget budget,
                         slc_checkpoints *checkpoints) {
    checkpoints->budget = budget;
    checkpoints->count = 0;
    checkpoints->rows = slc_allocate_zeroed(
        pass->context, (uint64_t)(pass->a->length / budget.spacing) + 1, sizeof(slc_row));
    return checkpoints->rows != NULL;
}

void slc_checkpoints_free(slc_context *context, slc_checkpoints *checkpoints) {
    while (checkpoints->count > 0) {
        slc_free(context, checkpoints->rows[--checkpoints->count].storage);
    }
    slc_free(context, checkpoints->rows);
    checkpoints->rows = NULL;
}

bool slc_run_to_goal(const slc_pass *pass, const slc_goal *goal, slc_checkpoints *checkpoints,
                     int32_t *value) {
    slc_row row;
    slc_checkpoints_free(pass->context, checkpoints);
    if (!slc_row_new(pass, &row) ||
        !slc_checkpoints_new(pass, budget_for(pass, goal), checkpoints)) {
        return false;
    }
    while (row.index < goal->index && slc_can_reach(&row, goal)) {
        const int32_t next = slc_min(goal->index, row.index + checkpoints->budget.spacing);
        if (!slc_row_save(pass->context, &checkpoints->rows[checkpoints->count++], &row) ||
            !slc_run_band(pass, &row, goal, next)) {
            return false;
        }
    }
    *value = row.index == goal->index ? slc_row_value(&row, goal->last_column) : -1;
    slc_free(pass->context, row.storage);
    return true;
}
