#include "state_rows.h"

#include <string.h>

#include "../base/memory.h"
#include "../base/progress.h"

#define NO_SYMBOL UINT32_MAX

static int32_t in_whole_lanes(int32_t width) {
    return slc_ceil_div(width, SLC_CELL_LANES) * SLC_CELL_LANES;
}

static bool make_room_for_window(slc_state_rows *rows, int32_t width) {
    slc_context *context = rows->pair->context;
    if (width <= rows->room) {
        return true;
    }
    rows->room = in_whole_lanes(width + width / 2);
    const size_t room = (size_t)rows->room;
    slc_free(context, rows->symbols);
    rows->symbols =
        slc_allocate(context, (2 * (uint64_t)rows->automaton->states + 6) * room, sizeof(uint16_t));
    if (!rows->symbols) {
        return false;
    }
    rows->matches = (uint16_t *)(rows->symbols + room);
    rows->dead = memset(rows->matches + room, 0, room * sizeof *rows->dead);
    rows->need = rows->dead + room;
    rows->best = rows->need + room;
    for (int32_t q = 0; q < rows->automaton->states; q++) {
        rows->states[q].cells = rows->best + (2 * (size_t)q + 1) * room;
        rows->states[q].spare = rows->states[q].cells + room;
    }
    return true;
}

bool slc_state_rows_new(const slc_pair *pair, const slc_automaton *automaton, slc_state_rows *rows,
                        slc_saved_states *first) {
    const uint64_t states = (uint64_t)automaton->states;
    const slc_state_rows fresh = {
        .pair = pair, .automaton = automaton, .width = 1, .origin = -SLC_LEAST_CELL, .count = 1};
    *rows = fresh;
    rows->live = slc_allocate(pair->context, 2 * states, sizeof *rows->live);
    rows->states =
        rows->live ? slc_allocate_zeroed(pair->context, states, sizeof *rows->states) : NULL;
    if (!rows->states || !make_room_for_window(rows, 1)) {
        return false;
    }
    rows->reached = rows->live + states;
    rows->live[0] = 0;
    rows->states[0].cells[0] = SLC_LEAST_CELL;
    return slc_save_states(rows, first);
}

bool slc_save_states(const slc_state_rows *rows, slc_saved_states *saved) {
    slc_context *context = rows->pair->context;
    const size_t width = (size_t)rows->width;
    const size_t bytes = (size_t)rows->count * (sizeof *saved->live + width * sizeof *saved->cells);
    if (!saved->live || saved->bytes < bytes) {
        slc_free(context, saved->live);
        saved->bytes = bytes + bytes / 4;
        saved->live = slc_allocate(context, saved->bytes, 1);
        if (!saved->live) {
            return false;
        }
    }
    saved->index = rows->index;
    saved->left = rows->left;
    saved->width = rows->width;
    saved->origin = rows->origin;
    saved->count = rows->count;
    saved->cells = (uint16_t *)(saved->live + rows->count);
    for (int32_t k = 0; k < rows->count; k++) {
        saved->live[k] = rows->live[k];
        memcpy(saved->cells + (size_t)k * width, rows->states[rows->live[k]].cells,
               width * sizeof *saved->cells);
    }
    context->stats.cells_stored += (uint64_t)rows->count * width;
    return true;
}

/* Raises each cell of `best` to that of `cells`, and returns whether any of `cells` reaches its
 * need. */
static bool has_useful_cell(const uint16_t *SLC_RESTRICT cells, const uint16_t *SLC_RESTRICT need,
                            uint16_t *SLC_RESTRICT best, int32_t width) {
    uint16_t reaches = 0;
    for (int32_t x = 0; x < width; x++) {
        reaches |= cells[x] >= need[x];
        best[x] = cells[x] > best[x] ? cells[x] : best[x];
    }
    return reaches;
}

bool slc_find_useful_cells(slc_state_rows *rows, slc_saved_states *saved,
                           slc_useful_cells *useful) {
    const size_t width = (size_t)saved->width;
    int32_t kept = 0;
    SLC_ASSERT(saved->width <= rows->room);
    memset(rows->best, 0, width * sizeof *rows->best);
    for (int32_t k = 0; k < saved->count; k++) {
        const uint16_t *cells = saved->cells + (size_t)k * width;
        if (has_useful_cell(cells, rows->need, rows->best, saved->width)) {
            if (kept < k) {
                memcpy(saved->cells + (size_t)kept * width, cells, width * sizeof *cells);
            }
            saved->live[kept++] = saved->live[k];
        }
    }
    saved->count = kept;
    if (kept == 0) {
        return false;
    }
    int32_t first = 0;
    int32_t last = saved->width - 1;
    while (rows->best[first] < rows->need[first]) {
        first++;
    }
    while (rows->best[last] < rows->need[last]) {
        last--;
    }
    const slc_useful_cells found = {saved->left + first, saved->left + last,
                                    saved->origin + rows->need[first],
                                    saved->origin + rows->best[last]};
    *useful = found;
    return true;
}

/* Copies `kept` cells, for an origin that is `rise` higher, and repeats the last of them up to
 * `width`. */
static void load_cells(uint16_t *SLC_RESTRICT to, const uint16_t *SLC_RESTRICT from, uint16_t rise,
                       int32_t kept, int32_t width) {
    const uint16_t least = (uint16_t)(rise + SLC_LEAST_CELL);
    for (int32_t x = 0; x < kept; x++) {
        to[x] = from[x] < least ? 0 : (uint16_t)(from[x] - rise);
    }
    const uint16_t last = to[kept - 1];
    for (int32_t x = kept; x < width; x++) {
        to[x] = last;
    }
}

bool slc_load_states(slc_state_rows *rows, const slc_saved_states *saved,
                     const slc_useful_cells *useful, int32_t right) {
    const slc_text b = *rows->pair->texts[SLC_B];
    const int32_t left = rows->left = useful->left;
    const int32_t width = rows->width = right - left + 1;
    const int32_t padded = in_whole_lanes(width);
    if (!make_room_for_window(rows, width)) {
        return false;
    }
    rows->index = saved->index;
    rows->origin = useful->least - SLC_LEAST_CELL;
    rows->symbols[0] = NO_SYMBOL;
    for (int32_t x = 1; x < width; x++) {
        rows->symbols[x] = slc_symbol(&b, left + x - 1);
    }
    for (int32_t x = width; x < padded; x++) {
        rows->symbols[x] = NO_SYMBOL;
    }
    for (int32_t k = 0; k < rows->count; k++) {
        rows->states[rows->live[k]].is_live = false;
    }
    rows->count = saved->count;
    for (int32_t k = 0; k < saved->count; k++) {
        slc_state_row *state = &rows->states[rows->live[k] = saved->live[k]];
        state->is_live = true;
        load_cells(state->cells,
                   saved->cells + (size_t)k * (size_t)saved->width + (left - saved->left),
                   (uint16_t)(rows->origin - saved->origin),
                   slc_min(right, useful->last) - left + 1, padded);
    }
    return true;
}

/* Reads A's next symbol. Only the rows of the states that the symbol leads to change. */
SLC_INLINE void step_live_states(slc_state_rows *rows, slc_state_step step, int32_t width) {
    const uint32_t symbol = slc_symbol(rows->pair->texts[SLC_A], rows->index++);
    const int32_t *moves = slc_moves_on(rows->automaton, symbol);
    const int32_t forbidden = rows->automaton->states;
    slc_state_row *states = rows->states;
    int32_t *reached = rows->reached;
    int32_t count = 0;
    step.match(rows->matches, rows->symbols, symbol, width);
    for (const int32_t *q = rows->live, *end = q + rows->count; q < end; q++) {
        if (moves[*q] == forbidden) {
            continue;
        }
        slc_state_row *to = &states[moves[*q]];
        if (to->source) {
            step.merge(to->spare, to->source, states[*q].cells, width);
            to->source = to->spare;
        } else {
            to->source = states[*q].cells;
            reached[count++] = moves[*q];
        }
    }
    /* A source may be another state's old row. New rows go to the spare arrays, so old rows stay
     * intact until the next step. */
    for (int32_t k = 0; k < count; k++) {
        const slc_state_row old = states[reached[k]];
        const slc_state_row stepped = {old.spare, old.cells, NULL, true};
        step.extend(old.spare, old.source, old.is_live ? old.cells : rows->dead, rows->matches,
                    width);
        states[reached[k]] = stepped;
        if (!old.is_live) {
            rows->live[rows->count++] = reached[k];
        }
    }
}

#ifdef SLC_HAS_X86_STEPS
SLC_TARGET("avx2") static void advance_in_lanes(slc_state_rows *rows, int32_t index) {
    static const slc_state_step step = {slc_match_lanes, slc_merge_lanes, slc_extend_lanes};
    while (rows->index < index) {
        step_live_states(rows, step, in_whole_lanes(rows->width));
    }
}
#endif

bool slc_advance_states(slc_state_rows *rows, int32_t index) {
    static const slc_state_step step = {slc_match_cells, slc_merge_cells, slc_extend_cells};
    slc_context *context = rows->pair->context;
    const uint64_t area = (uint64_t)(index - rows->index) * (uint64_t)in_whole_lanes(rows->width);
#ifdef SLC_HAS_X86_STEPS
    if (slc_has_avx2(context)) {
        advance_in_lanes(rows, index);
    }
#endif
    while (rows->index < index) {
        step_live_states(rows, step, in_whole_lanes(rows->width));
    }
    context->stats.cells_read += area * (uint64_t)rows->count;
    return slc_spend(context, area * (uint64_t)rows->count / 4);
}
