/* Small alphabets for one text of a batch, so that no table grows with the whole vocabulary. */
#ifndef SLC_MANY_RENAMING_H
#define SLC_MANY_RENAMING_H

#include "../base/text.h"

/* A renaming numbers the symbols of one text from 1, and gives every other symbol 0. Comparing any
 * renamed text with that one then gives the same results as before. */
typedef struct {
    uint32_t *names; /* by symbol, and all 0 between uses */
    int32_t alphabet;
} slc_renaming;

void slc_name_symbols(slc_renaming *renaming, const slc_text *text);
void slc_forget_symbols(const slc_renaming *renaming, const slc_text *text);

/* Makes `copy` the renamed text, in bytes if the names fit. Its symbols are a new block of the
 * context. */
bool slc_rename(slc_context *context, const slc_renaming *renaming, const slc_text *text,
                slc_text *copy);

#endif
