/* A byte for each wide symbol of a short text, from a small hash table. Every other symbol is 0,
 * which keeps each comparison with that text as it was. */
#ifndef SLC_SHORT_BYTE_NAMES_H
#define SLC_SHORT_BYTE_NAMES_H

#include "../base/text.h"

#define SLC_MOST_BYTE_NAMES 255

typedef struct {
    uint32_t symbols[4 * SLC_BYTE_VALUES];
    uint8_t names[4 * SLC_BYTE_VALUES]; /* 0 in an empty slot */
    int bits;                           /* of a hash */
} slc_byte_names;

/* Names the text's symbols, of which it may have SLC_MOST_BYTE_NAMES, and writes it in them. */
void slc_name_bytes(slc_byte_names *table, const slc_text *text, uint8_t *bytes);

void slc_look_up_bytes(const slc_byte_names *table, const slc_text *text, uint8_t *bytes);

#endif
