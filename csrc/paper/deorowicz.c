/* Deorowicz's algorithm, the baseline: L and S in full, and every pair of intervals. */
#include "deorowicz.h"

#include "../base/bits.h"
#include "../base/memory.h"
#include "../base/progress.h"
#include "../base/witness.h"

typedef struct slc_full_tables {
    int32_t *cells
        [2]; /* by direction: m + 1 rows of n + 1; the suffix direction is over the reversed pair */
    size_t stride;
} slc_full_tables;

static const int32_t *row_of(const slc_full_tables *full, int direction, int32_t i) {
    return full->cells[direction] + (size_t)i * full->stride;
}

static void fill_row(const int32_t *above, int32_t *row, uint32_t symbol, const uint32_t *b,
                     int32_t n) {
    int32_t left = row[0] = 0;
    for (int32_t j = 1; j <= n; j++) {
        left = slc_max(left, slc_max(above[j], above[j - 1] + (b[j - 1] == symbol)));
        row[j] = left;
    }
}

static bool fill_direction(const slc_pair *pair, const slc_full_tables *full, int direction) {
    const slc_text *a = pair->texts[SLC_A];
    const int32_t n = pair->texts[SLC_B]->length;
    const size_t stride = full->stride;
    uint32_t *b = slc_widen(pair->context, pair->texts[SLC_B], direction == SLC_SUFFIX);
    int32_t *row = full->cells[direction];
    if (!b) {
        return false;
    }
    for (int32_t j = 0; j <= n; j++) {
        row[j] = 0;
    }
    slc_begin_stage(pair->context, 0.4 * direction, 0.4 * (direction + 1));
    for (int32_t i = 0; i < a->length; i++, row += stride) {
        fill_row(row, row + stride, slc_symbol(a, direction == SLC_PREFIX ? i : a->length - 1 - i),
                 b, n);
        if (!slc_tick(pair->context, 2 * (uint64_t)stride, i, a->length)) {
            return false;
        }
    }
    slc_free(pair->context, b);
    return true;
}

static bool build_full_tables(slc_pair *pair) {
    slc_context *context = pair->context;
    const uint64_t stride = (uint64_t)pair->texts[SLC_B]->length + 1;
    const uint64_t cells = ((uint64_t)pair->texts[SLC_A]->length + 1) * stride;
    slc_full_tables *full = pair->kept = slc_allocate(context, 1, sizeof *full);
    int32_t *both = full ? slc_allocate(context, 2 * cells, sizeof *both) : NULL;
    if (!both) {
        return false;
    }
    full->cells[SLC_PREFIX] = both;
    full->cells[SLC_SUFFIX] = both + cells;
    full->stride = (size_t)stride;
    context->stats.cells_stored += 2 * cells;
    return fill_direction(pair, full, SLC_PREFIX) && fill_direction(pair, full, SLC_SUFFIX);
}

static void backtrack_full_tables(const slc_full_tables *full, const slc_flank *flank) {
    int32_t i = flank->extent[SLC_A];
    int32_t j = flank->extent[SLC_B];
    for (int32_t s = flank->length; s > 0;) {
        if (row_of(full, flank->direction, i - 1)[j] == s) {
            i--;
        } else if (row_of(full, flank->direction, i)[j - 1] == s) {
            j--;
        } else {
            slc_flank_match(flank, s--, i--, j--);
        }
    }
}

bool slc_deorowicz(slc_pair *pair, slc_problem *problem) {
    slc_context *context = pair->context;
    const slc_intervals *of_a = &problem->intervals[SLC_A];
    const slc_intervals *of_b = &problem->intervals[SLC_B];
    const int32_t n = pair->texts[SLC_B]->length;
    if (!pair->kept && !build_full_tables(pair)) {
        return false;
    }
    slc_begin_stage(context, 0.8, 1);
    for (int32_t x = 0; x < of_a->count; x++) {
        const int32_t *prefixes = row_of(pair->kept, SLC_PREFIX, of_a->items[x].begin);
        const int32_t *suffixes =
            row_of(pair->kept, SLC_SUFFIX, pair->texts[SLC_A]->length - of_a->items[x].end);
        for (int32_t y = 0; y < of_b->count; y++) {
            slc_offer(problem, x, y, prefixes[of_b->items[y].begin],
                      suffixes[n - of_b->items[y].end]);
        }
        context->stats.candidates_scored += (uint64_t)of_b->count;
        context->stats.cells_read += 2 * (uint64_t)of_b->count;
        if (!slc_tick(context, 4 * (uint64_t)of_b->count, x, of_a->count)) {
            return false;
        }
    }
    for (int direction = SLC_PREFIX; problem->witness && direction <= SLC_SUFFIX; direction++) {
        const slc_flank flank = slc_flank_of(pair, problem, direction);
        backtrack_full_tables(pair->kept, &flank);
    }
    return true;
}
