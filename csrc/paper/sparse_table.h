/* Nakatsu's sparse table F_A (section 3.2), stored by diagonals.
 *
 * f_A(s, i) is the least j with L(i, j) = s. Diagonal d holds f_A(s, s + d) for s = 0 up to its
 * height, the last finite cell; the cell after that is infinite, and the rest are undefined. F_A is
 * the first m - l + 1 diagonals. Row 0, all zeros, is not in the paper: it spares a special case.
 */
#ifndef SLC_SPARSE_TABLE_H
#define SLC_SPARSE_TABLE_H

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

/* Returns f_A(s, i), whose diagonal must be built. */
/*@ requires shape: Shape(*table) && \valid_read(table);
    requires built: 0 <= i <= table->m && TopRow(*table, i) <= s <= i;
    terminates \true;
    assigns \nothing;
    ensures \result == F(*table, s, i); */
static inline int32_t slc_cell(const slc_table *table, int32_t s, int32_t i) {
    return s <= slc_height(table, i - s) ? table->cells[table->start[i - s] + s] : SLC_INFINITE;
}

/* Returns whether F_A needs another diagonal. It needs none past m - l, which are too short to
 * reach row l. `tallest` stands in for l: it is never too high, and equals l once diagonal m - l is
 * built. */
/*@ requires sizes: 0 <= table.tallest <= table.m;
    terminates \true;
    assigns \nothing;
    ensures \result != 0 <==> table.diagonals <= table.m - table.tallest; */
static inline int slc_lacks_diagonals(slc_table table) {
    return table.diagonals <= table.m - table.tallest;
}

/* Returns the most cells that the next diagonal can take. */
/*@ requires sizes: 0 <= table.diagonals <= table.m <= STRICLCS_MAX_LENGTH;
    terminates \true;
    assigns \nothing;
    ensures \result == \min(table.m - table.diagonals, table.n) + 1; */
static inline int32_t slc_diagonal_room(slc_table table) {
    return (table.m - table.diagonals < table.n ? table.m - table.diagonals : table.n) + 1;
}

/* Adds diagonals until there are `wanted`, or the table is whole, or the next one might not fit. */
slc_table slc_table_build(slc_table table, int32_t wanted);

#endif
