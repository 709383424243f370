/* Algorithm III. Both sides of the problem must have an interval. */
#ifndef SLC_PAPER_ALGORITHM_III_H
#define SLC_PAPER_ALGORITHM_III_H

#include "../base/problem.h"

slc_engine slc_algorithm_iii;

#endif
