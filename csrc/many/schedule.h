/* Cuts a pairing into tasks, and runs them. */
#ifndef SLC_MANY_SCHEDULE_H
#define SLC_MANY_SCHEDULE_H

#include "pairing.h"

/* Solves every pair. In a search for neighbors, they are appended to `found` in no set order. */
bool slc_run_pairing(slc_context *context, slc_pairing *pairing, slc_neighbor_list *found);

#endif
