/* Allocation and work counters for Algorithm I's proved code.
 *
 * This module is NOT proved; the proof assumes these contracts, none of which mentions the answer.
 * Here "assigns \nothing" means that a function writes nothing that the proved code reads.
 *
 * The prover cannot model allocation, so each block is treated as part of a ghost array, its pool.
 * There is one pool for each use; this only says that different uses do not overlap. A function
 * that takes memory returns NULL on failure. */
#ifndef SLC_PAPER_HOST_MEMORY_H
#define SLC_PAPER_HOST_MEMORY_H

#include <stdbool.h>

#include "sparse_table_logic.h"

#define SLC_POOL_ITEMS 0x1000000000000000

/*@
predicate IsCut(int32_t *block, integer count, int32_t *pool) =
    \base_addr(block) == \base_addr(pool) &&
    pool <= block && block + count <= pool + SLC_POOL_ITEMS;
predicate IsCut(uint32_t *block, integer count, uint32_t *pool) =
    \base_addr(block) == \base_addr(pool) &&
    pool <= block && block + count <= pool + SLC_POOL_ITEMS;
predicate IsCut(int64_t *block, integer count, int64_t *pool) =
    \base_addr(block) == \base_addr(pool) &&
    pool <= block && block + count <= pool + SLC_POOL_ITEMS;
predicate IsCut(striclcs_interval *block, integer count, striclcs_interval *pool) =
    \base_addr(block) == \base_addr(pool) &&
    pool <= block && block + count <= pool + SLC_POOL_ITEMS;
*/

/* ---- `host` is the call's context. ---- */

/*@ requires 0 <= count;
    terminates \true;
    assigns \nothing;
    ensures \result != \null ==>
        \valid(\result + (0 .. count - 1)) && IsCut(\result, count, pool); */
striclcs_interval *slc_paper_takes_intervals(void *host, int32_t count)
    /*@ ghost (striclcs_interval *pool) */;

/*@ requires 0 <= count;
    terminates \true;
    assigns \nothing;
    ensures \result != \null ==>
        \valid(\result + (0 .. count - 1)) && IsCut(\result, count, pool); */
int32_t *slc_paper_takes_positions(void *host, int32_t count) /*@ ghost (int32_t *pool) */;

/*@ requires 0 <= count;
    terminates \true;
    assigns \nothing;
    ensures \result != \null ==>
        \valid(\result + (0 .. count - 1)) && IsCut(\result, count, pool); */
uint32_t *slc_paper_takes_symbols(void *host, int32_t count) /*@ ghost (uint32_t *pool) */;

/*@ requires 0 <= count;
    terminates \true;
    assigns \nothing;
    ensures \result != \null ==>
        \valid(\result + (0 .. count - 1)) && IsCut(\result, count, pool); */
int64_t *slc_paper_takes_starts(void *host, int32_t count) /*@ ghost (int64_t *pool) */;

/* Frees positions or cells, which may be NULL. */
/*@ terminates \true;
    assigns \nothing; */
void slc_paper_gives_back(void *host, int32_t *block);

/* Returns how many steps, of `cells` cells each, may run between two checks for cancellation. */
/*@ requires 0 < cells;
    terminates \true;
    assigns \nothing;
    ensures 0 < \result <= STRICLCS_MAX_LENGTH; */
int32_t slc_paper_steps_per_tick(int32_t cells);

/* Counts work that does not advance the progress. Returns false if the caller cancels. */
/*@ terminates \true;
    assigns \nothing; */
bool slc_paper_spends(void *host, int64_t work);

/*@ terminates \true;
    assigns \nothing; */
void slc_paper_counts_sweep(void *host, int64_t reads, int32_t pairs);

/* ---- `keeper` holds a copy of each table's fields, from which it foresees their memory. The
 * tables are numbered 0 to 3: F_A, F_B, and the same two of the reversed pair. ---- */

typedef struct {
    void *host;
    void *keeper;
} slc_table_host;

typedef struct {
    int32_t *cells;
    int64_t capacity;
} slc_cell_block;

/* Allocates at least `least` cells, for a table that has outgrown its present block. */
/*@ requires 0 < least;
    terminates \true;
    assigns \nothing;
    ensures valid: \result.cells != \null ==> least <= \result.capacity <= SLC_POOL_ITEMS &&
        \valid(\result.cells + (0 .. \result.capacity - 1));
    ensures apart: \result.cells != \null ==> IsCut(\result.cells, \result.capacity, pool) &&
        \separated(\result.cells + (0 .. \result.capacity - 1),
                   table.cells + (0 .. table.capacity - 1)); */
slc_cell_block slc_paper_takes_cells(void *keeper, int32_t number, slc_table table, int64_t least)
    /*@ ghost (int32_t *pool) */;

/*@ terminates \true;
    assigns \nothing; */
void slc_paper_begins_table(void *keeper, int32_t number);

/* Counts the work of a table's latest diagonals. Returns false if the caller cancels. */
/*@ terminates \true;
    assigns \nothing; */
bool slc_paper_builds_on(void *keeper, slc_table table, int32_t added);

/* Keeps the table, and counts the cells that it has gained. */
/*@ terminates \true;
    assigns \nothing; */
void slc_paper_ends_table(void *keeper, int32_t number, slc_table table, int64_t gained);

#endif
