/* Moves a row down the table. */
#ifndef SLC_PLAIN_ADVANCE_H
#define SLC_PLAIN_ADVANCE_H

#include "window.h"

/* Takes a working row down to row `index`, without moving its window. */
bool slc_advance(const slc_pass *pass, slc_row *row, int32_t index);

/* Takes words [begin, end) through the `rows` rows after `first_row`, and reports no progress.
 * carry[k] enters the k-th row on the left, and is replaced by what leaves it on the right. */
void slc_step_words(const slc_pass *pass, uint64_t *words, int32_t begin, int32_t end,
                    int32_t first_row, int32_t rows, uint8_t *carry);

#endif
