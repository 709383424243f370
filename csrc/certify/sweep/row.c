#include "row.h"

#include "../definitions/symbol.h"

#define ROWS_PER_REPORT 32

/* The indices at which the masks for a symbol's four bytes begin. */
typedef struct {
    int64_t first, second, third, fourth;
} slc_homes;

/*@
// From one row to the next, the rival's column and match count go from (left, made) to (left2,
// made2). They stay the same, or it makes one match, just before column left2.
predicate IsMove(integer left, integer made, integer left2, integer made2) =
    (made2 == made && left2 == left) || (made2 == made + 1 && left < left2);

predicate IsHome(integer home, integer words, integer size) = 0 <= home && home + words <= size;

predicate AreHomes(slc_homes h, integer words, integer size) =
    IsHome(h.first, words, size) && IsHome(h.second, words, size) &&
    IsHome(h.third, words, size) && IsHome(h.fourth, words, size) && size <= SLC_MOST_ITEMS;

predicate AreMarked(int64_t *masks, slc_homes h, integer j) =
    IsMarked(masks, h.first, j) && IsMarked(masks, h.second, j) &&
    IsMarked(masks, h.third, j) && IsMarked(masks, h.fourth, j);

predicate Moves(slc_texts t, integer back, integer i) =
    IsMove(Left(t, back, i), Made(t, back, i), Left(t, back, i + 1), Made(t, back, i + 1));

// What the step from row i needs: the rival's next match is marked, and row i bounds the rival.
predicate IsReady(slc_packed_row row, integer low, integer high, int64_t *masks, slc_homes h,
                  slc_texts t, integer back, integer i) =
    Moves(t, back, i) && (Matches(t, back, i) ==> AreMarked(masks, h, Right(t, back, i))) &&
    (Stays(t, back, i) || (Matches(t, back, i) && 64 * low <= Right(t, back, i))) &&
    AllBound(row.scores, row.bits, low, high, Left(t, back, i), Made(t, back, i), i);
*/

/* A lemma: if a word of row i bounds the rival, then after a checked step it bounds the rival in
 * row i + 1. `lifted` is the new score at the word's left edge. */
/*@ ghost
  /@ requires IsStep(bits, mask, in, next, out) && in <= 1;
     terminates \true;
     assigns \nothing;
     ensures \let left2 = Left(t, back, i + 1); \let made2 = Made(t, back, i + 1);
         Bounds(lifted - in, bits, top, w, Left(t, back, i), Made(t, back, i), i) &&
         Moves(t, back, i) && (left2 <= 64 * w ==> lifted >= made2) &&
         (made2 != Made(t, back, i) && 64 * w < left2 <= 64 * w + 64 ==>
              Bit(mask, left2 - 1 - 64 * w)) ==>
         Bounds(lifted, next, top + out, w, left2, made2, i + 1); @/
  static void lemma_bounds(uint64_t bits, uint64_t mask, uint64_t in, uint64_t next, uint64_t out,
                           uint32_t lifted, uint32_t top, int32_t w, slc_texts t, bool back,
                           int32_t i) {
    slc_lemma_gain(bits);
    slc_lemma_gain(next);
    /@ assert whole: 0 <= Gain(next, 64); @/
    /@ assert matched: \let x = Left(t, back, i + 1) - 1 - 64 * w; 0 <= x < 64 && Bit(mask, x) ==>
           Gain(bits, x) < in + Gain(next, x + 1); @/
    /@ assert before: \let x = Left(t, back, i + 1) - 1 - 64 * w; \let k = Left(t, back, i) - 64 * w;
           k <= x < 64 ==> Gain(bits, k) <= Gain(bits, x); @/
    /@ assert after: \let k = Left(t, back, i + 1) - 64 * w; k <= 64 ==>
           0 <= Gain(next, k) <= Gain(next, 64) && Gain(bits, k) <= in + Gain(next, k); @/
  }
*/

/*@ terminates \true;
    assigns \nothing;
    ensures \forall integer k; 0 <= k < 64 && Bit(x, k) && Bit(y, k) ==> Bit(\result, k); */
static inline uint64_t both_marks(uint64_t x, uint64_t y) { return x & y; }

/*@ requires AreHomes(h, k.words, Size(k)) && 0 <= w < k.words;
    requires \valid_read(masks + (0 .. Size(k) - 1));
    terminates \true;
    assigns \nothing;
    ensures \forall integer j; 64 * w <= j < 64 * w + 64 && AreMarked(masks, h, j) ==>
        Bit(\result, j - 64 * w); */
static inline uint64_t shared_marks(const int64_t *masks, slc_homes h, int32_t w)
/*@ ghost (slc_marks k) */ {
    /*@ assert where: \forall integer j; 64 * w <= j < 64 * w + 64 ==>
            j / 64 == w && j % 64 == j - 64 * w; */
    return both_marks(both_marks((uint64_t)masks[h.first + w], (uint64_t)masks[h.second + w]),
                      both_marks((uint64_t)masks[h.third + w], (uint64_t)masks[h.fourth + w]));
}

/* Steps the words from `low` up to `high` to the next row. Returns false if a word's guessed
 * carries fail their check, which no input causes. */
/*@ requires 0 <= low < high <= t.words && 0 <= i < STRICLCS_MAX_LENGTH;
    requires \valid(row.bits + (0 .. t.words - 1)) && \valid(row.scores + (0 .. t.words));
    requires k.words == t.words && AreHomes(h, t.words, Size(k));
    requires \valid_read(masks + (0 .. Size(k) - 1));
    requires \separated(row.bits + (0 .. t.words - 1), masks + (0 .. Size(k) - 1));
    terminates \true;
    assigns row.bits[0 .. t.words - 1], row.scores[0 .. t.words];
    ensures \result && \old(IsReady(row, low, high, masks, h, t, back, i)) ==>
        AllBound(row.scores, row.bits, low, high, Left(t, back, i + 1), Made(t, back, i + 1),
                 i + 1); */
static inline bool step_checked_words(slc_packed_row row, int32_t low, int32_t high,
                                      const int64_t *masks, slc_homes h)
/*@ ghost (slc_marks k, slc_texts t, bool back, int32_t i) */ {
    uint64_t carry = 0;
    /*@ assert first: IsReady(row, low, high, masks, h, t, back, i) ==>
            Bounds(row.scores[low], (uint64_t)row.bits[low], row.scores[low + 1], low,
                   Left(t, back, i), Made(t, back, i), i); */
    /*@ loop invariant low <= w <= high && carry <= 1;
        loop invariant masks: \forall integer q; 0 <= q < Size(k) ==>
            masks[q] == \at(masks[q], Pre);
        loop invariant bits: \forall integer q; w <= q < high ==>
            row.bits[q] == \at(row.bits[q], Pre);
        loop invariant scores: \forall integer q; w < q <= high ==>
            row.scores[q] == \at(row.scores[q], Pre);
        loop invariant carry: \at(IsReady(row, low, high, masks, h, t, back, i), Pre) ==>
            \let q = w; row.scores[q] == \at(row.scores[q], Pre) + carry;
        loop invariant edge: \at(IsReady(row, low, high, masks, h, t, back, i), Pre) &&
            Left(t, back, i + 1) <= 64 * w ==> row.scores[w] >= Made(t, back, i + 1);
        loop invariant bound: \at(IsReady(row, low, high, masks, h, t, back, i), Pre) ==>
            AllBound(row.scores, row.bits, low, w, Left(t, back, i + 1), Made(t, back, i + 1),
                     i + 1);
        loop assigns w, carry, row.bits[0 .. t.words - 1], row.scores[0 .. t.words];
        loop variant high - w; */
    for (int32_t w = low; w < high; w++) {
        const uint64_t bits = (uint64_t)row.bits[w];
        const uint32_t top = row.scores[w + 1];
        const uint64_t mask = shared_marks(masks, h, w) /*@ ghost (k) */;
        const slc_stepped step = slc_checked_step(bits, mask, carry);
        if (!step.is_checked) {
            return false;
        }
        /*@ ghost const uint32_t lifted = row.scores[w]; */
        /*@ assert was: \at(IsReady(row, low, high, masks, h, t, back, i), Pre) ==>
                Bounds(lifted - carry, bits, top, w, Left(t, back, i), Made(t, back, i), i); */
        /*@ assert word: \let j = Right(t, back, i); 64 * w <= j < 64 * w + 64 ==> j / 64 == w; */
        /*@ assert same: \let q = Right(t, back, i) / 64; q == w ==>
                masks[h.first + q] == \at(masks[h.first + q], Pre) &&
                masks[h.second + q] == \at(masks[h.second + q], Pre) &&
                masks[h.third + q] == \at(masks[h.third + q], Pre) &&
                masks[h.fourth + q] == \at(masks[h.fourth + q], Pre); */
        /*@ assert still: \let j = Right(t, back, i); j / 64 == w &&
                \at(AreMarked(masks, h, j), Pre) ==> AreMarked(masks, h, j); */
        /*@ assert marked: \at(IsReady(row, low, high, masks, h, t, back, i), Pre) &&
                Matches(t, back, i) && 64 * w <= Right(t, back, i) < 64 * w + 64 ==>
                Bit(mask, Right(t, back, i) - 64 * w); */
        /*@ ghost lemma_bounds(bits, mask, carry, step.next, step.carry, lifted, top, w, t, back,
                               i); */
        /*@ assert now: \at(IsReady(row, low, high, masks, h, t, back, i), Pre) ==>
                Bounds(lifted, step.next, top + step.carry, w, Left(t, back, i + 1),
                       Made(t, back, i + 1), i + 1); */
        row.bits[w] = slc_stored(step.next);
        row.scores[w + 1] = top + (uint32_t)step.carry;
        /*@ assert stored: \at(IsReady(row, low, high, masks, h, t, back, i), Pre) ==>
                row.scores[w + 1] == top + step.carry; */
        /*@ assert earlier: \at(IsReady(row, low, high, masks, h, t, back, i), Pre) ==>
                AllBound(row.scores, row.bits, low, w, Left(t, back, i + 1), Made(t, back, i + 1),
                         i + 1); */
        /*@ assert own: row.scores[w] == lifted && (uint64_t)row.bits[w] == step.next; */
        /*@ assert latest: \at(IsReady(row, low, high, masks, h, t, back, i), Pre) ==>
                Bounds(row.scores[w], (uint64_t)row.bits[w], row.scores[w + 1], w,
                       Left(t, back, i + 1), Made(t, back, i + 1), i + 1); */
        carry = step.carry;
    }
    return true;
}

/*@ terminates \true;
    assigns \nothing;
    ensures \forall integer k; 0 <= k < 64 ==> (Bit(\result, k) <==> !Bit(x, k)); */
static inline uint64_t inverted(uint64_t x) { return ~x; }

/*@ terminates \true;
    assigns \nothing;
    ensures \forall integer k; k <= 64 ==> Gain((uint64_t)\result, k) == 0; */
static inline int64_t level_word(void) {
    const uint64_t bits = inverted(0);
    /*@ ghost
      /@ loop invariant 0 <= done <= 64 && \forall integer k; k <= done ==> Gain(bits, k) == 0;
         loop assigns done;
         loop variant 64 - done; @/
      for (int32_t done = 0; done < 64; done++) {
        /@ assert Bit(bits, done); @/
        /@ assert Gain(bits, done + 1) == Gain(bits, done); @/
      } */
    return slc_stored(bits);
}

/*@ predicate IsInside(slc_packed_row row, integer low, integer high, slc_texts t, integer back,
                       integer i) =
        Crosses(t, back, i) && (low == 0 || 64 * low < Left(t, back, i)) &&
        Left(t, back, i) <= 64 * high &&
        AllBound(row.scores, row.bits, low, high, Left(t, back, i), Made(t, back, i), i); */

/* Adds words on the right while the remaining columns could still bring the score to the goal.
 * Returns the new `high`. */
/*@ requires IsRow(row, t) && 0 <= low < high <= t.words && 0 <= i <= t.m;
    terminates \true;
    assigns row.bits[0 .. t.words - 1], row.scores[0 .. t.words];
    ensures span: high <= \result <= t.words;
    ensures inside: \old(IsInside(row, low, high, t, back, i)) ==>
        IsInside(row, low, \result, t, back, i) &&
        (\result == t.words || Right(t, back, i) < 64 * \result); */
static inline int32_t add_words(slc_packed_row row, int32_t high, slc_texts t, bool back)
/*@ ghost (int32_t low, int32_t i) */ {
    const int64_t end = back ? 64 * t.words : t.n;
    const int64_t level = level_word();
    int32_t w = high;
    /*@ loop invariant high <= w <= t.words;
        loop invariant inside: \at(IsInside(row, low, high, t, back, i), Pre) ==>
            IsInside(row, low, w, t, back, i);
        loop assigns w, row.bits[0 .. t.words - 1], row.scores[0 .. t.words];
        loop variant t.words - w; */
    for (; w < t.words && row.scores[w] + end - 64 * w >= t.goal; w++) {
        /*@ assert last: IsInside(row, low, w, t, back, i) ==>
                Bounds(row.scores[w - 1], (uint64_t)row.bits[w - 1], row.scores[w], w - 1,
                       Left(t, back, i), Made(t, back, i), i); */
        row.bits[w] = level;
        row.scores[w + 1] = row.scores[w];
        /*@ assert earlier: \at(IsInside(row, low, high, t, back, i), Pre) ==>
                IsInside(row, low, w, t, back, i); */
        /*@ assert new: \at(IsInside(row, low, high, t, back, i), Pre) ==>
                Bounds(row.scores[w], (uint64_t)row.bits[w], row.scores[w + 1], w,
                       Left(t, back, i), Made(t, back, i), i); */
    }
    /*@ assert last: IsInside(row, low, w, t, back, i) ==>
            Bounds(row.scores[w - 1], (uint64_t)row.bits[w - 1], row.scores[w], w - 1,
                   Left(t, back, i), Made(t, back, i), i); */
    return w;
}

/* Drops words on the left while the remaining rows could not bring their score to the goal. Returns
 * the new `low`. */
/*@ requires IsRow(row, t) && 0 <= low < high <= t.words && 0 <= i <= t.m;
    terminates \true;
    assigns \nothing;
    ensures span: low <= \result < high;
    ensures inside: IsInside(row, low, high, t, back, i) ==>
        IsInside(row, \result, high, t, back, i); */
static inline int32_t drop_words(slc_packed_row row, int32_t low, int32_t high, slc_texts t,
                                 int32_t i) /*@ ghost (bool back) */ {
    int32_t w = low;
    /*@ loop invariant low <= w < high;
        loop invariant left: IsInside(row, low, high, t, back, i) ==>
            w == 0 || 64 * w < Left(t, back, i);
        loop assigns w;
        loop variant high - w; */
    for (; w + 1 < high && row.scores[w + 1] + (int64_t)(t.m - i) < t.goal; w++) {
        /*@ assert own: IsInside(row, low, high, t, back, i) ==>
                Bounds(row.scores[w], (uint64_t)row.bits[w], row.scores[w + 1], w,
                       Left(t, back, i), Made(t, back, i), i); */
    }
    return w;
}

/*@ requires IsRow(row, t) && 0 <= low < high <= t.words && 0 <= i <= t.m;
    terminates \true;
    assigns row.bits[0 .. t.words - 1], row.scores[0 .. t.words];
    ensures span: IsSpan(\result, t) && \result.outcome == SLC_SWEPT;
    ensures tracks: \old(IsInside(row, low, high, t, back, i)) ==>
        Tracks(row, \result, t, back, i); */
static inline slc_span fit_span(slc_packed_row row, int32_t low, int32_t high, slc_texts t,
                                bool back, int32_t i) {
    const int32_t wider = add_words(row, high, t, back) /*@ ghost (low, i) */;
    const slc_span s = {drop_words(row, low, wider, t, i) /*@ ghost (back) */, wider, SLC_SWEPT};
    return s;
}

slc_span slc_first_row(slc_packed_row row, slc_texts t, bool back) {
    row.bits[0] = level_word();
    row.scores[0] = 0;
    row.scores[1] = 0;
    /*@ ghost slc_lemma_crosses(t, back, 0); */
    /*@ assert inside: Rivals(t) ==> IsInside(row, 0, 1, t, back, 0); */
    return fit_span(row, 0, 1, t, back, 0);
}

/*@ requires AreTexts(t) && AreMarks(k) && k.words == t.words && 0 <= i < t.m;
    requires marked: MarksAll(k, t, back);
    terminates \true;
    assigns \nothing;
    ensures homes: AreHomes(\result, t.words, Size(k));
    ensures marked: Rivals(t) && Matches(t, back, i) ==>
        AreMarked(k.bits, \result, Right(t, back, i)); */
static inline slc_homes homes_of_row(slc_marks k, slc_texts t, bool back, int32_t i) {
    const uint32_t symbol = slc_read_symbol(t.a, back ? t.m - 1 - i : i);
    /*@ ghost slc_lemma_moves(t, back, i); */
    /*@ assert each: Rivals(t) && Matches(t, back, i) ==> \forall integer level;
            0 <= level < k.levels ==> \let x = InB(t, back, Right(t, back, i));
            IsMarked(k.bits, Home(k, Symbol(t.b, x), level), InB(t, back, x)); */
    /*@ assert own: Rivals(t) && Matches(t, back, i) ==> \let j = Right(t, back, i);
            Symbol(t.b, InB(t, back, j)) == symbol && InB(t, back, InB(t, back, j)) == j; */
    /*@ assert marked: Rivals(t) && Matches(t, back, i) ==> \forall integer level;
            0 <= level < k.levels ==> IsMarked(k.bits, Home(k, symbol, level), Right(t, back, i)); */
    const int64_t first = slc_home_of(k, symbol, 0);
    slc_homes h = {first, first, first, first};
    if (k.levels > 1) {
        h.second = slc_home_of(k, symbol, 1);
        h.third = slc_home_of(k, symbol, 2);
        h.fourth = slc_home_of(k, symbol, 3);
    }
    return h;
}

/*@ requires CanSweep(row, k, t) && IsSpan(s, t) && 0 <= i < t.m;
    requires marked: MarksAll(k, t, back);
    requires tracks: Rivals(t) ==> Tracks(row, s, t, back, i);
    terminates \true;
    assigns row.bits[0 .. t.words - 1], row.scores[0 .. t.words];
    ensures \result && Rivals(t) ==> IsInside(row, s.low, s.high, t, back, i + 1); */
static inline bool step_checked_row(slc_packed_row row, slc_span s, slc_marks k, slc_texts t,
                                    bool back, int32_t i) {
    const slc_homes h = homes_of_row(k, t, back, i);
    /*@ ghost slc_lemma_crosses(t, back, i);
        slc_lemma_crosses(t, back, i + 1);
        slc_lemma_moves(t, back, i); */
    /*@ assert ready: Rivals(t) ==> IsReady(row, s.low, s.high, k.bits, h, t, back, i); */
    /*@ assert inside: Rivals(t) ==> Left(t, back, i + 1) <= 64 * s.high &&
            Left(t, back, i) <= Left(t, back, i + 1); */
    if (h.second == h.first && h.third == h.first && h.fourth == h.first) {
        /* This call is the same as the one below, but lets the compiler read just one mask. */
        const slc_homes one = {h.first, h.first, h.first, h.first};
        /*@ assert ready: Rivals(t) ==> IsReady(row, s.low, s.high, k.bits, one, t, back, i); */
        return step_checked_words(row, s.low, s.high, k.bits, one) /*@ ghost (k, t, back, i) */;
    }
    return step_checked_words(row, s.low, s.high, k.bits, h) /*@ ghost (k, t, back, i) */;
}

slc_span slc_sweep_rows(slc_packed_row row, slc_span s, slc_marks k, slc_texts t, bool back,
                        int32_t from, int32_t to) {
    slc_span now = {s.low, s.high, SLC_SWEPT};
    /*@ loop invariant from <= i <= to && IsSpan(now, t);
        loop invariant marked: MarksAll(k, t, back);
        loop invariant tracks: Rivals(t) ==> Tracks(row, now, t, back, i);
        loop assigns i, now, row.bits[0 .. t.words - 1], row.scores[0 .. t.words];
        loop variant to - i; */
    for (int32_t i = from; i < to; i++) {
        const bool is_stepped = step_checked_row(row, now, k, t, back, i);
        now = fit_span(row, now.low, now.high, t, back, i + 1);
        /*@ assert masks: SameMasks{LoopCurrent, Here}(k); */
        /*@ ghost slc_lemma_homes(k); */
        /*@ assert marked: MarksAll(k, t, back); */
        if (!is_stepped) {
            now.outcome = SLC_MISGUESSED;
            return now;
        }
        if (i % ROWS_PER_REPORT == 0 &&
            !slc_host_goes_on(t.options, back ? SLC_BACKWARD : SLC_FORWARD, i / ROWS_PER_REPORT,
                              (int64_t)ROWS_PER_REPORT * (now.high - now.low + 8), i, t.m)) {
            now.outcome = SLC_SWEEP_CANCELLED;
            return now;
        }
    }
    return now;
}
