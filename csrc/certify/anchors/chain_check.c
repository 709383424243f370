#include "chain_check.h"

#include "../witness.h"

#define NO_CANDIDATE INT32_MAX
#define OUT_OF_RANGE (-1)

/* Returns the earliest end of a candidate that begins at `from` or later; or else NO_CANDIDATE, or
 * OUT_OF_RANGE if any candidate is not within the text. */
/*@ requires count <= STRICLCS_MAX_LENGTH && \valid_read(list + (0 .. count - 1));
    terminates \true;
    assigns \nothing;
    ensures earliest: \forall integer k; 0 <= k < count && from <= list[k].begin ==>
        \result == OUT_OF_RANGE || \result <= list[k].end; */
static int32_t earliest_end(const striclcs_interval *list, size_t count, int32_t length,
                            int32_t from) {
    int32_t end = NO_CANDIDATE;
    /*@ loop invariant 0 <= x <= count;
        loop invariant earliest: \forall integer k; 0 <= k < x && from <= list[k].begin ==>
            end <= list[k].end;
        loop assigns x, end;
        loop variant count - x; */
    for (int32_t x = 0; x < (int32_t)count; x++) {
        const striclcs_interval one = list[x];
        if (!slc_lies_within(one, length)) {
            return OUT_OF_RANGE;
        }
        end = from <= one.begin && one.end < end ? one.end : end;
    }
    return end;
}

striclcs_status slc_rule_out_order(const striclcs_anchor *anchors, int32_t count, int32_t m,
                                   int32_t n) {
    int32_t i = 0;
    int32_t j = 0;
    /*@ loop invariant 0 <= t <= count;
        loop invariant early: TakesAll(anchors, count, m, n) ==>
            i <= Cut(0, 2 * t) <= m && j <= Cut(1, 2 * t) <= n;
        loop assigns t, i, j;
        loop variant count - t; */
    for (int32_t t = 0; t < count; t++) {
        const striclcs_anchor anchor = anchors[t];
        /*@ assert taken: TakesAll(anchors, count, m, n) ==> Takes(anchor, 2 * t + 1, m, n); */
        if (!slc_is_usable(anchor)) {
            return STRICLCS_INVALID_ARGUMENT;
        }
        i = earliest_end(anchor.in_a, anchor.a_count, m, i);
        j = earliest_end(anchor.in_b, anchor.b_count, n, j);
        if (i == OUT_OF_RANGE || j == OUT_OF_RANGE) {
            return STRICLCS_INVALID_ARGUMENT;
        }
    }
    return i > m || j > n ? STRICLCS_OK : STRICLCS_NOT_LONGEST;
}

/*@ requires count <= STRICLCS_MAX_LENGTH && \valid_read(list + (0 .. count - 1));
    terminates \true;
    assigns \nothing;
    ensures listed: \result ==> IsListed(one, list, count, length); */
static bool is_listed(striclcs_interval one, const striclcs_interval *list, size_t count,
                      int32_t length) {
    /*@ loop invariant 0 <= x <= count;
        loop assigns x;
        loop variant count - x; */
    for (int32_t x = 0; x < (int32_t)count; x++) {
        if (list[x].begin == one.begin && list[x].end == one.end) {
            return slc_lies_within(one, length);
        }
    }
    return false;
}

/*@ requires 0 <= length;
    requires \valid_read(in_a + (0 .. length - 1)) && \valid_read(in_b + (0 .. length - 1));
    terminates \true;
    assigns \nothing;
    ensures uncrossed: \result ==> IsUncrossed(i, j, length, in_a, in_b); */
static bool is_uncrossed(int32_t i, int32_t j, int32_t length, const int32_t *in_a,
                         const int32_t *in_b) {
    /*@ loop invariant 0 <= u <= length && IsUncrossed(i, j, u, in_a, in_b);
        loop assigns u;
        loop variant length - u; */
    for (int32_t u = 0; u < length; u++) {
        if ((in_a[u] < i) != (in_b[u] < j)) {
            return false;
        }
    }
    return true;
}

/*@ requires IsOffered(anchor) && 0 <= length;
    requires \valid_read(in_a + (0 .. length - 1)) && \valid_read(in_b + (0 .. length - 1));
    terminates \true;
    assigns \nothing;
    ensures placed: \result ==> IsPlaced(place, anchor, m, n, length, in_a, in_b); */
static bool is_placed(striclcs_place place, striclcs_anchor anchor, int32_t m, int32_t n,
                      int32_t length, const int32_t *in_a, const int32_t *in_b) {
    return slc_is_usable(anchor) && is_listed(place.a_interval, anchor.in_a, anchor.a_count, m) &&
           is_listed(place.b_interval, anchor.in_b, anchor.b_count, n) &&
           is_uncrossed(place.a_interval.begin, place.b_interval.begin, length, in_a, in_b) &&
           is_uncrossed(place.a_interval.end, place.b_interval.end, length, in_a, in_b);
}

/*@ terminates \true;
    assigns \nothing;
    ensures precedes: \result ==> Precedes(one, next); */
static bool precedes(striclcs_place one, striclcs_place next) {
    return one.a_interval.end <= next.a_interval.begin &&
           one.b_interval.end <= next.b_interval.begin;
}

bool slc_witness_chains(striclcs_sequence a, striclcs_sequence b, const striclcs_anchor *anchors,
                        int32_t count, int32_t length, const striclcs_place *places,
                        const int32_t *in_a, const int32_t *in_b) {
    if (!slc_is_common(a, b, length, in_a, in_b)) {
        return false;
    }
    const int32_t m = (int32_t)a.length;
    const int32_t n = (int32_t)b.length;
    /*@ assert sizes: m == a.length && n == b.length; */
    /*@ loop invariant 0 <= t <= count;
        loop invariant in_order: AreInOrder(places, t);
        loop invariant placed: \forall integer k; 0 <= k < t ==>
            IsPlaced(places[k], anchors[k], m, n, length, in_a, in_b);
        loop assigns t;
        loop variant count - t; */
    for (int32_t t = 0; t < count; t++) {
        if (!is_placed(places[t], anchors[t], m, n, length, in_a, in_b) ||
            (t > 0 && !precedes(places[t - 1], places[t]))) {
            return false;
        }
    }
    return true;
}
