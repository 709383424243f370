/* SEQ-IC, STR-EC and SEQ-EC as automata. State q means that q symbols of P are matched, so the
 * states run from 0 to r, and r is never left. */
#ifndef SLC_CERTIFY_AUTOMATA_CONSTRAINT_MOVES_H
#define SLC_CERTIFY_AUTOMATA_CONSTRAINT_MOVES_H

#include <stdbool.h>

#include "../definitions/related.h"

typedef struct {
    striclcs_sequence p;
    bool is_substring;
} slc_rule;

/*@
// P's first `count` symbols occur again `shift` places later in P.
logic boolean Recurs(striclcs_sequence p, integer shift, integer count) =
    count <= 0 ||
    (Symbol(p, count - 1) == Symbol(p, shift + count - 1) && Recurs(p, shift, count - 1));

// The string of P's first q symbols and then `symbol` ends with P's first k symbols.
logic boolean Extends(striclcs_sequence p, integer q, integer symbol, integer k) =
    Symbol(p, k - 1) == symbol && (k == q + 1 || Recurs(p, q - k + 1, k - 1));

// Overlap is the greatest length, up to k, for which Extends holds; or 0.
logic integer Overlap(striclcs_sequence p, integer q, integer symbol, integer k) =
    k <= 0 ? 0 : Extends(p, q, symbol, k) ? k : Overlap(p, q, symbol, k - 1);

logic integer Move(slc_rule rule, integer q, integer symbol) =
    rule.is_substring != 0 && q < rule.p.length ? Overlap(rule.p, q, symbol, q + 1)
                                                : Further(rule.p, q, symbol);

logic integer State(slc_rule rule, integer u) = u <= 0 ? 0 : Move(rule, State(rule, u - 1), Z(u));

predicate HasStates(slc_rule rule) =
    \forall integer u; 0 <= u <= K ==> 0 <= State(rule, u) <= rule.p.length;
*/

/*@ requires Readable(rule.p) && 0 <= q <= rule.p.length;
    terminates \true;
    assigns \nothing;
    ensures move: \result == Move(rule, q, symbol);
    ensures state: 0 <= \result <= rule.p.length; */
int32_t slc_move(slc_rule rule, int32_t q, uint32_t symbol);

/* A lemma that links the automata to the definitions: a rival that obeys the constraint ends in an
 * accepting state. */
/*@ ghost
  /@ requires Readable(rule.p) && 0 <= most <= STRICLCS_MAX_LENGTH;
     terminates \true;
     assigns \nothing;
     ensures states: 0 <= K <= most ==> HasStates(rule);
     ensures subsequence: 0 <= K <= most && rule.is_substring == 0 ==>
         State(rule, K) == Matched(rule.p, K);
     ensures substring: 0 <= K <= most && rule.is_substring != 0 &&
         RivalObeys(rule.p, STRICLCS_STR_EC) ==> State(rule, K) < rule.p.length; @/
  void slc_lemma_states(slc_rule rule, int32_t most);
*/

#endif
