/* Feeds the row step: rows in batches, and each batch in strips that stay in the L1 cache.
 *
 * For threads, the window's columns are cut into stages, and each stage's rows into tiles. The
 * threads take the tiles in turn along antidiagonals, so a slower core just takes fewer. They
 * compute the same bits as one thread would, so no result depends on their number. */
#include "advance.h"

#include <string.h>

#include "../base/bits.h"
#include "../base/progress.h"
#include "../base/thread_pool.h"
#include "../base/threads.h"

#define MOST_ROWS 2048 /* rows stepped in one run; their carries are on the stack */

typedef struct {
    const slc_pass *pass;
    uint64_t *words;
    int32_t first_row;
    int32_t rows;
    uint8_t *carry; /* by row */
} row_run;

static uint32_t symbol_at(const slc_pass *pass, int32_t index) {
    return slc_symbol(pass->a, pass->direction == SLC_PREFIX ? index : pass->a->length - 1 - index);
}

static void step_strips(const row_run *run, int32_t begin, int32_t end,
                        const uint64_t *const *match, int32_t first, int32_t count) {
    const slc_context *context = run->pass->context;
    while (begin < end) {
        /* The last strip also takes a short remainder. */
        const int32_t strip = context->probe.strip_words;
        const int32_t stop = end - begin > strip + strip / 2 ? begin + strip : end;
        run->pass->step(run->words, (size_t)begin, (size_t)stop, match, run->carry + first,
                        (size_t)count);
        begin = stop;
    }
}

/* Puts the masks of up to `most` rows from `first` on into `match`, and returns how many. It stops
 * at a symbol that may be rare, which has no mask. */
static int32_t gather_masks(const row_run *run, int32_t first, int32_t most,
                            const uint64_t **match) {
    const slc_pass pass = *run->pass;
    const slc_masks masks = *pass.masks;
    const uint64_t *dense = masks.dense[pass.direction];
    const int32_t index = run->first_row + first;
    if (pass.a->narrow && !masks.rare.first) {
        const ptrdiff_t step = pass.direction == SLC_PREFIX ? 1 : -1;
        const uint8_t *symbols = pass.a->narrow + (step > 0 ? index : pass.a->length - 1 - index);
        for (int32_t k = 0; k < most; k++) {
            match[k] = dense + masks.slot[symbols[k * step]] * (size_t)masks.words;
        }
        return most;
    }
    for (int32_t k = 0; k < most; k++) {
        const size_t slot = masks.slot[symbol_at(&pass, index + k)];
        if (slot == 0 && masks.rare.first) {
            return k;
        }
        match[k] = dense + slot * (size_t)masks.words;
    }
    return most;
}

/* Takes words [begin, end) through all the run's rows. */
static void step_tile(const row_run *run, int32_t begin, int32_t end) {
    const slc_pass *pass = run->pass;
    const uint64_t *match[SLC_BATCH_ROWS];
    for (int32_t first = 0; first < run->rows;) {
        const int32_t count =
            gather_masks(run, first, slc_min(SLC_BATCH_ROWS, run->rows - first), match);
        if (count > 0) {
            step_strips(run, begin, end, match, first, count);
            first += count;
        } else {
            run->carry[first] =
                slc_step_rare(pass->masks, pass->direction, symbol_at(pass, run->first_row + first),
                              run->words, begin, end, run->carry[first]);
            first++;
        }
    }
}

typedef struct {
    slc_counter next_tile;
    slc_counter batches_done[SLC_MOST_STAGES];
    const row_run *run;
    int32_t begin, end;
    int32_t stages;
    int32_t batch_rows;
} pipeline;

/* Returns the first word of a stage, rounded so that no two stages share a cache line. */
static int32_t stage_edge(const pipeline *line, int32_t stage) {
    const int32_t edge = line->begin + (line->end - line->begin) * stage / line->stages;
    return stage == line->stages ? edge : slc_max(line->begin, edge - edge % SLC_LINE_WORDS);
}

/* Waits for the tile above and the tile to the left, and then runs this one. Both were handed out
 * earlier, so the wait ends. */
static void run_tile(pipeline *line, int32_t stage, int32_t batch) {
    const row_run whole = *line->run;
    const int32_t first = batch * line->batch_rows;
    /* The tile works on a copy of its carries, since neighbouring batches share a cache line. */
    uint8_t carry[SLC_MOST_PIPELINE_ROWS];
    const row_run part = {whole.pass, whole.words, whole.first_row + first,
                          slc_min(line->batch_rows, whole.rows - first), carry};
    slc_counter_await(&line->batches_done[stage], (size_t)batch);
    if (stage > 0) {
        slc_counter_await(&line->batches_done[stage - 1], (size_t)batch + 1);
    }
    memcpy(carry, whole.carry + first, (size_t)part.rows);
    step_tile(&part, stage_edge(line, stage), stage_edge(line, stage + 1));
    memcpy(whole.carry + first, carry, (size_t)part.rows);
    slc_counter_increment(&line->batches_done[stage]);
}

static void take_tiles(void *argument, int32_t member) {
    pipeline *line = argument;
    const int32_t batches = slc_ceil_div(line->run->rows, line->batch_rows);
    const int32_t turns = (batches + line->stages - 1) * line->stages;
    for (int32_t turn; member < line->stages &&
                       (turn = (int32_t)slc_counter_increment(&line->next_tile)) < turns;) {
        const int32_t stage = turn % line->stages;
        const int32_t batch = turn / line->stages - stage;
        if (batch >= 0 && batch < batches) {
            run_tile(line, stage, batch);
        }
    }
}

static void step_window(const row_run *run, int32_t begin, int32_t end) {
    slc_context *context = run->pass->context;
    /* To outweigh the hand-overs between threads, a run needs two stages of `grain` words, and
     * grain * grain word steps for each of the two. */
    const int32_t grain = (context->probe.strip_words + 1) / 2;
    if (!context->pool || end - begin < 2 * grain ||
        (end - begin) * run->rows < 2 * grain * grain) {
        step_tile(run, begin, end);
        return;
    }
    pipeline line;
    memset(&line, 0, sizeof line);
    line.run = run;
    line.begin = begin;
    line.end = end;
    line.stages = slc_min(slc_min(SLC_MOST_STAGES, (end - begin) / grain),
                          SLC_STAGES_PER_THREAD * slc_pool_size(context));
    line.batch_rows = slc_clamp(run->rows / SLC_PIPELINE_BATCHES, SLC_LEAST_PIPELINE_ROWS,
                                SLC_MOST_PIPELINE_ROWS);
    const int32_t fields[4] = {line.stages, stage_edge(&line, 1) - begin, run->rows,
                               line.batch_rows};
    slc_observe(context, STRICLCS_EVENT_PIPELINE, fields, 4);
    slc_pool_run(context, take_tiles, &line);
}

void slc_step_words(const slc_pass *pass, uint64_t *words, int32_t begin, int32_t end,
                    int32_t first_row, int32_t rows, uint8_t *carry) {
    const row_run run = {pass, words, first_row, rows, carry};
    step_window(&run, begin, end);
}

bool slc_advance(const slc_pass *pass, slc_row *row, int32_t index) {
    const int32_t width = row->end - row->begin;
    SLC_ASSERT(0 <= row->begin && width >= 0 && row->end <= pass->masks->words);
    SLC_ASSERT(row->origin == 0 && index <= pass->a->length);
    const int32_t most_rows =
        width < SLC_WORD_STEPS_PER_TICK / MOST_ROWS ? MOST_ROWS : SLC_WORD_STEPS_PER_TICK / width;
    uint64_t carry[MOST_ROWS / 8]; /* a byte for each row, summed eight at a time */
    while (row->index < index) {
        const row_run run = {pass, row->storage, row->index, slc_min(most_rows, index - row->index),
                             (uint8_t *)carry};
        const int32_t groups = slc_ceil_div(run.rows, 8);
        memset(carry, 0, (size_t)groups * sizeof *carry);
        step_window(&run, row->begin, row->end);
        /* A carry out of the window is a new match: the value at its right edge grows. */
        for (int32_t k = 0; k < groups; k++) {
            row->top += (int32_t)((carry[k] * 0x0101010101010101U) >> 56);
        }
        row->index += run.rows;
        if (!slc_tick(pass->context, (uint64_t)run.rows * (uint64_t)(width + 8), row->index,
                      pass->a->length)) {
            return false;
        }
    }
    return true;
}
