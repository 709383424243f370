/* The forward-backward band: the cells where L + S >= T, which Hirschberg (1975) uses on one row.
 * The backward pass computes it a block of rows at a time, from the forward pass's checkpoints.
 *
 * An interval of A needs the suffix row at its end and the prefix row at its beginning, which may
 * be many blocks apart. So the leading suffix row puts a copy of itself in a queue at each
 * interval's end. If the queue is full, a second, trailing row computes that row again later,
 * through the same windows. */
#include "forward_backward.h"

#include "../base/memory.h"
#include "../base/thread_pool.h"
#include "../plain/advance.h"
#include "../plain/row_replay.h"
#include "score.h"

typedef struct {
    int32_t begin, end;
} word_span;

typedef struct {
    slc_context *context;
    slc_problem *problem;
    const striclcs_interval *of_a;
    slc_row_budget budget;
    slc_pass prefix_pass, suffix_pass;
    slc_row_replay replay;
    slc_scorer scorer;
    slc_checkpoints *backward;
    word_span *windows; /* by block: the window of the suffix direction */
    slc_row leading, trailing;
    slc_row *queue;   /* saved suffix rows; interval x has slot x % queue_rows */
    int32_t unqueued; /* the last interval whose end the leading row has not reached */
    int32_t unscored; /* the last interval not scored yet */
} sweep;

static bool sweep_new(sweep *state, const slc_pair *pair, const slc_checkpoints *forward) {
    const int32_t blocks = pair->texts[SLC_A]->length / state->budget.block_rows + 1;
    state->prefix_pass = slc_pass_of(pair, SLC_PREFIX);
    state->suffix_pass = slc_pass_of(pair, SLC_SUFFIX);
    state->windows = slc_allocate(state->context, (uint64_t)blocks, sizeof *state->windows);
    state->queue = state->windows
                       ? slc_allocate_zeroed(state->context, (uint64_t)state->budget.queue_rows,
                                             sizeof *state->queue)
                       : NULL;
    return state->queue && slc_row_replay_new(&state->prefix_pass, forward, &state->replay) &&
           slc_scorer_new(state->context, slc_masks_of(pair)->words, state->problem,
                          &state->scorer) &&
           slc_row_new(&state->suffix_pass, &state->leading) &&
           slc_row_new(&state->suffix_pass, &state->trailing);
}

/* Takes a suffix row back to position `index` of A, through the windows of the blocks on the way.
 * Saves rows in `checkpoints` unless that is NULL. */
static bool retreat(sweep *state, slc_row *row, int32_t index, slc_checkpoints *checkpoints) {
    const int32_t m = state->suffix_pass.a->length;
    while (row->index < m - index) {
        const int32_t block = (m - row->index - 1) / state->budget.block_rows;
        int32_t stop = m - slc_max(index, block * state->budget.block_rows);
        slc_row_clip(row, row, state->windows[block].begin, state->windows[block].end);
        if (checkpoints) {
            if (row->index == checkpoints->count * state->budget.spacing &&
                !slc_row_save(state->context, &checkpoints->rows[checkpoints->count++], row)) {
                return false;
            }
            stop = slc_min(stop, checkpoints->count * state->budget.spacing);
        }
        if (!slc_advance(&state->suffix_pass, row, stop)) {
            return false;
        }
    }
    return true;
}

static bool lead_through_block(sweep *state, int32_t first_row) {
    for (; state->unqueued >= 0 && state->of_a[state->unqueued].end > first_row;
         state->unqueued--) {
        const int32_t x = state->unqueued;
        if (state->unscored - x < state->budget.queue_rows &&
            (!retreat(state, &state->leading, state->of_a[x].end, state->backward) ||
             !slc_row_save(state->context, &state->queue[x % state->budget.queue_rows],
                           &state->leading))) {
            return false;
        }
    }
    return retreat(state, &state->leading, first_row, state->backward);
}

static const slc_row *suffix_row_of(sweep *state, int32_t x) {
    const slc_row *queued = &state->queue[x % state->budget.queue_rows];
    if (queued->storage && queued->index == state->suffix_pass.a->length - state->of_a[x].end) {
        return queued;
    }
    return retreat(state, &state->trailing, state->of_a[x].end, NULL) ? &state->trailing : NULL;
}

/* Saves the block's first prefix row in slot 0 of replay.block. The next slots get the rows where
 * A's intervals from `first_x` on begin. */
static bool replay_block(sweep *state, const slc_pass *pass, int32_t first_x) {
    slc_row_replay *replay = &state->replay;
    bool saved = slc_row_save(pass->context, &replay->block[0], &replay->row);
    for (int32_t x = first_x; saved && x <= state->unscored; x++) {
        saved = slc_advance(pass, &replay->row, state->of_a[x].begin) &&
                slc_row_save(pass->context, &replay->block[1 + x - first_x], &replay->row);
    }
    return saved;
}

typedef struct {
    sweep *state;
    int32_t first_row, first_x;
    slc_thread_pool *pool;
    slc_context helper; /* the second thread's context; it neither allocates nor reports */
} two_directions;

static void run_one_direction(void *argument, int32_t member) {
    two_directions *job = argument;
    if (member == 0) {
        job->state->context->pool = NULL; /* the pool is busy with this job */
        lead_through_block(job->state, job->first_row);
        job->state->context->pool = job->pool;
    } else if (member == 1) {
        slc_pass pass = job->state->prefix_pass;
        pass.context = &job->helper;
        replay_block(job->state, &pass, job->first_x);
    }
}

/* Crosses a block with one thread for each direction. The two are independent, and each stops too
 * often for the row pipeline to pay. */
static bool cross_block_in_parallel(sweep *state, int32_t first_x) {
    slc_context *context = state->context;
    const slc_row *prefix = &state->replay.row;
    for (int32_t slot = 0; slot <= 1 + state->unscored - first_x; slot++) {
        if (!slc_row_reserve(context, &state->replay.block[slot], prefix->end - prefix->begin)) {
            return false;
        }
    }
    two_directions job = {state, prefix->index, first_x, context->pool, *context};
    job.helper.pool = NULL;
    job.helper.options.progress = NULL;
    job.helper.stats.cells_stored = 0;
    slc_pool_run(context, run_one_direction, &job);
    context->stats.cells_stored += job.helper.stats.cells_stored;
    return context->status == STRICLCS_OK;
}

static bool sweep_block(sweep *state, const slc_goal *goal, int32_t upper_bound) {
    slc_context *context = state->context;
    const slc_row *prefix = &state->replay.row;
    const int32_t words = state->prefix_pass.masks->words;
    /* Only the leading row reports progress, so the replay gets an empty stage. */
    const slc_share stage = context->stage;
    context->stage.size = 0;
    if (!slc_replay_last_block(&state->replay, goal)) {
        return false;
    }
    const int32_t first_row = prefix->index;
    SLC_ASSERT(first_row % state->budget.block_rows == 0 && first_row < goal->index);
    const word_span mirrored = {words - prefix->end, words - prefix->begin};
    state->windows[first_row / state->budget.block_rows] = mirrored;
    int32_t first_x = state->unscored + 1;
    while (first_x > 0 && state->of_a[first_x - 1].begin >= first_row) {
        first_x--;
    }
    /* Narrower rows take longer to pass between cores than to compute. */
    const bool in_parallel = first_x <= state->unscored &&
                             prefix->end - prefix->begin >= 2 * context->probe.strip_words &&
                             slc_pool_size(context) > 1;
    if (!in_parallel && !replay_block(state, &state->prefix_pass, first_x)) {
        return false;
    }
    context->stage = stage;
    if (!(in_parallel ? cross_block_in_parallel(state, first_x)
                      : lead_through_block(state, first_row))) {
        return false;
    }
    for (; state->unscored >= first_x && state->problem->best.length < upper_bound;
         state->unscored--) {
        const int32_t x = state->unscored;
        const slc_row *suffix = suffix_row_of(state, x);
        if (!suffix ||
            !slc_score_interval(&state->scorer, x, &state->replay.block[1 + x - first_x], suffix)) {
            return false;
        }
    }
    return true;
}

bool slc_sweep_forward_backward(const slc_pair *pair, slc_problem *problem,
                                const slc_checkpoints *forward, int32_t target, int32_t upper_bound,
                                slc_checkpoints *backward) {
    const int32_t n = pair->texts[SLC_B]->length;
    slc_goal goal = {pair->texts[SLC_A]->length, target, n, n - target, NULL};
    sweep state;
    state.context = pair->context;
    state.problem = problem;
    state.of_a = problem->intervals[SLC_A].items;
    state.budget = forward->budget;
    state.backward = backward;
    state.unqueued = state.unscored = problem->intervals[SLC_A].count - 1;
    if (!sweep_new(&state, pair, forward)) {
        return false;
    }
    while (sweep_block(&state, &goal, upper_bound)) {
        if (state.unscored < 0 || problem->best.length >= upper_bound) {
            return true;
        }
        /* Only a better pair matters from here on, and its band is narrower. */
        target = slc_max(target, problem->best.length + 1);
        goal.slack = n - target;
        slc_narrow_to_band(&state.scorer, &state.replay.block[0], &state.leading, target, &goal);
    }
    return false;
}
