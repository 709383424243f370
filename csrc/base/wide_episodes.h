/* Episode matching for a long pattern, which advances all its states at each symbol of the text. */
#ifndef SLC_BASE_WIDE_EPISODES_H
#define SLC_BASE_WIDE_EPISODES_H

#include "text.h"

/* Whether this method beats taking the pattern 64 places at a time, and its masks can be spared. */
bool slc_suits_wide_episodes(const slc_context *context, const slc_text *pattern);

/* Sets a bit of `leaving` for each symbol read that completes a match. If `reversed`,
 * both strings are read from their ends. */
bool slc_match_wide_episodes(slc_context *context, const slc_text *text, const slc_text *pattern,
                             bool reversed, uint64_t *leaving);

#endif
