/* Layer t holds the best scores after t anchors. All layers move down A together, in one window,
 * which is the Ukkonen band of the layer with the highest scores. */
#include "layered_pass.h"

#include "../base/memory.h"
#include "../base/progress.h"
#include "../plain/lcs.h"
#include "transition.h"

typedef struct {
    const slc_pair *pair;
    slc_pass pass;
    slc_layer *layers;
    slc_transition *transitions; /* transitions[t] leads from layers[t] to layers[t + 1] */
    int32_t count;               /* the number of transitions */
    int32_t oldest;              /* the layers before this one are no longer needed */
    int32_t target;
    int32_t row;
    slc_window window;
} layered_pass;

static bool open_layers(layered_pass *state, slc_anchor *anchors) {
    slc_context *context = state->pair->context;
    state->layers = slc_allocate(context, (uint64_t)state->count + 1, sizeof *state->layers);
    state->transitions =
        state->layers ? slc_allocate(context, (uint64_t)state->count, sizeof *state->transitions)
                      : NULL;
    bool is_open = state->transitions && slc_layer_new(&state->pass, NULL, 0, state->layers);
    for (int32_t t = 0; is_open && t < state->count; t++) {
        is_open = slc_transition_new(&state->pass, &anchors[t], &state->layers[t],
                                     &state->layers[t + 1], &state->transitions[t]);
    }
    return is_open;
}

static int32_t highest_top(const layered_pass *state) {
    int32_t top = -1;
    for (int32_t t = state->oldest; t <= state->count; t++) {
        top = slc_max(top, state->layers[t].top);
    }
    return top;
}

/* The least value from which the target is still in reach. */
static int32_t least_useful(const layered_pass *state) {
    return slc_max(0, state->target - (state->pass.a->length - state->row));
}

static bool is_first_word_useless(const layered_pass *state) {
    bool is_useless = state->window.begin < state->window.end;
    for (int32_t t = state->oldest; is_useless && t <= state->count; t++) {
        slc_reader reader = slc_reader_of(&state->layers[t], state->window);
        is_useless = slc_read_layer(&reader, reader.column + SLC_WORD_BITS) < least_useful(state);
    }
    return is_useless;
}

static void frame_layers(layered_pass *state, int32_t rows) {
    const int32_t n = state->pass.columns;
    const int32_t reach = slc_min(n, highest_top(state) + rows + n - state->target);
    state->window.end = slc_max(state->window.end, slc_words_for(reach));
    for (; is_first_word_useless(state); state->window.begin++) {
        for (int32_t t = state->oldest; t <= state->count; t++) {
            slc_drop_first_word(&state->layers[t], state->window);
        }
    }
}

/* Applies every transition at the current row, and sets *next_row to the next row where a candidate
 * begins or ends. A layer is kept until its anchor's last candidate has ended, so that the window
 * still covers the paths that are inside a candidate. */
static bool apply_transitions(layered_pass *state, int32_t *next_row) {
    *next_row = state->pass.a->length;
    for (int32_t t = state->oldest; t < state->count; t++) {
        if (!slc_apply_transition(state->pair, &state->transitions[t], state->window, state->row,
                                  state->target)) {
            return false;
        }
        const int32_t event = slc_next_event(&state->transitions[t]);
        state->oldest += t == state->oldest && event == INT32_MAX;
        *next_row = slc_min(*next_row, event);
    }
    return true;
}

/* Advances all layers to A's last row, or until the target is out of reach. */
static bool move_down(layered_pass *state) {
    slc_context *context = state->pair->context;
    const int32_t most_rows = slc_min(SLC_LAYER_ROWS, context->probe.block_rows);
    frame_layers(state, 0);
    for (int32_t next_row; apply_transitions(state, &next_row);) {
        const int32_t rows = slc_min(most_rows, next_row - state->row);
        if (rows == 0 || highest_top(state) < least_useful(state)) {
            return true;
        }
        frame_layers(state, rows);
        const int32_t width = state->window.end - state->window.begin;
        for (int32_t t = state->oldest; t <= state->count; t++) {
            if (slc_has_solutions(&state->layers[t])) {
                slc_advance_layer(&state->pass, &state->layers[t], state->window, state->row, rows);
                if (!slc_tick(context, (uint64_t)rows * (uint64_t)(width + 8), state->row,
                              state->pass.a->length)) {
                    return false;
                }
            }
        }
        state->row += rows;
        SLC_ASSERT(highest_top(state) <= state->row);
    }
    return false;
}

bool slc_run_layered_pass(slc_pair *pair, slc_anchor *anchors, int32_t count, int32_t target,
                          bool is_traced, int32_t *length) {
    if (!slc_need_masks(pair)) {
        return false;
    }
    const uint64_t mark = slc_mark(pair->context);
    layered_pass state = {
        .pair = pair, .pass = slc_pass_of(pair, SLC_PREFIX), .count = count, .target = target};
    slc_begin_stage(pair->context, 0, 0.9);
    if (!open_layers(&state, anchors) || !move_down(&state)) {
        return false;
    }
    int32_t value = state.layers[count].top;
    int32_t corner[2] = {pair->texts[SLC_A]->length, pair->texts[SLC_B]->length};
    *length = value >= target ? value : -1;
    slc_begin_stage(pair->context, 0.9, 0.9);
    for (int32_t t = count - 1; is_traced && *length >= 0 && t >= 0; t--) {
        if (!slc_trace_transition(pair, &state.transitions[t], corner, &value)) {
            return false;
        }
    }
    slc_release(pair->context, mark);
    return true;
}
