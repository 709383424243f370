/* A lower bound on l for long, similar inputs, which stays close across long insertions. */
#ifndef SLC_PLAIN_SEED_CHAIN_H
#define SLC_PLAIN_SEED_CHAIN_H

#include "window.h"

typedef struct {
    int32_t length; /* the length of a real common subsequence, or -1 */
    bool is_chained;
    bool is_cheaper_backward; /* a pass from the inputs' ends would have the narrower band */
} slc_estimate;

/* Estimates l along a chain of shared k-mers. Leaves found->is_chained false if the inputs are
 * short, share few unique k-mers, or leave too little memory. */
bool slc_chain_estimate(const slc_pass *pass, const slc_text *b, slc_estimate *found);

#endif
