/* Some plain LCS matches the common prefix and suffix whole. So both can be stripped if there is no
 * pattern, or if the pattern stands inside one of them. Otherwise they must stay, since the
 * pattern's best place may lie across or beside one. */
#ifndef SLC_SHORT_AFFIXES_H
#define SLC_SHORT_AFFIXES_H

#include "../base/problem.h"

/* If the affixes can be stripped, cuts them off both texts and makes the pattern empty. Returns the
 * number of symbols cut off each text, which all count as matches. */
int32_t slc_strip_affixes(slc_text *a, slc_text *b, slc_text *pattern, size_t max_span);

#endif
