#include "table_growth.h"

#include "sparse_table.h"

slc_table slc_empty_table(void *host, const uint32_t *a, const uint32_t *b, int32_t m, int32_t n)
/*@ ghost (int32_t *cell_pool, int64_t *start_pool) */ {
    slc_table table = {a, b, m, n, 0, 0, NULL, 0, NULL};
    table.start = slc_paper_takes_starts(host, m + 2) /*@ ghost (start_pool) */;
    if (table.start) {
        table.start[0] = 0;
    }
    /*@ ghost slc_lemma_bounds(a, b, m, n); */
    return table;
}

/* Returns false if the caller cancels. */
/*@ requires 0 <= count <= 0x1000000000000000;
    requires \valid(to + (0 .. count - 1)) && \valid_read(from + (0 .. count - 1));
    requires \separated(to + (0 .. count - 1), from + (0 .. count - 1));
    terminates \true;
    assigns to[0 .. count - 1];
    ensures copied: \result ==> \forall integer k; 0 <= k < count ==> to[k] == \old(from[k]); */
static bool copy_cells(void *host, int32_t *to, const int32_t *from, int64_t count) {
    const int32_t stride = slc_paper_steps_per_tick(1);
    int64_t done = 0;
    /*@ loop invariant 0 <= done <= count;
        loop invariant copied: \forall integer k; 0 <= k < done ==> to[k] == \at(from[k], Pre);
        loop assigns done, to[0 .. count - 1];
        loop variant count - done; */
    while (done < count) {
        const int64_t end = count - done < stride ? count : done + stride;
        /*@ loop invariant done <= next <= end;
            loop invariant copied: \forall integer k; 0 <= k < next ==> to[k] == \at(from[k], Pre);
            loop assigns next, to[0 .. count - 1];
            loop variant end - next; */
        for (int64_t next = done; next < end; next++) {
            /*@ assert unmoved: from[next] == \at(from[\at(next, Here)], Pre); */
            to[next] = from[next];
        }
        if (!slc_paper_spends(host, end - done)) {
            return false;
        }
        done = end;
    }
    return true;
}

/* Moves the table to cells with room for its next diagonal. On failure, its `start` is NULL. */
/*@ requires CanGrow(table, cell_pool, start_pool) && table.diagonals <= table.m;
    terminates \true;
    assigns cell_pool[0 .. SLC_POOL_ITEMS - 1];
    ensures same: SameTexts(\result, table) && \result.diagonals == table.diagonals &&
        \result.tallest == table.tallest;
    ensures exact: \result.start != \null ==> CanGrow(\result, cell_pool, start_pool);
    ensures room: \result.start != \null ==> \min(table.m - table.diagonals, table.n) <
        \result.capacity - \result.start[table.diagonals]; */
static slc_table move_to_more_cells(slc_table_host to, int32_t number, slc_table table)
/*@ ghost (int32_t *cell_pool, int64_t *start_pool) */ {
    const int64_t used = table.start[table.diagonals];
    const slc_cell_block block = slc_paper_takes_cells(
        to.keeper, number, table, used + slc_diagonal_room(table)) /*@ ghost (cell_pool) */;
    slc_table moved = table;
    if (!block.cells || !copy_cells(to.host, block.cells, table.cells, used)) {
        moved.start = NULL;
        return moved;
    }
    slc_paper_gives_back(to.host, table.cells);
    moved.cells = block.cells;
    moved.capacity = block.capacity;
    /*@ assert shape: Shape(moved); */
    /*@ assert before: \forall integer d; 0 <= d <= table.diagonals ==>
            0 <= table.start[d] <= used; */
    /*@ assert still: \forall integer d, begin, end; 0 <= begin && end <= used &&
            ExactAt{Pre}(table, d, begin, end) ==> ExactAt(moved, d, begin, end); */
    /*@ assert all: ExactUpTo(moved, moved.diagonals); */
    return moved;
}

/* Adds one batch of diagonals, up to `most` in all. On failure, the table's `start` is NULL. */
/*@ requires CanGrow(table, cell_pool, start_pool);
    requires table.diagonals < most && table.diagonals <= table.m - table.tallest;
    terminates \true;
    assigns cell_pool[0 .. SLC_POOL_ITEMS - 1], start_pool[0 .. SLC_POOL_ITEMS - 1];
    ensures texts: SameTexts(\result, table);
    ensures exact: \result.start != \null ==> CanGrow(\result, cell_pool, start_pool);
    ensures further: \result.start != \null ==> \result.diagonals > table.diagonals; */
static slc_table advance_table(slc_table_host to, int32_t number, slc_table table, int32_t most)
/*@ ghost (int32_t *cell_pool, int64_t *start_pool) */ {
    slc_table roomy = table;
    if (slc_diagonal_room(table) > table.capacity - table.start[table.diagonals]) {
        roomy = move_to_more_cells(to, number, table) /*@ ghost (cell_pool, start_pool) */;
        if (!roomy.start) {
            return roomy;
        }
    }
    /*@ assert roomy: CanGrow(roomy, cell_pool, start_pool) && roomy.capacity > 0; */
    const int32_t stride = slc_paper_steps_per_tick(table.n + 1);
    const slc_table built =
        slc_table_build(roomy, most - table.diagonals < stride ? most : table.diagonals + stride);
    /*@ assert built: CanGrow(built, cell_pool, start_pool); */
    return built;
}

slc_table slc_extend_table(slc_table_host to, int32_t number, slc_table table, int32_t most)
/*@ ghost (int32_t *cell_pool, int64_t *start_pool) */ {
    const int64_t stored = table.start[table.diagonals];
    slc_table built = table;
    slc_paper_begins_table(to.keeper, number);
    /*@ loop invariant texts: SameTexts(built, table);
        loop invariant exact: CanGrow(built, cell_pool, start_pool);
        loop assigns built, cell_pool[0 .. SLC_POOL_ITEMS - 1], start_pool[0 .. SLC_POOL_ITEMS - 1];
        loop variant table.m + 1 - built.diagonals; */
    while (built.diagonals < most && slc_lacks_diagonals(built)) {
        const int32_t before = built.diagonals;
        built = advance_table(to, number, built, most) /*@ ghost (cell_pool, start_pool) */;
        if (!built.start || !slc_paper_builds_on(to.keeper, built, built.diagonals - before)) {
            built.start = NULL;
            return built;
        }
    }
    slc_paper_ends_table(to.keeper, number, built, built.start[built.diagonals] - stored);
    return built;
}
