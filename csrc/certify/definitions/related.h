/* SEQ-IC, STR-EC and SEQ-EC defined, for a pattern that is not empty. There is no C here.
 *
 * P is a subsequence of a text if the leftmost match finds all of it. specs/proofs/subsequences.py
 * proves that this is so exactly if any rising positions spell P. */
#ifndef SLC_CERTIFY_DEFINITIONS_RELATED_H
#define SLC_CERTIFY_DEFINITIONS_RELATED_H

#include "str_ic.h"

/*@
// How much of P is matched after one more symbol.
logic integer Further(striclcs_sequence p, integer matched, integer symbol) =
    matched < p.length && Symbol(p, matched) == symbol ? matched + 1 : matched;

// ---- The rival is a solution ----

logic integer Matched(striclcs_sequence p, integer u) =
    u <= 0 ? 0 : Further(p, Matched(p, u - 1), Z(u));

// P's first k symbols are the last of Z(1) ... Z(u).
predicate EndsIn(striclcs_sequence p, integer k, integer u) =
    0 <= k <= u && \forall integer x, v; 0 <= x < k && v == u - k + x + 1 ==> Symbol(p, x) == Z(v);

predicate RivalObeys(striclcs_sequence p, integer constraint) =
    (constraint == STRICLCS_SEQ_IC ==> Matched(p, K) == p.length) &&
    (constraint == STRICLCS_SEQ_EC ==> Matched(p, K) != p.length) &&
    (constraint == STRICLCS_STR_EC ==> \forall integer u; u <= K ==> !EndsIn(p, p.length, u));

// ---- The caller's witness is one ----

logic integer Carried(striclcs_sequence a, striclcs_sequence p, int32_t *at, integer u) =
    u <= 0 ? 0 : Further(p, Carried(a, p, at, u - 1), Symbol(a, at[u - 1]));

predicate WitnessObeys(striclcs_sequence a, striclcs_sequence p, integer constraint, integer length,
                       int32_t *at) =
    (constraint == STRICLCS_SEQ_IC ==> Carried(a, p, at, length) == p.length) &&
    (constraint == STRICLCS_SEQ_EC ==> Carried(a, p, at, length) != p.length) &&
    (constraint == STRICLCS_STR_EC ==>
        \forall integer t; 0 <= t <= length - p.length ==> !Spelled(a, p, at, t, p.length));
*/

#endif
