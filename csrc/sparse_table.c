/* Builds F_A a diagonal at a time, each in one scan of B. */
#include "sparse_table.h"

static int32_t next_cell(const uint32_t *b, uint32_t symbol, int32_t above, int32_t left) {
    int32_t position = above + 1;
    while (position < left && b[position - 1] != symbol) {
        position++;
    }
    return position < left ? position : left;
}

static int32_t fill_diagonal(slc_table table, int32_t left_height, int64_t left_start) {
    const int32_t d = table.diagonals;
    const int32_t rows = slc_diagonal_room(table) - 1;
    const int64_t start = table.start[d];
    int32_t above = 0;
    int32_t s = 0;
    table.cells[start] = 0;
    while (s < rows) {
        const int32_t left = s < left_height ? table.cells[left_start + s + 1] : table.n + 1;
        above = next_cell(table.b, table.a[d + s], above, left);
        if (above > table.n) {
            break;
        }
        s++;
        table.cells[start + s] = above;
    }
    return s;
}

slc_table slc_table_build(slc_table table, int32_t wanted) {
    while (table.diagonals < wanted && slc_lacks_diagonals(table) &&
           slc_diagonal_room(table) <= table.capacity - table.start[table.diagonals]) {
        const int32_t d = table.diagonals;
        const int32_t height =
            d == 0 ? fill_diagonal(table, 0, 0)
                   : fill_diagonal(table, slc_height(&table, d - 1), table.start[d - 1]);
        table.start[d + 1] = table.start[d] + height + 1;
        table.tallest = height > table.tallest ? height : table.tallest;
        table.diagonals++;
    }
    return table;
}
