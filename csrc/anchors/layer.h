/* A layer is one row of best scores, for the solutions that have passed a given number of anchors.
 *
 * It is a packed row, whose value may also jump at the columns where the last of those anchors can
 * end. A jump of h acts as h columns that match nothing and hold a zero bit each: it absorbs h
 * carries. Left of the first jump there is no solution, and the value is far below 0. */
#ifndef SLC_ANCHORS_LAYER_H
#define SLC_ANCHORS_LAYER_H

#include "../plain/window.h"

#define SLC_LAYER_ROWS 128 /* the most rows that one slc_advance_layer may take */

/* The range of a row's words that is computed. Both edges only move right. */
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
    int32_t first_jump; /* the jumps before this one are left of the window */
    int32_t base, top;  /* the values at the window's edges */
} slc_layer;

/* Makes a layer with a jump at the column in each key's major part. If `keys` is NULL, makes the
 * first layer, which holds plain LCS lengths. */
bool slc_layer_new(const slc_pass *pass, const uint64_t *keys, int32_t count, slc_layer *layer);

static inline bool slc_has_solutions(const slc_layer *layer) { return layer->top >= 0; }

void slc_advance_layer(const slc_pass *pass, slc_layer *layer, slc_window window, int32_t first_row,
                       int32_t rows);

/* Raises the row to each jump's offer, from that jump's column on. Every offer must lie in the
 * window. */
void slc_admit_offers(slc_layer *layer, slc_window window);

/* Folds the window's first word into the layer's base. Call this before the window gives up that
 * word. */
void slc_drop_first_word(slc_layer *layer, slc_window window);

/* A reader gives a layer's values at columns that never go left, in linear time for all of them. */
typedef struct {
    const slc_layer *layer;
    int32_t column, value, next_jump;
} slc_reader;

slc_reader slc_reader_of(const slc_layer *layer, slc_window window);
int32_t slc_read_layer(slc_reader *reader, int32_t column);

#endif
