/* A pass saves a few fronts on a stack. The way back replays the last gap between them, and saves a
 * few more, so the stack holds fan_out fronts for each level. A replay keeps only the paths to one
 * known entry, which are few. */
#include "trail.h"

#include "../base/memory.h"
#include "../base/progress.h"

#define MOST_FRONTS_A_LEVEL 32

/* An entry, with its value. */
typedef struct {
    int32_t length, d, state, prefix;
} waypoint;

typedef struct {
    const slc_walk *walk;
    slc_front front;
    slc_front *stack; /* NULL if no witness is wanted */
    int32_t depth;
    int32_t fan_out;
} trail;

static bool next_front(trail *state, slc_skips skips, bool is_saved, int32_t done) {
    const slc_walk *walk = state->walk;
    const uint64_t work =
        (uint64_t)(state->front.end - state->front.begin + 1) * (uint64_t)walk->automaton.states;
    if (is_saved && !slc_save_front(walk, &state->front, &state->stack[state->depth++])) {
        return false;
    }
    slc_advance_front(walk, &state->front, skips);
    walk->context->stats.cells_read += work;
    return slc_tick(walk->context, work, done, walk->a.length);
}

/* The last d has the least entries. */
static void note_accepted(const trail *state, slc_skips skips, waypoint *best) {
    const slc_front *front = &state->front;
    const slc_automaton *automaton = &state->walk->automaton;
    const int32_t *entries = slc_entries_at(state->walk, front, front->end - 1);
    const int32_t end = slc_live_states(state->walk, front->length + front->end - 1).end;
    for (int32_t q = automaton->least_accepting; q < end; q++) {
        if (entries[q] <= slc_latest_prefix(state->walk, front->length, skips)) {
            const waypoint found = {front->length, front->end - 1, q, entries[q]};
            *best = found;
            return;
        }
    }
}

/* `before` is the front one symbol shorter. Some entry of it leads to `at`. */
static void step_back(const slc_walk *walk, const slc_front *before, const slc_witness *witness,
                      waypoint *at) {
    for (int32_t d = at->d;; d--) {
        const uint32_t symbol = slc_symbol(&walk->a, before->length + d);
        const int32_t slot = walk->successors.slot[symbol];
        const int32_t *moves = slc_moves_on(&walk->automaton, symbol);
        const int32_t *entries = slc_entries_at(walk, before, d);
        const striclcs_interval live = slc_live_states(walk, before->length + d);
        for (int32_t q = live.begin; slot >= 0 && q < live.end; q++) {
            const int32_t prefix = slc_successor(&walk->successors, slot, entries[q]);
            if (moves[q] == at->state && prefix <= at->prefix) {
                const waypoint earlier = {before->length, d, q, entries[q]};
                witness->positions[SLC_A][before->length] = before->length + d;
                witness->positions[SLC_B][before->length] = prefix - 1;
                *at = earlier;
                return;
            }
        }
    }
}

/* Saves fronts from the stack's last one up to the one just before `at`, at even distances. */
static bool replay(trail *state, waypoint at) {
    const slc_front *saved = &state->stack[state->depth - 1];
    const slc_skips skips = {at.d, at.prefix - at.length};
    const int32_t spacing = slc_ceil_div(at.length - saved->length, state->fan_out);
    slc_load_front(state->walk, saved, skips, &state->front);
    while (state->front.length + spacing < at.length) {
        for (int32_t k = 0; k < spacing; k++) {
            if (!next_front(state, skips, false, 0)) {
                return false;
            }
        }
        if (!slc_save_front(state->walk, &state->front, &state->stack[state->depth++])) {
            return false;
        }
    }
    return true;
}

static bool trace_back(trail *state, waypoint at, const slc_witness *witness) {
    slc_begin_stage(state->walk->context, 0.95, 0.95);
    while (at.length > 0) {
        const slc_front *saved = &state->stack[state->depth - 1];
        if (saved->length >= at.length) {
            slc_free(state->walk->context, saved->entries);
            state->depth--;
        } else if (saved->length + 1 == at.length) {
            step_back(state->walk, saved, witness, &at);
        } else if (!replay(state, at)) {
            return false;
        }
    }
    return true;
}

/* The first level's fronts are the widest; they take at most a quarter of the spare memory. */
static bool open_stack(trail *state) {
    slc_context *context = state->walk->context;
    const uint64_t bytes = slc_block_bytes((uint64_t)state->front.end * sizeof(int32_t) *
                                           (uint64_t)state->walk->automaton.states);
    state->fan_out = context->probe.fan_out ? context->probe.fan_out : MOST_FRONTS_A_LEVEL;
    while (state->fan_out > 2 && !slc_can_spare(context, bytes * (uint64_t)state->fan_out)) {
        state->fan_out--;
    }
    int32_t levels = 1;
    for (int32_t gap = state->walk->a.length; gap > 1; gap = slc_ceil_div(gap, state->fan_out)) {
        levels++;
    }
    state->stack = slc_allocate(context, (uint64_t)levels * (uint64_t)state->fan_out + 1,
                                sizeof *state->stack);
    return state->stack != NULL;
}

bool slc_walk_fronts(const slc_walk *walk, int32_t target, const slc_witness *witness,
                     int32_t *length) {
    const uint64_t mark = slc_mark(walk->context);
    const slc_skips skips = {walk->a.length - target, walk->successors.none - 1 - target};
    trail state = {.walk = walk};
    waypoint best = {0, 0, 0, 0};
    if (!slc_first_front(walk, skips, &state.front) || (witness && !open_stack(&state))) {
        return false;
    }
    const int32_t spacing = witness ? slc_ceil_div(walk->a.length, state.fan_out) : 1;
    slc_begin_stage(walk->context, 0, 0.95);
    while (state.front.begin < state.front.end) {
        const int32_t s = state.front.length;
        note_accepted(&state, skips, &best);
        if (!next_front(&state, skips, witness && s % spacing == 0, s)) {
            return false;
        }
    }
    if (best.length >= target) {
        *length = best.length;
        if (witness && !trace_back(&state, best, witness)) {
            return false;
        }
    }
    slc_release(walk->context, mark);
    return true;
}
