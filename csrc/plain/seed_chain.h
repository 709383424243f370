/* A lower bound on l for long, similar inputs, which survives long insertions. */
#ifndef SLC_PLAIN_SEED_CHAIN_H
#define SLC_PLAIN_SEED_CHAIN_H

#include "window.h"

/* Sets *value to the length of a real common subsequence; to -1 if the inputs are short, share few
 * unique k-mers, or leave too little memory. */
bool slc_chain_estimate(const slc_pass *pass, const slc_text *b, int32_t *value);

#endif
