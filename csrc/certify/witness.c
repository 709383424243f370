#include "witness.h"

#include "definitions/symbol.h"

/*@ requires 0 <= start <= STRICLCS_MAX_LENGTH && 0 <= r <= STRICLCS_MAX_LENGTH;
    requires r > 0 ==> \valid_read(at + start) && \valid_read(at + start + r - 1);
    terminates \true;
    assigns \nothing;
    ensures spans: \result ==> Spans(interval, at, start, r, span); */
static bool spans(striclcs_interval interval, const int32_t *at, int32_t start, int32_t r,
                  size_t span) {
    if (r == 0) {
        return interval.begin == 0 && interval.end == 0;
    }
    return interval.begin == at[start] && interval.end == (int64_t)at[start + r - 1] + 1 &&
           0 <= interval.begin && interval.begin < interval.end &&
           (size_t)(interval.end - interval.begin) <= span;
}

/* Returns whether the witness spells P from its `start`-th symbol on. The positions' range is
 * checked again, in case another thread has changed one. */
/*@ requires Readable(a) && Readable(p) && 0 <= start <= STRICLCS_MAX_LENGTH;
    requires \valid_read(at + (start .. start + p.length - 1));
    terminates \true;
    assigns \nothing;
    ensures spells: \result ==> Spelled(a, p, at, start, p.length); */
static bool spells(striclcs_sequence a, striclcs_sequence p, const int32_t *at, int32_t start) {
    /*@ loop invariant 0 <= k <= p.length && Spelled(a, p, at, start, k);
        loop assigns k;
        loop variant p.length - k; */
    for (int32_t k = 0; k < (int32_t)p.length; k++) {
        const int32_t i = at[start + k];
        if (i < 0 || i >= (int32_t)a.length || slc_read_symbol(a, i) != slc_read_symbol(p, k)) {
            return false;
        }
        /*@ assert spelled: Symbol(a, at[start + k]) == Symbol(p, k); */
    }
    return true;
}

bool slc_is_common(striclcs_sequence a, striclcs_sequence b, int32_t length, const int32_t *in_a,
                   const int32_t *in_b) {
    const int32_t m = (int32_t)a.length;
    const int32_t n = (int32_t)b.length;
    if (length < 0 || length > m || length > n) {
        return false;
    }
    int32_t last_i = -1;
    int32_t last_j = -1;
    /*@ loop invariant done: 0 <= u <= length;
        loop invariant last_i: -1 <= last_i && \forall integer v; 0 <= v < u ==> in_a[v] <= last_i;
        loop invariant last_j: -1 <= last_j && \forall integer v; 0 <= v < u ==> in_b[v] <= last_j;
        loop invariant rises_in_a: Rises(in_a, u, m);
        loop invariant rises_in_b: Rises(in_b, u, n);
        loop invariant common: \forall integer v; 0 <= v < u ==>
            Symbol(a, in_a[v]) == Symbol(b, in_b[v]);
        loop assigns u, last_i, last_j;
        loop variant length - u; */
    for (int32_t u = 0; u < length; u++) {
        const int32_t i = in_a[u];
        const int32_t j = in_b[u];
        if (i <= last_i || i >= m || j <= last_j || j >= n ||
            slc_read_symbol(a, i) != slc_read_symbol(b, j)) {
            return false;
        }
        last_i = i;
        last_j = j;
    }
    return true;
}

bool slc_witness_solves(striclcs_sequence a, striclcs_sequence b, striclcs_sequence p, size_t span,
                        striclcs_match z, const int32_t *in_a, const int32_t *in_b) {
    const int32_t r = (int32_t)p.length;
    const int32_t start = z.pattern_start;
    if (!slc_is_common(a, b, z.length, in_a, in_b) || start < 0 || start > z.length - r) {
        return false;
    }
    return spells(a, p, in_a, start) && spans(z.a_interval, in_a, start, r, span) &&
           spans(z.b_interval, in_b, start, r, span);
}
