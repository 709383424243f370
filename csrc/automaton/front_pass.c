/* A pass saves a few fronts as checkpoints, and the traceback replays the fronts between them. A
 * replay is cheap, since it keeps only the paths to the entry where the traceback stands. */
#include "front_pass.h"

#include "../base/memory.h"
#include "../base/progress.h"
#include "../base/replay.h"

/* Entry (d, state) of front `length`, whose value is `prefix`. */
typedef struct {
    int32_t length, d, state, prefix;
} waypoint;

typedef struct {
    const slc_front_table *table;
    slc_front front;
    slc_indels indels;
    slc_replay schedule;
    slc_front *checkpoints; /* NULL if no witness is wanted */
    slc_front *saved;       /* by the schedule's slot */
    waypoint at;            /* where the traceback stands */
} front_pass;

static bool next_front(front_pass *state, int32_t done) {
    const slc_front_table *table = state->table;
    const uint64_t work =
        (uint64_t)(state->front.end - state->front.begin + 1) * (uint64_t)table->automaton.states;
    slc_advance_front(table, &state->front, state->indels);
    table->context->stats.cells_read += work;
    return slc_tick(table->context, work, done, table->a.length);
}

/* Moves state->at to an accepting entry of the current front, if it has one. Entries fall as d
 * rises, so only the last d needs to be looked at. */
static void note_accepted(front_pass *state) {
    const slc_front *front = &state->front;
    const slc_automaton *automaton = &state->table->automaton;
    const int32_t *entries = slc_entries_at(state->table, front, front->end - 1);
    const int32_t end = slc_live_states(state->table, front->length + front->end - 1).end;
    for (int32_t q = automaton->least_accepting; q < end; q++) {
        if (entries[q] <= slc_latest_prefix(state->table, front->length, state->indels)) {
            const waypoint found = {front->length, front->end - 1, q, entries[q]};
            state->at = found;
            return;
        }
    }
}

/* Moves `at` back to an entry of the previous front, `before`, that leads to it, and writes the
 * match between the two to the witness. */
static void step_back(const slc_front_table *table, const slc_front *before,
                      const slc_witness *witness, waypoint *at) {
    for (int32_t d = at->d;; d--) {
        SLC_ASSERT(before->begin <= d && d < before->end);
        const uint32_t symbol = slc_symbol(&table->a, before->length + d);
        const int32_t slot = table->successors.slot[symbol];
        const int32_t *moves = slc_moves_on(&table->automaton, symbol);
        const int32_t *entries = slc_entries_at(table, before, d);
        const striclcs_interval live = slc_live_states(table, before->length + d);
        for (int32_t q = live.begin; slot >= 0 && q < live.end; q++) {
            const int32_t prefix = slc_successor(&table->successors, slot, entries[q]);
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

static void load_front(void *owner, int32_t slot) {
    front_pass *state = owner;
    const int32_t nearest = (state->at.length - 1) / state->schedule.spacing;
    slc_load_front(state->table,
                   slot == SLC_CHECKPOINT ? &state->checkpoints[nearest] : &state->saved[slot],
                   state->indels, &state->front);
}

static bool advance_front(void *owner, int32_t length) {
    front_pass *state = owner;
    while (state->front.length < length) {
        if (!next_front(state, 0)) {
            return false;
        }
    }
    return true;
}

static bool save_front(void *owner, int32_t slot) {
    front_pass *state = owner;
    slc_free(state->table->context, state->saved[slot].entries);
    return slc_save_front(state->table, &state->front, &state->saved[slot]);
}

static bool trace_back(front_pass *state, const slc_witness *witness) {
    static const slc_replay_moves moves = {load_front, advance_front, save_front};
    slc_begin_stage(state->table->context, 0.95, 0.95);
    while (state->at.length > 0) {
        state->indels.in_a = state->at.d;
        state->indels.in_b = state->at.prefix - state->at.length;
        if (!slc_replay_to(&state->schedule, state->at.length - 1, &moves, state)) {
            return false;
        }
        step_back(state->table, &state->front, witness, &state->at);
    }
    return true;
}

/* Plans the replay. Checkpoints are the widest fronts that are saved, so their size sets the
 * fan-out. */
static bool prepare_traceback(front_pass *state) {
    slc_context *context = state->table->context;
    const uint64_t bytes = slc_block_bytes((uint64_t)state->front.end * sizeof(int32_t) *
                                           (uint64_t)state->table->automaton.states);
    int32_t fan_out = context->probe.fan_out ? context->probe.fan_out : SLC_FAN_OUT;
    while (fan_out > 2 && !slc_can_spare(context, bytes * (uint64_t)fan_out)) {
        fan_out--;
    }
    if (!slc_replay_new(context, slc_ceil_div(state->table->a.length, fan_out), fan_out,
                        &state->schedule)) {
        return false;
    }
    state->checkpoints = slc_allocate_zeroed(
        context, (uint64_t)fan_out + 1 + (uint64_t)state->schedule.slots, sizeof(slc_front));
    state->saved = state->checkpoints ? state->checkpoints + fan_out + 1 : NULL;
    return state->checkpoints != NULL;
}

bool slc_run_front_pass(const slc_front_table *table, int32_t target, const slc_witness *witness,
                        int32_t *length) {
    const uint64_t mark = slc_mark(table->context);
    front_pass state = {.table = table,
                        .indels = {table->a.length - target, table->successors.none - 1 - target}};
    if (!slc_first_front(table, state.indels, &state.front) ||
        (witness && !prepare_traceback(&state))) {
        return false;
    }
    slc_begin_stage(table->context, 0, 0.95);
    while (state.front.begin < state.front.end) {
        const int32_t s = state.front.length;
        note_accepted(&state);
        if ((witness && s % state.schedule.spacing == 0 &&
             !slc_save_front(table, &state.front,
                             &state.checkpoints[s / state.schedule.spacing])) ||
            !next_front(&state, s)) {
            return false;
        }
    }
    if (state.at.length >= target) {
        *length = state.at.length;
        if (witness && !trace_back(&state, witness)) {
            return false;
        }
    }
    slc_release(table->context, mark);
    return true;
}
