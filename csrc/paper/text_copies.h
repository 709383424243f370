/* A sequence's symbols as an array, forward or reversed: what a table is built over. */
#ifndef SLC_PAPER_TEXT_COPIES_H
#define SLC_PAPER_TEXT_COPIES_H

#include "../certify/definitions/symbol.h"
#include "host_memory.h"

/*@
predicate Copies(uint32_t *array, striclcs_sequence text) =
    \valid_read(array + (0 .. text.length - 1)) &&
    \forall integer k; 0 <= k < text.length ==> array[k] == Symbol(text, k);

predicate Mirrors(uint32_t *array, striclcs_sequence text) =
    \valid_read(array + (0 .. text.length - 1)) &&
    \forall integer k; 0 <= k < text.length ==> array[k] == Symbol(text, text.length - 1 - k);
*/

/* Returns NULL on failure. */
/*@ requires Readable(text);
    terminates \true;
    assigns pool[0 .. SLC_POOL_ITEMS - 1];
    ensures pool: \result != \null ==> \base_addr(\result) == \base_addr(pool);
    ensures forward: \result != \null && !is_reversed ==> Copies(\result, text);
    ensures reversed: \result != \null && is_reversed ==> Mirrors(\result, text); */
const uint32_t *slc_new_copy(void *host, striclcs_sequence text, bool is_reversed)
    /*@ ghost (uint32_t *pool) */;

#endif
