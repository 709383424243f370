/* The route for inputs whose rows fit a few registers. It works on copies on the stack, so it
 * allocates nothing, cannot fail, and may be given the caller's own memory. */
#ifndef SLC_SHORT_FEW_WORDS_H
#define SLC_SHORT_FEW_WORDS_H

#include "../base/problem.h"

bool slc_fits_few_words(const slc_pair *pair, const slc_problem *problem);

/* Sets problem->best, and writes any witness's flanks. Ties fall as in the forward-backward
 * sweep. */
void slc_solve_in_few_words(const slc_pair *pair, slc_problem *problem);

#endif
