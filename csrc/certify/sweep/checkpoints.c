#include "checkpoints.h"

slc_span slc_sweep_on(slc_packed_row row, slc_span span, slc_marks k, slc_texts t, bool back,
                      int32_t from, int32_t to) /*@ ghost (slc_store s, slc_stock n) */ {
    const slc_span swept = slc_sweep_rows(row, span, k, t, back, from, to);
    /*@ assert same: SameStock{Pre, Here}(s, n); */
    return swept;
}

slc_span slc_begin_sweep(slc_packed_row row, slc_marks k, slc_texts t, bool back)
/*@ ghost (slc_store s, slc_stock n) */ {
    slc_mark_columns(k, t, back);
    /*@ assert same: SameStock{Pre, Here}(s, n); */
    /*@ ghost Marked:; */
    const slc_span first = slc_first_row(row, t, back);
    /*@ assert masks: SameMasks{Marked, Here}(k); */
    /*@ ghost slc_lemma_homes(k); */
    /*@ assert still: SameStock{Marked, Here}(s, n); */
    /*@ assert kept: Rivals(t) ==> \at(AreKept(s, n, t), Marked); */
    return first;
}

/*@ predicate CanKeep(slc_store s, slc_packed_row row, slc_span span, slc_texts t) =
        IsStore(s) && IsRow(row, t) && IsSpan(span, t) &&
        \separated(s.bits + (0 .. s.size - 1), row.bits + (0 .. t.words - 1)) &&
        \separated(s.scores + (0 .. s.size + 4 * s.most - 1), row.scores + (0 .. t.words)); */

/*@ ghost
  /@ requires at == top + w - low;
     terminates \true;
     assigns \nothing;
     ensures \let left = Left(t, 1, i); \let made = Made(t, 1, i);
         AreBounds(s.scores, s.bits, top, low, w, left, made, i) &&
         Bounds(s.scores[at], (uint64_t)s.bits[at], s.scores[at + 1], at - top + low, left, made, i)
         ==> AreBounds(s.scores, s.bits, top, low, w + 1, left, made, i); @/
  static void lemma_one_more_word(slc_store s, int32_t top, int32_t low, int32_t w, int32_t at,
                                  slc_texts t, int32_t i) {}
*/

/*@ requires CanKeep(s, row, span, t) && 0 <= top && top + span.high - span.low < s.size;
    terminates \true;
    assigns s.bits[top .. s.size - 1], s.scores[top .. s.size - 1];
    ensures \old(Tracks(row, span, t, 1, i)) ==>
        AreBounds(s.scores, s.bits, top, span.low, span.high, Left(t, 1, i), Made(t, 1, i), i); */
static void copy_words(slc_store s, int32_t top, slc_packed_row row, slc_span span)
/*@ ghost (slc_texts t, int32_t i) */ {
    s.scores[top] = row.scores[span.low];
    /*@ loop invariant span.low <= w <= span.high;
        loop invariant bits: \forall integer q; 0 <= q < t.words ==>
            row.bits[q] == \at(row.bits[q], Pre);
        loop invariant scores: \forall integer q; 0 <= q <= t.words ==>
            row.scores[q] == \at(row.scores[q], Pre);
        loop invariant edge: s.scores[top + w - span.low] == row.scores[w];
        loop invariant bounds: \at(Tracks(row, span, t, 1, i), Pre) ==>
            AreBounds(s.scores, s.bits, top, span.low, w, Left(t, 1, i), Made(t, 1, i), i);
        loop assigns w, s.bits[top .. s.size - 1], s.scores[top .. s.size - 1];
        loop variant span.high - w; */
    for (int32_t w = span.low; w < span.high; w++) {
        const int32_t at = top + w - span.low;
        const int64_t bits = row.bits[w];
        const uint32_t score = row.scores[w + 1];
        /*@ assert at: at == top + w - span.low; */
        /*@ assert was: \at(Tracks(row, span, t, 1, i), Pre) ==>
                Bounds(row.scores[w], (uint64_t)bits, score, w, Left(t, 1, i), Made(t, 1, i), i); */
        s.bits[at] = bits;
        s.scores[at + 1] = score;
        /*@ assert same: SameWords{LoopCurrent, Here}(s.scores, s.bits, at + 1); */
        /*@ assert new: \at(Tracks(row, span, t, 1, i), Pre) ==>
                Bounds(s.scores[at], (uint64_t)s.bits[at], s.scores[at + 1], at - top + span.low,
                       Left(t, 1, i), Made(t, 1, i), i); */
        /*@ assert old: \at(Tracks(row, span, t, 1, i), Pre) ==>
                AreBounds(s.scores, s.bits, top, span.low, w, Left(t, 1, i), Made(t, 1, i), i); */
        /*@ ghost lemma_one_more_word(s, top, span.low, w, at, t, i); */
    }
}

/*@ requires CanKeep(s, row, span, t) && IsStock(n, s) && 0 <= i;
    requires room: n.count < s.most && n.top + span.high - span.low < s.size;
    terminates \true;
    assigns s.bits[0 .. s.size - 1], s.scores[0 .. s.size + 4 * s.most - 1];
    ensures stock: IsStock(\result, s);
    ensures kept: \old(AreKept(s, n, t) && Tracks(row, span, t, 1, i)) ==> AreKept(s, \result, t); */
static slc_stock add_checkpoint(slc_store s, slc_stock n, slc_packed_row row, slc_span span,
                                int32_t i) /*@ ghost (slc_texts t) */ {
    copy_words(s, n.top, row, span) /*@ ghost (t, i) */;
    /*@ assert same: SameStock{Pre, Here}(s, n); */
    /*@ ghost Copied:; */
    s.rows[n.count] = (uint32_t)i;
    s.lows[n.count] = (uint32_t)span.low;
    s.highs[n.count] = (uint32_t)span.high;
    s.starts[n.count] = (uint32_t)n.top;
    /*@ assert noted: s.rows[n.count] == i && s.lows[n.count] == span.low &&
            s.highs[n.count] == span.high && s.starts[n.count] == n.top; */
    /*@ assert words: SameWords{Copied, Here}(s.scores, s.bits, s.size); */
    /*@ assert new: \at(Tracks(row, span, t, 1, i), Pre) ==>
            IsKept(s, n.top + span.high - span.low + 1, t, i, span.low, span.high, n.top); */
    /*@ assert still: SameStock{Pre, Here}(s, n); */
    /*@ assert old: \at(AreKept(s, n, t), Pre) ==> AreKept(s, n, t); */
    const slc_stock more = {n.count + 1, n.top + span.high - span.low + 1};
    return more;
}

/*@ requires CanStore(s, row, k, t) && IsStock(n, s) && IsSpan(span, t) && 0 <= i;
    requires marked: MarksAll(k, t, 1);
    requires tracks: Rivals(t) ==> Tracks(row, span, t, 1, i) && AreKept(s, n, t);
    terminates \true;
    assigns s.bits[0 .. s.size - 1], s.scores[0 .. s.size + 4 * s.most - 1];
    ensures stock: IsStock(\result, s);
    ensures marked: MarksAll(k, t, 1);
    ensures tracks: Rivals(t) ==> Tracks(row, span, t, 1, i);
    ensures kept: Rivals(t) ==> AreKept(s, \result, t); */
static slc_stock keep_if_room(slc_store s, slc_stock n, slc_packed_row row, slc_span span,
                              int32_t i) /*@ ghost (slc_marks k, slc_texts t) */ {
    if (n.count == s.most || n.top + span.high - span.low >= s.size) {
        return n;
    }
    const slc_stock more = add_checkpoint(s, n, row, span, i) /*@ ghost (t) */;
    /*@ assert row: SameRow{Pre, Here}(row, t); */
    /*@ assert masks: SameMasks{Pre, Here}(k); */
    /*@ ghost slc_lemma_homes(k); */
    /*@ assert each: \forall integer level, x; 0 <= level < k.levels && 0 <= x < t.n ==>
            \at(IsMarked(k.bits, Home(k, Symbol(t.b, x), level), InB(t, 1, x)), Pre); */
    /*@ assert still: \forall integer level, x; 0 <= level < k.levels && 0 <= x < t.n ==>
            IsMarked(k.bits, Home(k, Symbol(t.b, x), level), InB(t, 1, x)); */
    /*@ assert marked: MarksAll(k, t, 1); */
    return more;
}

slc_swept slc_sweep_back(slc_packed_row row, slc_marks k, slc_store s, slc_texts t,
                         int32_t stride) {
    slc_stock n = {0, 0};
    slc_span span = slc_begin_sweep(row, k, t, true) /*@ ghost (s, n) */;
    /*@ loop invariant 0 <= i <= t.m && IsSpan(span, t) && IsStock(n, s);
        loop invariant marked: MarksAll(k, t, 1);
        loop invariant tracks: Rivals(t) ==> Tracks(row, span, t, 1, i);
        loop invariant kept: Rivals(t) ==> AreKept(s, n, t);
        loop assigns i, n, span, row.bits[0 .. t.words - 1], row.scores[0 .. t.words],
            s.bits[0 .. s.size - 1], s.scores[0 .. s.size + 4 * s.most - 1];
        loop variant t.m - i; */
    for (int32_t i = 0; i < t.m;) {
        const int32_t next = stride < t.m - i ? i + stride : t.m;
        n = keep_if_room(s, n, row, span, i) /*@ ghost (k, t) */;
        span = slc_sweep_on(row, span, k, t, true, i, next) /*@ ghost (s, n) */;
        if (span.outcome != SLC_SWEPT) {
            const slc_swept stopped = {
                span.outcome == SLC_MISGUESSED ? STRICLCS_NOT_LONGEST : STRICLCS_CANCELLED, n};
            return stopped;
        }
        i = next;
    }
    /*@ ghost slc_lemma_crosses(t, true, t.m); */
    /*@ assert last: Rivals(t) ==> \let w = span.high - 1;
            Bounds(row.scores[w], (uint64_t)row.bits[w], row.scores[w + 1], w, Left(t, 1, t.m),
                   Made(t, 1, t.m), t.m); */
    /*@ assert whole: Rivals(t) ==> row.scores[span.high] >= t.goal; */
    const slc_swept swept = {
        row.scores[span.high] < (uint32_t)t.goal ? STRICLCS_OK : STRICLCS_NOT_LONGEST, n};
    return swept;
}
