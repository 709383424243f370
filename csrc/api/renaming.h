/* Small alphabets for one text of a matrix, so that no table grows with the whole vocabulary. */
#ifndef SLC_API_RENAMING_H
#define SLC_API_RENAMING_H

#include "../base/text.h"

/* A renaming numbers the symbols of one text from 1, and gives every other symbol 0. Comparing any
 * renamed text with that one then gives the same results as before. */
typedef struct {
    uint32_t *names; /* by symbol, and all 0 between uses; NULL if the texts are bytes already */
    int32_t alphabet;
} slc_renaming;

bool slc_renaming_new(slc_context *context, const slc_text *any_text, slc_renaming *renaming);

void slc_name_symbols(slc_renaming *renaming, const slc_text *text);
void slc_forget_symbols(const slc_renaming *renaming, const slc_text *text);

/* Makes `copy` the renamed text. Its symbols are a new block of the context, unless `names` is
 * NULL. */
bool slc_rename(slc_context *context, const slc_renaming *renaming, const slc_text *text,
                slc_text *copy);

#endif
