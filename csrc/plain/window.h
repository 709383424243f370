/* A window of one row.
 *
 * Rows are A's symbols and columns are B's. Column i of f_A is the set of zero bits of row i, so
 * L(i, j) is a popcount. The suffix direction runs over both strings reversed, with B padded to
 * whole words, so that word w of one direction covers the same columns as word (words - 1 - w) of
 * the other.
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
    int32_t base, top;  /* the values at its two edges; past the right one the row stays flat */
    int32_t origin;     /* the word that storage[0] holds */
    int32_t capacity;
    uint64_t *storage;
} slc_row;

/* One direction through one pair. */
typedef struct {
    slc_context *context;
    const slc_text *a;
    const slc_masks *masks;
    slc_row_step *step;
    int direction;
    int32_t padding; /* the columns before B's first */
    int32_t columns; /* with them */
} slc_pass;

static inline const slc_masks *slc_masks_of(const slc_pair *pair) { return pair->index_of_b; }

slc_pass slc_pass_of(const slc_pair *pair, int direction);

/* A working row has room for every word, so its window can move and it can be advanced. */
bool slc_row_new(const slc_pass *pass, slc_row *row);
void slc_row_start(const slc_pass *pass, slc_row *row);

/* Makes a working row the source with another window, which cannot begin further left. The two may
 * be the same row. */
void slc_row_clip(slc_row *row, const slc_row *source, int32_t begin, int32_t end);

/* The same with the least window that has every value from `least_value` up, as far as a column. */
void slc_row_frame(slc_row *row, const slc_row *source, int32_t least_value, int32_t last_column);

/* Never too high: left of the window it is 0. */
int32_t slc_row_value(const slc_row *row, int32_t column);

/* The most that saving a row of this many columns takes. */
uint64_t slc_saved_row_bytes(int32_t columns);

/* A slot starts zeroed, and grows as needed. Saving allocates nothing if room was reserved. */
bool slc_row_reserve(slc_context *context, slc_row *slot, int32_t words);
bool slc_row_save(slc_context *context, slc_row *slot, const slc_row *row);

static inline const uint64_t *slc_row_words(const slc_row *row) {
    return row->storage + (row->begin - row->origin);
}

/* Whether the value is the same one column to the left, which must not be left of the window. */
static inline bool slc_is_flat_before(const slc_row *row, int32_t column) {
    const int32_t word = (column - 1) / SLC_WORD_BITS;
    return word >= row->end ||
           (row->storage[word - row->origin] >> ((column - 1) % SLC_WORD_BITS) & 1);
}

#endif
