#include "layered_pass.h"

#include "candidate_survey.h"
#include "transition.h"

/*@
predicate AreGaps(slc_instance c, slc_layers w, slc_lanes l, striclcs_anchor *anchors) =
    AreLanes(c, w, l) && AreOffered(anchors, w.count - 1);

predicate Chains(slc_instance c, striclcs_anchor *anchors, integer count) =
    Contends(c) && TakesAll(anchors, count, c.m, c.n);

// Among the layers from `first` up to `end`, each one that the rival has entered by row `by` counts
// the rival's matches at row i.
predicate AllFollow(slc_layers w, integer n, integer first, integer end, integer by, integer i) =
    \forall integer t; first <= t < end && ExitRow(t) <= by ==> Follows(w, n, t, i);

predicate AllWait(slc_layers w, slc_lanes l, integer end, integer by) =
    \forall integer t; 0 <= t < end && EntryRow(t) <= by ==> Waits(w, l, t);

// Arrives is the invariant at row i before the anchors that begin or end there are handled, and
// Departs is the invariant afterward.
predicate Arrives(slc_instance c, slc_layers w, slc_lanes l, integer i) =
    Follows(w, c.n, 0, i) && AllFollow(w, c.n, 0, w.count, i - 1, i) &&
    AllWait(w, l, w.count - 1, i - 1);

predicate Departs(slc_instance c, slc_layers w, slc_lanes l, integer i) =
    AllFollow(w, c.n, 0, w.count, i, i) && AllWait(w, l, w.count - 1, i);
*/

/* Lemmas: the points where the rival enters or leaves an anchor lie on its path. */
/*@ ghost
  /@ requires IsSet(c);
     terminates \true;
     assigns \nothing;
     ensures Contends(c) && Splits(0, s) && Splits(1, s) && Cut(0, s) <= c.m && Cut(1, s) <= c.n
         ==> Passes(c, s); @/
  static void lemma_cut_passes(slc_instance c, int32_t s) {
    /@ assert signs: Contends(c) && Splits(0, s) && Splits(1, s) ==>
           0 <= Cut(0, s) && 0 <= Cut(1, s); @/
    /@ loop invariant 0 <= i <= c.m + 1;
       loop invariant Contends(c) && 0 <= Cut(0, s) < i ==>
           IsDone(Cut(0, s)) && IsInBand(c, Cut(0, s));
       loop assigns i;
       loop variant c.m - i; @/
    for (int32_t i = 0; i <= c.m; i++) {
      slc_lemma_in_band(c, i);
    }
    /@ assert count: Contends(c) && Splits(0, s) && 0 <= Cut(0, s) <= c.m ==>
           Count(s) == Done(Cut(0, s)); @/
  }

  /@ requires IsSet(c) && 0 <= t < STRICLCS_MAX_LENGTH;
     terminates \true;
     assigns \nothing;
     ensures Contends(c) && Takes(anchor, 2 * t + 1, c.m, c.n) ==> Traverses(c, anchor, t); @/
  static void lemma_traverses(slc_instance c, striclcs_anchor anchor, int32_t t) {
    lemma_cut_passes(c, 2 * t + 1);
    lemma_cut_passes(c, 2 * t + 2);
  }

  /@ requires AreLanes(c, w, l);
     terminates \true;
     assigns \nothing;
     ensures \forall integer t, j; 0 <= t < w.count && 0 <= j <= c.n ==>
         0 <= At(Start(w, t), j) < l.first; @/
  static void lemma_layers_lead(slc_instance c, slc_layers w, slc_lanes l) { slc_lemma_layers(w); }
*/

/*@ ghost
  /@ terminates \true;
     assigns \nothing;
     ensures AllFollow(w, n, 0, t, i, i) && Follows(w, n, t, i) ==> AllFollow(w, n, 0, t + 1, i, i); @/
  static void lemma_one_more(slc_layers w, int32_t n, int32_t t, int32_t i) {}
*/

/*@ predicate Keeps{Old, New}(slc_instance c, slc_layers w, slc_lanes l, integer i) =
        (\forall integer t; 0 <= t < w.count && Follows{Old}(w, c.n, t, i) ==>
            Follows{New}(w, c.n, t, i)) &&
        \forall integer t; Waits{Old}(w, l, t) ==> Waits{New}(w, l, t); */

/* Handles the t-th anchor's candidates that begin or end on row i. */
/*@ requires AreGaps(c, w, l, anchors) && 0 <= t < w.count - 1 && 0 <= i <= c.m;
    terminates \true;
    assigns w.cells[0 .. w.size - 1];
    ensures keeps: Keeps{Pre, Post}(c, w, l, i);
    ensures crosses: \result == STRICLCS_OK && Chains(c, anchors, w.count - 1) &&
        \old(Follows(w, c.n, t, i) && (Cut(0, 2 * t + 1) < i ==> Waits(w, l, t))) ==>
        (Cut(0, 2 * t + 1) <= i ==> Waits(w, l, t)) &&
        (Cut(0, 2 * t + 2) == i ==> Follows(w, c.n, t + 1, i)); */
static striclcs_status cross_anchor(slc_instance c, slc_layers w, slc_lanes l,
                                    const striclcs_anchor *anchors, int32_t t, int32_t i) {
    const striclcs_anchor anchor = anchors[t];
    if (!slc_is_usable(anchor)) {
        return STRICLCS_INVALID_ARGUMENT; /* another thread has changed the anchor */
    }
    /*@ assert taken: TakesAll(anchors, w.count - 1, c.m, c.n) ==>
            Takes(anchor, 2 * t + 1, c.m, c.n); */
    /*@ ghost lemma_traverses(c, anchor, t); lemma_layers_lead(c, w, l); */
    const bool goes_on = slc_enter_pairs(c, w, l, anchor, t, i);
    /*@ assert waited: \at(Waits(w, l, t), Pre) ==> Waits(w, l, t); */
    /*@ ghost Entered:; */
    slc_leave_pairs(c, w, l, anchor, t, i);
    /*@ assert waits: \at(Waits(w, l, t), Entered) ==> Waits(w, l, t); */
    /*@ assert rose: Rose{Pre, Here}(w, l.scratch); */
    /*@ assert cells: \forall integer q, j; 0 <= q < w.count && 0 <= j <= c.n ==>
            w.cells[At(Start(w, q), j)] >= \at(w.cells[At(Start(w, q), j)], Pre); */
    return goes_on ? STRICLCS_OK : STRICLCS_CANCELLED;
}

/*@ requires AreGaps(c, w, l, anchors) && 0 <= i <= c.m;
    requires arrives: Chains(c, anchors, w.count - 1) ==> Arrives(c, w, l, i);
    terminates \true;
    assigns w.cells[0 .. w.size - 1];
    ensures departs: \result == STRICLCS_OK && Chains(c, anchors, w.count - 1) ==>
        Departs(c, w, l, i); */
static striclcs_status cross_anchors(slc_instance c, slc_layers w, slc_lanes l,
                                     const striclcs_anchor *anchors, int32_t i) {
    /*@ loop invariant 0 <= t < w.count;
        loop invariant earlier: Chains(c, anchors, w.count - 1) ==>
            AllFollow(w, c.n, 0, w.count, i - 1, i) && AllWait(w, l, w.count - 1, i - 1);
        loop invariant follow: Chains(c, anchors, w.count - 1) ==> AllFollow(w, c.n, 0, t + 1, i, i);
        loop invariant wait: Chains(c, anchors, w.count - 1) ==> AllWait(w, l, t, i);
        loop assigns t, w.cells[0 .. w.size - 1];
        loop variant w.count - t; */
    for (int32_t t = 0; t + 1 < w.count; t++) {
        /*@ assert rows: ExitRow(t) == Cut(0, 2 * t) && EntryRow(t) == Cut(0, 2 * t + 1) &&
                ExitRow(t + 1) == Cut(0, 2 * t + 2); */
        /*@ assert ready: Chains(c, anchors, w.count - 1) ==>
                Follows(w, c.n, t, i) && (Cut(0, 2 * t + 1) < i ==> Waits(w, l, t)); */
        /*@ assert next: Chains(c, anchors, w.count - 1) && Cut(0, 2 * t + 2) < i ==>
                Follows(w, c.n, t + 1, i); */
        const striclcs_status status = cross_anchor(c, w, l, anchors, t, i);
        if (status != STRICLCS_OK) {
            return status;
        }
        /*@ assert follows: Chains(c, anchors, w.count - 1) ==> Follows(w, c.n, t + 1, i); */
        /*@ assert before: Chains(c, anchors, w.count - 1) ==> AllFollow(w, c.n, 0, t + 1, i, i); */
        /*@ ghost lemma_one_more(w, c.n, t + 1, i); */
    }
    return STRICLCS_OK;
}

/*@ requires AreLanes(c, w, l) && 0 <= i < c.m && 0 <= t < w.count;
    terminates \true;
    assigns w.cells[0 .. w.size - 1];
    ensures this: Keeps{Pre, Post}(c, w, l, i);
    ensures next: Keeps{Pre, Post}(c, w, l, i + 1);
    ensures follows: Contends(c) && Cut(0, 2 * t) <= i && \old(Follows(w, c.n, t, i)) ==>
        Follows(w, c.n, t, i + 1); */
static void step_gap(slc_instance c, slc_layers w, int32_t t, int32_t i)
/*@ ghost (slc_lanes l) */ {
    /*@ ghost slc_lemma_steps(c, i); lemma_layers_lead(c, w, l); */
    slc_step_layer(c, w, slc_layer_start(w, t) /*@ ghost (c.n) */, i, 0, c.n);
    /*@ assert cells: \forall integer q, j; 0 <= q < w.count && 0 <= j <= c.n ==>
            w.cells[At(Start(w, q), j)] >= \at(w.cells[At(Start(w, q), j)], Pre); */
}

/* Steps every layer from row i to row i + 1. Returns false if the band is too wide for the pitch,
 * which no input causes. */
/*@ requires AreLanes(c, w, l) && 0 <= i < c.m;
    terminates \true;
    assigns w.cells[0 .. w.size - 1];
    ensures arrives: \result && Contends(c) && Cut(0, 0) == 0 && \old(Departs(c, w, l, i)) ==>
        Arrives(c, w, l, i + 1); */
static bool step_gaps(slc_instance c, slc_layers w, int32_t i) /*@ ghost (slc_lanes l) */ {
    /*@ ghost slc_lemma_in_band(c, i); */
    if (!slc_slide_layers(c, w, i)) {
        return false;
    }
    /*@ assert slid: Contends(c) ==> Keeps{Pre, Here}(c, w, l, i); */
    /*@ loop invariant 0 <= t <= w.count;
        loop invariant waiting: Contends(c) && \at(Departs(c, w, l, i), Pre) ==> Departs(c, w, l, i);
        loop invariant stepped: Contends(c) && \at(Departs(c, w, l, i), Pre) ==>
            AllFollow(w, c.n, 0, t, i, i + 1);
        loop assigns t, w.cells[0 .. w.size - 1];
        loop variant w.count - t; */
    for (int32_t t = 0; t < w.count; t++) {
        /*@ assert row: ExitRow(t) == Cut(0, 2 * t); */
        /*@ assert own: Departs(c, w, l, i) ==> Follows(w, c.n, t, i); */
        step_gap(c, w, t, i) /*@ ghost (l) */;
    }
    /*@ assert row: ExitRow(0) == Cut(0, 0); */
    /*@ assert first: Cut(0, 0) == 0 && AllFollow(w, c.n, 0, w.count, i, i + 1) ==>
            Follows(w, c.n, 0, i + 1); */
    return true;
}

/*@ requires AreGaps(c, w, l, anchors) && \valid_read(edges + (0 .. c.m));
    requires edges: TakesAll(anchors, w.count - 1, c.m, c.n) ==>
        HasEdges(edges, w.count - 1) && AreInside(w.count - 1) && Cut(0, 2 * (w.count - 1)) <= c.m;
    terminates \true;
    assigns w.cells[0 .. w.size - 1];
    ensures unbeaten: \result == STRICLCS_OK ==> !Chains(c, anchors, w.count - 1); */
static striclcs_status run_gaps(slc_instance c, slc_layers w, slc_lanes l,
                                const striclcs_anchor *anchors, const uint16_t *edges) {
    slc_first_layers(c, w);
    /*@ ghost slc_lemma_in_band(c, 0); slc_lemma_in_band(c, c.m); */
    /*@ assert start: Done(0) == 0; */
    /*@ assert first: Chains(c, anchors, w.count - 1) ==> Follows(w, c.n, 0, 0); */
    /*@ loop invariant 0 <= i <= c.m + 1;
        loop invariant arrives: Chains(c, anchors, w.count - 1) && i <= c.m ==> Arrives(c, w, l, i);
        loop invariant last: Chains(c, anchors, w.count - 1) && i > c.m ==> Departs(c, w, l, c.m);
        loop assigns i, w.cells[0 .. w.size - 1];
        loop variant c.m - i; */
    for (int32_t i = 0; i <= c.m; i++) {
        /*@ assert no_entry: Chains(c, anchors, w.count - 1) && edges[i] == 0 ==>
                \forall integer t; 0 <= t < w.count - 1 ==> EntryRow(t) != i; */
        /*@ assert no_exit: Chains(c, anchors, w.count - 1) && edges[i] == 0 ==>
                \forall integer t; 0 < t < w.count ==> ExitRow(t) != i; */
        /*@ assert quiet: Chains(c, anchors, w.count - 1) && edges[i] == 0 ==> Departs(c, w, l, i); */
        const striclcs_status status = edges[i] ? cross_anchors(c, w, l, anchors, i) : STRICLCS_OK;
        if (status != STRICLCS_OK) {
            return status;
        }
        if (i < c.m && !step_gaps(c, w, i) /*@ ghost (l) */) {
            return STRICLCS_INVALID_ARGUMENT;
        }
        if (!slc_host_goes_on(c.options, SLC_ROWS, i, l.first - c.n, i, c.m)) {
            return STRICLCS_CANCELLED;
        }
    }
    const int64_t start = slc_layer_start(w, w.count - 1) /*@ ghost (c.n) */;
    /*@ assert row: ExitRow(w.count - 1) == Cut(0, 2 * (w.count - 1)); */
    /*@ assert entered: Chains(c, anchors, w.count - 1) ==>
            Cut(0, 2 * (w.count - 1)) <= c.m && Follows(w, c.n, w.count - 1, c.m); */
    /*@ assert whole: Chains(c, anchors, w.count - 1) ==> w.cells[At(start, c.n)] >= K; */
    return w.cells[start + c.n] < c.goal ? STRICLCS_OK : STRICLCS_NOT_LONGEST;
}

striclcs_status slc_rule_out_chain(slc_texts t, slc_confines f, const striclcs_anchor *anchors,
                                   int32_t count) {
    const slc_survey counted = slc_survey_candidates(anchors, count);
    const int32_t pitch = slc_widest_step(t, f);
    const int64_t first = slc_layer_cells(count + 1, pitch) + t.n + 1;
    const slc_lanes l = {first, first + counted.cells, counted.lanes, counted.most_in_b};
    const int64_t size = l.scratch + counted.widest_in_b + 1;
    const slc_room room = slc_host_take(t.options, f.room, size, t.n + 1, 0, t.m + 1);
    if (room.status != STRICLCS_OK) {
        return room.status;
    }
    const slc_layers w = {room.scores, size, count + 1, pitch};
    const slc_instance c = slc_plain_instance(t, f, room.words);
    const striclcs_status status =
        slc_mark_edges(anchors, count, t.m, room.marks) /*@ ghost (t.n) */
            ? run_gaps(c, w, l, anchors, room.marks)
            : STRICLCS_INVALID_ARGUMENT;
    slc_host_give_back(t.options, room);
    return status;
}
