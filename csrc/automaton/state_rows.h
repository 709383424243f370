/* One row of the LCS table for each state of an automaton, in a window of columns.
 *
 * Cell j of state q is the length of a longest common subsequence of A[0, index) and B[0, j) that
 * leads to q, among the paths that stayed in the windows. Past the window's right edge, a row keeps
 * its last value. Only the live states, which some such path reaches, have a row. */
#ifndef SLC_AUTOMATON_STATE_ROWS_H
#define SLC_AUTOMATON_STATE_ROWS_H

#include "../base/problem.h"
#include "automaton.h"
#include "state_step.h"

/* A cell holds its length minus the row's origin. A cell below this value has no path: such cells
 * are loaded as 0, and gain at most 1 in each row of a stride. */
#define SLC_LEAST_CELL (SLC_STRIDE_ROWS + 1)

/* A compact copy of the live states' rows. Start it zeroed: its block grows as needed. */
typedef struct {
    int32_t index;
    int32_t left, width; /* the window */
    int32_t origin;
    int32_t count; /* the number of live states */
    int32_t *live; /* the start of the block, which holds the live states and then their rows */
    uint16_t *cells;
    size_t bytes;
} slc_saved_states;

/* The range of the useful cells of a copy, as slc_find_useful_cells finds it. */
typedef struct {
    int32_t left, last; /* the first and last useful columns */
    int32_t least, top; /* the least and greatest useful lengths */
} slc_useful_cells;

typedef struct {
    uint16_t *cells, *spare; /* the current row, and the room for the next one */
    /* during a step: the best cells of the states that lead here, or NULL */
    const uint16_t *source;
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
    uint32_t *symbols; /* by column: the symbol of B that ends there */
    uint16_t *matches;
    uint16_t *dead; /* all 0 */
    uint16_t *need; /* the caller fills this in for slc_find_useful_cells */
    uint16_t *best;
} slc_state_rows;

/* Makes the rows for A's empty prefix, and saves them in `first`. The automaton's moves must be
 * cached. */
bool slc_state_rows_new(const slc_pair *pair, const slc_automaton *automaton, slc_state_rows *rows,
                        slc_saved_states *first);

/* A cell of `saved` is useful if it reaches rows->need at its column; the needs must not fall from
 * left to right. Drops the states that have no useful cell. If any state is left, sets *useful and
 * returns true. */
bool slc_find_useful_cells(slc_state_rows *rows, slc_saved_states *saved, slc_useful_cells *useful);

/* Converts a length to the units of the copy's cells, for an entry of rows->need. */
static inline uint16_t slc_cell_for(const slc_saved_states *saved, int32_t length) {
    return (uint16_t)slc_clamp(length - saved->origin, SLC_LEAST_CELL, UINT16_MAX);
}

/* Whether 16 bits hold the cells of the next stride. */
static inline bool slc_fits_cells(const slc_useful_cells *useful) {
    return useful->top - useful->least < UINT16_MAX - SLC_LEAST_CELL - SLC_STRIDE_ROWS;
}

/* Loads the copy's useful cells into `rows`, in a window from column useful->left to column
 * `right`, which must not be less. */
bool slc_load_states(slc_state_rows *rows, const slc_saved_states *saved,
                     const slc_useful_cells *useful, int32_t right);

/* Advances the rows to row `index`, which is at most SLC_STRIDE_ROWS past the row that was
 * loaded. */
bool slc_advance_states(slc_state_rows *rows, int32_t index);

bool slc_save_states(const slc_state_rows *rows, slc_saved_states *saved);

/* Returns the length in the k-th live state's row at this column, or -1 if no path leads there. The
 * column must not be left of the window. */
static inline int32_t slc_saved_length(const slc_saved_states *saved, int32_t k, int32_t column) {
    const int32_t x = slc_min(column - saved->left, saved->width - 1);
    const int32_t cell = saved->cells[(size_t)k * (size_t)saved->width + (size_t)x];
    return cell < SLC_LEAST_CELL ? -1 : saved->origin + cell;
}

#endif
