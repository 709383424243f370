#include "band.h"

typedef struct {
    int32_t low, high;
} slc_edges;

/* One word of a row, with the scores at its edges. */
typedef struct {
    uint64_t bits;
    int64_t score, top;
} slc_scored_word;

/*@
// The edges enclose both ends of the rival's crossing of row i, as far as column `upto`.
predicate TakeIn(slc_edges e, integer n, integer i, integer upto) =
    0 <= e.low && 0 <= e.high &&
    (From(i) < upto ==> e.low <= From(i)) && (To(n, i) < upto ==> To(n, i) <= e.high);

// The forward row's w-th word, and the backward row's word for the same columns, both score at
// least as much as the rival does at row i.
predicate Meet(slc_scored_word f, slc_scored_word b, slc_texts t, integer w, integer i) =
    t.goal <= K && From(i) <= To(t.n, i) &&
    Bounds(f.score, f.bits, f.top, w, From(i), Done(i), i) &&
    Bounds(b.score, b.bits, b.top, t.words - 1 - w, 64 * t.words - To(t.n, i), K - Done(i), t.m - i);

predicate IsScored(slc_scored_word x) = 0 <= x.score <= UINT32_MAX && 0 <= x.top <= UINT32_MAX;
*/

/*@ requires 0 <= w <= STRICLCS_MAX_LENGTH / 64 && IsScored(f) && IsScored(b);
    requires 0 <= e.low && 0 <= e.high;
    terminates \true;
    assigns \nothing;
    ensures signs: 0 <= \result.low && 0 <= \result.high;
    ensures taken: Meet(f, b, t, w, i) && TakeIn(e, t.n, i, 64 * w) ==>
        TakeIn(\result, t.n, i, 64 * w + 64); */
static slc_edges meet_words(slc_edges e, slc_scored_word f, slc_scored_word b, int32_t w,
                            slc_texts t) /*@ ghost (int32_t i) */ {
    slc_edges wider = e;
    int64_t sum = f.score + b.top;
    /*@ ghost slc_lemma_gain(f.bits); slc_lemma_gain(b.bits); */
    if (f.top + b.top < t.goal) {
        /*@ assert apart: Meet(f, b, t, w, i) ==> From(i) >= 64 * w + 64 || To(t.n, i) < 64 * w; */
        return e;
    }
    /*@ loop invariant 0 <= k <= 64 && -k <= sum <= 2 * UINT32_MAX + k;
        loop invariant signs: 0 <= wider.low && 0 <= wider.high;
        loop invariant sum: Meet(f, b, t, w, i) ==>
            sum == f.score + Gain(f.bits, k) + b.score + Gain(b.bits, 64 - k);
        loop invariant taken: Meet(f, b, t, w, i) && TakeIn(e, t.n, i, 64 * w) ==>
            TakeIn(wider, t.n, i, 64 * w + k);
        loop assigns k, sum, wider;
        loop variant 64 - k; */
    for (int32_t k = 0; k < 64; k++) {
        const int32_t j = 64 * w + k;
        /*@ assert before: From(i) <= j ==> Gain(f.bits, From(i) - 64 * w) <= Gain(f.bits, k); */
        /*@ assert after: j <= To(t.n, i) ==>
                Gain(b.bits, 64 * w + 64 - To(t.n, i)) <= Gain(b.bits, 64 - k); */
        /*@ assert reaches: Meet(f, b, t, w, i) && From(i) <= j <= To(t.n, i) ==> sum >= t.goal; */
        if (sum >= t.goal) {
            wider.low = j < wider.low ? j : wider.low;
            wider.high = j > wider.high ? j : wider.high;
        }
        sum += slc_gain_at(f.bits, k) - slc_gain_at(b.bits, 63 - k);
    }
    return wider;
}

/*@ predicate IsNoted(slc_store s, integer c, slc_span b, integer start, slc_texts t, integer i) =
        s.rows[c] == t.m - i && s.lows[c] == b.low && s.highs[c] == b.high && s.starts[c] == start; */

/* Returns the band's edges at row i: the first and last columns where the forward row and the c-th
 * checkpoint reach the goal together. `f` is the row's span of words, and `b` the checkpoint's. */
/*@ requires IsRow(row, t) && IsStore(s) && IsSpan(f, t) && IsSpan(b, t) && 0 <= i <= t.m;
    requires 0 <= start && start + b.high - b.low < s.size;
    requires noted: 0 <= c < n.count && IsNoted(s, c, b, start, t, i);
    requires tracks: Rivals(t) ==> Tracks(row, f, t, 0, i) && AreKept(s, n, t);
    terminates \true;
    assigns \nothing;
    ensures signs: 0 <= \result.low && 0 <= \result.high;
    ensures taken: Rivals(t) ==> \result.low <= From(i) && To(t.n, i) <= \result.high; */
static slc_edges meet_rows(slc_packed_row row, slc_span f, slc_store s, slc_span b, int32_t start,
                           slc_texts t) /*@ ghost (int32_t i, int32_t c, slc_stock n) */ {
    const int32_t low = f.low > t.words - b.high ? f.low : t.words - b.high;
    const int32_t high = f.high < t.words - b.low ? f.high : t.words - b.low;
    slc_edges e = {t.n, 0};
    /*@ ghost slc_lemma_row(t.m, t.n, i); */
    /*@ assert crossing: Rivals(t) ==> t.goal <= K && 0 <= From(i) <= To(t.n, i) <= t.n; */
    /*@ assert mirror: Left(t, 1, t.m - i) == 64 * t.words - To(t.n, i) &&
            Right(t, 1, t.m - i) == 64 * t.words - From(i) && Made(t, 1, t.m - i) == K - Done(i); */
    /*@ assert own: Rivals(t) ==>
            IsKept(s, n.top, t, s.rows[c], s.lows[c], s.highs[c], s.starts[c]); */
    /*@ assert kept: Rivals(t) ==> IsKept(s, n.top, t, t.m - i, b.low, b.high, start); */
    /*@ assert inside: Rivals(t) ==> 64 * low <= From(i) && To(t.n, i) < 64 * high; */
    /*@ loop invariant low <= w && 0 <= e.low && 0 <= e.high;
        loop invariant taken: Rivals(t) ==> TakeIn(e, t.n, i, 64 * w);
        loop assigns w, e;
        loop variant high - w; */
    for (int32_t w = low; w < high; w++) {
        const int32_t at = start + (t.words - 1 - w) - b.low;
        const slc_scored_word forward = {(uint64_t)row.bits[w], row.scores[w], row.scores[w + 1]};
        const slc_scored_word backward = {(uint64_t)s.bits[at], s.scores[at], s.scores[at + 1]};
        /*@ assert at: start <= at < start + b.high - b.low &&
                at - start + b.low == t.words - 1 - w; */
        /*@ assert forward: Rivals(t) ==>
                Bounds(forward.score, forward.bits, forward.top, w, From(i), Done(i), i); */
        /*@ assert backward: Rivals(t) ==>
                Bounds(backward.score, backward.bits, backward.top, at - start + b.low,
                       Left(t, 1, t.m - i), Made(t, 1, t.m - i), t.m - i); */
        /*@ assert meet: Rivals(t) ==> Meet(forward, backward, t, w, i); */
        e = meet_words(e, forward, backward, w, t) /*@ ghost (i) */;
    }
    return e;
}

/*@ requires IsRow(row, t) && IsStore(s) && IsStock(n, s) && IsSpan(f, t) && 0 <= i <= t.m;
    requires noted: 0 <= c < n.count && s.rows[c] == t.m - i;
    requires tracks: Rivals(t) ==> Tracks(row, f, t, 0, i) && AreKept(s, n, t);
    terminates \true;
    assigns \nothing;
    ensures signs: 0 <= \result.low && 0 <= \result.high;
    ensures taken: Rivals(t) ==> \result.low <= From(i) && To(t.n, i) <= \result.high; */
static slc_edges meet_checkpoint(slc_packed_row row, slc_span f, slc_store s, int32_t c,
                                 slc_texts t) /*@ ghost (int32_t i, slc_stock n) */ {
    const int64_t low = s.lows[c];
    const int64_t high = s.highs[c];
    const int64_t start = s.starts[c];
    /*@ ghost slc_lemma_row(t.m, t.n, i); */
    if (low >= high || high > t.words || start + high - low >= s.size) {
        /* A stored checkpoint never comes here, but this test is cheaper than proving so. */
        const slc_edges all = {0, t.n};
        return all;
    }
    const slc_span b = {(int32_t)low, (int32_t)high, SLC_SWEPT};
    return meet_rows(row, f, s, b, (int32_t)start, t) /*@ ghost (i, c, n) */;
}

/* Gives the edges `e` to the rows from `from` up to `to`. The path only moves right, so it is
 * enough that e.low holds at row `from` and e.high at row `last`. */
/*@ requires AreTexts(t) && 0 <= from <= to <= last + 1 && last <= t.m;
    requires \valid(lows + (0 .. 2 * t.m + 1)) && highs == lows + t.m + 1;
    requires 0 <= e.low && 0 <= e.high;
    terminates \true;
    assigns lows[0 .. 2 * t.m + 1];
    ensures IsPath(t.m, t.n) && e.low <= From(from) && To(t.n, last) <= e.high &&
        \old(IsBanded(lows, highs, t.n, from)) ==> IsBanded(lows, highs, t.n, to); */
static void fill_band(uint32_t *lows, uint32_t *highs, int32_t from, int32_t to, slc_edges e)
/*@ ghost (slc_texts t, int32_t last) */ {
    /*@ loop invariant from <= i <= to;
        loop invariant IsPath(t.m, t.n) && e.low <= From(from) && To(t.n, last) <= e.high &&
            \at(IsBanded(lows, highs, t.n, from), Pre) ==> IsBanded(lows, highs, t.n, i);
        loop assigns i, lows[0 .. 2 * t.m + 1];
        loop variant to - i; */
    for (int32_t i = from; i < to; i++) {
        /*@ ghost slc_lemma_rightward(t.m, t.n, from, i); slc_lemma_rightward(t.m, t.n, i, last); */
        lows[i] = (uint32_t)e.low;
        highs[i] = (uint32_t)e.high;
        /*@ assert new: lows[i] == e.low && highs[i] == e.high; */
        /*@ assert same: \forall integer k; 0 <= k < i ==>
                lows[k] == \at(lows[k], LoopCurrent) && highs[k] == \at(highs[k], LoopCurrent); */
        /*@ assert old: \let done = i; \at(IsBanded(lows, highs, t.n, done), LoopCurrent) ==>
                IsBanded(lows, highs, t.n, i); */
        /*@ assert own: IsPath(t.m, t.n) && e.low <= From(from) && To(t.n, last) <= e.high ==>
                lows[i] <= From(i) && To(t.n, i) <= highs[i]; */
    }
}

/* The state of the forward sweep at row i, where the band's left edge is `low`. */
typedef struct {
    slc_span span;
    int32_t i, low;
} slc_front_line;

/*@ predicate IsAt(slc_front_line f, slc_texts t) = IsSpan(f.span, t) && 0 <= f.i <= t.m && 0 <= f.low;
    predicate HasBand(slc_front_line f, uint32_t *lows, uint32_t *highs, slc_texts t) =
        f.low <= From(f.i) && IsBanded(lows, highs, t.n, f.i); */

/* Sweeps forward to the c-th checkpoint's row, and fills in the band for the rows passed. */
/*@ requires CanStore(s, row, k, t) && IsStock(n, s) && CanBand(lows, highs, s, row, t);
    requires IsAt(f, t) && 0 <= c < n.count;
    requires marked: MarksAll(k, t, 0);
    requires tracks: Rivals(t) ==> Tracks(row, f.span, t, 0, f.i);
    requires kept: Rivals(t) ==> AreKept(s, n, t);
    requires banded: Rivals(t) ==> HasBand(f, lows, highs, t);
    terminates \true;
    assigns row.bits[0 .. t.words - 1], row.scores[0 .. t.words], lows[0 .. 2 * t.m + 1];
    ensures at: IsAt(\result, t);
    ensures marked: MarksAll(k, t, 0);
    ensures tracks: Rivals(t) && \result.span.outcome == SLC_SWEPT ==>
        Tracks(row, \result.span, t, 0, \result.i);
    ensures kept: Rivals(t) ==> AreKept(s, n, t);
    ensures left: Rivals(t) ==> \result.low <= From(\result.i);
    ensures banded: Rivals(t) ==> IsBanded(lows, highs, t.n, \result.i); */
static slc_front_line reach_checkpoint(slc_front_line f, slc_packed_row row, slc_marks k,
                                       slc_store s, int32_t c, slc_texts t, uint32_t *lows,
                                       uint32_t *highs) /*@ ghost (slc_stock n) */ {
    if (s.rows[c] >= (uint32_t)(t.m - f.i)) {
        return f;
    }
    const int32_t i = t.m - (int32_t)s.rows[c];
    const slc_span span = slc_sweep_on(row, f.span, k, t, false, f.i, i) /*@ ghost (s, n) */;
    /*@ assert noted: s.rows[c] == \at(s.rows[c], Pre); */
    /*@ assert band: SameBand{Pre, Here}(lows, highs, t.m); */
    /*@ assert banded: Rivals(t) ==> HasBand(f, lows, highs, t); */
    if (span.outcome != SLC_SWEPT) {
        const slc_front_line stopped = {span, f.i, f.low};
        /*@ assert stopped: Rivals(t) ==> HasBand(stopped, lows, highs, t); */
        return stopped;
    }
    const slc_edges met = meet_checkpoint(row, span, s, c, t) /*@ ghost (i, n) */;
    const slc_edges block = {f.low, met.high};
    /*@ ghost slc_lemma_rightward(t.m, t.n, f.i, i); Met:; */
    /*@ assert path: Rivals(t) ==> IsPath(t.m, t.n); */
    fill_band(lows, highs, f.i, i, block) /*@ ghost (t, i) */;
    /*@ assert filled: Rivals(t) ==> IsBanded(lows, highs, t.n, i); */
    /*@ assert row: SameRow{Met, Here}(row, t); */
    /*@ assert store: \forall uint32_t *p; \base_addr(p) == \base_addr(s.scores) ==>
            *p == \at(*p, Met); */
    /*@ assert stock: SameStock{Met, Here}(s, n); */
    /*@ assert tracks: Rivals(t) ==> Tracks(row, span, t, 0, i); */
    /*@ assert kept: Rivals(t) ==> AreKept(s, n, t); */
    const slc_front_line next = {span, i, met.low > f.low ? met.low : f.low};
    /*@ assert low: Rivals(t) ==> next.low <= From(i); */
    /*@ assert next: Rivals(t) ==> HasBand(next, lows, highs, t); */
    return next;
}

bool slc_sweep_to_band(slc_packed_row row, slc_marks k, slc_store s, slc_stock n, slc_texts t,
                       uint32_t *lows, uint32_t *highs) {
    const slc_span first = slc_begin_sweep(row, k, t, false) /*@ ghost (s, n) */;
    slc_front_line f = {{first.low, first.high, SLC_SWEPT}, 0, 0};
    /*@ ghost slc_lemma_row(t.m, t.n, 0); slc_lemma_row(t.m, t.n, t.m); */
    /*@ loop invariant -1 <= c < n.count && IsAt(f, t);
        loop invariant marked: MarksAll(k, t, 0);
        loop invariant tracks: Rivals(t) && f.span.outcome == SLC_SWEPT ==>
            Tracks(row, f.span, t, 0, f.i);
        loop invariant kept: Rivals(t) ==> AreKept(s, n, t);
        loop invariant banded: Rivals(t) ==> HasBand(f, lows, highs, t);
        loop assigns c, f, row.bits[0 .. t.words - 1], row.scores[0 .. t.words],
            lows[0 .. 2 * t.m + 1];
        loop variant c; */
    for (int32_t c = n.count - 1; c >= 0 && f.span.outcome == SLC_SWEPT; c--) {
        f = reach_checkpoint(f, row, k, s, c, t, lows, highs) /*@ ghost (n) */;
    }
    const slc_edges rest = {f.low, t.n};
    fill_band(lows, highs, f.i, t.m + 1, rest) /*@ ghost (t, t.m) */;
    return f.span.outcome != SLC_SWEEP_CANCELLED;
}
