/* Algorithm II's search (section 4.2), which scores at most one candidate for each cell of F_A and
 * F_B. Its contract covers whole tables. Algorithm III runs the same code on capped ones. */
#ifndef SLC_PAPER_CANDIDATES_H
#define SLC_PAPER_CANDIDATES_H

#include "resumed_scans.h"
#include "sweep.h"

/* One input, A or B, with its own tables. */
typedef struct {
    const slc_table *prefixes;
    slc_w_share suffixes;
    int32_t length;
    const striclcs_interval *items; /* its minimal intervals */
    int32_t count;
    /* theta[p] is the index of the first interval that begins at p or later. One index serves for
     * both of the paper's kinds of entry: an interval, and a pointer to the next. */
    const int32_t *theta;
} slc_input;

typedef struct {
    slc_scored_pair best;
    int64_t candidates;
    int64_t reads;    /* of cells, in all four tables */
    int32_t finished; /* 0 if the caller cancelled */
} slc_search_result;

/*@
predicate IsTheta(int32_t *theta, striclcs_interval *items, integer count, integer length) =
    \valid_read(theta + (0 .. length)) &&
    (\forall integer p; 0 <= p <= length ==> 0 <= theta[p] <= count) &&
    \forall integer p, k; 0 <= p <= length && 0 <= k < count ==> (theta[p] <= k <==> p <= items[k].begin);

predicate IsInput(slc_input own) =
    0 <= own.count <= STRICLCS_MAX_LENGTH && own.prefixes->m == own.length &&
    own.suffixes.table->m == own.length && Inside(own.items, 0, own.count, own.length) &&
    Rising(own.items, own.count) && IsTheta(own.theta, own.items, own.count, own.length);

// The two inputs have one pair's whole tables, and their shares of W do not overlap.
predicate AreInputs(slc_input own, slc_input other, uint64_t *w, integer size) =
    BothWhole(own.prefixes, other.prefixes) && BothWhole(own.suffixes.table, other.suffixes.table) &&
    IsInput(own) && IsInput(other) && IsShare(own.suffixes, w, size) && IsShare(other.suffixes, w, size) &&
    (own.suffixes.base + own.length < other.suffixes.base ||
     other.suffixes.base + other.length < own.suffixes.base);

logic integer Rest(slc_input own, integer x) = own.length - own.items[x].end;

// The LCS lengths before and after the x-th interval of one input and the y-th of the other.
logic integer Before(slc_input own, slc_input other, integer x, integer y) =
    L(own.prefixes->a, own.prefixes->b, own.items[x].begin, other.items[y].begin);
logic integer After(slc_input own, slc_input other, integer x, integer y) =
    L(own.suffixes.table->a, own.suffixes.table->b, Rest(own, x), Rest(other, y));

predicate IsScored(slc_input own, slc_input other, slc_scored_pair pair) =
    -1 <= pair.prefix <= STRICLCS_MAX_LENGTH && 0 <= pair.suffix <= STRICLCS_MAX_LENGTH &&
    ((pair.prefix == -1 && pair.suffix == 0) ||
     (0 <= pair.x < own.count && 0 <= pair.y < other.count &&
      pair.prefix == Before(own, other, pair.x, pair.y) && pair.suffix == After(own, other, pair.x, pair.y)));

logic integer AllCells(slc_table *t) = Cells(t, t->m + 1);
*/

/* Fills theta, which has length + 1 entries. */
/*@ requires 0 <= length <= STRICLCS_MAX_LENGTH && 0 <= count <= STRICLCS_MAX_LENGTH;
    requires Inside(items, 0, count, length) && Rising(items, count);
    requires \valid(theta + (0 .. length)) && \base_addr(theta) != \base_addr(items);
    terminates \true;
    assigns theta[0 .. length];
    ensures theta: IsTheta(theta, items, count, length); */
void slc_fill_theta(int32_t *theta, const striclcs_interval *items, int32_t count, int32_t length);

/* Returns the best pair of intervals. The ghost arguments name any pair at all, so no pair beats the
 * result. `w` is room for both shares of W, with A's first. */
/*@ requires inputs: AreInputs(a, b, w, a.length + b.length + 2) && a.count > 0 && b.count > 0;
    requires shares: a.suffixes.base == 0 && b.suffixes.base == a.length + 1;
    requires any_pair: 0 <= any_x < a.count && 0 <= any_y < b.count;
    terminates \true;
    assigns w[0 .. a.length + b.length + 1];
    ensures real: IsScored(a, b, \result.best);
    ensures best: \result.finished != 0 ==>
        Before(a, b, any_x, any_y) + After(a, b, any_x, any_y) <= \result.best.prefix + \result.best.suffix;
    ensures theorem_2: 0 <= \result.candidates <= AllCells(a.prefixes) + AllCells(b.prefixes);
    ensures lemma_4: 0 <= \result.reads <=
        8 * (AllCells(a.prefixes) + AllCells(b.prefixes)) + AllCells(a.suffixes.table) +
        AllCells(b.suffixes.table) + 6 * (a.length + b.length + 2); */
slc_search_result slc_search_candidates(void *host, slc_input a, slc_input b, uint64_t *w)
/*@ ghost (int32_t any_x, int32_t any_y) */;

#endif
