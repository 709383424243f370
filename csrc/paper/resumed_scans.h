/* The paper's arrays W (section 4.2): for each column of the two suffix tables, the row at which
 * its next scan resumes. Both lie in one array, `w`, and an entry counts its rows from its column's
 * top. The entries are uint64_t, a type that no table uses, so the prover takes `w` to be separate
 * from the tables. */
#ifndef SLC_PAPER_RESUMED_SCANS_H
#define SLC_PAPER_RESUMED_SCANS_H

#include "sparse_query.h"

#define SLC_MOST_W_ENTRIES 0x20000002 /* two tables of STRICLCS_MAX_LENGTH + 1 columns */

/* One table's share of W. */
typedef struct {
    const slc_table *table;
    int32_t side;
    int32_t base; /* the entry for column i is w[base + i] */
} slc_w_share;

/*@
// Total, the sum of the first `count` entries, is the potential: a scan never increases it, and
// decreases it by one for each row that it walks.
logic integer Total(uint64_t *w, integer count) = count <= 0 ?
    0 : Total(w, count - 1) + w[count - 1];

// Rows is the number of finite cells that the table has in column i, and Cells in its first `count`
// columns. Both count row 0.
logic integer Rows(slc_table *t, integer i) = \max(0, L(t->a, t->b, i, t->n) - TopRow(*t, i) + 1);
logic integer Cells(slc_table *t, integer count) =
    count <= 0 ? 0 : Cells(t, count - 1) + Rows(t, count - 1);

predicate IsShare(slc_w_share own, uint64_t *w, integer size) =
    CanAsk(own.table, 0, 0) && 0 <= own.base &&
        own.base + own.table->m < size <= SLC_MOST_W_ENTRIES &&
    \valid(w + (0 .. size - 1));

// W's invariant for one entry: for each k <= j, L(i, k) is at most the entry's row.
predicate Resumes(slc_table *t, integer i, integer j, integer entry) =
    0 <= entry <= STRICLCS_MAX_LENGTH &&
    \forall integer k; 0 <= k <= j ==> L(t->a, t->b, i, k) <= TopRow(*t, i) + entry;

// The same for every column up to i.
predicate AllResume(slc_w_share own, uint64_t *w, integer i, integer j) =
    \forall integer at; own.base <= at <= own.base + i ==>
        Resumes(own.table, at - own.base, j, w[at]);
*/

/*@ ghost
  /@ requires CanAsk(t, 0, 0) && 0 <= from <= to <= t->m + 1;
     terminates \true;
     assigns \nothing;
     ensures rising: 0 <= Cells(t, from) <= Cells(t, to);
     ensures small: Cells(t, to) <= to * (STRICLCS_MAX_LENGTH + 1); @/
  void slc_lemma_cells(const slc_table *t, int32_t from, int32_t to);

  /@ requires 0 <= size <= SLC_MOST_W_ENTRIES;
     terminates \true;
     assigns \nothing;
     ensures 0 <= Total(w, size); @/
  void slc_lemma_total(const uint64_t *w, int32_t size);
*/

/* Sets each column's entry to its last finite row, and returns the cells read. The entries before
 * the share's stay as they are. */
/*@ requires IsShare(own, w, size);
    terminates \true;
    assigns w[own.base .. own.base + own.table->m];
    ensures w_invariant: AllResume(own, w, own.table->m, own.table->n);
    ensures total: Total(w, own.base + own.table->m + 1) <=
        \old(Total(w, own.base)) + Cells(own.table, own.table->m + 1);
    ensures reads: 0 <= \result <= 4 * (own.table->m + 1); */
int64_t slc_fill_w(void *host, slc_w_share own, uint64_t *w) /*@ ghost (int32_t size) */;

/* Returns L(i, j) or SLC_NO_ROW, by a scan that resumes at column i's entry and then updates it. */
/*@ requires IsShare(own, w, size) && CanAsk(own.table, i, j);
    requires w_invariant: Resumes(own.table, i, j, w[own.base + i]);
    terminates \true;
    assigns w[own.base + i];
    ensures observation_1: Answers(own.table, i, j, \result.row);
    ensures w_invariant: Resumes(own.table, i, j, w[own.base + i]);
    ensures paid: 0 <= \result.reads <= 3 + STRICLCS_MAX_LENGTH && \result.reads + Total(w, size) <=
        \old(Total(w, size)) + (\result.row == SLC_NO_ROW ? 1 : 3); */
slc_column_scan slc_resume_scan(void *host, slc_w_share own, uint64_t *w, int32_t i, int32_t j)
    /*@ ghost (int32_t size) */;

#endif
