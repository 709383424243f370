/* The definitions of SEQ-IC, STR-EC and SEQ-EC, for a pattern that is not empty. There is no C
 * here.
 *
 * Here P counts as a subsequence of a text if the leftmost match finds all of it.
 * specs/proofs/subsequences.py proves that equal to the usual definition: some rising positions
 * spell P. */
#ifndef SLC_CERTIFY_DEFINITIONS_RELATED_H
#define SLC_CERTIFY_DEFINITIONS_RELATED_H

#include "str_ic.h"

/*@
// Further is the number of P's symbols that the leftmost match has found after reading `symbol`.
logic integer Further(striclcs_sequence p, integer matched, integer symbol) =
    matched < p.length && Symbol(p, matched) == symbol ? matched + 1 : matched;

// ---- The rival is a solution ----

logic integer Matched(striclcs_sequence p, integer u) =
    u <= 0 ? 0 : Further(p, Matched(p, u - 1), Z(u));

// Z(1) ... Z(u) ends with P's first k symbols.
predicate EndsIn(striclcs_sequence p, integer k, integer u) =
    0 <= k <= u && \forall integer x, v; 0 <= x < k && v == u - k + x + 1 ==> Symbol(p, x) == Z(v);

predicate RivalObeys(striclcs_sequence p, integer constraint) =
    (constraint == STRICLCS_SEQ_IC ==> Matched(p, K) == p.length) &&
    (constraint == STRICLCS_SEQ_EC ==> Matched(p, K) != p.length) &&
    (constraint == STRICLCS_STR_EC ==> \forall integer u; u <= K ==> !EndsIn(p, p.length, u));

// ---- The caller's witness is a solution ----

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
