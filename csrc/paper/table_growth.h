/* One sparse table from nothing to whole: its texts, its first memory, and its growth. */
#ifndef SLC_PAPER_TABLE_GROWTH_H
#define SLC_PAPER_TABLE_GROWTH_H

#include "host_memory.h"

/*@
predicate SameTexts(slc_table t, slc_table u) =
    t.a == u.a && t.b == u.b && t.m == u.m && t.n == u.n;

// The table is exact so far, and its memory is from these pools. An empty table has no cells.
predicate CanGrow(slc_table t, int32_t *cell_pool, int64_t *start_pool) =
    Exact(t) && Writable(t) && IsCut(t.start, t.m + 2, start_pool) &&
    (t.capacity == 0 ? t.diagonals == 0 : IsCut(t.cells, t.capacity, cell_pool));

lemma grown_is_whole: \forall slc_table t, int32_t *cell_pool, int64_t *start_pool;
    CanGrow(t, cell_pool, start_pool) && t.diagonals > t.m - t.tallest ==> Whole(t);
*/

/* Returns a table with no diagonal. On failure, its `start` is NULL. */
/*@ requires sizes: 0 <= m <= STRICLCS_MAX_LENGTH && 0 <= n <= STRICLCS_MAX_LENGTH;
    requires texts: \valid_read(a + (0 .. m - 1)) && \valid_read(b + (0 .. n - 1));
    terminates \true;
    assigns start_pool[0 .. SLC_POOL_ITEMS - 1];
    ensures texts: \result.a == a && \result.b == b && \result.m == m && \result.n == n;
    ensures empty: \result.start != \null ==> CanGrow(\result, cell_pool, start_pool); */
slc_table slc_empty_table(void *host, const uint32_t *a, const uint32_t *b, int32_t m, int32_t n)
    /*@ ghost (int32_t *cell_pool, int64_t *start_pool) */;

/* Extends the table until it has `most` diagonals, or is whole. On failure, its `start` is NULL. */
/*@ requires CanGrow(table, cell_pool, start_pool);
    terminates \true;
    assigns cell_pool[0 .. SLC_POOL_ITEMS - 1], start_pool[0 .. SLC_POOL_ITEMS - 1];
    ensures texts: SameTexts(\result, table);
    ensures exact: \result.start != \null ==> CanGrow(\result, cell_pool, start_pool);
    ensures stops: \result.start != \null ==>
        \result.diagonals >= most || \result.diagonals > \result.m - \result.tallest; */
slc_table slc_extend_table(slc_table_host to, int32_t number, slc_table table, int32_t most)
    /*@ ghost (int32_t *cell_pool, int64_t *start_pool) */;

#endif
