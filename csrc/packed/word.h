/* l' for bytes that fit one word, with no allocation and no cutoff. */
#ifndef SLC_PACKED_WORD_H
#define SLC_PACKED_WORD_H

#include <stdbool.h>

#include "../striclcs.h"

bool slc_fits_one_word(const striclcs_sequence *a, const striclcs_sequence *b,
                       const striclcs_sequence *pattern);
int32_t slc_one_word_length(const striclcs_sequence *a, const striclcs_sequence *b,
                            const striclcs_sequence *pattern);

#endif
