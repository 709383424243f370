/* Algorithm I from its lists and tables to its answer. The contract is in the terms of
 * certify/definitions/str_ic.h, so it says what a certified answer says. */
#ifndef SLC_PAPER_BEST_MATCH_H
#define SLC_PAPER_BEST_MATCH_H

#include "formula_witness.h"

typedef struct {
    bool is_done;         /* false if the caller cancels */
    striclcs_match match; /* its length is -1 if there is no solution */
} slc_best_match;

/*@
predicate AreLists(slc_pairs pairs, integer a_count, striclcs_sequence a, striclcs_sequence b,
                   striclcs_sequence p, integer span) =
    Readable(a) && Readable(b) && Readable(p) &&
    Lists(a, p, span, pairs.of_a, a_count) && Lists(b, p, span, pairs.of_b, pairs.b_count);

predicate AreTables(slc_pairs pairs, striclcs_sequence a, striclcs_sequence b) =
    BothWhole(pairs.prefixes, pairs.prefixes + 1) &&
    BothWhole(pairs.suffixes, pairs.suffixes + 1) &&
    AreOver(*pairs.prefixes, *pairs.suffixes, a, b);
*/

/* Returns the longest match, and writes a solution of that length in the ghost arrays. If either
 * list is empty, it reads no table. */
/*@ requires lists: AreLists(pairs, a_count, a, b, p, span) && r == p.length;
    requires tables: a_count > 0 && pairs.b_count > 0 ==> AreTables(pairs, a, b);
    requires witness: HasWitnessRoom(a, in_a, in_b);
    terminates \true;
    assigns in_a[0 .. a.length - 1], in_b[0 .. a.length - 1];
    ensures valid: \result.is_done && \result.match.length != -1 ==>
        WitnessSolves(a, b, p, span, \result.match, in_a, in_b);
    ensures longest: \result.is_done && RivalSolves(a, b, p, span) ==>
        0 <= K <= \result.match.length; */
slc_best_match slc_find_best_match(void *host, slc_pairs pairs, int32_t a_count, int32_t r)
    /*@ ghost (striclcs_sequence a, striclcs_sequence b, striclcs_sequence p, size_t span,
           int32_t \ghost *in_a, int32_t \ghost *in_b) */
    ;

#endif
