/* The backward sweep, which saves some of its rows as checkpoints for the forward sweep to meet. */
#ifndef SLC_CERTIFY_SWEEP_CHECKPOINTS_H
#define SLC_CERTIFY_SWEEP_CHECKPOINTS_H

#include "row.h"

/* The checkpoints. Checkpoint c is row rows[c], from word lows[c] up to word highs[c]. It is stored
 * in `bits` and `scores` from index starts[c] on. */
typedef struct {
    int64_t *bits;
    uint32_t *scores;
    uint32_t *rows, *lows, *highs, *starts;
    int32_t size, most;
} slc_store;

/* How much of a store is in use: `count` checkpoints, in the first `top` words. */
typedef struct {
    int32_t count, top;
} slc_stock;

typedef struct {
    striclcs_status status; /* STRICLCS_NOT_LONGEST if a rival is not ruled out */
    slc_stock stock;
    int : 32; /* tcc miscompiles the return of a struct of 12 bytes */
} slc_swept;

/*@
predicate IsStore(slc_store s) =
    0 <= s.size <= STRICLCS_MAX_LENGTH && 0 <= s.most <= STRICLCS_MAX_LENGTH &&
    \valid(s.bits + (0 .. s.size - 1)) && \valid(s.scores + (0 .. s.size + 4 * s.most - 1)) &&
    s.rows == s.scores + s.size && s.lows == s.rows + s.most && s.highs == s.lows + s.most &&
    s.starts == s.highs + s.most;

predicate CanStore(slc_store s, slc_packed_row row, slc_marks k, slc_texts t) =
    CanSweep(row, k, t) && IsStore(s) &&
    \separated(s.bits + (0 .. s.size - 1), row.bits + (0 .. t.words - 1)) &&
    \separated(s.bits + (0 .. s.size - 1), k.bits + (0 .. Size(k) - 1)) &&
    \separated(s.scores + (0 .. s.size + 4 * s.most - 1), row.scores + (0 .. t.words));

predicate IsStock(slc_stock n, slc_store s) = 0 <= n.count <= s.most && 0 <= n.top <= s.size;

predicate AreBounds(uint32_t *scores, int64_t *bits, integer start, integer low, integer high,
                    integer left, integer made, integer i) =
    \forall integer e; start <= e < start + high - low ==>
        Bounds(scores[e], (uint64_t)bits[e], scores[e + 1], e - start + low, left, made, i);

predicate IsKept(slc_store s, integer top, slc_texts t, integer i, integer low, integer high,
                 integer start) =
    0 <= start && start + high - low < top && Encloses(low, high, t, 1, i) &&
    AreBounds(s.scores, s.bits, start, low, high, Left(t, 1, i), Made(t, 1, i), i);

predicate AreKept(slc_store s, slc_stock n, slc_texts t) =
    \forall integer c; 0 <= c < n.count ==>
        IsKept(s, n.top, t, s.rows[c], s.lows[c], s.highs[c], s.starts[c]);

predicate SameWords{Old, New}(uint32_t *scores, int64_t *bits, integer top) =
    (\forall integer e; 0 <= e < top - 1 ==> \at(bits[e], Old) == \at(bits[e], New)) &&
    \forall integer e; 0 <= e < top ==> \at(scores[e], Old) == \at(scores[e], New);

predicate SameStock{Old, New}(slc_store s, slc_stock n) =
    SameWords{Old, New}(s.scores, s.bits, n.top) &&
    \forall integer c; 0 <= c < n.count ==>
        \at(s.rows[c], Old) == \at(s.rows[c], New) && \at(s.lows[c], Old) == \at(s.lows[c], New) &&
        \at(s.highs[c], Old) == \at(s.highs[c], New) &&
        \at(s.starts[c], Old) == \at(s.starts[c], New);

lemma bounds_stay{Old, New}:
    \forall uint32_t *scores, int64_t *bits, integer top, start, low, high, left, made, i;
    SameWords{Old, New}(scores, bits, top) && 0 <= start && start + high - low < top &&
    AreBounds{Old}(scores, bits, start, low, high, left, made, i) ==>
    AreBounds{New}(scores, bits, start, low, high, left, made, i);

lemma checkpoints_stay{Old, New}: \forall slc_store s, slc_stock n, slc_texts t;
    SameStock{Old, New}(s, n) && AreKept{Old}(s, n, t) ==> AreKept{New}(s, n, t);
*/

/* Calls slc_sweep_rows, with a contract that also keeps the store's checkpoints intact. */
/*@ requires CanStore(s, row, k, t) && IsStock(n, s) && IsSpan(span, t) && 0 <= from <= to <= t.m;
    requires marked: MarksAll(k, t, back);
    requires tracks: Rivals(t) ==> Tracks(row, span, t, back, from);
    requires kept: Rivals(t) ==> AreKept(s, n, t);
    terminates \true;
    assigns row.bits[0 .. t.words - 1], row.scores[0 .. t.words];
    ensures span: IsSpan(\result, t);
    ensures marked: MarksAll(k, t, back);
    ensures tracks: \result.outcome == SLC_SWEPT && Rivals(t) ==>
        Tracks(row, \result, t, back, to);
    ensures kept: Rivals(t) ==> AreKept(s, n, t); */
slc_span slc_sweep_on(slc_packed_row row, slc_span span, slc_marks k, slc_texts t, bool back,
                      int32_t from, int32_t to) /*@ ghost (slc_store s, slc_stock n) */;

/* Builds the match masks and sets row 0, and keeps the store's checkpoints intact. */
/*@ requires CanStore(s, row, k, t) && IsStock(n, s);
    requires kept: Rivals(t) ==> AreKept(s, n, t);
    terminates \true;
    assigns row.bits[0 .. t.words - 1], row.scores[0 .. t.words], k.bits[0 .. Size(k) - 1];
    ensures span: IsSpan(\result, t);
    ensures marked: MarksAll(k, t, back);
    ensures tracks: Rivals(t) ==> Tracks(row, \result, t, back, 0);
    ensures kept: Rivals(t) ==> AreKept(s, n, t); */
slc_span slc_begin_sweep(slc_packed_row row, slc_marks k, slc_texts t, bool back)
    /*@ ghost (slc_store s, slc_stock n) */;

/* Sweeps backward over all of A, and saves every `stride`-th row that the store has room for. The
 * status is STRICLCS_OK if the plain LCS is below the goal. */
/*@ requires CanStore(s, row, k, t) && 0 < stride;
    terminates \true;
    assigns row.bits[0 .. t.words - 1], row.scores[0 .. t.words], k.bits[0 .. Size(k) - 1],
        s.bits[0 .. s.size - 1], s.scores[0 .. s.size + 4 * s.most - 1];
    ensures unbeaten: \result.status == STRICLCS_OK ==> !Rivals(t);
    ensures stock: IsStock(\result.stock, s);
    ensures kept: Rivals(t) ==> AreKept(s, \result.stock, t); */
slc_swept slc_sweep_back(slc_packed_row row, slc_marks k, slc_store s, slc_texts t, int32_t stride);

#endif
