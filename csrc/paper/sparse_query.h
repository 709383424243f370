/* Reads LCS lengths out of sparse tables. */
#ifndef SLC_PAPER_SPARSE_QUERY_H
#define SLC_PAPER_SPARSE_QUERY_H

#include "sparse_table_logic.h"

/* Observation 1: the largest defined s with F(s, i) <= j, which is L(i, j); SLC_NO_ROW if there is
 * none. The first walks from row `hint`, and counts the cells it reads. The second bisects. */
int32_t slc_scan_column(const slc_table *table, int32_t i, int32_t j, int32_t hint,
                        uint64_t *reads);
int32_t slc_search_column(const slc_table *table, int32_t i, int32_t j);

/* Lemma 3: L(i, j) for every j of a rising or falling list, in O(count + l) cells read. Each answer
 * is 2 L, plus 1 if it came from F_B. */
void slc_sweep_queries(const slc_table *f_a, const slc_table *f_b, int32_t i, const int32_t *js,
                       int32_t count, uint32_t *answers, uint64_t *reads);

#endif
