/* Algorithm I (section 3.3, Theorem 1). */
#ifndef SLC_PAPER_ALGORITHM_I_H
#define SLC_PAPER_ALGORITHM_I_H

#include "../base/problem.h"

/* Unlike the other engines, this one finds the intervals itself if the problem lacks them. */
slc_engine slc_algorithm_i;

#endif
