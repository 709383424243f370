/* A position's range is checked again before use, in case another thread has changed it. */
#include "constraint_check.h"

#include "../definitions/symbol.h"

int32_t slc_match_further(striclcs_sequence p, int32_t matched, uint32_t symbol) {
    return matched < (int32_t)p.length && slc_read_symbol(p, matched) == symbol ? matched + 1
                                                                                : matched;
}

/*@ requires Readable(a) && Readable(p) && 0 <= start <= STRICLCS_MAX_LENGTH;
    requires \valid_read(at + (start .. start + p.length - 1));
    terminates \true;
    assigns \nothing;
    ensures differs: \result ==> !Spelled(a, p, at, start, p.length); */
static bool differs(striclcs_sequence a, striclcs_sequence p, const int32_t *at, int32_t start) {
    /*@ loop invariant 0 <= k <= p.length;
        loop assigns k;
        loop variant p.length - k; */
    for (int32_t k = 0; k < (int32_t)p.length; k++) {
        const int32_t i = at[start + k];
        if (0 <= i && i < (int32_t)a.length && slc_read_symbol(a, i) != slc_read_symbol(p, k)) {
            return true;
        }
    }
    return false;
}

bool slc_witness_obeys(striclcs_sequence a, striclcs_sequence p, size_t constraint, int32_t length,
                       const int32_t *at) {
    const int32_t r = (int32_t)p.length;
    if (constraint == STRICLCS_STR_EC) {
        /*@ loop invariant 0 <= start <= length + 1;
            loop invariant absent: \forall integer t; 0 <= t < start ==> !Spelled(a, p, at, t, r);
            loop assigns start;
            loop variant length - start; */
        for (int32_t start = 0; start <= length - r; start++) {
            if (!differs(a, p, at, start)) {
                return false;
            }
        }
        return true;
    }
    int32_t matched = 0;
    /*@ loop invariant 0 <= u <= length && 0 <= matched <= r;
        loop invariant carried: matched == Carried(a, p, at, u);
        loop assigns u, matched;
        loop variant length - u; */
    for (int32_t u = 0; u < length; u++) {
        const int32_t i = at[u];
        if (i < 0 || i >= (int32_t)a.length) {
            return false;
        }
        matched = slc_match_further(p, matched, slc_read_symbol(a, i));
    }
    return (matched == r) == (constraint == STRICLCS_SEQ_IC);
}
