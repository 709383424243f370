#include "pattern_starts.h"

#include "../definitions/symbol.h"

/*@
// latest[k] is the latest first position of a match of P's first k symbols, or 0.
predicate IsLate(integer start, integer side, integer k, integer i) =
    Place(side, T + k) <= i ==> start >= Place(side, T + 1);

predicate MatchesLate(uint32_t *latest, integer side, integer r, integer i) =
    \forall integer k; 1 <= k <= r ==> IsLate(latest[k], side, k, i);

// If the rival matches a symbol of the pattern at position i + 1, that symbol is `symbol`.
predicate Reads(uint32_t *pattern, integer side, integer r, integer i, integer symbol) =
    \forall integer k; 0 <= k < r && Place(side, T + k + 1) == i + 1 ==>
        pattern[k] == symbol && Place(side, T + k) <= i;
*/

/*@ requires 0 < r <= STRICLCS_MAX_LENGTH && 0 <= i < STRICLCS_MAX_LENGTH;
    requires \valid_read(pattern + (0 .. r - 1)) && \valid(latest + (0 .. r));
    requires \separated(pattern + (0 .. r - 1), latest + (0 .. r));
    terminates \true;
    assigns latest[0 .. r];
    ensures \old(Reads(pattern, side, r, i, symbol) && MatchesLate(latest, side, r, i)) ==>
        MatchesLate(latest, side, r, i + 1); */
static void extend_matches(const uint32_t *pattern, int32_t r, uint32_t *latest, int32_t i,
                           uint32_t symbol) /*@ ghost (int side) */ {
    latest[0] = (uint32_t)i + 1;
    /*@ loop invariant -1 <= k < r && latest[0] == i + 1;
        loop invariant waiting: \forall integer q; 1 <= q <= k + 1 ==>
            latest[q] == \at(latest[q], Pre);
        loop invariant extended:
            \at(Reads(pattern, side, r, i, symbol) && MatchesLate(latest, side, r, i), Pre) ==>
            \forall integer q; k + 1 < q <= r ==> IsLate(latest[q], side, q, i + 1);
        loop assigns k, latest[1 .. r];
        loop variant k; */
    for (int32_t k = r - 1; k >= 0; k--) {
        const uint32_t same = latest[k + 1];
        const uint32_t shorter = latest[k];
        const uint32_t wanted = pattern[k];
        const uint32_t longer = wanted == symbol ? shorter : 0;
        /*@ assert were: \at(MatchesLate(latest, side, r, i), Pre) ==>
                IsLate(same, side, k + 1, i) && (k > 0 ==> IsLate(shorter, side, k, i)); */
        /*@ assert reads: \at(Reads(pattern, side, r, i, symbol), Pre) &&
                Place(side, T + k + 1) == i + 1 ==> wanted == symbol && Place(side, T + k) <= i; */
        latest[k + 1] = longer > same ? longer : same;
    }
}

/* Reads position i + 1 of the text. Returns the latest start of a match of P that ends there and is
 * within `span`, or 0. */
/*@ requires texts: Readable(text) && Readable(p) && p.length > 0 && IsCopy(pattern, p);
    requires position: 0 <= i < text.length;
    requires memory: \valid_read(pattern + (0 .. p.length - 1)) && \valid(latest + (0 .. p.length));
    requires apart: \separated(pattern + (0 .. p.length - 1), latest + (0 .. p.length));
    requires matches: Holds(side, text, p, span) ==> MatchesLate(latest, side, p.length, i);
    terminates \true;
    assigns latest[0 .. p.length];
    ensures matches: Holds(side, text, p, span) ==> MatchesLate(latest, side, p.length, i + 1);
    ensures start: Holds(side, text, p, span) && Place(side, T + p.length) == i + 1 ==>
        \result >= Place(side, T + 1); */
static uint32_t next_start(striclcs_sequence text, striclcs_sequence p, size_t span,
                           const uint32_t *pattern, uint32_t *latest, int32_t i)
/*@ ghost (int side) */ {
    const int32_t r = (int32_t)p.length;
    const uint32_t symbol = slc_read_symbol(text, i);
    /*@ assert sizes: r == p.length; */
    const uint32_t position = (uint32_t)i + 1;
    /*@ assert spelled: Holds(side, text, p, span) ==> \forall integer k;
            0 <= k < r && Place(side, T + k + 1) == i + 1 ==>
                Symbol(p, k) == symbol && Place(side, T + k) <= i; */
    /*@ assert reads: Holds(side, text, p, span) ==> Reads(pattern, side, r, i, symbol); */
    const bool can_end = pattern[r - 1] == symbol;
    extend_matches(pattern, r, latest, i, symbol) /*@ ghost (side) */;
    /*@ assert ends: Holds(side, text, p, span) && Place(side, T + r) == i + 1 ==>
            can_end && latest[r] >= Place(side, T + 1); */
    return can_end && (latest[r] > position || position - latest[r] < span) ? latest[r] : 0;
}

slc_starts_found slc_find_starts(const striclcs_options *options, slc_phase phase,
                                 striclcs_sequence text, striclcs_sequence p, size_t span,
                                 const uint32_t *pattern, uint32_t *latest, uint32_t *starts)
/*@ ghost (int side) */ {
    const int32_t r = (int32_t)p.length;
    const int32_t length = (int32_t)text.length;
    slc_starts_found found = SLC_HAS_NO_START;
    /*@ assert inside: Holds(side, text, p, span) ==>
            1 <= Place(side, T + 1) <= Place(side, T + r) <= length; */
    /*@ loop invariant 0 <= k <= r + 1;
        loop assigns k, latest[0 .. r];
        loop variant r - k; */
    for (int32_t k = 0; k <= r; k++) {
        latest[k] = 0;
    }
    starts[0] = 0;
    /*@ loop invariant done: 0 <= i <= length && found != SLC_STARTS_CANCELLED;
        loop invariant copy: IsCopy(pattern, p);
        loop invariant matches: Holds(side, text, p, span) ==> MatchesLate(latest, side, r, i);
        loop invariant late: Holds(side, text, p, span) && Place(side, T + r) <= i ==>
            found == SLC_HAS_STARTS && StartsLate(starts, side, r);
        loop assigns i, found, latest[0 .. r], starts[1 .. length];
        loop variant length - i; */
    for (int32_t i = 0; i < length; i++) {
        const uint32_t start = next_start(text, p, span, pattern, latest, i) /*@ ghost (side) */;
        starts[i + 1] = start;
        found = start > 0 ? SLC_HAS_STARTS : found;
        if (!slc_host_goes_on(options, phase, i, r, i, length)) {
            return SLC_STARTS_CANCELLED;
        }
    }
    return found;
}
