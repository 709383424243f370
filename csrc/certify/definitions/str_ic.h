/* The definition of STR-IC, and the terms that all the certifier's contracts share. There is no C
 * here. */
#ifndef SLC_CERTIFY_DEFINITIONS_STR_IC_H
#define SLC_CERTIFY_DEFINITIONS_STR_IC_H

#include "../../striclcs.h"

/* SLC_BYTE(k) is the offset of a 32-bit symbol's k-th lowest byte. */
#if defined(__BYTE_ORDER__) && __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
#define SLC_BYTE(k) (3 - (k))
#else
#define SLC_BYTE(k) (k)
#endif

/* The rival is any other answer: K symbols Z(1) ... Z(K), with the pattern after the first T.
 * Place(side, u) is where Z(u) stands in A (side 0) or in B (side 1), counted from 1. Nothing is
 * asserted of these names, so what is proved of the rival is proved of every solution. */
/*@
axiomatic Rival {
    logic integer K;
    logic integer T;
    logic integer Z(integer u);
    logic integer Place(integer side, integer u);

    // Anchors cut the texts into pieces. Piece s begins after Cut(side, s) symbols of a text and
    // Count(s) symbols of Z. If piece s is an anchor, it is the candidate numbered Pick(side, s).
    logic integer Cut(integer side, integer s);
    logic integer Count(integer s);
    logic integer Pick(integer side, integer s);
}
*/

/*@
predicate Readable(striclcs_sequence s) =
    s.length <= STRICLCS_MAX_LENGTH &&
    ((s.width == 1 && \valid_read((char *)s.data + (0 .. s.length - 1))) ||
     (s.width == 4 && \valid_read((char *)s.data + (0 .. 4 * s.length - 1))));

logic integer Byte(striclcs_sequence s, integer k) = (unsigned char)((char *)s.data)[k];

// Upper is the value of symbol k without its `low` lowest bytes.
logic integer Upper(striclcs_sequence s, integer k, integer low) =
    low >= s.width ? 0
    : Byte(s, s.width == 1 ? k : 4 * k + SLC_BYTE(low)) + 0x100 * Upper(s, k, low + 1);

logic integer Symbol(striclcs_sequence s, integer k) = Upper(s, k, 0);

// ---- The rival is a solution ----

predicate InOrder(integer side, integer length) =
    0 <= K && Place(side, 0) == 0 && Place(side, K) <= length &&
    \forall integer u, v; 0 <= u < v <= K ==> Place(side, u) < Place(side, v);

predicate IsSubsequence(integer side, striclcs_sequence text) =
    InOrder(side, text.length) &&
    \forall integer u; 1 <= u <= K ==> Symbol(text, Place(side, u) - 1) == Z(u);

predicate HasSubstring(striclcs_sequence p) =
    0 <= T && T + p.length <= K &&
    \forall integer k; 0 <= k < p.length ==> Symbol(p, k) == Z(T + k + 1);

predicate WithinSpan(integer side, integer r, integer span) =
    r > 0 ==> Place(side, T + r) - Place(side, T + 1) < span;

predicate RivalSolves(striclcs_sequence a, striclcs_sequence b, striclcs_sequence p, integer span) =
    IsSubsequence(0, a) && IsSubsequence(1, b) && HasSubstring(p) &&
    WithinSpan(0, p.length, span) && WithinSpan(1, p.length, span);

// ---- The caller's witness is a solution. Its positions count from 0. ----

predicate Rises(int32_t *at, integer count, integer length) =
    (\forall integer u; 0 <= u < count ==> 0 <= at[u] < length) &&
    (\forall integer u, v; 0 <= u < v < count ==> at[u] < at[v]);

predicate IsCommon(striclcs_sequence a, striclcs_sequence b, integer length, int32_t *in_a,
                   int32_t *in_b) =
    0 <= length && Rises(in_a, length, a.length) && Rises(in_b, length, b.length) &&
    \forall integer u; 0 <= u < length ==> Symbol(a, in_a[u]) == Symbol(b, in_b[u]);

predicate Spelled(striclcs_sequence a, striclcs_sequence p, int32_t *at, integer start, integer r) =
    \forall integer k; 0 <= k < r ==> Symbol(a, at[start + k]) == Symbol(p, k);

predicate Spans(striclcs_interval interval, int32_t *at, integer start, integer r, integer span) =
    r == 0 ? interval.begin == 0 && interval.end == 0
           : interval.begin == at[start] && interval.end == at[start + r - 1] + 1 &&
             interval.end - interval.begin <= span;

predicate WitnessSolves(striclcs_sequence a, striclcs_sequence b, striclcs_sequence p, integer span,
                        striclcs_match z, int32_t *in_a, int32_t *in_b) =
    IsCommon(a, b, z.length, in_a, in_b) &&
    0 <= z.pattern_start && z.pattern_start + p.length <= z.length &&
    Spelled(a, p, in_a, z.pattern_start, p.length) &&
    Spans(z.a_interval, in_a, z.pattern_start, p.length, span) &&
    Spans(z.b_interval, in_b, z.pattern_start, p.length, span);
*/

#endif
