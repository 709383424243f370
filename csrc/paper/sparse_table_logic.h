/* A sparse table's fields, and the definitions that its ACSL contracts use. There is no axiom. */
#ifndef SLC_SPARSE_TABLE_LOGIC_H
#define SLC_SPARSE_TABLE_LOGIC_H

#include "../striclcs.h"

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

/* Nothing is known of these two, so what is proved of one cell is proved of all. The provers do far
 * better with that than with a quantifier. */
/*@ ghost extern const int any_diagonal, any_row; */

/*@
logic integer Height(slc_table t, integer d) = t.start[d + 1] - t.start[d] - 1;

logic integer TopRow(slc_table t, integer i) = i < t.diagonals ? 0 : i - t.diagonals + 1;

logic integer F(slc_table t, integer s, integer i) =
    s <= Height(t, i - s) ? t.cells[t.start[i - s] + s] : SLC_INFINITE;

// The diagonals lie end to end inside the cells, and none is taller than its sequences allow.
predicate ShapeOf(slc_table t, integer diagonals) =
    0 <= t.m <= STRICLCS_MAX_LENGTH && 0 <= t.n <= STRICLCS_MAX_LENGTH &&
    0 <= diagonals <= t.m + 1 && 0 <= t.start[diagonals] <= t.capacity <= 0x1000000000000000 &&
    \valid_read(t.start + (0 .. t.m + 1)) && \valid_read(t.cells + (0 .. t.capacity - 1)) &&
    \forall integer d, e; 0 <= d < e <= diagonals ==>
        0 <= t.start[d] < t.start[e] && (e <= d + 1 ==> t.start[e] - t.start[d] - 1 <= t.m - d);

predicate Shape(slc_table t) = ShapeOf(t, t.diagonals) && 0 <= t.tallest <= t.m;

predicate Writable(slc_table t) =
    \valid(t.start + (0 .. t.m + 1)) && \valid(t.cells + (0 .. t.capacity - 1)) &&
    \valid_read(t.a + (0 .. t.m - 1)) && \valid_read(t.b + (0 .. t.n - 1));

predicate Positions(int32_t *cells, integer from, integer to, integer n) =
    \forall integer k; from <= k < to ==> 0 <= cells[k] <= n;

// The paper's recurrence: value = min(left, the first position after `above` that holds the
// symbol). Positions count from 1, and n + 1 stands for infinity.
predicate Recurrence(uint32_t *b, integer symbol, integer above, integer left, integer value) =
    value <= left && (value == left || (above < value && b[value - 1] == symbol)) &&
    \forall integer p; above <= p < value - 1 ==> b[p] != symbol;

logic integer At(slc_table t, integer d, integer s) = t.cells[t.start[d] + s];

// Cell s + 1 of diagonal d, with n + 1 for one that is past the diagonal's end.
logic integer Below(slc_table t, integer d, integer s) =
    0 <= d && s < Height(t, d) ? At(t, d, s + 1) : t.n + 1;

// Cell s + 1 of diagonal d follows from the one above it and the one to its left. So does the
// infinity after the last cell, unless the diagonal ends with A or with B.
predicate FollowsUpTo(slc_table t, integer d, integer height, integer s) =
    0 <= d && 0 <= s <= height && s < \min(t.m - d, t.n) ==>
        At(t, d, 0) == 0 &&
        Recurrence(t.b, t.a[d + s], At(t, d, s), Below(t, d - 1, s),
                   s < height ? At(t, d, s + 1) : t.n + 1);

predicate Follows(slc_table t, integer d, integer s) = FollowsUpTo(t, d, Height(t, d), s);

predicate Sound(slc_table t, integer diagonals) =
    Positions(t.cells, 0, t.start[diagonals], t.n) &&
    (any_diagonal < diagonals ==> Follows(t, any_diagonal, any_row));

predicate Before(slc_table t, integer d, integer e) =
    0 <= t.start[d] < t.start[d + 1] <= t.start[e];

predicate Unmoved{K, L}(slc_table t, integer d) =
    \at(t.start[d], L) == \at(t.start[d], K) && \at(t.start[d + 1], L) == \at(t.start[d + 1], K) &&
    Height{L}(t, d) == Height{K}(t, d);

predicate Kept{K, L}(slc_table t, integer d, integer s) =
    0 <= s <= Height{K}(t, d) ==> At{L}(t, d, s) == At{K}(t, d, s);

predicate SameMemory(slc_table t, slc_table u) =
    t.a == u.a && t.b == u.b && t.m == u.m && t.n == u.n && t.cells == u.cells &&
    t.capacity == u.capacity && t.start == u.start;

// A column of f_A rises with its row. The lookups' answers rest on this; their safety does not.
predicate Rising(slc_table t, integer i) =
    \forall integer s, u; TopRow(t, i) <= s <= u <= i ==> F(t, s, i) <= F(t, u, i);

predicate LargestRow(slc_table t, integer i, integer j, integer row) =
    (row == SLC_NO_ROW || (TopRow(t, i) <= row <= i && F(t, row, i) <= j)) &&
    \forall integer s; row < s <= i && TopRow(t, i) <= s ==> F(t, s, i) > j;
*/

#endif
