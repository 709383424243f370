/* Where each symbol stands in B. */
#ifndef SLC_PLAIN_MASKS_H
#define SLC_PLAIN_MASKS_H

#include "../base/occurrences.h"

#define SLC_LINE_WORDS 8 /* a cache line, and the widest vector */

typedef struct slc_masks {
    int32_t words;        /* in one mask: whole cache lines */
    uint16_t *slot;       /* by symbol; slot 0 is an empty mask, for absent and rare symbols */
    uint64_t *dense[2];   /* by direction, then by slot */
    slc_occurrences rare; /* of the symbols without a mask; `first` is NULL if there are none */
} slc_masks;

slc_masks *slc_masks_new(slc_context *context, const slc_text *b);

/* One word of any symbol's mask, in the prefix direction. */
uint64_t slc_mask_word(const slc_masks *masks, uint32_t symbol, int32_t word);

/* The row step for a symbol without a mask. Returns the carry out. */
uint8_t slc_step_rare(const slc_masks *masks, int direction, uint32_t symbol, uint64_t *row,
                      int32_t begin, int32_t end, uint8_t carry);

#endif
