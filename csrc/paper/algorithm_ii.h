/* Algorithm II, for a problem that is solvable. */
#ifndef SLC_PAPER_ALGORITHM_II_H
#define SLC_PAPER_ALGORITHM_II_H

#include "four_tables.h"

slc_engine slc_algorithm_ii;

/* Section 4.2's search. With capped tables it finds every pair whose cells they
 * hold, and some lower bounds on others. */
bool slc_score_without_rescans(const slc_pair *pair, const slc_four_tables *four,
                               slc_problem *problem);

#endif
