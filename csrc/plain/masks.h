/* Match masks: for each symbol, a bit for each position of B where it stands. */
#ifndef SLC_PLAIN_MASKS_H
#define SLC_PLAIN_MASKS_H

#include "../base/occurrences.h"

#define SLC_LINE_WORDS 8 /* the words in a cache line, and in the widest vector */

typedef struct slc_masks {
    int32_t words;        /* words in one mask: a multiple of SLC_LINE_WORDS */
    uint16_t *slot;       /* by symbol; slot 0 is an empty mask, for absent and rare symbols */
    uint64_t *dense[2];   /* the masks, by direction and then by slot */
    slc_occurrences rare; /* positions of the symbols with no mask; `first` is NULL if none */
} slc_masks;

slc_masks *slc_masks_new(slc_context *context, const slc_text *b);

/* Returns one word of a symbol's mask in the prefix direction, even if the symbol is rare. */
uint64_t slc_mask_word(const slc_masks *masks, uint32_t symbol, int32_t word);

/* The row step for a symbol without a mask. Returns the carry out. */
uint8_t slc_step_rare(const slc_masks *masks, int direction, uint32_t symbol, uint64_t *row,
                      int32_t begin, int32_t end, uint8_t carry);

#endif
