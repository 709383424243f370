/* The definitions that the ACSL contracts use. There is no C here, and no axiom. */
#ifndef SLC_SPARSE_TABLE_LOGIC_H
#define SLC_SPARSE_TABLE_LOGIC_H

/*@
logic integer Height(slc_table t, integer d) = t.start[d + 1] - t.start[d] - 1;

logic integer TopRow(slc_table t, integer i) = i < t.diagonals ? 0 : i - t.diagonals + 1;

logic integer F(slc_table t, integer s, integer i) =
    s <= Height(t, i - s) ? t.cells[t.start[i - s] + s] : SLC_INFINITE;

// The diagonals lie end to end inside the cells, and none is taller than its sequences allow.
predicate Shape(slc_table t) =
    0 <= t.m <= STRICLCS_MAX_LENGTH && 0 <= t.n <= STRICLCS_MAX_LENGTH &&
    0 <= t.diagonals <= t.m + 1 && 0 <= t.tallest <= t.m &&
    0 <= t.start[t.diagonals] <= t.capacity <= 0x1000000000000000 &&
    \valid_read(t.start + (0 .. t.m + 1)) && \valid_read(t.cells + (0 .. t.capacity - 1)) &&
    \forall integer d; 0 <= d < t.diagonals ==>
        0 <= t.start[d] < t.start[d + 1] <= t.start[t.diagonals] && Height(t, d) <= t.m - d;

predicate Writable(slc_table t) =
    \valid(t.start + (0 .. t.m + 1)) && \valid(t.cells + (0 .. t.capacity - 1)) &&
    \valid_read(t.a + (0 .. t.m - 1)) && \valid_read(t.b + (0 .. t.n - 1));

predicate Positions(int32_t *cells, integer from, integer to, integer n) =
    \forall integer k; from <= k < to ==> 0 <= cells[k] <= n;

// The paper's recurrence: value = min(left, the first position after `above` that holds the
// symbol). Positions count from 1, and n + 1 stands for infinity.
predicate Recurrence(uint32_t *b, integer symbol, integer above, integer left, integer value) =
    value <= left && (value == left || (above < value && b[value - 1] == symbol)) &&
    \forall integer p; above < p < value ==> b[p - 1] != symbol;

// A column of f_A rises with its row. The lookups' answers rest on this; their safety does not.
predicate Rising(slc_table t, integer i) =
    \forall integer s, u; TopRow(t, i) <= s <= u <= i ==> F(t, s, i) <= F(t, u, i);

predicate LargestRow(slc_table t, integer i, integer j, integer row) =
    (row == SLC_NO_ROW || (TopRow(t, i) <= row <= i && F(t, row, i) <= j)) &&
    \forall integer s; row < s <= i && TopRow(t, i) <= s ==> F(t, s, i) > j;
*/

#endif
