/* Episode matching for a long pattern, with all its states in one sweep for each symbol. */
#ifndef SLC_BASE_WIDE_EPISODES_H
#define SLC_BASE_WIDE_EPISODES_H

#include "text.h"

/* Whether that beats a strip of 64 places at a time, and its masks can be spared. */
bool slc_suits_wide_episodes(const slc_context *context, const slc_text *pattern);

/* Sets a bit of `leaving` for each symbol read that completes a match. If `reversed`,
 * both strings are read from their ends. */
bool slc_match_wide_episodes(slc_context *context, const slc_text *text, const slc_text *pattern,
                             bool reversed, uint64_t *leaving);

#endif
