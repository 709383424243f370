/* The traceback replays strides from checkpoints. A replay keeps only the paths to the cell where
 * the traceback stands, which are far fewer than the band's. Every choice is between cells of
 * optimal paths, so the witness does not depend on the windows. */
#include "band_trace.h"

#include "../base/memory.h"

typedef struct {
    slc_state_rows *rows;
    slc_band_record *record;
    slc_saved_states *source; /* where the replay stands: before stride number `stride` */
    int32_t stride;
    slc_saved_states working;
    int32_t index, column, state, length; /* where the traceback stands */
    int32_t goal_stride;
} state_trace;

bool slc_band_record_new(const slc_state_rows *rows, int32_t strides, int32_t width,
                         slc_band_record *record) {
    slc_context *context = rows->pair->context;
    const uint64_t copy_bytes =
        slc_block_bytes((uint64_t)rows->automaton->states * (uint64_t)width * sizeof(uint16_t));
    const uint64_t symbols =
        (uint64_t)rows->pair->texts[SLC_A]->length + (uint64_t)rows->pair->texts[SLC_B]->length;
    const uint64_t usual = SLC_CHECKPOINT_BYTES_PER_SYMBOL * symbols / copy_bytes;
    const uint64_t spare = slc_spare_bytes(context) / SLC_SAVED_ROWS_SHARE / copy_bytes;
    int32_t fan_out = spare < SLC_FAN_OUT ? slc_max(2, (int32_t)spare) : SLC_FAN_OUT;
    fan_out = context->probe.fan_out ? context->probe.fan_out : fan_out;
    int32_t count = slc_max(fan_out, (int32_t)(usual < spare ? usual : spare));
    count = slc_min(strides, context->probe.checkpoints ? context->probe.checkpoints : count);
    record->count = 0;
    record->strides = slc_allocate(context, (uint64_t)strides, sizeof *record->strides);
    if (!record->strides ||
        !slc_replay_new(context, slc_ceil_div(strides, count), fan_out, &record->schedule)) {
        return false;
    }
    record->checkpoints = slc_allocate_zeroed(
        context, (uint64_t)count + (uint64_t)record->schedule.slots + SLC_STRIDE_ROWS,
        sizeof(slc_saved_states));
    if (!record->checkpoints) {
        return false;
    }
    record->saved = record->checkpoints + count;
    record->block = record->saved + record->schedule.slots;
    return true;
}

bool slc_record_stride(slc_band_record *record, const slc_state_rows *rows, int32_t end) {
    const int32_t k = record->count++;
    const int32_t spacing = record->schedule.spacing;
    const slc_stride stride = {end, rows->left, rows->left + rows->width - 1,
                               rows->origin + SLC_LEAST_CELL};
    record->strides[k] = stride;
    return k % spacing != 0 || slc_save_states(rows, &record->checkpoints[k / spacing]);
}

/* Loads the source's cells that can lie on a path to the goal, the cell where the traceback stands.
 * Such a path gains at most 1 in a row, and never leaves more of B unmatched than the goal does.
 * Later goals lie on those paths, so the source may drop its other states for good. */
static bool load_for_goal(state_trace *trace) {
    slc_saved_states *source = trace->source;
    const slc_stride stride = trace->record->strides[trace->stride];
    const int32_t least = slc_max(stride.least, trace->length - (trace->index - source->index));
    const int32_t slack = trace->column - trace->length;
    const int32_t last = slc_min(stride.right, trace->column);
    slc_useful_cells useful = {0, 0, 0, 0};
    for (int32_t x = 0; x < source->width; x++) {
        const int32_t column = source->left + x;
        trace->rows->need[x] = column < stride.left || column > last
                                   ? UINT16_MAX
                                   : slc_cell_for(source, slc_max(least, column - slack));
    }
    const bool is_in_reach = slc_find_useful_cells(trace->rows, source, &useful);
    SLC_ASSERT(is_in_reach);
    return is_in_reach &&
           slc_load_states(trace->rows, source, &useful,
                           slc_min(last, useful.top + stride.end - source->index + slack));
}

static void load_stride(void *owner, int32_t slot) {
    state_trace *trace = owner;
    const slc_band_record *record = trace->record;
    const int32_t nearest = trace->goal_stride / record->schedule.spacing;
    const bool is_checkpoint = slot == SLC_CHECKPOINT;
    trace->source = is_checkpoint ? &record->checkpoints[nearest] : &record->saved[slot];
    trace->stride =
        is_checkpoint ? nearest * record->schedule.spacing : record->schedule.steps[slot];
}

static bool advance_strides(void *owner, int32_t stride) {
    state_trace *trace = owner;
    for (; trace->stride < stride; trace->stride++) {
        if (!load_for_goal(trace) ||
            !slc_advance_states(trace->rows, trace->record->strides[trace->stride].end) ||
            !slc_save_states(trace->rows, &trace->working)) {
            return false;
        }
        trace->source = &trace->working;
    }
    return true;
}

static bool save_stride(void *owner, int32_t slot) {
    const state_trace *trace = owner;
    return slc_save_states(trace->rows, &trace->record->saved[slot]);
}

/* Moves the traceback one step: along a match if one leads to its cell, from the lowest state that
 * allows it; or else up; or else left. */
static void retrace_step(state_trace *trace, const slc_saved_states *above,
                         const slc_witness *witness) {
    const slc_text *const *texts = trace->rows->pair->texts;
    const uint32_t symbol = slc_symbol(texts[SLC_A], above->index);
    const int32_t *moves = slc_moves_on(trace->rows->automaton, symbol);
    const int32_t j = trace->column;
    const bool matches = j > above->left && slc_symbol(texts[SLC_B], j - 1) == symbol;
    int32_t from = INT32_MAX;
    bool goes_up = false;
    SLC_ASSERT(j >= above->left);
    for (int32_t k = 0; k < above->count; k++) {
        const int32_t q = above->live[k];
        goes_up |= q == trace->state && slc_saved_length(above, k, j) == trace->length;
        if (matches && moves[q] == trace->state &&
            slc_saved_length(above, k, j - 1) == trace->length - 1) {
            from = slc_min(from, q);
        }
    }
    if (from != INT32_MAX) {
        trace->state = from;
        trace->length--;
        witness->positions[SLC_A][trace->length] = --trace->index;
        witness->positions[SLC_B][trace->length] = --trace->column;
    } else if (goes_up) {
        trace->index--;
    } else {
        trace->column--;
    }
}

static bool retrace_stride(state_trace *trace, const slc_witness *witness) {
    slc_saved_states *block = trace->record->block;
    const int32_t first = trace->source->index;
    if (!load_for_goal(trace)) {
        return false;
    }
    for (int32_t i = first; i < trace->index; i++) {
        if (!slc_advance_states(trace->rows, i) ||
            !slc_save_states(trace->rows, &block[i - first])) {
            return false;
        }
    }
    while (trace->index > first && trace->length > 0) {
        retrace_step(trace, &block[trace->index - 1 - first], witness);
    }
    return true;
}

bool slc_trace_states(slc_state_rows *rows, slc_band_record *record, int32_t state, int32_t length,
                      const slc_witness *witness) {
    static const slc_replay_moves moves = {load_stride, advance_strides, save_stride};
    state_trace trace = {.rows = rows,
                         .record = record,
                         .index = rows->pair->texts[SLC_A]->length,
                         .column = rows->pair->texts[SLC_B]->length,
                         .state = state,
                         .length = length,
                         .goal_stride = record->count - 1};
    for (; trace.length > 0; trace.goal_stride--) {
        trace.column = slc_min(trace.column, record->strides[trace.goal_stride].right);
        if (!slc_replay_to(&record->schedule, trace.goal_stride, &moves, &trace) ||
            !retrace_stride(&trace, witness)) {
            return false;
        }
    }
    return true;
}
