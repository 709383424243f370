/* The route for inputs too short to gain from a Ukkonen band. It writes no witness, and ties fall
 * as in the forward-backward sweep. */
#ifndef SLC_SHORT_WHOLE_ROWS_H
#define SLC_SHORT_WHOLE_ROWS_H

#include "../base/problem.h"

bool slc_suits_whole_rows(const slc_context *context, const slc_text *a, const slc_text *b);
bool slc_solve_by_whole_rows(const slc_pair *pair, slc_problem *problem, int32_t upper_bound);

#endif
