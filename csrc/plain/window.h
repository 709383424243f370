/* A window of one row: the run of words that a pass computes.
 *
 * Rows are A's symbols and columns are B's. Row i has a zero bit wherever L(i, j) grows with j (the
 * paper's f_A), so L(i, j) is a popcount. The suffix direction runs over both strings reversed,
 * with B padded to whole words, so that word w of one direction covers the same columns as word
 * (words - 1 - w) of the other.
 *
 * The invariant of every pass: a value it computes is one that some real alignment achieves, and is
 * exact wherever an optimal path to that cell stayed inside the windows. */
#ifndef SLC_PLAIN_WINDOW_H
#define SLC_PLAIN_WINDOW_H

#include "../base/problem.h"
#include "../rows/step.h"
#include "masks.h"

typedef struct {
    int32_t index;      /* symbols of A read */
    int32_t begin, end; /* the window, in words */
    int32_t base, top;  /* the values at the window's two edges; right of it, the row stays flat */
    int32_t origin;     /* the word that storage[0] holds */
    int32_t capacity;
    uint64_t *storage;
} slc_row;

/* What a pass over one pair needs, in one direction. */
typedef struct {
    slc_context *context;
    const slc_text *a;
    const slc_masks *masks;
    slc_row_step *step;
    int direction;
    int32_t padding; /* the columns that come before B's first symbol */
    int32_t columns; /* the padding plus n */
} slc_pass;

static inline const slc_masks *slc_masks_of(const slc_pair *pair) { return pair->index_of_b; }

slc_pass slc_pass_of(const slc_pair *pair, int direction);

/* Allocates a working row. It has room for every word, so it can be advanced, and its window can
 * move. */
bool slc_row_new(const slc_pass *pass, slc_row *row);
void slc_row_start(const slc_pass *pass, slc_row *row);

/* Makes the working row a copy of `source` with the window [begin, end), in words. The window never
 * begins left of the source's. `row` and `source` may be the same. */
void slc_row_clip(slc_row *row, const slc_row *source, int32_t begin, int32_t end);

/* Like slc_row_clip, with a window that holds every value from `least_value` up, as far as
 * `last_column`. */
void slc_row_frame(slc_row *row, const slc_row *source, int32_t least_value, int32_t last_column);

/* Returns the row's value at a column. Left of the window it returns 0, so it is never too high. */
int32_t slc_row_value(const slc_row *row, int32_t column);

/* Returns the most bytes that a saved row of this many columns takes. */
uint64_t slc_saved_row_bytes(int32_t columns);

/* A slot for a saved row must start zeroed, and grows as needed. slc_row_save allocates nothing if
 * slc_row_reserve has made room. */
bool slc_row_reserve(slc_context *context, slc_row *slot, int32_t words);
bool slc_row_save(slc_context *context, slc_row *slot, const slc_row *row);

static inline const uint64_t *slc_row_words(const slc_row *row) {
    return row->storage + (row->begin - row->origin);
}

/* Whether the row has the same value at column - 1 as at `column`. Neither may be left of the
 * window. */
static inline bool slc_is_flat_before(const slc_row *row, int32_t column) {
    const int32_t word = (column - 1) / SLC_WORD_BITS;
    return word >= row->end ||
           (row->storage[word - row->origin] >> ((column - 1) % SLC_WORD_BITS) & 1);
}

#endif
