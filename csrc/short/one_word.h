/* l' for bytes that fit one word. It allocates nothing, and heeds neither a cutoff nor max_span. */
#ifndef SLC_SHORT_ONE_WORD_H
#define SLC_SHORT_ONE_WORD_H

#include "../base/problem.h"

bool slc_fits_one_word(const slc_pair *pair, const slc_text *pattern);
int32_t slc_one_word_length(const slc_pair *pair, const slc_text *pattern);

#endif
