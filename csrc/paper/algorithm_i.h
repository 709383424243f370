/* Algorithm I, for a problem that is solvable. */
#ifndef SLC_PAPER_ALGORITHM_I_H
#define SLC_PAPER_ALGORITHM_I_H

#include "../base/problem.h"

slc_engine slc_algorithm_i;

#endif
