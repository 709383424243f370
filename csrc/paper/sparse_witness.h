/* Witnesses from the sparse tables. */
#ifndef SLC_PAPER_SPARSE_WITNESS_H
#define SLC_PAPER_SPARSE_WITNESS_H

#include "four_tables.h"

/* Writes both flanks of the witness, if one is wanted, by backtracking. */
void slc_backtrack_flanks(const slc_pair *pair, const slc_four_tables *four,
                          const slc_problem *problem);

#endif
