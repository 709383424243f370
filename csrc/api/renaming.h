/* Small alphabets for one text of a matrix, so that no table grows with the whole vocabulary. */
#ifndef SLC_API_RENAMING_H
#define SLC_API_RENAMING_H

#include "../base/text.h"

/* The symbols of one text are named from 1, and every other symbol is 0. That keeps each comparison
 * with that text as it was. */
typedef struct {
    uint32_t *names; /* by symbol; all 0 between uses. NULL if the alphabet is small already. */
    int32_t alphabet;
} slc_renaming;

bool slc_renaming_new(slc_context *context, const slc_text *any_text, slc_renaming *renaming);

void slc_name_symbols(slc_renaming *renaming, const slc_text *text);
void slc_forget_symbols(const slc_renaming *renaming, const slc_text *text);

/* The copy's symbols are a new block of the context, if they differ. */
bool slc_rename(slc_context *context, const slc_renaming *renaming, const slc_text *text,
                slc_text *copy);

#endif
