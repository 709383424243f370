/* The common prefix and suffix. Some LCS matches both whole, so they can be stripped: if there
 * is no pattern, or if it stands inside one of them. Otherwise its best place may be across or
 * beside one. */
#ifndef SLC_SHORT_AFFIXES_H
#define SLC_SHORT_AFFIXES_H

#include "../base/problem.h"

/* Where that is right, cuts them off the two texts, and makes the pattern empty. Returns how many
 * matches it has taken. */
int32_t slc_strip_affixes(slc_text *a, slc_text *b, slc_text *pattern, size_t max_span);

#endif
