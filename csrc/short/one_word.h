/* Many queries against one choice of up to 64 symbols, with no pattern. */
#ifndef SLC_SHORT_ONE_WORD_H
#define SLC_SHORT_ONE_WORD_H

#include "batch.h"

bool slc_suits_one_word(const slc_context *context, const slc_batch *batch);
bool slc_solve_in_one_word(slc_context *context, const slc_batch *batch);

#endif
