/* The automaton that the state pass runs: a constraint's rule, or a checked table for sites. */
#ifndef SLC_CERTIFY_AUTOMATA_MACHINE_H
#define SLC_CERTIFY_AUTOMATA_MACHINE_H

#include "constraint_moves.h"
#include "site_table.h"

typedef struct {
    bool is_table;
    int32_t states;
    slc_rule rule;
    int32_t least, most; /* the rule accepts the states from `least` to `most` */
    slc_site_table table;
} slc_machine;

/*@
predicate IsMachine(slc_machine a) =
    0 < a.states <= STRICLCS_MAX_LENGTH + 1 &&
    (a.is_table != 0 ? HasWords(a.table) && Readable(a.table.p)
                     : Readable(a.rule.p) && a.states == a.rule.p.length + 1);

// After is the state that the rival's first u symbols lead to. It is recursive in form only, so
// that the provers match on it.
logic integer After(slc_machine a, integer u) =
    u < 0 ? After(a, 0) : a.is_table != 0 ? Visit(a.table, u) : State(a.rule, u);

predicate Accepts(slc_machine a, integer q) =
    a.is_table != 0 ? Phase(a.table, q) == a.table.p.length : a.least <= q <= a.most;

predicate AcceptsRival(slc_machine a) =
    (\forall integer u; 0 <= u <= K ==> 0 <= After(a, u) < a.states) && Accepts(a, After(a, K));

predicate IsColumn(slc_machine a, integer symbol, integer column) =
    a.is_table != 0 ==>
    0 <= column <= a.table.symbols && column == Column(a.table, symbol, a.table.symbols);
*/

/* The states that a symbol may lead to, without and with advancing the pattern. A value that is not
 * a state means that there is no such move. */
typedef struct {
    int32_t staying, advancing;
} slc_targets;

/*@ requires IsMachine(a) && 0 <= q < a.states && IsColumn(a, symbol, column);
    terminates \true;
    assigns \nothing;
    ensures \forall integer u; 0 <= u && After(a, u) == q && Z(u + 1) == symbol ==>
        After(a, u + 1) == \result.staying || After(a, u + 1) == \result.advancing; */
static inline slc_targets slc_targets_of(slc_machine a, int32_t q, uint32_t symbol,
                                         int32_t column) {
    if (a.is_table) {
        const slc_targets both = {slc_table_field(a.table, q, SLC_MOVES_WORD + column),
                                  slc_table_advance(a.table, q, symbol)};
        /*@ assert stay: both.staying == Stay(a.table, q, symbol); */
        /*@ assert step: \forall integer u; 0 <= u ==>
                After(a, u + 1) == Onward(a.table, After(a, u), u); */
        return both;
    }
    const slc_targets one = {slc_move(a.rule, q, symbol), -1};
    /*@ assert step: \forall integer u; 0 <= u ==>
            After(a, u + 1) == Move(a.rule, After(a, u), Z(u + 1)); */
    return one;
}

/*@ requires IsMachine(a);
    terminates \true;
    assigns \nothing;
    ensures Accepts(a, q) ==> \result; */
static inline bool slc_machine_accepts(slc_machine a, int32_t q) {
    return a.is_table ? slc_table_field(a.table, q, SLC_PHASE_WORD) == (int32_t)a.table.p.length
                      : a.least <= q && q <= a.most;
}

#endif
