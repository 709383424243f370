/* Backtracking through whichever sparse table holds a flank's cell (section 3.3). */
#include "sparse_witness.h"

#include "../base/witness.h"
#include "sparse_table.h"

static void backtrack(const slc_table *tables, const slc_flank *flank) {
    const int side =
        flank->length >= slc_top_row(&tables[SLC_A], flank->extent[SLC_A]) ? SLC_A : SLC_B;
    const slc_table *table = &tables[side];
    /* A step goes to (s, i - 1) or (s - 1, i - 1). Both are on this diagonal or an earlier one, so
     * every cell read is defined. */
    for (int32_t s = flank->length, i = flank->extent[side]; s > 0; i--) {
        const int32_t j = slc_cell(table, s, i);
        if (s == i || slc_cell(table, s, i - 1) != j) {
            slc_flank_match(flank, s--, side == SLC_A ? i : j, side == SLC_A ? j : i);
        }
    }
}

void slc_backtrack_flanks(const slc_pair *pair, const slc_four_tables *four,
                          const slc_problem *problem) {
    for (int direction = SLC_PREFIX; problem->witness && direction <= SLC_SUFFIX; direction++) {
        const slc_flank flank = slc_flank_of(pair, problem, direction);
        backtrack(four->tables[direction], &flank);
    }
}
