/* Builds F_A a diagonal at a time, each in one scan of B. */
#include "sparse_table.h"

/*@ requires above: 0 <= above <= STRICLCS_MAX_LENGTH;
    requires text: \valid_read(b + (0 .. left - 2));
    terminates \true;
    assigns \nothing;
    ensures recurrence: Recurrence(b, symbol, above, left, \result); */
static int32_t next_cell(const uint32_t *b, uint32_t symbol, int32_t above, int32_t left) {
    int32_t position = above + 1;
    /*@ loop invariant above < position;
        loop invariant passed: \forall integer p; above <= p < position - 1 ==> b[p] != symbol;
        loop assigns position;
        loop variant left - position; */
    while (position < left && b[position - 1] != symbol) {
        position++;
    }
    return position < left ? position : left;
}

/* Fills cells[start] on from the diagonal at cells[left], and returns its height. `a` is the
 * diagonal's own symbols. */
/*@ requires sizes: 0 <= rows <= n <= STRICLCS_MAX_LENGTH;
    requires texts: \valid_read(a + (0 .. rows - 1)) && \valid_read(b + (0 .. n - 1));
    requires room: 0 <= start <= 0x1000000000000000 && \valid(cells + (0 .. start + rows));
    requires earlier: 0 <= left && (left_height == 0 || 0 < left_height < start - left);
    requires positions: Positions(cells, 0, start, n);
    terminates \true;
    assigns cells[start .. start + rows];
    ensures height: 0 <= \result <= rows && cells[start] == 0;
    ensures positions: Positions(cells, 0, start + \result + 1, n);
    ensures recurrence: \let k = any_row; 0 <= k <= \result && k < rows ==>
        Recurrence(b, a[k], cells[start + k], k < left_height ? cells[left + k + 1] : n + 1,
                   k < \result ? cells[start + k + 1] : n + 1); */
static int32_t fill_diagonal(const uint32_t *a, int32_t rows, const uint32_t *b, int32_t n,
                             int32_t *cells, int64_t left, int32_t left_height, int64_t start) {
    int32_t above = 0;
    int32_t s = 0;
    cells[start] = 0;
    /*@ loop invariant row: 0 <= s <= rows && above == cells[start + s] && cells[start] == 0;
        loop invariant positions: Positions(cells, 0, start + s + 1, n);
        loop invariant recurrence: \let k = any_row; 0 <= k < s ==>
            Recurrence(b, a[k], cells[start + k], k < left_height ? cells[left + k + 1] : n + 1,
                       cells[start + k + 1]);
        loop assigns s, above, cells[start + 1 .. start + rows];
        loop variant rows - s; */
    while (s < rows) {
        above = next_cell(b, a[s], above, s < left_height ? cells[left + s + 1] : n + 1);
        /*@ assert position: 0 <= above; */
        if (above > n) {
            break;
        }
        s++;
        cells[start + s] = above;
        /*@ assert kept: \forall integer k; 0 <= k < start + s ==>
                cells[k] == \at(cells[k], LoopCurrent); */
    }
    return s;
}

/* A diagonal is added in three steps, so that each proof has one store to reason about. The
 * assertions say that nothing else moved. */

/*@ requires sizes: 0 <= d <= table.m <= STRICLCS_MAX_LENGTH && 0 <= table.n <= STRICLCS_MAX_LENGTH;
    requires memory: Writable(table) && table.capacity <= 0x1000000000000000;
    requires room: rows == \min(table.m - d, table.n) &&
        0 <= table.start[d] < table.capacity - rows;
    requires left: d > 0 ==> Before(table, d - 1, d) && Height(table, d - 1) <= table.m;
    requires inside: 0 <= any_diagonal < d ==> Before(table, any_diagonal, d);
    requires left_inside: 0 < any_diagonal < d ==> Before(table, any_diagonal - 1, d);
    requires sound: Sound(table, d);
    terminates \true;
    assigns table.cells[table.start[d] .. table.capacity - 1];
    ensures height: 0 <= \result <= rows;
    ensures positions: Positions(table.cells, 0, table.start[d] + \result + 1, table.n);
    ensures added: FollowsUpTo(table, d, \result, any_row);
    ensures earlier: any_diagonal < d ==> Follows(table, any_diagonal, any_row); */
static int32_t write_cells(slc_table table, int32_t d, int32_t rows) {
    const int64_t start = table.start[d];
    const int64_t left = d > 0 ? table.start[d - 1] : 0;
    const int32_t left_height = d > 0 ? (int32_t)(start - left - 1) : 0;
    /*@ assert left: d > 0 ==> left_height == Height(table, d - 1); */
    const int32_t height =
        fill_diagonal(table.a + d, rows, table.b, table.n, table.cells, left, left_height, start);
    /*@ assert cells_kept: \forall integer k; 0 <= k < start ==>
            table.cells[k] == \at(table.cells[k], Pre); */
    /*@ assert top: 0 <= any_diagonal < d ==> Kept{Pre, Here}(table, any_diagonal, 0); */
    /*@ assert above: 0 <= any_diagonal < d ==> Kept{Pre, Here}(table, any_diagonal, any_row); */
    /*@ assert cell: 0 <= any_diagonal < d ==> Kept{Pre, Here}(table, any_diagonal, any_row + 1); */
    /*@ assert beside: 0 < any_diagonal < d ==>
            Kept{Pre, Here}(table, any_diagonal - 1, any_row + 1); */
    /*@ assert left_cell: 0 <= any_diagonal < d && 0 <= any_row ==>
            Below(table, any_diagonal - 1, any_row) ==
            Below{Pre}(table, any_diagonal - 1, any_row); */
    /*@ assert was: any_diagonal < d ==>
            FollowsUpTo{Pre}(table, any_diagonal, Height(table, any_diagonal), any_row); */
    /*@ assert still: any_diagonal < d ==>
            FollowsUpTo(table, any_diagonal, Height(table, any_diagonal), any_row); */
    return height;
}

/*@ requires memory: 0 <= d <= STRICLCS_MAX_LENGTH && \valid(table.start + (d .. d + 1));
    requires sizes: 0 <= height && 0 <= table.start[d] <= 0x1000000000000000;
    requires added: FollowsUpTo(table, d, height, any_row);
    requires earlier: any_diagonal < d ==> Follows(table, any_diagonal, any_row);
    terminates \true;
    assigns table.start[d + 1];
    ensures end: table.start[d + 1] == \old(table.start[d]) + height + 1;
    ensures follows: any_diagonal <= d ==> Follows(table, any_diagonal, any_row); */
static void write_end(slc_table table, int32_t d, int32_t height) {
    table.start[d + 1] = table.start[d] + height + 1;
    /*@ assert own: 0 <= any_diagonal < d ==> Unmoved{Pre, Here}(table, any_diagonal); */
    /*@ assert left: 0 < any_diagonal <= d ==> Unmoved{Pre, Here}(table, any_diagonal - 1); */
    /*@ assert cells: \forall integer s; At(table, d, s) == At{Pre}(table, d, s); */
    /*@ assert left_cell: Below(table, d - 1, any_row) == Below{Pre}(table, d - 1, any_row); */
    /*@ assert still: FollowsUpTo(table, d, height, any_row); */
    /*@ assert added: Height(table, d) == height && Follows(table, d, any_row); */
    /*@ assert earlier: any_diagonal < d ==> Follows(table, any_diagonal, any_row); */
}

/*@ requires shape: ShapeOf(table, d) && \valid(table.start + (d .. d + 1));
    requires fits: 0 <= height <= table.m - d && table.start[d] + height < table.capacity;
    requires added: FollowsUpTo(table, d, height, any_row);
    requires earlier: any_diagonal < d ==> Follows(table, any_diagonal, any_row);
    terminates \true;
    assigns table.start[d + 1];
    ensures end: table.start[d + 1] == \old(table.start[d]) + height + 1;
    ensures follows: any_diagonal <= d ==> Follows(table, any_diagonal, any_row);
    ensures shape: ShapeOf(table, d + 1); */
static void close_diagonal(slc_table table, int32_t d, int32_t height) {
    /*@ assert before: \forall integer k; 0 <= k < d ==> 0 <= table.start[k] < table.start[d]; */
    write_end(table, d, height);
    /*@ assert kept: \forall integer k; 0 <= k <= d ==>
            table.start[k] == \at(table.start[k], Pre); */
}

/*@ requires shape: Shape(table) && Writable(table);
    requires sound: Sound(table, table.diagonals);
    terminates \true;
    assigns table.cells[0 .. table.capacity - 1], table.start[0 .. table.m + 1];
    ensures same: SameMemory(\result, table) && \result.diagonals >= table.diagonals;
    ensures shape: Shape(\result);
    ensures recurrence: Sound(table, \result.diagonals);
    ensures stops: \result.diagonals >= wanted || \result.diagonals > table.m - \result.tallest ||
        \min(table.m - \result.diagonals, table.n) >=
            table.capacity - table.start[\result.diagonals]; */
slc_table slc_table_build(slc_table table, int32_t wanted) {
    slc_table built = table;
    /*@ loop invariant same: SameMemory(built, table) && built.diagonals >= table.diagonals;
        loop invariant shape: ShapeOf(table, built.diagonals) && 0 <= built.tallest <= table.m;
        loop invariant sound: Sound(table, built.diagonals);
        loop assigns built, table.cells[0 .. table.capacity - 1], table.start[0 .. table.m + 1];
        loop variant table.m + 1 - built.diagonals; */
    while (built.diagonals < wanted && slc_lacks_diagonals(built) &&
           slc_diagonal_room(built) <= table.capacity - table.start[built.diagonals]) {
        const int32_t height = write_cells(table, built.diagonals, slc_diagonal_room(built) - 1);
        close_diagonal(table, built.diagonals, height);
        built.tallest = height > built.tallest ? height : built.tallest;
        built.diagonals++;
    }
    return built;
}
