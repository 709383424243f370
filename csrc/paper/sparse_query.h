/* Reads LCS lengths out of sparse tables. */
#ifndef SLC_PAPER_SPARSE_QUERY_H
#define SLC_PAPER_SPARSE_QUERY_H

#include "sparse_table.h"

/*@
predicate CanAsk(slc_table *t, integer i, integer j) =
    \valid_read(t) && Exact(*t) && t->diagonals >= 1 && 0 <= i <= t->m && 0 <= j <= t->n;

// Observation 1: `row` is L(i, j), or SLC_NO_ROW if that row lies above the top of column i.
predicate Answers(slc_table *t, integer i, integer j, integer row) =
    row == SLC_NO_ROW ? L(t->a, t->b, i, j) < TopRow(*t, i) :
        TopRow(*t, i) <= row == L(t->a, t->b, i, j);

// The two tables are the whole F_A and F_B of one pair.
predicate BothWhole(slc_table *f_a, slc_table *f_b) =
    \valid_read(f_a) && \valid_read(f_b) && Whole(*f_a) && Whole(*f_b) &&
    f_b->a == f_a->b && f_b->b == f_a->a && f_b->m == f_a->n && f_b->n == f_a->m;
*/

/*@ ghost
  /@ requires CanAsk(t, i, j) && TopRow(*t, i) <= s <= i;
     terminates \true;
     assigns \nothing;
     ensures F(*t, s, i) <= j <==> s <= L(t->a, t->b, i, j);
     ensures 0 <= t->start[i - s] < t->start[i - s + 1] <= t->capacity;
     ensures 0 <= F(*t, s, i) <= t->n || F(*t, s, i) == SLC_INFINITE; @/
  void slc_lemma_cell(const slc_table *t, int32_t s, int32_t i, int32_t j);

  /@ requires BothWhole(f_a, f_b) && 0 <= i <= f_a->m && 0 <= j <= f_a->n;
     terminates \true;
     assigns \nothing;
     ensures either_way: L(f_a->a, f_a->b, i, j) == L(f_b->a, f_b->b, j, i);
     ensures bounded: 0 <= L(f_a->a, f_a->b, i, j) <= STRICLCS_MAX_LENGTH;
     ensures lemma_1: L(f_a->a, f_a->b, i, j) < TopRow(*f_a, i) ==>
         TopRow(*f_b, j) <= L(f_b->a, f_b->b, j, i); @/
  void slc_lemma_1(const slc_table *f_a, const slc_table *f_b, int32_t i, int32_t j);
*/

typedef struct {
    int32_t row;   /* L(i, j), or SLC_NO_ROW */
    int64_t reads; /* the cells that were read to find it */
} slc_column_scan;

/* Finds L(i, j) by walking column i from row `hint`. */
/*@ requires CanAsk(table, i, j);
    terminates \true;
    assigns \nothing;
    ensures observation_1: Answers(table, i, j, \result.row);
    ensures reads: 1 <= \result.reads <=
        (\result.row == SLC_NO_ROW ? 1 : 3 + \abs(\result.row - hint)); */
slc_column_scan slc_scan_column(const slc_table *table, int32_t i, int32_t j, int32_t hint);

/* Returns L(i, j) or SLC_NO_ROW, by bisecting column i. */
/*@ requires CanAsk(table, i, j);
    terminates \true;
    assigns \nothing;
    ensures observation_1: Answers(table, i, j, \result); */
int32_t slc_search_column(const slc_table *table, int32_t i, int32_t j);

typedef struct {
    int32_t length;
    int32_t side; /* the table that gave the length: 0 for F_A, 1 for F_B */
    int64_t reads;
} slc_lookup;

/* Returns L(i, j), from F_A or else F_B. The nearer `hint` is to it, the fewer cells are read. */
/*@ requires BothWhole(f_a, f_b) && 0 <= i <= f_a->m && 0 <= j <= f_a->n;
    terminates \true;
    assigns \nothing;
    ensures lemma_1: \result.length == L(f_a->a, f_a->b, i, j);
    ensures bounded: 0 <= \result.length <= STRICLCS_MAX_LENGTH;
    ensures reads: 0 <= \result.reads <= 4 + \abs(\result.length - hint); */
slc_lookup slc_look_up(const slc_table *f_a, const slc_table *f_b, int32_t i, int32_t j,
                       int32_t hint);

#endif
