/* Algorithm I (section 3.3, Theorem 1). */
#ifndef SLC_PAPER_ALGORITHM_I_H
#define SLC_PAPER_ALGORITHM_I_H

#include "../base/problem.h"

/* It finds the intervals itself, unless the problem has them. */
slc_engine slc_algorithm_i;

#endif
