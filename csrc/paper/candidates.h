/* Algorithm II's search (section 4.2), which scores at most one candidate for each cell of F_A and
 * F_B. Its contract covers whole tables. Algorithm III runs the same code on capped ones. */
#ifndef SLC_PAPER_CANDIDATES_H
#define SLC_PAPER_CANDIDATES_H

#include "column_search.h"

/*@ logic integer AllCells(slc_table *t) = Cells(t, t->m + 1); */

/* Returns the best pair of intervals: the pair (any_x, any_y) does not beat it, and those ghost
 * arguments are arbitrary. `w` is room for both shares of W, with A's first. */
/*@ requires inputs: AreInputs(a, b, w, a.length + b.length + 2) && a.count > 0 && b.count > 0;
    requires shares: a.suffixes.base == 0 && b.suffixes.base == a.length + 1;
    requires any_pair: 0 <= any_x < a.count && 0 <= any_y < b.count;
    terminates \true;
    assigns w[0 .. a.length + b.length + 1];
    ensures real: IsScored(a, b, \result.best);
    ensures best: \result.finished != 0 ==>
        Before(a, b, any_x, any_y) + After(a, b, any_x, any_y) <=
            \result.best.prefix + \result.best.suffix;
    ensures theorem_2: 0 <= \result.candidates <= AllCells(a.prefixes) + AllCells(b.prefixes);
    ensures lemma_4: 0 <= \result.reads <=
        8 * (AllCells(a.prefixes) + AllCells(b.prefixes)) + AllCells(a.suffixes.table) +
        AllCells(b.suffixes.table) + 6 * (a.length + b.length + 2); */
slc_search_result slc_search_candidates(void *host, slc_input a, slc_input b, uint64_t *w)
    /*@ ghost (int32_t any_x, int32_t any_y) */;

#endif
