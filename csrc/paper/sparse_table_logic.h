/* A sparse table's fields, and the definitions that its ACSL contracts use. There is no axiom. */
#ifndef SLC_SPARSE_TABLE_LOGIC_H
#define SLC_SPARSE_TABLE_LOGIC_H

#include "lcs_logic.h"

#define SLC_INFINITE STRICLCS_CELL_INFINITE
#define SLC_NO_ROW (-1)

typedef struct {
    const uint32_t *a; /* the table's own sequence: its symbols are the columns */
    const uint32_t *b;
    int32_t m, n;
    int32_t diagonals; /* how many are built so far */
    int32_t tallest;   /* the greatest height of a diagonal: l, once the table is whole */
    int32_t *cells;
    int64_t capacity; /* the length of `cells` */
    int64_t *start;   /* m + 2 entries: diagonal d is cells[start[d]] ... cells[start[d + 1] - 1] */
} slc_table;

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

// j is f_A(s, i): the least column with L(i, j) >= s, or n + 1 if there is none.
predicate IsLeast(uint32_t *a, uint32_t *b, integer n, integer s, integer i, integer j) =
    0 <= j <= n + 1 && (j <= n ==> L(a, b, i, j) >= s) && (j > 0 ==> L(a, b, i, j - 1) < s);

// cells[from] to cells[to - 1] are finite, and are the top of diagonal d.
predicate Diagonal(slc_table t, integer d, integer from, integer to) =
    \forall integer k; from <= k < to ==>
        t.cells[k] <= t.n && IsLeast(t.a, t.b, t.n, k - from, k - from + d, t.cells[k]);

// After `count` cells, diagonal d is infinite or has run out of A.
predicate Ends(slc_table t, integer d, integer count) =
    count + d <= t.m ==> L(t.a, t.b, count + d, t.n) < count;

predicate ExactAt(slc_table t, integer d, integer from, integer to) =
    Diagonal(t, d, from, to) && Ends(t, d, to - from);

// The first `diagonals` diagonals hold f_A. The formula has e in place of d + 1, so that a prover's
// use of it for one diagonal does not trigger it for the next.
predicate ExactUpTo(slc_table t, integer diagonals) =
    \forall integer d, e; 0 <= d < e <= diagonals && e <= d + 1 ==>
        ExactAt(t, d, t.start[d], t.start[e]);

predicate Exact(slc_table t) =
    Shape(t) && ExactUpTo(t, t.diagonals) && t.tallest <= L(t.a, t.b, t.m, t.n);

// The table is all of F_A.
predicate Whole(slc_table t) = Exact(t) && t.diagonals > t.m - t.tallest;

predicate SameMemory(slc_table t, slc_table u) =
    t.a == u.a && t.b == u.b && t.m == u.m && t.n == u.n && t.cells == u.cells &&
    t.capacity == u.capacity && t.start == u.start;
*/

#endif
