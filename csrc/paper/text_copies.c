#include "text_copies.h"

const uint32_t *slc_new_copy(void *host, striclcs_sequence text, bool is_reversed)
/*@ ghost (uint32_t *pool) */ {
    const int32_t length = (int32_t)text.length;
    uint32_t *array = slc_paper_takes_symbols(host, length) /*@ ghost (pool) */;
    if (!array) {
        return NULL;
    }
    /*@ loop invariant 0 <= next <= length;
        loop invariant copied: \forall integer k; 0 <= k < next ==>
            array[k] == Symbol(text, is_reversed ? length - 1 - k : k);
        loop assigns next, array[0 .. length - 1];
        loop variant length - next; */
    for (int32_t next = 0; next < length; next++) {
        array[next] = slc_read_symbol(text, is_reversed ? length - 1 - next : next);
    }
    return array;
}
