/* Nakatsu's sparse table F_A (section 3.2), stored by diagonals.
 *
 * f_A(s, i) is the least j with L(i, j) = s. Diagonal d holds f_A(s, s + d) for s = 0 up to its
 * height, the last finite cell; the cell after that is infinite, and the rest are undefined. F_A is
 * the first m - l + 1 diagonals. Row 0, all zeros, is not in the paper: it spares a special case.
 */
#ifndef SLC_SPARSE_TABLE_H
#define SLC_SPARSE_TABLE_H

#include <stdint.h>

#include "striclcs.h"

#define SLC_INFINITE STRICLCS_CELL_INFINITE
#define SLC_NO_ROW (-1)

typedef struct {
    const uint32_t *a; /* the table's own sequence: its symbols are the columns */
    const uint32_t *b;
    int32_t m, n;
    int32_t diagonals; /* built so far */
    int32_t tallest;   /* their greatest height: l, once the table is whole */
    int32_t *cells;
    int64_t capacity; /* of `cells` */
    int64_t *start;   /* m + 2 entries: diagonal d is cells[start[d]] ... cells[start[d + 1] - 1] */
} slc_table;

#include "sparse_table_logic.h"

/*@ requires shape: Shape(*table) && \valid_read(table);
    requires built: 0 <= d < table->diagonals;
    terminates \true;
    assigns \nothing;
    ensures \result == Height(*table, d); */
static inline int32_t slc_height(const slc_table *table, int32_t d) {
    return (int32_t)(table->start[d + 1] - table->start[d] - 1);
}

/*@ requires shape: Shape(*table) && \valid_read(table);
    requires column: 0 <= i <= table->m;
    terminates \true;
    assigns \nothing;
    ensures \result == TopRow(*table, i); */
static inline int32_t slc_top_row(const slc_table *table, int32_t i) {
    return i < table->diagonals ? 0 : i - table->diagonals + 1;
}

/* f_A(s, i), on a diagonal that is built. */
/*@ requires shape: Shape(*table) && \valid_read(table);
    requires built: 0 <= i <= table->m && TopRow(*table, i) <= s <= i;
    terminates \true;
    assigns \nothing;
    ensures \result == F(*table, s, i); */
static inline int32_t slc_cell(const slc_table *table, int32_t s, int32_t i) {
    return s <= slc_height(table, i - s) ? table->cells[table->start[i - s] + s] : SLC_INFINITE;
}

/* ---- sparse_table.c ---- */

/* A diagonal past m - l is too short to reach row l. The tallest so far stands in for l: it can
 * only be too low, and it is l by the time that diagonal is built. */
/*@ requires sizes: 0 <= table.tallest <= table.m;
    terminates \true;
    assigns \nothing;
    ensures \result != 0 <==> table.diagonals <= table.m - table.tallest; */
static inline int slc_lacks_diagonals(slc_table table) {
    return table.diagonals <= table.m - table.tallest;
}

/* The cells that the next diagonal may take. */
/*@ requires sizes: 0 <= table.diagonals <= table.m <= STRICLCS_MAX_LENGTH;
    terminates \true;
    assigns \nothing;
    ensures \result == \min(table.m - table.diagonals, table.n) + 1; */
static inline int32_t slc_diagonal_room(slc_table table) {
    return (table.m - table.diagonals < table.n ? table.m - table.diagonals : table.n) + 1;
}

/* Adds diagonals until there are `wanted`, the table is whole, or its cells may run out. */
slc_table slc_table_build(slc_table table, int32_t wanted);

/* ---- sparse_query.c ---- */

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
