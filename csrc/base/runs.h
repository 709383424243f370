/* Runs of equal symbols in two texts of one width, compared a word or a vector at a time. No read
 * passes the limits given, so a text that changes meanwhile can spoil only the count. */
#ifndef SLC_BASE_RUNS_H
#define SLC_BASE_RUNS_H

#include "text.h"

/* Counts the equal symbols from a[i] and b[j] on, up to `limit`. */
int32_t slc_common_run(const slc_text *a, int32_t i, const slc_text *b, int32_t j, int32_t limit);

/* Counts the equal symbols back from the ends of the two texts, up to `limit`. */
int32_t slc_common_suffix(const slc_text *a, const slc_text *b, int32_t limit);

/* Returns the first place in `stretch` of the text where the pattern occurs, or -1. Symbols that
 * match beyond the pattern's first 64 are charged to *allowance, and the search gives up with -1
 * once that is negative. So periodic inputs take linear time. */
int32_t slc_find_substring(const slc_text *text, striclcs_interval stretch, const slc_text *pattern,
                           int64_t *allowance);

#endif
