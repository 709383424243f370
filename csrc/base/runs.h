/* Runs of equal symbols in two texts of one width, compared a word or a vector at a time. What
 * is read depends on the limits alone, so a text that changes meanwhile can only spoil the
 * count. */
#ifndef SLC_BASE_RUNS_H
#define SLC_BASE_RUNS_H

#include "text.h"

/* How many symbols are equal from a[i] and b[j] on, counting no further than `limit`. */
int32_t slc_common_run(const slc_text *a, int32_t i, const slc_text *b, int32_t j, int32_t limit);

/* The same, back from the ends of the two texts. */
int32_t slc_common_suffix(const slc_text *a, const slc_text *b, int32_t limit);

/* The first place in `stretch` of the text where the pattern stands whole; -1 if there is none.
 * Symbols compared past a word of the pattern are taken from *allowance, and the search gives up
 * when that is negative. So periodic inputs take linear time. */
int32_t slc_find_substring(const slc_text *text, striclcs_interval stretch, const slc_text *pattern,
                           int64_t *allowance);

#endif
