/* Reads a caller's sequence, which need not be aligned. */
#ifndef SLC_CERTIFY_DEFINITIONS_SYMBOL_H
#define SLC_CERTIFY_DEFINITIONS_SYMBOL_H

#include "str_ic.h"

/*@ requires Readable(text) && 0 <= k < text.length;
    terminates \true;
    assigns \nothing;
    ensures \result == Symbol(text, k); */
static inline uint32_t slc_read_symbol(striclcs_sequence text, int32_t k) {
    const char *bytes = text.data;
    if (text.width == 1) {
        return (unsigned char)bytes[k];
    }
    return (unsigned char)bytes[4 * k + SLC_BYTE(0)] +
           0x100U * (unsigned char)bytes[4 * k + SLC_BYTE(1)] +
           0x10000U * (unsigned char)bytes[4 * k + SLC_BYTE(2)] +
           0x1000000U * (unsigned char)bytes[4 * k + SLC_BYTE(3)];
}

#endif
