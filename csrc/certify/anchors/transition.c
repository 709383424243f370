/* An interval's range is checked wherever it is used, in case another thread has changed it. */
#include "transition.h"

#include "chain_check.h"

#define CELLS_PER_PAIR 16

/*@ requires 0 < l.count && 0 <= t && 0 <= x && 0 <= y;
    terminates \true;
    assigns \nothing;
    ensures \result == Offset(l, t, x, y); */
static uint64_t offset_in_lanes(slc_lanes l, int32_t t, int32_t x, int32_t y) {
    return ((uint64_t)t * l.count + (uint32_t)x % l.count) * l.pitch + (uint64_t)y;
}

/*@ requires 0 <= first < end <= SLC_MOST_ITEMS;
    terminates \true;
    assigns \nothing;
    ensures \result == (offset < end - first ? first + offset : first); */
static int64_t kept_within(int64_t first, int64_t end, uint64_t offset) {
    return offset < (uint64_t)(end - first) ? first + (int64_t)offset : first;
}

/*@ requires 0 < l.count && 0 <= l.first < l.scratch <= SLC_MOST_ITEMS;
    requires 0 <= t && 0 <= x && 0 <= y;
    terminates \true;
    assigns \nothing;
    ensures slot: \result == Slot(l, t, x, y);
    ensures inside: l.first <= \result < l.scratch; */
static int64_t slot_of(slc_lanes l, int32_t t, int32_t x, int32_t y) {
    return kept_within(l.first, l.scratch, offset_in_lanes(l, t, x, y));
}

/*@ requires HasCells(w) && 0 <= at < w.size;
    terminates \true;
    assigns w.cells[0 .. w.size - 1];
    ensures rose: Rose{Pre, Post}(w, w.size);
    ensures raised: w.cells[at] >= score; */
static void raise_cell(slc_layers w, int64_t at, int64_t score) {
    if (w.cells[at] < score) {
        w.cells[at] = score;
    }
}

/*@ predicate Enters(slc_instance c, slc_layers w, striclcs_anchor anchor, integer t, integer i) =
        Traverses(c, anchor, t) && Cut(0, 2 * t + 1) == i &&
        w.cells[At(Start(w, t), Cut(1, 2 * t + 1))] >= Done(i); */

/*@ requires AreLanes(c, w, l) && 0 <= t < w.count - 1 && 0 <= x && 0 <= y;
    requires 0 <= in_a.begin <= in_a.end <= c.m;
    terminates \true;
    assigns w.cells[0 .. w.size - 1];
    ensures rose: Rose{Pre, Post}(w, l.scratch);
    ensures waits: \result && Contends(c) && 0 <= in_b.begin <= in_b.end <= c.n &&
        IsInBand(c, in_a.begin) && IsOnPath(c.n, in_a.begin, in_b.begin) &&
        IsOnPath(c.n, in_a.end, in_b.end) &&
        \old(w.cells[At(Start(w, t), in_b.begin)]) >= Done(in_a.begin) ==>
        l.first <= Slot(l, t, x, y) < l.scratch && w.cells[Slot(l, t, x, y)] >= Done(in_a.end); */
static bool enter_pair(slc_instance c, slc_layers w, slc_lanes l, int32_t t, int32_t x, int32_t y,
                       striclcs_interval in_a, striclcs_interval in_b) {
    if (!slc_lies_within(in_b, c.n) || in_b.begin < slc_band_low(c, in_a.begin) ||
        in_b.begin > slc_band_high(c, in_a.begin)) {
        return true;
    }
    const int64_t before = w.cells[slc_layer_start(w, t) /*@ ghost (c.n) */ + in_b.begin];
    /*@ assert before: before == w.cells[At(Start(w, t), in_b.begin)]; */
    if (before < 0) {
        return true;
    }
    /*@ ghost slc_lemma_in_band(c, in_a.end); */
    const int64_t after = in_b.end - in_b.begin < w.size - l.scratch
                              ? slc_cross_piece(c, w, l.scratch, in_a, in_b, before, SLC_ROWS)
                              : STRICLCS_MAX_LENGTH;
    raise_cell(w, slot_of(l, t, x, y), after);
    return after != SLC_CANCELLED_SCORE;
}

/*@ requires AreLanes(c, w, l) && IsUsable(anchor) && 0 <= t < w.count - 1 && 0 <= x;
    requires 0 <= in_a.begin <= in_a.end <= c.m;
    terminates \true;
    assigns w.cells[0 .. w.size - 1];
    ensures rose: Rose{Pre, Post}(w, l.scratch);
    ensures waits: \result && \old(Enters(c, w, anchor, t, in_a.begin)) &&
        x == Pick(0, 2 * t + 1) && in_a.end == Cut(0, 2 * t + 2) ==> Waits(w, l, t); */
static bool enter_candidate(slc_instance c, slc_layers w, slc_lanes l, striclcs_anchor anchor,
                            int32_t t, int32_t x, striclcs_interval in_a) {
    /*@ ghost slc_lemma_layers(w); */
    /*@ assert cell: Traverses(c, anchor, t) ==>
            0 <= At(Start(w, t), Cut(1, 2 * t + 1)) < l.scratch; */
    /*@ loop invariant 0 <= y <= anchor.b_count;
        loop invariant rose: Rose{Pre, Here}(w, l.scratch);
        loop invariant waits: \at(Enters(c, w, anchor, t, in_a.begin), Pre) &&
            x == Pick(0, 2 * t + 1) && in_a.end == Cut(0, 2 * t + 2) && Pick(1, 2 * t + 1) < y ==>
            Waits(w, l, t);
        loop assigns y, w.cells[0 .. w.size - 1];
        loop variant anchor.b_count - y; */
    for (int32_t y = 0; y < (int32_t)anchor.b_count; y++) {
        const striclcs_interval in_b = anchor.in_b[y];
        /*@ assert still: \at(Enters(c, w, anchor, t, in_a.begin), Pre) ==>
                Enters(c, w, anchor, t, in_a.begin); */
        /*@ assert own: Traverses(c, anchor, t) && y == Pick(1, 2 * t + 1) ==>
                in_b.begin == Cut(1, 2 * t + 1) && in_b.end == Cut(1, 2 * t + 2); */
        if (!enter_pair(c, w, l, t, x, y, in_a, in_b)) {
            return false;
        }
        /*@ assert passed: \at(Waits(w, l, t), LoopCurrent) ==> Waits(w, l, t); */
    }
    return slc_host_goes_on(c.options, SLC_ROWS, x, CELLS_PER_PAIR * (int64_t)anchor.b_count,
                            in_a.begin, c.m);
}

bool slc_enter_pairs(slc_instance c, slc_layers w, slc_lanes l, striclcs_anchor anchor, int32_t t,
                     int32_t i) {
    /*@ ghost slc_lemma_layers(w); */
    /*@ assert cell: Traverses(c, anchor, t) ==>
            0 <= At(Start(w, t), Cut(1, 2 * t + 1)) < l.scratch; */
    /*@ assert enters: Traverses(c, anchor, t) && Cut(0, 2 * t + 1) == i && Follows(w, c.n, t, i) ==>
            Enters(c, w, anchor, t, i); */
    /*@ loop invariant 0 <= x <= anchor.a_count;
        loop invariant rose: Rose{Pre, Here}(w, l.scratch);
        loop invariant waits: \at(Enters(c, w, anchor, t, i), Pre) && Pick(0, 2 * t + 1) < x ==>
            Waits(w, l, t);
        loop assigns x, w.cells[0 .. w.size - 1];
        loop variant anchor.a_count - x; */
    for (int32_t x = 0; x < (int32_t)anchor.a_count; x++) {
        const striclcs_interval in_a = anchor.in_a[x];
        /*@ assert still: \at(Enters(c, w, anchor, t, i), Pre) ==> Enters(c, w, anchor, t, i); */
        /*@ assert own: Traverses(c, anchor, t) && x == Pick(0, 2 * t + 1) ==>
                in_a.begin == Cut(0, 2 * t + 1) && in_a.end == Cut(0, 2 * t + 2); */
        if (in_a.begin == i && slc_lies_within(in_a, c.m) &&
            !enter_candidate(c, w, l, anchor, t, x, in_a)) {
            return false;
        }
        /*@ assert passed: \at(Waits(w, l, t), LoopCurrent) ==> Waits(w, l, t); */
    }
    return true;
}

/* Raises each cell from `low` to `high` to the greatest of those on its left. */
/*@ requires HasCells(w) && 0 <= low && 0 <= high && 0 <= start && start + high < w.size;
    terminates \true;
    assigns w.cells[0 .. w.size - 1];
    ensures rose: Rose{Pre, Post}(w, w.size);
    ensures spread: \forall integer x, j; low <= x <= j <= high ==>
        w.cells[At(start, j)] >= \old(w.cells[At(start, x)]); */
static void spread_right(slc_layers w, int64_t start, int32_t low, int32_t high) {
    int64_t best = SLC_UNSOLVED;
    /*@ loop invariant low <= k;
        loop invariant rose: Rose{Pre, Here}(w, w.size);
        loop invariant best: \forall integer x; low <= x < k && x <= high ==>
            best >= \at(w.cells[At(start, x)], Pre);
        loop invariant spread: \forall integer x, j; low <= x <= j < k && j <= high ==>
            w.cells[At(start, j)] >= \at(w.cells[At(start, x)], Pre);
        loop assigns k, best, w.cells[0 .. w.size - 1];
        loop variant high - k; */
    for (int64_t k = low; k <= high; k++) {
        best = w.cells[start + k] > best ? w.cells[start + k] : best;
        raise_cell(w, start + k, best);
        /*@ assert own: w.cells[At(start, k)] >= best; */
    }
}

/*@ requires AreLanes(c, w, l) && IsUsable(anchor) && 0 <= t < w.count - 1 && 0 <= x;
    requires 0 <= low && high <= c.n && 0 <= start && start + c.n < l.first;
    terminates \true;
    assigns w.cells[0 .. w.size - 1];
    ensures rose: Rose{Pre, Post}(w, l.scratch);
    ensures raised: \let y = Pick(1, 2 * t + 1); \let j = anchor.in_b[y].end;
        0 <= y < anchor.b_count && low <= j <= high ==>
        w.cells[At(start, j)] >= \old(w.cells[Slot(l, t, x, y)]); */
static void leave_candidate(slc_layers w, slc_lanes l, striclcs_anchor anchor, int32_t t, int32_t x,
                            int64_t start, int32_t low,
                            int32_t high) /*@ ghost (slc_instance c) */ {
    /*@ loop invariant 0 <= y <= anchor.b_count;
        loop invariant rose: Rose{Pre, Here}(w, l.scratch);
        loop invariant raised: \let j = anchor.in_b[Pick(1, 2 * t + 1)].end;
            0 <= Pick(1, 2 * t + 1) < y && low <= j <= high ==>
            w.cells[At(start, j)] >= \at(w.cells[Slot(l, t, x, Pick(1, 2 * t + 1))], Pre);
        loop assigns y, w.cells[0 .. w.size - 1];
        loop variant anchor.b_count - y; */
    for (int32_t y = 0; y < (int32_t)anchor.b_count; y++) {
        const int32_t j = anchor.in_b[y].end;
        if (low <= j && j <= high) {
            raise_cell(w, start + j, w.cells[slot_of(l, t, x, y)]);
        }
    }
}

void slc_leave_pairs(slc_instance c, slc_layers w, slc_lanes l, striclcs_anchor anchor, int32_t t,
                     int32_t i) {
    const int64_t start = slc_layer_start(w, t + 1) /*@ ghost (c.n) */;
    const int32_t low = slc_band_low(c, i);
    const int32_t high = slc_band_high(c, i);
    bool has_left = false;
    /*@ loop invariant 0 <= x <= anchor.a_count;
        loop invariant rose: Rose{Pre, Here}(w, l.scratch);
        loop invariant raised: Traverses(c, anchor, t) && Cut(0, 2 * t + 2) == i &&
            \at(Waits(w, l, t), Pre) && Pick(0, 2 * t + 1) < x ==>
            has_left && w.cells[At(start, Cut(1, 2 * t + 2))] >= Done(i);
        loop assigns x, has_left, w.cells[0 .. w.size - 1];
        loop variant anchor.a_count - x; */
    for (int32_t x = 0; x < (int32_t)anchor.a_count; x++) {
        /*@ assert still: \at(Waits(w, l, t), Pre) ==> Waits(w, l, t); */
        /*@ assert cell: Traverses(c, anchor, t) ==> 0 <= At(start, Cut(1, 2 * t + 2)) < l.scratch; */
        if (anchor.in_a[x].end == i) {
            leave_candidate(w, l, anchor, t, x, start, low, high) /*@ ghost (c) */;
            has_left = true;
        }
    }
    if (has_left) {
        spread_right(w, start, low, high);
    }
}
