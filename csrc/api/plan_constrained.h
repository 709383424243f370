/* The plan for sites to avoid, and for SEQ-IC, STR-EC or SEQ-EC with a non-empty pattern. */
#ifndef SLC_API_PLAN_CONSTRAINED_H
#define SLC_API_PLAN_CONSTRAINED_H

#include "../base/problem.h"

/* Sets problem->best, and writes any witness. */
bool slc_plan_constrained(slc_pair *pair, slc_problem *problem);

#endif
