#include "state_pass.h"

#include "../definitions/symbol.h"
#include "../sweep/layers.h"

/*@
predicate AreStates(slc_instance c, slc_machine a, slc_layers w) =
    IsSet(c) && IsMachine(a) && AreLayers(w, c.n) && w.count == 2 * a.states;

predicate Runs(slc_instance c, slc_machine a) = Contends(c) && AcceptsRival(a);

// The cell that the rival's next match will extend is at least the rival's matches so far.
predicate CountsNext(slc_layers w, integer layer, integer n, integer i) =
    w.cells[At(Start(w, layer), To(n, i))] >= Done(i);

logic integer StateAt(slc_machine a, integer i) = After(a, Done(i));
*/

/*@ requires HasCells(w) && 0 <= low && high <= STRICLCS_MAX_LENGTH;
    requires 0 <= source && source + high < w.size && 0 <= target && target + high < w.size;
    requires source <= SLC_MOST_ITEMS && target <= SLC_MOST_ITEMS;
    terminates \true;
    assigns w.cells[0 .. w.size - 1];
    ensures rose: Rose{Pre, Post}(w, w.size);
    ensures copied: \forall integer j; low <= j < high ==>
        w.cells[At(target, j)] >= \old(w.cells[At(source, j)]); */
static void raise_cells(slc_layers w, int64_t source, int64_t target, int32_t low, int32_t high) {
    /*@ loop invariant low <= k;
        loop invariant rose: Rose{Pre, Here}(w, w.size);
        loop invariant copied: \forall integer j; low <= j < k && j < high ==>
            w.cells[At(target, j)] >= \at(w.cells[At(source, j)], Pre);
        loop assigns k, w.cells[0 .. w.size - 1];
        loop variant high - k; */
    for (int64_t k = low; k < high; k++) {
        const int64_t offer = w.cells[source + k];
        const int64_t own = w.cells[target + k];
        w.cells[target + k] = offer > own ? offer : own;
        /*@ assert rose: Rose{LoopCurrent, Here}(w, w.size); */
    }
}

/*@ requires AreStates(c, a, w) && 0 <= i < c.m;
    terminates \true;
    assigns w.cells[0 .. w.size - 1];
    ensures rose: Rose{Pre, Post}(w, w.size);
    ensures copied: \let q = StateAt(a, i); 0 <= q < a.states &&
        0 <= Low(c, i) <= To(c.n, i) < High(c, i + 1) && \old(CountsNext(w, q, c.n, i)) ==>
        CountsNext(w, a.states + q, c.n, i); */
static void copy_states(slc_instance c, slc_machine a, slc_layers w, int32_t i) {
    const int32_t states = a.states;
    const int32_t low = slc_band_low(c, i);
    const int32_t high = slc_band_high(c, i + 1);
    /*@ ghost slc_lemma_layers(w); */
    /*@ loop invariant 0 <= state <= states;
        loop invariant rose: Rose{Pre, Here}(w, w.size);
        loop invariant copied: \let q = StateAt(a, i); 0 <= q < state &&
            low <= To(c.n, i) < high && \at(CountsNext(w, q, c.n, i), Pre) ==>
            CountsNext(w, states + q, c.n, i);
        loop assigns state, w.cells[0 .. w.size - 1];
        loop variant states - state; */
    for (int32_t state = 0; state < states; state++) {
        const int64_t source = slc_layer_start(w, state) /*@ ghost (c.n) */;
        const int64_t target = slc_layer_start(w, states + state) /*@ ghost (c.n) */;
        /*@ assert still: \let q = state; low <= To(c.n, i) < high &&
                \at(CountsNext(w, q, c.n, i), Pre) ==> CountsNext(w, state, c.n, i); */
        raise_cells(w, source, target, low, high);
    }
}

/*@ predicate Leaves(slc_instance c, slc_machine a, slc_layers w, integer i) =
        IsMatchAt(c, i) && IsInBand(c, i) && IsInBand(c, i + 1) &&
        0 <= StateAt(a, i) < a.states && 0 <= StateAt(a, i + 1) < a.states &&
        CountsNext(w, a.states + StateAt(a, i), c.n, i); */

/* Raises the row of state `to` by the matches of `symbol` that extend the row of state q. Does
 * nothing if `to` is not a state. */
/*@ requires AreStates(c, a, w) && 0 <= i < c.m && 0 <= q < a.states && symbol == Symbol(c.a, i);
    terminates \true;
    assigns w.cells[0 .. w.size - 1];
    ensures rose: Rose{Pre, Post}(w, w.size);
    ensures follows: \old(Leaves(c, a, w, i)) && StateAt(a, i) == q && StateAt(a, i + 1) == to ==>
        CountsNext(w, to, c.n, i + 1); */
static void follow_move(slc_instance c, slc_layers w, int32_t i, uint32_t symbol, int32_t q,
                        int32_t to) /*@ ghost (slc_machine a) */ {
    if (to < 0 || to >= w.count / 2) {
        return;
    }
    const int32_t low = slc_band_low(c, i);
    const int32_t high = slc_band_high(c, i + 1);
    const int64_t source = slc_layer_start(w, w.count / 2 + q) /*@ ghost (c.n) */;
    const int64_t target = slc_layer_start(w, to) /*@ ghost (c.n) */;
    /*@ assert source: source == Start(w, a.states + q); */
    if (low < high) {
        slc_lift_cells(w, source, target, c.b, symbol, low, high);
    }
}

/*@ requires AreStates(c, a, w) && 0 <= i < c.m;
    terminates \true;
    assigns w.cells[0 .. w.size - 1];
    ensures rose: Rose{Pre, Post}(w, w.size);
    ensures follows: \old(Leaves(c, a, w, i)) ==> CountsNext(w, StateAt(a, i + 1), c.n, i + 1); */
static void leave_states(slc_instance c, slc_machine a, slc_layers w, int32_t i) {
    /*@ ghost slc_lemma_layers(w); */
    const uint32_t symbol = slc_read_symbol(c.a, i);
    const int32_t column = a.is_table ? slc_table_column(a.table, symbol) : 0;
    /*@ assert cells: Leaves(c, a, w, i) ==>
            0 <= At(Start(w, a.states + StateAt(a, i)), To(c.n, i)) < w.size &&
            0 <= At(Start(w, StateAt(a, i + 1)), To(c.n, i + 1)) < w.size; */
    /*@ loop invariant 0 <= q <= a.states;
        loop invariant rose: Rose{Pre, Here}(w, w.size);
        loop invariant follows: \at(Leaves(c, a, w, i), Pre) && StateAt(a, i) < q ==>
            CountsNext(w, StateAt(a, i + 1), c.n, i + 1);
        loop assigns q, w.cells[0 .. w.size - 1];
        loop variant a.states - q; */
    for (int32_t q = 0; q < w.count / 2; q++) {
        /*@ assert still: \at(Leaves(c, a, w, i), Pre) ==> Leaves(c, a, w, i); */
        const slc_targets to = slc_targets_of(a, q, symbol, column);
        /*@ assert either: Leaves(c, a, w, i) && StateAt(a, i) == q ==>
                StateAt(a, i + 1) == to.staying || StateAt(a, i + 1) == to.advancing; */
        follow_move(c, w, i, symbol, q, to.staying) /*@ ghost (a) */;
        /*@ assert again: \at(Leaves(c, a, w, i), Pre) ==> Leaves(c, a, w, i); */
        follow_move(c, w, i, symbol, q, to.advancing) /*@ ghost (a) */;
    }
}

/* Steps every state's row from row i to row i + 1. Returns false if the band is too wide for the
 * pitch, which no input causes. */
/*@ requires AreStates(c, a, w) && 0 <= i < c.m;
    requires holds: Runs(c, a) ==> CountsNext(w, StateAt(a, i), c.n, i);
    terminates \true;
    assigns w.cells[0 .. w.size - 1];
    ensures holds: \result && Runs(c, a) ==> CountsNext(w, StateAt(a, i + 1), c.n, i + 1); */
static bool step_states(slc_instance c, slc_machine a, slc_layers w, int32_t i) {
    /*@ ghost slc_lemma_steps(c, i); slc_lemma_layers(w); */
    /*@ assert states: Runs(c, a) ==>
            0 <= StateAt(a, i) < a.states && 0 <= StateAt(a, i + 1) < a.states; */
    /*@ assert column: Contends(c) && Done(i + 1) == Done(i) ==> To(c.n, i + 1) == To(c.n, i); */
    /*@ assert state: Done(i + 1) == Done(i) ==> StateAt(a, i + 1) == StateAt(a, i); */
    /*@ assert cell: Runs(c, a) ==> 0 <= At(Start(w, StateAt(a, i)), To(c.n, i)) < w.size; */
    if (!slc_slide_layers(c, w, i)) {
        return false;
    }
    /*@ assert slid: Runs(c, a) ==> CountsNext(w, StateAt(a, i), c.n, i); */
    copy_states(c, a, w, i);
    /*@ assert copied: Runs(c, a) ==> CountsNext(w, StateAt(a, i), c.n, i); */
    /*@ assert leaves: Runs(c, a) && IsMatchAt(c, i) ==> Leaves(c, a, w, i); */
    leave_states(c, a, w, i);
    /*@ assert stays: Runs(c, a) ==> CountsNext(w, StateAt(a, i), c.n, i); */
    /*@ assert straight: Runs(c, a) && Done(i + 1) == Done(i) ==>
            CountsNext(w, StateAt(a, i + 1), c.n, i + 1); */
    /*@ assert matched: Runs(c, a) && IsMatchAt(c, i) ==>
            CountsNext(w, StateAt(a, i + 1), c.n, i + 1); */
    /*@ assert either: Runs(c, a) ==> CountsNext(w, StateAt(a, i + 1), c.n, i + 1); */
    return true;
}

/*@ requires AreStates(c, a, w);
    terminates \true;
    assigns w.cells[0 .. w.size - 1];
    ensures unbeaten: \result == STRICLCS_OK ==> !Runs(c, a); */
static striclcs_status run_states(slc_instance c, slc_machine a, slc_layers w) {
    slc_first_layers(c, w);
    /*@ ghost slc_lemma_in_band(c, 0); slc_lemma_in_band(c, c.m); */
    /*@ assert first: Done(0) == 0 && StateAt(a, 0) == 0; */
    /*@ loop invariant 0 <= i <= c.m;
        loop invariant holds: Runs(c, a) ==> CountsNext(w, StateAt(a, i), c.n, i);
        loop assigns i, w.cells[0 .. w.size - 1];
        loop variant c.m - i; */
    for (int32_t i = 0; i < c.m; i++) {
        if (!step_states(c, a, w, i)) {
            return STRICLCS_INVALID_ARGUMENT;
        }
        if (!slc_host_goes_on(c.options, SLC_ROWS, i, w.size - c.n, i, c.m)) {
            return STRICLCS_CANCELLED;
        }
    }
    /*@ assert whole: Runs(c, a) ==>
            0 <= After(a, K) < a.states && w.cells[At(Start(w, After(a, K)), c.n)] >= c.goal; */
    /*@ loop invariant 0 <= q <= a.states;
        loop invariant below: Runs(c, a) ==> q <= After(a, K);
        loop assigns q;
        loop variant a.states - q; */
    for (int32_t q = 0; q < a.states; q++) {
        if (slc_machine_accepts(a, q) &&
            w.cells[slc_layer_start(w, q) /*@ ghost (c.n) */ + c.n] >= c.goal) {
            return STRICLCS_NOT_LONGEST;
        }
    }
    return STRICLCS_OK;
}

striclcs_status slc_rule_out_states(slc_texts t, slc_confines f, slc_machine a, size_t bytes) {
    const int32_t pitch = slc_widest_step(t, f);
    const int64_t size = slc_layer_cells(2 * a.states, pitch) + t.n + 1;
    slc_room beside = f.room;
    beside.held += bytes;
    const slc_room room = slc_host_take(t.options, beside, size, t.n + 1, 0, 0);
    if (room.status != STRICLCS_OK) {
        return room.status;
    }
    const slc_layers w = {room.scores, size, 2 * a.states, pitch};
    const slc_instance c = slc_plain_instance(t, f, room.words);
    const striclcs_status status = run_states(c, a, w);
    slc_host_give_back(t.options, room);
    return status;
}
