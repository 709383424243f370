/* Reads LCS lengths out of sparse tables. */
#ifndef SLC_PAPER_SPARSE_QUERY_H
#define SLC_PAPER_SPARSE_QUERY_H

#include "sparse_table.h"

/*@
predicate CanAsk(slc_table *t, integer i, integer j) =
    \valid_read(t) && Exact(*t) && t->diagonals >= 1 && 0 <= i <= t->m && 0 <= j <= t->n;

// Observation 1: `row` is L(i, j), or SLC_NO_ROW if that row lies above the top of column i.
predicate Answers(slc_table *t, integer i, integer j, integer row) =
    row == SLC_NO_ROW ? L(t->a, t->b, i, j) < TopRow(*t, i) : 0 <= row == L(t->a, t->b, i, j);

// The two tables are the whole F_A and F_B of one pair.
predicate BothWhole(slc_table *f_a, slc_table *f_b) =
    \valid_read(f_a) && \valid_read(f_b) && Whole(*f_a) && Whole(*f_b) &&
    f_b->a == f_a->b && f_b->b == f_a->a && f_b->m == f_a->n && f_b->n == f_a->m;
*/

/* Returns L(i, j) or SLC_NO_ROW, by walking column i from row `hint`. Adds the cells that it reads
 * to *reads. */
/*@ requires CanAsk(table, i, j) && \valid(reads);
    terminates \true;
    assigns *reads;
    ensures observation_1: Answers(table, i, j, \result); */
int32_t slc_scan_column(const slc_table *table, int32_t i, int32_t j, int32_t hint,
                        uint64_t *reads);

/* Returns L(i, j) or SLC_NO_ROW, by bisecting column i. */
/*@ requires CanAsk(table, i, j);
    terminates \true;
    assigns \nothing;
    ensures observation_1: Answers(table, i, j, \result); */
int32_t slc_search_column(const slc_table *table, int32_t i, int32_t j);

typedef struct {
    int32_t length;
    int32_t side; /* the table that gave the length: 0 for F_A, 1 for F_B */
} slc_lookup;

/* Returns L(i, j), from F_A or else F_B. By Lemma 3, with each answer as the next hint, a rising or
 * falling list of j takes O(l) time plus O(1) for each j. */
/*@ requires BothWhole(f_a, f_b) && 0 <= i <= f_a->m && 0 <= j <= f_a->n && \valid(reads);
    terminates \true;
    assigns *reads;
    ensures lemma_1: \result.length == L(f_a->a, f_a->b, i, j);
    ensures bounded: 0 <= \result.length <= STRICLCS_MAX_LENGTH; */
slc_lookup slc_look_up(const slc_table *f_a, const slc_table *f_b, int32_t i, int32_t j,
                       int32_t hint, uint64_t *reads);

#endif
