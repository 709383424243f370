#include "states.h"

#include "layers.h"
#include "symbol.h"

/*@
logic integer States(slc_rule rule) = rule.p.length + 1;

predicate AreStates(slc_instance c, slc_rule rule, slc_layers w) =
    IsSet(c) && Readable(rule.p) && AreLayers(w, c.n) && w.count == 2 * States(rule);

predicate Runs(slc_instance c, slc_rule rule) = Contends(c) && HasStates(rule);

// The cell that the rival's next match extends counts its matches so far.
predicate CountsNext(slc_layers w, integer layer, integer n, integer i) =
    w.cells[At(Start(w, layer), To(n, i))] >= Done(i);

logic integer StateAt(slc_rule rule, integer i) = State(rule, Done(i));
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

/*@ requires AreStates(c, rule, w) && 0 <= i < c.m;
    terminates \true;
    assigns w.cells[0 .. w.size - 1];
    ensures rose: Rose{Pre, Post}(w, w.size);
    ensures copied: \let q = StateAt(rule, i); 0 <= q < States(rule) &&
        0 <= Low(c, i) <= To(c.n, i) < High(c, i + 1) && \old(CountsNext(w, q, c.n, i)) ==>
        CountsNext(w, States(rule) + q, c.n, i); */
static void copy_states(slc_instance c, slc_rule rule, slc_layers w, int32_t i) {
    const int32_t states = (int32_t)rule.p.length + 1;
    const int32_t low = slc_band_low(c, i);
    const int32_t high = slc_band_high(c, i + 1);
    /*@ assert states: states == States(rule); */
    /*@ ghost slc_lemma_layers(w); */
    /*@ loop invariant 0 <= state <= states;
        loop invariant rose: Rose{Pre, Here}(w, w.size);
        loop invariant copied: \let q = StateAt(rule, i); 0 <= q < state &&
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

/*@ predicate Leaves(slc_instance c, slc_rule rule, slc_layers w, integer i) =
        IsMatchAt(c, i) && IsInBand(c, i) && IsInBand(c, i + 1) &&
        0 <= StateAt(rule, i) < States(rule) && 0 <= StateAt(rule, i + 1) < States(rule) &&
        CountsNext(w, States(rule) + StateAt(rule, i), c.n, i); */

/*@ requires AreStates(c, rule, w) && 0 <= i < c.m && 0 <= q < States(rule);
    terminates \true;
    assigns w.cells[0 .. w.size - 1];
    ensures rose: Rose{Pre, Post}(w, w.size);
    ensures follows: \old(Leaves(c, rule, w, i)) && StateAt(rule, i) == q ==>
        CountsNext(w, StateAt(rule, i + 1), c.n, i + 1); */
static void leave_state(slc_instance c, slc_rule rule, slc_layers w, int32_t i, int32_t q) {
    const uint32_t symbol = slc_read_symbol(c.a, i);
    const int32_t low = slc_band_low(c, i);
    const int32_t high = slc_band_high(c, i + 1);
    const int32_t to = slc_move(rule, q, symbol);
    const int64_t source = slc_layer_start(w, w.count / 2 + q) /*@ ghost (c.n) */;
    const int64_t target = slc_layer_start(w, to) /*@ ghost (c.n) */;
    /*@ assert source: source == Start(w, States(rule) + q); */
    /*@ assert move: Leaves(c, rule, w, i) && StateAt(rule, i) == q ==> StateAt(rule, i + 1) == to; */
    if (low < high) {
        slc_lift_cells(w, source, target, c.b, symbol, low, high);
    }
}

/*@ requires AreStates(c, rule, w) && 0 <= i < c.m;
    terminates \true;
    assigns w.cells[0 .. w.size - 1];
    ensures rose: Rose{Pre, Post}(w, w.size);
    ensures follows: \old(Leaves(c, rule, w, i)) ==> CountsNext(w, StateAt(rule, i + 1), c.n, i + 1); */
static void leave_states(slc_instance c, slc_rule rule, slc_layers w, int32_t i) {
    /*@ ghost slc_lemma_layers(w); */
    /*@ assert cells: Leaves(c, rule, w, i) ==>
            0 <= At(Start(w, States(rule) + StateAt(rule, i)), To(c.n, i)) < w.size &&
            0 <= At(Start(w, StateAt(rule, i + 1)), To(c.n, i + 1)) < w.size; */
    /*@ loop invariant 0 <= q <= States(rule);
        loop invariant rose: Rose{Pre, Here}(w, w.size);
        loop invariant follows: \at(Leaves(c, rule, w, i), Pre) && StateAt(rule, i) < q ==>
            CountsNext(w, StateAt(rule, i + 1), c.n, i + 1);
        loop assigns q, w.cells[0 .. w.size - 1];
        loop variant States(rule) - q; */
    for (int32_t q = 0; q < w.count / 2; q++) {
        /*@ assert still: \at(Leaves(c, rule, w, i), Pre) ==> Leaves(c, rule, w, i); */
        leave_state(c, rule, w, i, q);
    }
}

/* Takes every row from i to i + 1. False if the pitch is too small, which no input causes. */
/*@ requires AreStates(c, rule, w) && 0 <= i < c.m;
    requires holds: Runs(c, rule) ==> CountsNext(w, StateAt(rule, i), c.n, i);
    terminates \true;
    assigns w.cells[0 .. w.size - 1];
    ensures holds: \result && Runs(c, rule) ==> CountsNext(w, StateAt(rule, i + 1), c.n, i + 1); */
static bool step_states(slc_instance c, slc_rule rule, slc_layers w, int32_t i) {
    /*@ ghost slc_lemma_steps(c, i); slc_lemma_layers(w); */
    /*@ assert states: Runs(c, rule) ==>
            0 <= StateAt(rule, i) < States(rule) && 0 <= StateAt(rule, i + 1) < States(rule); */
    /*@ assert cell: Runs(c, rule) ==> 0 <= At(Start(w, StateAt(rule, i)), To(c.n, i)) < w.size; */
    if (!slc_slide_layers(c, w, i)) {
        return false;
    }
    /*@ assert slid: Runs(c, rule) ==> CountsNext(w, StateAt(rule, i), c.n, i); */
    copy_states(c, rule, w, i);
    /*@ assert copied: Runs(c, rule) ==> CountsNext(w, StateAt(rule, i), c.n, i); */
    /*@ assert leaves: Runs(c, rule) && IsMatchAt(c, i) ==> Leaves(c, rule, w, i); */
    leave_states(c, rule, w, i);
    /*@ assert stays: Runs(c, rule) ==> CountsNext(w, StateAt(rule, i), c.n, i); */
    return true;
}

/* The automaton accepts in states `least` to `most`. */
/*@ requires AreStates(c, rule, w) && 0 <= least && most < States(rule);
    terminates \true;
    assigns w.cells[0 .. w.size - 1];
    ensures unbeaten: \result == STRICLCS_OK && least <= State(rule, K) <= most ==>
        !Runs(c, rule); */
static striclcs_status run_states(slc_instance c, slc_rule rule, slc_layers w, int32_t least,
                                  int32_t most) {
    slc_first_layers(c, w);
    /*@ ghost slc_lemma_in_band(c, 0); slc_lemma_in_band(c, c.m); */
    /*@ assert first: Done(0) == 0 && StateAt(rule, 0) == 0; */
    /*@ loop invariant 0 <= i <= c.m;
        loop invariant holds: Runs(c, rule) ==> CountsNext(w, StateAt(rule, i), c.n, i);
        loop assigns i, w.cells[0 .. w.size - 1];
        loop variant c.m - i; */
    for (int32_t i = 0; i < c.m; i++) {
        if (!step_states(c, rule, w, i)) {
            return STRICLCS_INVALID_ARGUMENT;
        }
        if (!slc_host_goes_on(c.options, SLC_ROWS, i, w.size - c.n, i, c.m)) {
            return STRICLCS_CANCELLED;
        }
    }
    /*@ assert whole: Runs(c, rule) ==> w.cells[At(Start(w, State(rule, K)), c.n)] >= c.goal; */
    /*@ loop invariant least <= q;
        loop invariant below: Runs(c, rule) ==> !(least <= State(rule, K) < q);
        loop assigns q;
        loop variant most - q; */
    for (int32_t q = least; q <= most; q++) {
        if (w.cells[slc_layer_start(w, q) /*@ ghost (c.n) */ + c.n] >= c.goal) {
            return STRICLCS_NOT_LONGEST;
        }
    }
    return STRICLCS_OK;
}

striclcs_status slc_rule_out_states(slc_texts t, slc_confines f, striclcs_sequence p,
                                    size_t constraint) {
    const int32_t r = (int32_t)p.length;
    const slc_rule rule = {p, constraint == STRICLCS_STR_EC};
    const int32_t least = constraint == STRICLCS_SEQ_IC ? r : 0;
    const int32_t most = constraint == STRICLCS_SEQ_IC ? r : r - 1;
    /*@ ghost slc_lemma_room(1, t.n); slc_lemma_states(rule, t.n); */
    /*@ assert accepted: Rivals(t) && RivalObeys(p, constraint) ==>
            HasStates(rule) && least <= State(rule, K) <= most; */
    const int32_t pitch = slc_widest_step(t, f);
    const int64_t size = slc_layer_cells(2 * r + 2, pitch) + t.n + 1;
    const slc_room room = slc_host_take(t.options, f.room, size, t.n + 1, 0, 0);
    if (room.status != STRICLCS_OK) {
        return room.status;
    }
    const slc_layers w = {room.scores, size, 2 * r + 2, pitch};
    const slc_instance c = slc_plain_instance(t, f, room.words);
    const striclcs_status status = run_states(c, rule, w, least, most);
    slc_host_give_back(t.options, room);
    return status;
}
