/* The pass through the fronts, and the checkpointed traceback. */
#ifndef SLC_AUTOMATON_FRONT_PASS_H
#define SLC_AUTOMATON_FRONT_PASS_H

#include "../base/problem.h"
#include "front.h"

/* If the answer reaches `target`, which must be above 0, sets *length to it and writes any witness.
 * Otherwise leaves both alone. */
bool slc_run_front_pass(const slc_front_table *table, int32_t target, const slc_witness *witness,
                        int32_t *length);

#endif
