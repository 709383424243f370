/* Seaweed combing (Tiskin, 2008). A seaweed enters at each row and each column. Two that meet in a
 * cell cross, unless it is a match or they have crossed before. A window's LCS is then its width,
 * less the seaweeds that both enter and leave by its columns. */
#include "seaweeds.h"

#include "../base/bits.h"
#include "../base/memory.h"
#include "../base/progress.h"
#include "../base/targets.h"

/* A seaweed is named by the column at which it entered. Seaweeds that entered at a row need not be
 * told apart, and share this name. */
#define FROM_A_ROW (-1)

/* The cells of an antidiagonal are independent, so compilers make this a vector loop. */
static inline void comb_cells(int32_t *SLC_RESTRICT across, int32_t *SLC_RESTRICT down,
                              const uint32_t *SLC_RESTRICT a, const uint32_t *SLC_RESTRICT b,
                              int32_t count) {
    for (int32_t x = 0; x < count; x++) {
        const int32_t turns = -((a[x] == b[x]) | (across[x] > down[x])) & (across[x] ^ down[x]);
        across[x] ^= turns;
        down[x] ^= turns;
    }
}

SLC_FOR_AVX2 static void comb_cells_avx2(int32_t *across, int32_t *down, const uint32_t *a,
                                         const uint32_t *b, int32_t count) {
    comb_cells(across, down, a, b, count);
}

typedef struct {
    slc_context *context;
    const uint32_t *symbols;
    int32_t columns;
    int32_t *across, *down;
} seaweed_grid;

/* Combs one strip of rows across all the columns. `a` has the strip's symbols, last first. */
static bool comb_strip(const seaweed_grid *grid, const uint32_t *a, int32_t rows) {
    for (int32_t x = 0; x < rows; x++) {
        grid->across[x] = FROM_A_ROW;
    }
    for (int32_t shift = 1 - rows; shift < grid->columns; shift++) {
        const int32_t x = slc_max(0, -shift);
        const int32_t count = slc_min(rows, grid->columns - shift) - x;
        (slc_has_avx2(grid->context) ? comb_cells_avx2 : comb_cells)(
            grid->across + x, grid->down + (x + shift), a + x, grid->symbols + (x + shift), count);
        if (!slc_spend(grid->context, (uint64_t)count / 8 + 1)) {
            return false;
        }
    }
    return true;
}

int32_t *slc_lcs_of_windows(slc_context *context, const slc_text *a, const slc_text *text,
                            int32_t width) {
    const int32_t windows = text->length - width + 1;
    const int32_t strip = context->probe.block_rows * SLC_BLOCKS_PER_SEAWEED_STRIP;
    int32_t *lengths = slc_allocate_zeroed(context, (uint64_t)windows + 1, sizeof *lengths);
    const uint64_t mark = slc_mark(context);
    const uint32_t *reversed = lengths ? slc_widen(context, a, true) : NULL;
    const uint32_t *symbols = reversed ? slc_widen(context, text, false) : NULL;
    int32_t *down =
        symbols ? slc_allocate(context, (uint64_t)text->length + (uint64_t)strip, sizeof *down)
                : NULL;
    if (!down) {
        return NULL;
    }
    const seaweed_grid grid = {context, symbols, text->length, down + text->length, down};
    for (int32_t j = 0; j < text->length; j++) {
        down[j] = j;
    }
    for (int32_t left = a->length; left > 0; left -= strip) {
        const int32_t rows = slc_min(left, strip);
        const double done = 1 - (double)left / a->length;
        slc_begin_stage(context, done, done);
        if (!comb_strip(&grid, reversed + (left - rows), rows)) {
            return NULL;
        }
    }
    /* A seaweed takes 1 from a run of consecutive windows. Mark the run's two ends; the prefix sums
     * below then give the lengths. */
    for (int32_t j = 0; j < text->length; j++) {
        const int32_t first = slc_max(0, j - width + 1);
        if (first <= down[j]) {
            lengths[first]--;
            lengths[slc_min(down[j] + 1, windows)]++;
        }
    }
    for (int32_t k = 0; k < windows; k++) {
        lengths[k] += k > 0 ? lengths[k - 1] : width;
    }
    slc_release(context, mark);
    return lengths;
}
