#include "byte_names.h"

#include <string.h>

/* Returns the symbol's slot, or the empty slot where it belongs. */
static inline size_t slot_of_symbol(const slc_byte_names *table, int bits, uint32_t symbol) {
    size_t slot = symbol * 0x9E3779B1U >> (32 - bits);
    while (table->names[slot] != 0 && table->symbols[slot] != symbol) {
        slot = (slot + 1) & (((size_t)1 << bits) - 1);
    }
    return slot;
}

void slc_name_bytes(slc_byte_names *table, const slc_text *text, uint8_t *bytes) {
    const slc_text own = *text;
    int bits = 8;
    SLC_ASSERT(own.length <= SLC_MOST_BYTE_NAMES);
    while (1 << bits < 4 * own.length) {
        bits++;
    }
    table->bits = bits;
    memset(table->names, 0, (size_t)1 << bits);
    /* A symbol's name is its first position, counted from 1. */
    for (int32_t k = 0; k < own.length; k++) {
        const uint32_t symbol = own.wide[k];
        const size_t slot = slot_of_symbol(table, bits, symbol);
        table->symbols[slot] = symbol;
        bytes[k] = table->names[slot] = table->names[slot] ? table->names[slot] : (uint8_t)(k + 1);
    }
}

void slc_look_up_bytes(const slc_byte_names *table, const slc_text *text, uint8_t *bytes) {
    const slc_text own = *text;
    const int bits = table->bits;
    for (int32_t k = 0; k < own.length; k++) {
        bytes[k] = table->names[slot_of_symbol(table, bits, own.wide[k])];
    }
}
