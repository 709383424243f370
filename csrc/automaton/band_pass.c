/* A cell (i, j) matters only if its own length and S(i, j) = lcs(A[i, m), B[j, n)) together reach
 * the target. The pass goes down A in strides, which are runs of rows that share a window. At the
 * end of each stride it reads S from a replay of the plain pass over the reversed texts. */
#include "band_pass.h"

#include "../base/memory.h"
#include "../base/progress.h"
#include "../plain/advance.h"
#include "../plain/lcs.h"
#include "../plain/row_replay.h"
#include "band_trace.h"

typedef struct {
    const slc_band_task *task;
    int32_t m, n;
    int32_t stride_rows;
    slc_state_rows rows;
    slc_saved_states saved;  /* the last row reached */
    slc_useful_cells useful; /* the part of `saved` that can still reach the target */
    slc_band_record record;
    double spent;
    bool is_hopeless, gave_up;
} band_pass;

/* Returns the least column of the row's window whose value reaches `value`. If none does, returns a
 * number past every column. */
static int32_t first_column_with(const slc_row *row, int32_t value) {
    int32_t lacking = value - row->base;
    for (int32_t w = row->begin; lacking > 0 && w < row->end; w++) {
        uint64_t rises = ~row->storage[w - row->origin];
        if (slc_popcount(rises) >= lacking) {
            while (--lacking > 0) {
                rises &= rises - 1;
            }
            return w * SLC_WORD_BITS + slc_lowest_bit(rises) + 1;
        }
        lacking -= slc_popcount(rises);
    }
    return lacking > 0 ? STRICLCS_MAX_LENGTH + 1 : row->begin * SLC_WORD_BITS;
}

static void need_from_suffixes(const band_pass *pass, const slc_row *suffixes) {
    int32_t column = pass->n - pass->saved.left;
    int32_t need = pass->task->target - slc_row_value(suffixes, column);
    pass->rows.need[0] = slc_cell_for(&pass->saved, need);
    for (int32_t x = 1; x < pass->saved.width; x++) {
        need += !slc_is_flat_before(suffixes, column--);
        pass->rows.need[x] = slc_cell_for(&pass->saved, need);
    }
}

/* Advances to the row for which `suffixes` holds S. A path gains at most 1 in each row on the way,
 * which bounds the columns that can matter. */
static bool run_stride(band_pass *pass, const slc_row *suffixes) {
    const slc_band_task *task = pass->task;
    const int32_t end = pass->m - suffixes->index;
    const int32_t rows = end - pass->saved.index;
    const int32_t right =
        pass->n - first_column_with(suffixes, task->target - pass->useful.top - rows);
    pass->is_hopeless = right < pass->useful.left;
    if (pass->is_hopeless) {
        return true;
    }
    const int32_t width = right - pass->useful.left + SLC_STATE_OVERHEAD_CELLS;
    const double share = (double)end / pass->m + 1.0 / SLC_BAND_BUDGET_LEAD;
    pass->spent += (double)rows * width * pass->saved.count;
    pass->gave_up = !slc_fits_cells(&pass->useful) || pass->spent > share * task->budget;
    if (pass->gave_up) {
        return true;
    }
    if (!slc_load_states(&pass->rows, &pass->saved, &pass->useful, right) ||
        (task->witness && !slc_record_stride(&pass->record, &pass->rows, end)) ||
        !slc_advance_states(&pass->rows, end) || !slc_save_states(&pass->rows, &pass->saved)) {
        return false;
    }
    need_from_suffixes(pass, suffixes);
    pass->is_hopeless = !slc_find_useful_cells(&pass->rows, &pass->saved, &pass->useful);
    return true;
}

static bool goes_on(const band_pass *pass) { return !pass->is_hopeless && !pass->gave_up; }

/* Replays the block of the reversed pass that ends at the goal, and runs the strides that it
 * covers. Then moves the goal to that block's first row. */
static bool run_mirrored_block(band_pass *pass, slc_row_replay *replay, slc_goal *goal) {
    slc_context *context = replay->pass->context;
    const double done = (pass->task->witness ? 0.7 : 0.95) * pass->saved.index / pass->m;
    slc_begin_stage(context, done, done);
    if (!slc_replay_last_block(replay, goal)) {
        return false;
    }
    int32_t count = 0;
    for (int32_t i = replay->row.index; i < goal->index; i += pass->stride_rows) {
        if ((count > 0 && !slc_advance(replay->pass, &replay->row, i)) ||
            !slc_row_save(context, &replay->block[count++], &replay->row)) {
            return false;
        }
    }
    while (count > 0 && goes_on(pass)) {
        if (!run_stride(pass, &replay->block[--count])) {
            return false;
        }
    }
    goal->index = replay->block->index;
    goal->last_column = pass->n - pass->useful.left;
    goal->value = slc_row_value(replay->block, pass->n - pass->useful.last);
    goal->slack = goal->last_column - slc_row_value(replay->block, goal->last_column);
    return true;
}

/* Returns the accepting state with the greatest length, the lowest on a tie, and sets *length to
 * that length. Returns -1 if no accepting state reaches the target. */
static int32_t best_accepting(const band_pass *pass, int32_t *length) {
    int32_t best = -1;
    *length = pass->task->target;
    for (int32_t k = 0; k < pass->saved.count; k++) {
        const int32_t q = pass->saved.live[k];
        const int32_t own = slc_saved_length(&pass->saved, k, pass->n);
        if (q >= pass->task->automaton->least_accepting &&
            (own > *length || (own == *length && (best < 0 || q < best)))) {
            best = q;
            *length = own;
        }
    }
    return best;
}

static bool open_record(band_pass *pass, int32_t block_rows) {
    const int32_t strides =
        slc_ceil_div(pass->m, block_rows) * slc_ceil_div(block_rows, pass->stride_rows);
    const int32_t lost = slc_plain_of(&pass->task->mirror)->lcs - pass->task->target;
    const int32_t width = SLC_COLUMNS_PER_LOST_MATCH * (lost + pass->stride_rows);
    return slc_band_record_new(&pass->rows, strides, slc_min(pass->n + 1, width), &pass->record);
}

bool slc_run_band_pass(const slc_band_task *task, int32_t *length, bool *gave_up) {
    slc_context *context = task->pair->context;
    const uint64_t mark = slc_mark(context);
    const slc_pass mirrored = slc_pass_of(&task->mirror, SLC_PREFIX);
    const slc_checkpoints *checkpoints = &slc_plain_of(&task->mirror)->forward;
    const int32_t block_rows = checkpoints->budget.block_rows;
    band_pass pass = {.task = task,
                      .m = mirrored.a->length,
                      .n = mirrored.columns,
                      .stride_rows = slc_min(SLC_STRIDE_ROWS, (block_rows + 1) / 2)};
    slc_goal goal = {pass.m, task->target, pass.n, pass.n - task->target, NULL};
    slc_row_replay replay;
    if (!slc_row_replay_new(&mirrored, checkpoints, &replay) ||
        !slc_state_rows_new(task->pair, task->automaton, &pass.rows, &pass.saved) ||
        (task->witness && !open_record(&pass, block_rows))) {
        return false;
    }
    while (goal.index > 0 && goes_on(&pass)) {
        if (!run_mirrored_block(&pass, &replay, &goal)) {
            return false;
        }
    }
    int32_t longest = -1;
    const int32_t state = goes_on(&pass) ? best_accepting(&pass, &longest) : -1;
    if (state >= 0 && task->witness &&
        !slc_trace_states(&pass.rows, &pass.record, state, longest, task->witness)) {
        return false;
    }
    *length = state >= 0 ? longest : *length;
    *gave_up = pass.gave_up;
    slc_release(context, mark);
    return true;
}
