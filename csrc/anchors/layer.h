/* One row of best scores, for the solutions that have passed some of the anchors.
 *
 * It is a packed row whose value may also jump, at the columns where an anchor can end. A jump of h
 * acts as h columns that match nothing and hold a zero bit each: it absorbs h carries. Left of the
 * first jump there is no solution, and the value is far below 0. */
#ifndef SLC_ANCHORS_LAYER_H
#define SLC_ANCHORS_LAYER_H

#include "../plain/window.h"

#define SLC_LAYER_ROWS 128 /* the most in one advance */

/* In words. Both edges only move right. */
typedef struct {
    int32_t begin, end;
} slc_window;

typedef struct {
    int32_t column;
    int32_t height;
    int32_t offer; /* a value for slc_admit_offers, or -1 */
} slc_jump;

typedef struct {
    uint64_t *words;
    slc_jump *jumps; /* by column */
    int32_t jump_count;
    int32_t first_jump; /* those before it are left of the window */
    int32_t base, top;  /* the values at the window's edges */
} slc_layer;

/* With a jump for each key's major part. Without keys, it is the row of plain LCS lengths. */
bool slc_layer_new(const slc_pass *pass, const uint64_t *keys, int32_t count, slc_layer *layer);

static inline bool slc_has_solutions(const slc_layer *layer) { return layer->top >= 0; }

void slc_advance_layer(const slc_pass *pass, slc_layer *layer, slc_window window, int32_t first_row,
                       int32_t rows);

/* Raises the row to each offer, from its column on. They must lie in the window. */
void slc_admit_offers(slc_layer *layer, slc_window window);

/* To be called before the window gives up its first word. */
void slc_drop_first_word(slc_layer *layer, slc_window window);

/* Reads values from left to right, in linear time for all. */
typedef struct {
    const slc_layer *layer;
    int32_t column, value, next_jump;
} slc_reader;

slc_reader slc_reader_of(const slc_layer *layer, slc_window window);
int32_t slc_read_layer(slc_reader *reader, int32_t column);

#endif
