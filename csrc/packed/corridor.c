/* The backward pass, over the corridor where L + S >= T, one block of rows at a time.
 *
 * An interval of A needs the suffix row at its end and the prefix row at its beginning, which may
 * be many blocks apart. The leading row queues a copy as it passes an end. When the queue is full
 * it does not, and a trailing row retraces its windows instead. */
#include "corridor.h"

#include "../base/memory.h"
#include "../base/team.h"
#include "advance.h"
#include "rewind.h"
#include "score.h"

typedef struct {
    int32_t begin, end;
} word_span;

typedef struct {
    slc_context *context;
    slc_problem *problem;
    const striclcs_interval *of_a;
    slc_plan plan;
    slc_pass prefix_pass, suffix_pass;
    slc_rewinder rewinder;
    slc_scorer scorer;
    slc_checkpoints *backward;
    word_span *windows; /* of the suffix way, by block */
    slc_row leading, trailing;
    slc_row *queue;   /* interval x has slot x % queue_rows */
    int32_t unqueued; /* the last interval whose end the leading row has not reached */
    int32_t unscored; /* the last interval not scored yet */
} sweep;

static bool sweep_new(sweep *state, const slc_pair *pair, const slc_checkpoints *forward) {
    const int32_t blocks = pair->texts[SLC_A]->length / state->plan.block_rows + 1;
    state->prefix_pass = slc_pass_of(pair, SLC_PREFIX);
    state->suffix_pass = slc_pass_of(pair, SLC_SUFFIX);
    state->windows = slc_allocate(state->context, (uint64_t)blocks, sizeof *state->windows);
    state->queue = state->windows
                       ? slc_allocate_zeroed(state->context, (uint64_t)state->plan.queue_rows,
                                             sizeof *state->queue)
                       : NULL;
    return state->queue && slc_rewinder_new(&state->prefix_pass, forward, &state->rewinder) &&
           slc_scorer_new(state->context, slc_masks_of(pair)->words, state->problem,
                          &state->scorer) &&
           slc_row_new(&state->suffix_pass, &state->leading) &&
           slc_row_new(&state->suffix_pass, &state->trailing);
}

/* Takes a suffix row up to row `index` of A, through the windows of the blocks on the way. */
static bool retreat(sweep *state, slc_row *row, int32_t index, slc_checkpoints *checkpoints) {
    const int32_t m = state->suffix_pass.a->length;
    while (row->index < m - index) {
        const int32_t block = (m - row->index - 1) / state->plan.block_rows;
        int32_t stop = m - slc_max(index, block * state->plan.block_rows);
        slc_row_clip(row, row, state->windows[block].begin, state->windows[block].end);
        if (checkpoints) {
            if (row->index == checkpoints->count * state->plan.spacing &&
                !slc_row_save(state->context, &checkpoints->rows[checkpoints->count++], row)) {
                return false;
            }
            stop = slc_min(stop, checkpoints->count * state->plan.spacing);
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
        if (state->unscored - x < state->plan.queue_rows &&
            (!retreat(state, &state->leading, state->of_a[x].end, state->backward) ||
             !slc_row_save(state->context, &state->queue[x % state->plan.queue_rows],
                           &state->leading))) {
            return false;
        }
    }
    return retreat(state, &state->leading, first_row, state->backward);
}

static const slc_row *suffix_row_of(sweep *state, int32_t x) {
    const slc_row *queued = &state->queue[x % state->plan.queue_rows];
    if (queued->storage && queued->index == state->suffix_pass.a->length - state->of_a[x].end) {
        return queued;
    }
    return retreat(state, &state->trailing, state->of_a[x].end, NULL) ? &state->trailing : NULL;
}

/* Saves the block's first row in slot 0, and then the rows where its intervals begin. */
static bool replay_block(sweep *state, const slc_pass *pass, int32_t first_x) {
    slc_rewinder *rewinder = &state->rewinder;
    bool saved = slc_row_save(pass->context, &rewinder->block[0], &rewinder->row);
    for (int32_t x = first_x; saved && x <= state->unscored; x++) {
        saved = slc_advance(pass, &rewinder->row, state->of_a[x].begin) &&
                slc_row_save(pass->context, &rewinder->block[1 + x - first_x], &rewinder->row);
    }
    return saved;
}

typedef struct {
    sweep *state;
    int32_t first_row, first_x;
    slc_team *team;
    slc_context helper; /* a copy that cannot fail: it neither allocates nor reports */
} two_ways;

static void run_one_way(void *argument, int32_t member) {
    two_ways *job = argument;
    if (member == 0) {
        job->state->context->team = NULL; /* it is busy */
        lead_through_block(job->state, job->first_row);
        job->state->context->team = job->team;
    } else if (member == 1) {
        slc_pass pass = job->state->prefix_pass;
        pass.context = &job->helper;
        replay_block(job->state, &pass, job->first_x);
    }
}

/* The two ways are independent, and stop too often for a pipeline: give each a thread. */
static bool cross_block_in_parallel(sweep *state, int32_t first_x) {
    slc_context *context = state->context;
    const slc_row *prefix = &state->rewinder.row;
    for (int32_t slot = 0; slot <= 1 + state->unscored - first_x; slot++) {
        if (!slc_row_reserve(context, &state->rewinder.block[slot], prefix->end - prefix->begin)) {
            return false;
        }
    }
    two_ways job = {state, prefix->index, first_x, context->team, *context};
    job.helper.team = NULL;
    job.helper.options.progress = NULL;
    job.helper.stats.cells_stored = 0;
    slc_team_run(context, run_one_way, &job);
    context->stats.cells_stored += job.helper.stats.cells_stored;
    return context->status == STRICLCS_OK;
}

static bool sweep_block(sweep *state, const slc_goal *goal, int32_t ceiling) {
    slc_context *context = state->context;
    const slc_row *prefix = &state->rewinder.row;
    const int32_t words = state->prefix_pass.masks->words;
    /* Progress is that of the leading row alone. */
    const slc_share stage = context->stage;
    context->stage.size = 0;
    if (!slc_rewind(&state->rewinder, goal)) {
        return false;
    }
    const int32_t first_row = prefix->index;
    const word_span mirrored = {words - prefix->end, words - prefix->begin};
    state->windows[first_row / state->plan.block_rows] = mirrored;
    int32_t first_x = state->unscored + 1;
    while (first_x > 0 && state->of_a[first_x - 1].begin >= first_row) {
        first_x--;
    }
    /* Narrower rows take longer to pass between cores than to compute. */
    const bool in_parallel = first_x <= state->unscored &&
                             prefix->end - prefix->begin >= 2 * context->probe.strip_words &&
                             slc_team_size(context) > 1;
    if (!in_parallel && !replay_block(state, &state->prefix_pass, first_x)) {
        return false;
    }
    context->stage = stage;
    if (!(in_parallel ? cross_block_in_parallel(state, first_x)
                      : lead_through_block(state, first_row))) {
        return false;
    }
    for (; state->unscored >= first_x && state->problem->best.length < ceiling; state->unscored--) {
        const int32_t x = state->unscored;
        const slc_row *suffix = suffix_row_of(state, x);
        if (!suffix || !slc_score_interval(&state->scorer, x,
                                           &state->rewinder.block[1 + x - first_x], suffix)) {
            return false;
        }
    }
    return true;
}

bool slc_sweep_corridor(const slc_pair *pair, slc_problem *problem, const slc_checkpoints *forward,
                        int32_t target, int32_t ceiling, slc_checkpoints *backward) {
    const int32_t n = pair->texts[SLC_B]->length;
    slc_goal goal = {pair->texts[SLC_A]->length, target, n, n - target, NULL};
    sweep state;
    state.context = pair->context;
    state.problem = problem;
    state.of_a = problem->intervals[SLC_A].items;
    state.plan = forward->plan;
    state.backward = backward;
    state.unqueued = state.unscored = problem->intervals[SLC_A].count - 1;
    if (!sweep_new(&state, pair, forward)) {
        return false;
    }
    while (sweep_block(&state, &goal, ceiling)) {
        if (state.unscored < 0 || problem->best.length >= ceiling) {
            return true;
        }
        /* Only a better pair matters from here on, and its corridor is narrower. */
        target = slc_max(target, problem->best.length + 1);
        goal.slack = n - target;
        slc_find_corridor(&state.scorer, &state.rewinder.block[0], &state.leading, target, &goal);
    }
    return false;
}
