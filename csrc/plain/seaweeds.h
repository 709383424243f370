/* The LCS of A with every window of a text, at once. */
#ifndef SLC_PLAIN_SEAWEEDS_H
#define SLC_PLAIN_SEAWEEDS_H

#include "../base/text.h"

/* Returns a new array whose entry k is lcs(A, text[k, k + width)), or NULL on failure. */
int32_t *slc_lcs_of_windows(slc_context *context, const slc_text *a, const slc_text *text,
                            int32_t width);

#endif
