/* Episode matching with a bit for each position of the text, for a short pattern that has few
 * distinct bytes. */
#ifndef SLC_BASE_MARKER_SCAN_H
#define SLC_BASE_MARKER_SCAN_H

#include "text.h"

/* Sets a bit of leaving[direction] for each symbol read that completes a match. Returns false, with
 * nothing written, if the text or the pattern does not suit this method. A cancel is not returned:
 * the caller must check the context's status. */
bool slc_scan_markers(slc_context *context, const slc_text *text, const slc_text *pattern,
                      uint64_t *const *leaving);

#endif
