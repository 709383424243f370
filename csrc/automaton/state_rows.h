/* One row of the LCS table for each state of an automaton, in a window of columns.
 *
 * Cell j of state q is the length of a longest common subsequence of A[0, index) and B[0, j) that
 * leads to q, among the paths that stayed in the windows. Past the window's right edge a row is
 * flat. Only the live states have a row. */
#ifndef SLC_AUTOMATON_STATE_ROWS_H
#define SLC_AUTOMATON_STATE_ROWS_H

#include "../base/problem.h"
#include "automaton.h"
#include "state_step.h"

/* A cell holds its length less an origin. Those below this mean that there is no path: they start
 * at 0, and gain at most 1 in each row of a stride. */
#define SLC_LEAST_CELL (SLC_STRIDE_ROWS + 1)

/* A copy, with no room to spare. It starts zeroed, and its block grows as needed. */
typedef struct {
    int32_t index;
    int32_t left, width; /* the window */
    int32_t origin;
    int32_t count; /* of live states */
    int32_t *live; /* the block: the live states, and then their rows */
    uint16_t *cells;
    size_t bytes;
} slc_saved_states;

/* The part of a copy that matters. */
typedef struct {
    int32_t left, last; /* columns */
    int32_t least, top; /* lengths */
} slc_useful_cells;

typedef struct {
    uint16_t *cells, *spare; /* the next row is written to the spare one */
    const uint16_t *source;  /* during a step: the best cells that lead here, or NULL */
    bool is_live;
} slc_state_row;

typedef struct {
    const slc_pair *pair;
    const slc_automaton *automaton;
    int32_t index, left, width, origin;
    int32_t count;
    int32_t *live, *reached;
    slc_state_row *states;
    int32_t room;      /* columns in each of the arrays below, which share a block */
    uint32_t *symbols; /* of B: the one that ends at each column */
    uint16_t *matches;
    uint16_t *dead; /* all 0 */
    uint16_t *need; /* the caller's, for slc_find_useful_cells */
    uint16_t *best;
} slc_state_rows;

/* `first` becomes row 0. The automaton's moves must be cached. */
bool slc_state_rows_new(const slc_pair *pair, const slc_automaton *automaton, slc_state_rows *rows,
                        slc_saved_states *first);

/* A cell is useful if it reaches rows->need at its column, which must not fall from one to the
 * next. Drops the states that have no such cell, and returns whether any is left. */
bool slc_find_useful_cells(slc_state_rows *rows, slc_saved_states *saved, slc_useful_cells *useful);

/* What slc_find_useful_cells must be told, if a cell needs this length. */
static inline uint16_t slc_cell_for(const slc_saved_states *saved, int32_t length) {
    return (uint16_t)slc_clamp(length - saved->origin, SLC_LEAST_CELL, UINT16_MAX);
}

/* Whether 16 bits hold the cells of the next stride. */
static inline bool slc_fits_cells(const slc_useful_cells *useful) {
    return useful->top - useful->least < UINT16_MAX - SLC_LEAST_CELL - SLC_STRIDE_ROWS;
}

/* Takes the useful cells, in a window that ends with column `right` >= useful->left. */
bool slc_load_states(slc_state_rows *rows, const slc_saved_states *saved,
                     const slc_useful_cells *useful, int32_t right);

/* As far as `index`, which is at most SLC_STRIDE_ROWS past the load. */
bool slc_advance_states(slc_state_rows *rows, int32_t index);

bool slc_save_states(const slc_state_rows *rows, slc_saved_states *saved);

/* The length of the k-th live state at a column that is not left of the window, or -1. */
static inline int32_t slc_saved_length(const slc_saved_states *saved, int32_t k, int32_t column) {
    const int32_t x = slc_min(column - saved->left, saved->width - 1);
    const int32_t cell = saved->cells[(size_t)k * (size_t)saved->width + (size_t)x];
    return cell < SLC_LEAST_CELL ? -1 : saved->origin + cell;
}

#endif
