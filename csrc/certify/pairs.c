/* Each interval's range is checked where it is used, in case another thread has changed it. */
#include "pairs.h"

#include "placed.h"

#define CELLS_PER_PAIR 64

/*@ requires 0 <= x < p.anchor.a_count <= STRICLCS_MAX_LENGTH;
    requires 0 <= y < p.anchor.b_count <= STRICLCS_MAX_LENGTH;
    requires p.anchor.a_count * p.anchor.b_count <= p.size;
    terminates \true;
    assigns \nothing;
    ensures slot: \result == Slot(p, x, y);
    ensures inside: 0 <= \result < p.size; */
static int64_t slot_of(slc_grid p, int32_t x, int32_t y) {
    const int64_t width = (int64_t)p.anchor.b_count;
    /*@ assert last: 0 <= x * width <= (p.anchor.a_count - 1) * width; */
    /*@ assert small: x * width <= STRICLCS_MAX_LENGTH * width; */
    return x * width + y;
}

/* Makes each cell up to `high` at least as high as those to its left. */
/*@ requires 0 <= high <= n <= STRICLCS_MAX_LENGTH && \valid(row + (0 .. n));
    terminates \true;
    assigns row[0 .. n];
    ensures kept: \forall integer j; 0 <= j <= n ==> row[j] >= \old(row[j]);
    ensures spread: \forall integer x, j; 0 <= x <= j <= high ==> row[j] >= \old(row[x]); */
static void spread_right(int64_t *row, int32_t high) /*@ ghost (int32_t n) */ {
    /*@ loop invariant 0 <= k <= high;
        loop invariant kept: \forall integer j; 0 <= j <= n ==> row[j] >= \at(row[j], Pre);
        loop invariant spread: \forall integer x, j; 0 <= x <= j <= k ==>
            row[j] >= \at(row[x], Pre);
        loop assigns k, row[0 .. n];
        loop variant high - k; */
    for (int32_t k = 0; k < high; k++) {
        row[k + 1] = slc_higher(row[k + 1], row[k]);
    }
}

/*@ requires 0 <= n <= STRICLCS_MAX_LENGTH && \valid(row + (0 .. n)) && IsTable(p, row, n);
    requires 0 <= x < p.anchor.a_count;
    terminates \true;
    assigns row[0 .. n];
    ensures kept: \forall integer j; 0 <= j <= n ==> row[j] >= \old(row[j]);
    ensures raised: \let y = Pick(1, s); \let j = p.anchor.in_b[y].end;
        0 <= y < p.anchor.b_count && 0 <= j <= n ==> row[j] >= \old(p.scores[Slot(p, x, y)]); */
static void leave_candidate(slc_grid p, int64_t *row, int32_t n, int32_t x)
/*@ ghost (int32_t s) */ {
    /*@ loop invariant 0 <= y <= p.anchor.b_count;
        loop invariant kept: \forall integer j; 0 <= j <= n ==> row[j] >= \at(row[j], Pre);
        loop invariant raised: \let j = p.anchor.in_b[Pick(1, s)].end;
            0 <= Pick(1, s) < y && 0 <= j <= n ==>
            row[j] >= \at(p.scores[Slot(p, x, Pick(1, s))], Pre);
        loop assigns y, row[0 .. n];
        loop variant p.anchor.b_count - y; */
    for (int32_t y = 0; y < (int32_t)p.anchor.b_count; y++) {
        const int32_t j = p.anchor.in_b[y].end;
        const int64_t slot = slot_of(p, x, y);
        /*@ assert same: \let k = slot; p.scores[k] == \at(p.scores[k], Pre); */
        if (0 <= j && j <= n) {
            row[j] = slc_higher(row[j], p.scores[slot]);
        }
    }
}

void slc_leave_pairs(slc_instance c, slc_grid p, int64_t *row, int32_t i) /*@ ghost (int32_t s) */ {
    bool has_left = false;
    /*@ loop invariant 0 <= x <= p.anchor.a_count;
        loop invariant kept: \forall integer j; 0 <= j <= c.n ==> row[j] >= \at(row[j], Pre);
        loop invariant raised: Crosses(c, p, s - 1) && \at(Scores(p, s - 1, s), Pre) &&
            Cut(0, s) == i && Pick(0, s - 1) < x ==>
            has_left && Enough(row[Cut(1, s)], i, Cut(1, s));
        loop assigns x, has_left, row[0 .. c.n];
        loop variant p.anchor.a_count - x; */
    for (int32_t x = 0; x < (int32_t)p.anchor.a_count; x++) {
        /*@ assert same: \forall integer k; 0 <= k < p.size ==>
                p.scores[k] == \at(p.scores[k], Pre); */
        if (p.anchor.in_a[x].end == i) {
            leave_candidate(p, row, c.n, x) /*@ ghost (s - 1) */;
            has_left = true;
        }
    }
    if (has_left) {
        spread_right(row, slc_band_high(c, i)) /*@ ghost (c.n) */;
    }
}

/*@ requires 0 <= n <= STRICLCS_MAX_LENGTH && \valid(row + (0 .. n)) && IsTable(p, row, n);
    requires 0 <= x < p.anchor.a_count;
    terminates \true;
    assigns p.scores[0 .. p.size - 1];
    ensures kept: \forall integer k; 0 <= k < p.size ==> p.scores[k] >= \old(p.scores[k]);
    ensures raised: \let y = Pick(1, s); \let j = p.anchor.in_b[y].begin;
        0 <= y < p.anchor.b_count && 0 <= j <= n ==>
        0 <= Slot(p, x, y) < p.size && p.scores[Slot(p, x, y)] >= \old(row[j]); */
static void enter_candidate(slc_grid p, const int64_t *row, int32_t n, int32_t x)
/*@ ghost (int32_t s) */ {
    /*@ loop invariant 0 <= y <= p.anchor.b_count;
        loop invariant kept: \forall integer k; 0 <= k < p.size ==>
            p.scores[k] >= \at(p.scores[k], Pre);
        loop invariant raised: \let j = p.anchor.in_b[Pick(1, s)].begin;
            \let k = Slot(p, x, Pick(1, s)); 0 <= Pick(1, s) < y && 0 <= j <= n ==>
            0 <= k < p.size && p.scores[k] >= \at(row[j], Pre);
        loop assigns y, p.scores[0 .. p.size - 1];
        loop variant p.anchor.b_count - y; */
    for (int32_t y = 0; y < (int32_t)p.anchor.b_count; y++) {
        const int32_t j = p.anchor.in_b[y].begin;
        const int64_t slot = slot_of(p, x, y);
        if (0 <= j && j <= n) {
            /*@ assert same: \let k = j; row[k] == \at(row[k], Pre); */
            p.scores[slot] = slc_higher(p.scores[slot], row[j]);
        }
    }
}

void slc_enter_pairs(slc_instance c, slc_grid p, const int64_t *row, int32_t i)
/*@ ghost (int32_t s) */ {
    /*@ assert ready: Crosses(c, p, s + 1) && Reaches(row, s, i, High(c, i)) &&
            Cut(0, s + 1) == i ==> Enough(row[Cut(1, s + 1)], i, Cut(1, s + 1)); */
    /*@ loop invariant 0 <= x <= p.anchor.a_count;
        loop invariant kept: \forall integer k; 0 <= k < p.size ==>
            p.scores[k] >= \at(p.scores[k], Pre);
        loop invariant raised: \let k = Slot(p, Pick(0, s + 1), Pick(1, s + 1));
            Crosses(c, p, s + 1) && Cut(0, s + 1) == i && Pick(0, s + 1) < x ==>
            0 <= k < p.size && p.scores[k] >= \at(row[Cut(1, s + 1)], Pre);
        loop assigns x, p.scores[0 .. p.size - 1];
        loop variant p.anchor.a_count - x; */
    for (int32_t x = 0; x < (int32_t)p.anchor.a_count; x++) {
        /*@ assert same: \forall integer j; 0 <= j <= c.n ==> row[j] == \at(row[j], Pre); */
        if (p.anchor.in_a[x].begin == i) {
            enter_candidate(p, row, c.n, x) /*@ ghost (s + 1) */;
        }
    }
}

/*@ requires IsSet(c) && \valid(row + (0 .. c.n)) && IsTable(p, row, c.n);
    requires 0 <= x < p.anchor.a_count && 0 <= y < p.anchor.b_count;
    terminates \true;
    assigns row[0 .. c.n], p.scores[0 .. p.size - 1];
    ensures kept: \forall integer k; 0 <= k < p.size ==> p.scores[k] >= \old(p.scores[k]);
    ensures scores: \result && Crosses(c, p, s) && x == Pick(0, s) && y == Pick(1, s) &&
        \old(Scores(p, s, s)) ==> Scores(p, s, s + 1); */
static bool cross_pair(slc_instance c, slc_grid p, int64_t *row, int32_t x, int32_t y, slc_lap lap)
/*@ ghost (int32_t s) */ {
    const striclcs_interval in_a = p.anchor.in_a[x];
    const striclcs_interval in_b = p.anchor.in_b[y];
    const int64_t slot = slot_of(p, x, y);
    const int64_t before = p.scores[slot];
    /*@ assert own: Crosses(c, p, s) && x == Pick(0, s) && y == Pick(1, s) && Scores(p, s, s) ==>
            in_a.begin == Cut(0, s) && in_b.begin == Cut(1, s) && in_a.end == Cut(0, s + 1) &&
            in_b.end == Cut(1, s + 1) && Enough(before, in_a.begin, in_b.begin) && before >= 0; */
    if (before >= 0 && slc_lies_within(in_a, c.m) && slc_lies_within(in_b, c.n)) {
        const int64_t after = slc_cross_piece(c, row, in_a, in_b, before, lap) /*@ ghost (s) */;
        if (after == SLC_CANCELLED_SCORE) {
            return false;
        }
        /*@ assert same: \forall integer k; 0 <= k < p.size ==>
                p.scores[k] == \at(p.scores[k], Pre); */
        p.scores[slot] = slc_higher(before, after);
    }
    return slc_host_lap_goes_on(c.options, lap, slot, CELLS_PER_PAIR, c.m);
}

/*@ requires IsSet(c) && \valid(row + (0 .. c.n)) && IsTable(p, row, c.n);
    requires 0 <= x < p.anchor.a_count;
    terminates \true;
    assigns row[0 .. c.n], p.scores[0 .. p.size - 1];
    ensures kept: \forall integer k; 0 <= k < p.size ==> p.scores[k] >= \old(p.scores[k]);
    ensures scores: \result && Crosses(c, p, s) && x == Pick(0, s) && \old(Scores(p, s, s)) ==>
        Scores(p, s, s + 1); */
static bool cross_candidate(slc_instance c, slc_grid p, int64_t *row, int32_t x, slc_lap lap)
/*@ ghost (int32_t s) */ {
    /*@ loop invariant 0 <= y <= p.anchor.b_count;
        loop invariant kept: \forall integer k; 0 <= k < p.size ==>
            p.scores[k] >= \at(p.scores[k], Pre);
        loop invariant scores: Crosses(c, p, s) && x == Pick(0, s) && \at(Scores(p, s, s), Pre) &&
            Pick(1, s) < y ==> Scores(p, s, s + 1);
        loop assigns y, row[0 .. c.n], p.scores[0 .. p.size - 1];
        loop variant p.anchor.b_count - y; */
    for (int32_t y = 0; y < (int32_t)p.anchor.b_count; y++) {
        /*@ assert still: \at(Scores(p, s, s), Pre) ==> Scores(p, s, s); */
        if (!cross_pair(c, p, row, x, y, lap) /*@ ghost (s) */) {
            return false;
        }
        /*@ assert passed: \at(Scores(p, s, s + 1), LoopCurrent) ==> Scores(p, s, s + 1); */
    }
    return true;
}

bool slc_cross_pairs(slc_instance c, slc_grid p, int64_t *row, slc_lap lap)
/*@ ghost (int32_t s) */ {
    /*@ loop invariant 0 <= x <= p.anchor.a_count;
        loop invariant kept: \forall integer k; 0 <= k < p.size ==>
            p.scores[k] >= \at(p.scores[k], Pre);
        loop invariant scores: Crosses(c, p, s) && \at(Scores(p, s, s), Pre) && Pick(0, s) < x ==>
            Scores(p, s, s + 1);
        loop assigns x, row[0 .. c.n], p.scores[0 .. p.size - 1];
        loop variant p.anchor.a_count - x; */
    for (int32_t x = 0; x < (int32_t)p.anchor.a_count; x++) {
        /*@ assert still: \at(Scores(p, s, s), Pre) ==> Scores(p, s, s); */
        if (!cross_candidate(c, p, row, x, lap) /*@ ghost (s) */) {
            return false;
        }
        /*@ assert passed: \at(Scores(p, s, s + 1), LoopCurrent) ==> Scores(p, s, s + 1); */
    }
    return true;
}
