/* Deorowicz's algorithm. Both sides of the problem must have an interval. */
#ifndef SLC_PAPER_DEOROWICZ_H
#define SLC_PAPER_DEOROWICZ_H

#include "../base/problem.h"

slc_engine slc_deorowicz;

#endif
