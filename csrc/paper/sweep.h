/* Algorithm I's search: every pair of intervals, with one sweep for each interval of A. */
#ifndef SLC_PAPER_SWEEP_H
#define SLC_PAPER_SWEEP_H

#include "sparse_query.h"

typedef struct {
    const slc_table *prefixes; /* F_A and F_B */
    const slc_table *suffixes; /* F_A and F_B of the reversed pair */
    const striclcs_interval *of_a, *of_b;
    int32_t b_count;
} slc_pairs;

/* A pair of the x-th interval of A and the y-th of B, with the LCS lengths before and after it. */
typedef struct {
    int32_t x, y;
    int32_t prefix, suffix; /* -1 and 0 before any pair is scored */
} slc_scored_pair;

/*@
logic integer Prefix(slc_pairs p, integer x, integer y) =
    L(p.prefixes->a, p.prefixes->b, p.of_a[x].begin, p.of_b[y].begin);

logic integer Suffix(slc_pairs p, integer x, integer y) =
    L(p.suffixes->a, p.suffixes->b, p.suffixes->m - p.of_a[x].end, p.suffixes->n - p.of_b[y].end);

predicate Inside(striclcs_interval *list, integer from, integer to, integer length) =
    \valid_read(list + (from .. to - 1)) &&
    \forall integer k; from <= k < to ==> 0 <= list[k].begin <= list[k].end <= length;

// Both ends of the intervals rise, as those of minimal intervals do.
predicate Rising(striclcs_interval *list, integer count) =
    \forall integer k, later; 0 <= k < later < count ==>
        list[k].begin < list[later].begin && list[k].end < list[later].end;

// The LCS length of a table's two sequences: the paper's l.
logic integer Longest(slc_table *t) = L(t->a, t->b, t->m, t->n);

predicate CanSweep(slc_pairs p, integer from, integer to) =
    BothWhole(p.prefixes, p.prefixes + 1) && BothWhole(p.suffixes, p.suffixes + 1) &&
    p.suffixes->m == p.prefixes->m && p.suffixes->n == p.prefixes->n && 0 <= from &&
    0 <= p.b_count && Inside(p.of_a, from, to, p.prefixes->m) &&
    Inside(p.of_b, 0, p.b_count, p.prefixes->n) && Rising(p.of_b, p.b_count);

// `best` is a real pair among A's first `count` intervals, if any is scored, and no pair among them
// is better.
predicate IsBest(slc_pairs p, integer count, slc_scored_pair best) =
    ((best.prefix == -1 && best.suffix == 0) ||
     (0 <= best.x < count && 0 <= best.y < p.b_count && best.prefix == Prefix(p, best.x, best.y) &&
      best.suffix == Suffix(p, best.x, best.y))) &&
    -1 <= best.prefix <= STRICLCS_MAX_LENGTH && 0 <= best.suffix <= STRICLCS_MAX_LENGTH &&
    \forall integer x, y; 0 <= x < count && 0 <= y < p.b_count ==>
        Prefix(p, x, y) + Suffix(p, x, y) <= best.prefix + best.suffix;
*/

typedef struct {
    slc_scored_pair best;
    int64_t reads; /* of cells, in this one sweep */
} slc_sweep_result;

/* Returns the best of `best` and the pairs with A's x-th interval. Of equal scores, the first
 * wins. */
/*@ requires CanSweep(pairs, x, x + 1) && IsBest(pairs, x, best);
    terminates \true;
    assigns \nothing;
    ensures best: IsBest(pairs, x + 1, \result.best);
    ensures lemma_3: 0 <= \result.reads <=
        8 * pairs.b_count + Longest(pairs.prefixes) + 2 * Longest(pairs.suffixes); */
slc_sweep_result slc_sweep_interval(void *host, slc_pairs pairs, int32_t x, slc_scored_pair best);

#endif
