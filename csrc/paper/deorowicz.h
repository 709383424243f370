/* Deorowicz's algorithm, for a problem that is solvable. */
#ifndef SLC_PAPER_DEOROWICZ_H
#define SLC_PAPER_DEOROWICZ_H

#include "../base/problem.h"

slc_engine slc_deorowicz;

#endif
