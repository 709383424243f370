/* Episode matching along the text's bits, for a short pattern of a few distinct bytes. */
#ifndef SLC_BASE_MARKER_SCAN_H
#define SLC_BASE_MARKER_SCAN_H

#include "text.h"

/* Sets a bit of `leaving`, by direction, for each symbol read that completes a match. False, with
 * nothing written, if the pattern does not suit it. The caller checks for a cancel. */
bool slc_scan_markers(slc_context *context, const slc_text *text, const slc_text *pattern,
                      uint64_t *const *leaving);

#endif
