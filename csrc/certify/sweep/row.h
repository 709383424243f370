/* A row of the plain LCS table, 64 cells to a word, as it moves down A.
 *
 * Only the words that a solution reaching the goal can cross are kept: Ukkonen's band (1985),
 * narrowed by the row's own values. The proof needs only that no cell on such a path is too low. */
#ifndef SLC_CERTIFY_SWEEP_ROW_H
#define SLC_CERTIFY_SWEEP_ROW_H

#include "match_masks.h"

typedef struct {
    int64_t *bits;
    uint32_t *scores; /* scores[w] is the row's value at the left edge of word w */
} slc_packed_row;

/* The words of a row that are kept, from `low` up to `high`, and how the last sweep ended. */
typedef struct {
    int32_t low, high;
    enum { SLC_SWEPT, SLC_MISGUESSED, SLC_SWEEP_CANCELLED } outcome;
    int : 32; /* tcc miscompiles the return of a struct of 12 bytes */
} slc_span;

/*@
// Word w of row i rises from `score` to `top`. From column `left` on, where the rival has `made`
// matches, the word scores at least that many.
predicate Bounds(integer score, integer bits, integer top, integer w, integer left, integer made,
                 integer i) =
    top == score + Gain(bits, 64) && score <= top <= i &&
    (left <= 64 * w + 64 ==> score + Gain(bits, left - 64 * w) >= made && top >= made);

predicate AllBound(uint32_t *scores, int64_t *bits, integer low, integer high, integer left,
                   integer made, integer i) =
    \forall integer w; low <= w < high ==>
        Bounds(scores[w], (uint64_t)bits[w], scores[w + 1], w, left, made, i);

predicate IsSpan(slc_span s, slc_texts t) = 0 <= s.low < s.high <= t.words;

predicate Encloses(integer low, integer high, slc_texts t, integer back, integer i) =
    (low == 0 || 64 * low < Left(t, back, i)) && (high == t.words || Right(t, back, i) < 64 * high);

predicate Tracks(slc_packed_row row, slc_span s, slc_texts t, integer back, integer i) =
    Encloses(s.low, s.high, t, back, i) &&
    AllBound(row.scores, row.bits, s.low, s.high, Left(t, back, i), Made(t, back, i), i);

predicate SameRow{Old, New}(slc_packed_row row, slc_texts t) =
    (\forall integer w; 0 <= w < t.words ==> \at(row.bits[w], Old) == \at(row.bits[w], New)) &&
    \forall integer w; 0 <= w <= t.words ==> \at(row.scores[w], Old) == \at(row.scores[w], New);

lemma words_stay{Old, New}: \forall slc_packed_row row, slc_texts t, integer low, high, left, made, i;
    SameRow{Old, New}(row, t) && 0 <= low && high <= t.words &&
    AllBound{Old}(row.scores, row.bits, low, high, left, made, i) ==>
    AllBound{New}(row.scores, row.bits, low, high, left, made, i);

predicate IsRow(slc_packed_row row, slc_texts t) =
    AreTexts(t) && \valid(row.bits + (0 .. t.words - 1)) && \valid(row.scores + (0 .. t.words));

predicate CanSweep(slc_packed_row row, slc_marks k, slc_texts t) =
    IsRow(row, t) && AreMarks(k) && k.words == t.words && \valid(k.bits + (0 .. Size(k) - 1)) &&
    \separated(row.bits + (0 .. t.words - 1), k.bits + (0 .. Size(k) - 1));
*/

/*@ requires IsRow(row, t);
    terminates \true;
    assigns row.bits[0 .. t.words - 1], row.scores[0 .. t.words];
    ensures span: IsSpan(\result, t) && \result.outcome == SLC_SWEPT;
    ensures tracks: Rivals(t) ==> Tracks(row, \result, t, back, 0); */
slc_span slc_first_row(slc_packed_row row, slc_texts t, bool back);

/* Steps the row from row `from` to row `to`, and returns the words that are then kept. */
/*@ requires CanSweep(row, k, t) && IsSpan(s, t) && 0 <= from <= to <= t.m;
    requires marked: MarksAll(k, t, back);
    requires tracks: Rivals(t) ==> Tracks(row, s, t, back, from);
    terminates \true;
    assigns row.bits[0 .. t.words - 1], row.scores[0 .. t.words];
    ensures span: IsSpan(\result, t);
    ensures marked: MarksAll(k, t, back);
    ensures tracks: \result.outcome == SLC_SWEPT && Rivals(t) ==>
        Tracks(row, \result, t, back, to); */
slc_span slc_sweep_rows(slc_packed_row row, slc_span s, slc_marks k, slc_texts t, bool back,
                        int32_t from, int32_t to);

#endif
