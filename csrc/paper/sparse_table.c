/* Builds F_A a diagonal at a time, each in one scan of B. */
#include "sparse_table.h"

/* Returns f_A(s, i) by the paper's recurrence: the lesser of the cell to its left, and the first
 * match of A[i] after the cell above that one. Positions count from 1, and n + 1 is infinity. */
/*@ requires sizes: 1 <= s <= i <= STRICLCS_MAX_LENGTH && 0 <= n <= STRICLCS_MAX_LENGTH;
    requires text: \valid_read(b + (0 .. n - 1)) && symbol == a[i - 1];
    requires above: above <= n && IsLeast(a, b, n, s - 1, i - 1, above);
    requires left: IsLeast(a, b, n, s, i - 1, left);
    terminates \true;
    assigns \nothing;
    ensures least: IsLeast(a, b, n, s, i, \result); */
static int32_t next_cell(const uint32_t *b, uint32_t symbol, int32_t above, int32_t left)
/*@ ghost (const uint32_t *a, int32_t n, int32_t s, int32_t i) */ {
    int32_t position = above + 1;
    /*@ ghost if (above > 0) slc_lemma_growth(a, b, i - 1, above - 1, i, above); */
    /*@ assert short: L(a, b, i, above) < s; */
    /*@ ghost if (left <= above) slc_lemma_growth(a, b, i - 1, left, i, above); */
    /*@ loop invariant order: above < position <= left;
        loop invariant short: L(a, b, i, position - 1) < s;
        loop assigns position;
        loop variant left - position; */
    while (position < left && b[position - 1] != symbol) {
        /*@ ghost slc_lemma_growth(a, b, i - 1, position, i - 1, left - 1); */
        position++;
    }
    /*@ ghost if (position < left) slc_lemma_growth(a, b, i - 1, above, i - 1, position - 1); */
    /*@ assert matched: position < left ==>
            L(a, b, i, position) == L(a, b, i - 1, position - 1) + 1; */
    /*@ ghost if (left <= n) slc_lemma_growth(a, b, i - 1, left, i, left); */
    /*@ assert before: L(a, b, i - 1, above) >= s - 1; */
    /*@ assert by_match: position < left ==> L(a, b, i, position) >= s; */
    /*@ assert by_left: position == left <= n ==> L(a, b, i, position) >= s; */
    return position;
}

/*@ predicate Sizes(slc_table t, integer d) =
        0 <= d <= t.m <= STRICLCS_MAX_LENGTH && 0 <= t.n <= STRICLCS_MAX_LENGTH &&
        t.capacity <= 0x1000000000000000; */

/*@ requires left <= start <= at && \valid(t.cells + at);
    requires earlier: Diagonal(t, d - 1, left, start);
    requires cells: Diagonal(t, d, start, at);
    requires cell: cell <= t.n && IsLeast(t.a, t.b, t.n, at - start, at - start + d, cell);
    terminates \true;
    assigns t.cells[at];
    ensures earlier: Diagonal(t, d - 1, left, start);
    ensures cells: Diagonal(t, d, start, at + 1); */
static void append_cell(slc_table t, int64_t at, int32_t cell)
/*@ ghost (int32_t d, int64_t left, int64_t start) */ {
    t.cells[at] = cell;
}

/* Fills diagonal d from cells[start] on, and returns its height. Diagonal d - 1 is the cells from
 * `left` up to `start`; for d = 0 there are none. */
/*@ requires sizes: Sizes(t, d) && Writable(t) && rows == \min(t.m - d, t.n);
    requires room: 0 <= left <= start < t.capacity - rows && start - left <= t.m + 2;
    requires earlier: d == 0 ? left == start : left < start && ExactAt(t, d - 1, left, start);
    terminates \true;
    assigns t.cells[start .. t.capacity - 1];
    ensures height: 0 <= \result <= rows && \result <= L(t.a, t.b, t.m, t.n);
    ensures cells: Diagonal(t, d, start, start + \result + 1);
    ensures ends: Ends(t, d, \result + 1); */
static int32_t fill_diagonal(slc_table t, int32_t d, int32_t rows, int64_t left, int64_t start) {
    const int32_t left_height = d > 0 ? (int32_t)(start - left - 1) : 0;
    int32_t above = 0;
    int32_t s = 0;
    /*@ assert left_ends: left_height + d <= t.m ==>
            L(t.a, t.b, left_height + d, t.n) <= left_height; */
    t.cells[start] = 0;
    /*@ loop invariant row: 0 <= s <= rows && above <= t.n;
        loop invariant above: IsLeast(t.a, t.b, t.n, s, s + d, above);
        loop invariant earlier: Diagonal(t, d - 1, left, start);
        loop invariant cells: Diagonal(t, d, start, start + s + 1);
        loop assigns s, above, t.cells[start + 1 .. t.capacity - 1];
        loop variant rows - s; */
    while (s < rows) {
        /*@ ghost const int64_t at = left + s + 1; */
        /*@ assert stored: s < left_height ==>
                IsLeast(t.a, t.b, t.n, at - left, at - left + (d - 1), t.cells[at]); */
        const int32_t beside = s < left_height ? t.cells[left + s + 1] : t.n + 1;
        /*@ ghost if (s >= left_height) slc_lemma_growth(t.a, t.b, left_height + d, t.n, s + d, t.n);
         */
        /*@ assert beside: IsLeast(t.a, t.b, t.n, s + 1, s + d, beside); */
        const int32_t cell = next_cell(t.b, t.a[s + d], above, beside)
            /*@ ghost (t.a, t.n, s + 1, s + 1 + d) */;
        if (cell > t.n) {
            break;
        }
        above = cell;
        s++;
        append_cell(t, start + s, cell) /*@ ghost (d, left, start) */;
    }
    /*@ ghost slc_lemma_growth(t.a, t.b, s + d, above, t.m, t.n); */
    /*@ ghost if (s + d < t.m) slc_lemma_bounds(t.a, t.b, s + d + 1, t.n); */
    return s;
}

/* Writes the cells of diagonal d, and returns its height. close_diagonal records its end apart, so
 * that each proof has one store to reason about. The assertions say that nothing else moved. */

/*@ requires sizes: Sizes(t, d) && Writable(t) && ShapeOf(t, d);
    requires room: rows == \min(t.m - d, t.n) && t.start[d] < t.capacity - rows;
    requires exact: ExactUpTo(t, d);
    terminates \true;
    assigns t.cells[0 .. t.capacity - 1];
    ensures height: 0 <= \result <= rows && \result <= L(t.a, t.b, t.m, t.n);
    ensures added: ExactAt(t, d, t.start[d], t.start[d] + \result + 1);
    ensures earlier: ExactUpTo(t, d); */
static int32_t write_cells(slc_table t, int32_t d, int32_t rows) {
    const int64_t start = t.start[d];
    const int64_t left = d > 0 ? t.start[d - 1] : start;
    /*@ assert before: \forall integer e; 0 <= e <= d ==> 0 <= t.start[e] <= start; */
    const int32_t height = fill_diagonal(t, d, rows, left, start);
    /*@ assert kept: \forall integer k; 0 <= k < start ==> t.cells[k] == \at(t.cells[k], Pre); */
    /*@ assert still: \forall integer c, from, to; 0 <= from && to <= start &&
            ExactAt{Pre}(t, c, from, to) ==> ExactAt(t, c, from, to); */
    return height;
}

/*@ requires memory: 0 <= d <= STRICLCS_MAX_LENGTH && \valid(t.start + d + 1);
    requires added: ExactAt(t, d, t.start[d], end);
    requires earlier: ExactUpTo(t, d);
    terminates \true;
    assigns t.start[d + 1];
    ensures end: t.start[d + 1] == end;
    ensures exact: ExactUpTo(t, d + 1); */
static void write_end(slc_table t, int32_t d, int64_t end) {
    t.start[d + 1] = end;
    /*@ assert kept: \forall integer k; 0 <= k <= d ==> t.start[k] == \at(t.start[k], Pre); */
}

/*@ requires shape: ShapeOf(t, d) && \valid(t.start + (d .. d + 1));
    requires fits: 0 <= height <= t.m - d && t.start[d] + height < t.capacity;
    requires added: ExactAt(t, d, t.start[d], t.start[d] + height + 1);
    requires earlier: ExactUpTo(t, d);
    terminates \true;
    assigns t.start[d + 1];
    ensures exact: ExactUpTo(t, d + 1);
    ensures shape: ShapeOf(t, d + 1); */
static void close_diagonal(slc_table t, int32_t d, int32_t height) {
    /*@ assert before: \forall integer k; 0 <= k < d ==> 0 <= t.start[k] < t.start[d]; */
    write_end(t, d, t.start[d] + height + 1);
    /*@ assert kept: \forall integer k; 0 <= k <= d ==> t.start[k] == \at(t.start[k], Pre); */
}

/*@ requires exact: Exact(table) && Writable(table);
    terminates \true;
    assigns table.cells[0 .. table.capacity - 1], table.start[0 .. table.m + 1];
    ensures same: SameMemory(\result, table) && \result.diagonals >= table.diagonals;
    ensures exact: Exact(\result);
    ensures advances: table.diagonals < wanted && table.diagonals <= table.m - table.tallest &&
        \min(table.m - table.diagonals, table.n) <
            table.capacity - \old(table.start[table.diagonals]) ==>
        \result.diagonals > table.diagonals;
    ensures stops: \result.diagonals >= wanted || \result.diagonals > table.m - \result.tallest ||
        \min(table.m - \result.diagonals, table.n) >=
            table.capacity - table.start[\result.diagonals]; */
slc_table slc_table_build(slc_table table, int32_t wanted) {
    slc_table built = table;
    /*@ loop invariant same: SameMemory(built, table) && built.diagonals >= table.diagonals;
        loop invariant shape: ShapeOf(table, built.diagonals) && 0 <= built.tallest <= table.m;
        loop invariant exact: ExactUpTo(table, built.diagonals);
        loop invariant untouched: built.diagonals == table.diagonals ==>
            built.tallest == table.tallest &&
            table.start[table.diagonals] == \at(table.start[table.diagonals], Pre);
        loop invariant tallest: built.tallest <= L(table.a, table.b, table.m, table.n);
        loop assigns built, table.cells[0 .. table.capacity - 1], table.start[0 .. table.m + 1];
        loop variant table.m + 1 - built.diagonals; */
    while (built.diagonals < wanted && slc_lacks_diagonals(built) &&
           slc_diagonal_room(built) <= table.capacity - table.start[built.diagonals]) {
        const int32_t height = write_cells(table, built.diagonals, slc_diagonal_room(built) - 1);
        close_diagonal(table, built.diagonals, height);
        built.tallest = height > built.tallest ? height : built.tallest;
        built.diagonals++;
    }
    /*@ assert exact: \forall integer d, from, to;
            ExactAt(table, d, from, to) ==> ExactAt(built, d, from, to); */
    /*@ assert all: ExactUpTo(built, built.diagonals); */
    /*@ assert shape: ShapeOf(built, built.diagonals); */
    return built;
}
