/* Renames the wide symbols of one short text to bytes, through a small hash table. Every other
 * symbol becomes 0, so comparing any renamed text with that one gives the same results as
 * before. */
#ifndef SLC_SHORT_BYTE_NAMES_H
#define SLC_SHORT_BYTE_NAMES_H

#include "../base/text.h"

#define SLC_MOST_BYTE_NAMES 255

typedef struct {
    uint32_t symbols[4 * SLC_BYTE_VALUES];
    uint8_t names[4 * SLC_BYTE_VALUES]; /* 0 in an empty slot */
    int bits;                           /* the table in use has 2^bits slots */
} slc_byte_names;

/* Fills the table from a text of at most SLC_MOST_BYTE_NAMES symbols, and writes the renamed
 * text. */
void slc_name_bytes(slc_byte_names *table, const slc_text *text, uint8_t *bytes);

/* Writes another text, renamed by the same table. */
void slc_look_up_bytes(const slc_byte_names *table, const slc_text *text, uint8_t *bytes);

#endif
