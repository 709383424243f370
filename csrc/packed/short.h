/* Whole rows, for inputs too short to gain from the region. Ties fall as in the corridor. */
#ifndef SLC_PACKED_SHORT_H
#define SLC_PACKED_SHORT_H

#include "../base/problem.h"

bool slc_is_short(const slc_context *context, const slc_text *a, const slc_text *b);
bool slc_solve_short(const slc_pair *pair, slc_problem *problem, int32_t ceiling);

#endif
