/* Runs an automaton on only those cells from which a plain LCS of the rest can reach a target. */
#ifndef SLC_AUTOMATON_BAND_PASS_H
#define SLC_AUTOMATON_BAND_PASS_H

#include "../base/problem.h"
#include "automaton.h"

typedef struct {
    const slc_pair *pair;
    slc_pair mirror; /* both texts reversed, with a plain pass that covers the target */
    const slc_automaton *automaton;
    const slc_witness *witness; /* NULL if it is not wanted */
    int32_t target;             /* above 0, and at most l */
    double budget;              /* the most cells to compute, summed over the live states */
} slc_band_task;

/* Sets *length to the answer if that reaches the target, and then writes any witness. Sets *gave_up
 * instead if the pass is on course to exceed its budget, or a row's cells do not fit 16 bits. */
bool slc_run_band_pass(const slc_band_task *task, int32_t *length, bool *gave_up);

#endif
