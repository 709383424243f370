/* The token pass for a long pattern, with all its places in one sweep for each symbol. */
#ifndef SLC_BASE_TOKENS_H
#define SLC_BASE_TOKENS_H

#include "text.h"

/* Whether that beats a strip of 64 places at a time, and its masks can be spared. */
bool slc_suits_wide_pass(const slc_context *context, const slc_text *pattern);

/* Sets a bit of `leaving` for each symbol read at which a token leaves the pattern. If `reversed`,
 * both strings are read from their ends. */
bool slc_pass_wide(slc_context *context, const slc_text *text, const slc_text *pattern,
                   bool reversed, uint64_t *leaving);

#endif
