/* Algorithm II. Both sides of the problem must have an interval. */
#ifndef SLC_PAPER_ALGORITHM_II_H
#define SLC_PAPER_ALGORITHM_II_H

#include "four_tables.h"

slc_engine slc_algorithm_ii;

/* Section 4.2's search for the best pair. With capped tables, it is exact for every pair whose
 * cells they hold, and may score others too low. */
bool slc_score_without_rescans(const slc_pair *pair, const slc_four_tables *four,
                               slc_problem *problem);

#endif
