/* Finds minimal intervals in O(n r), as the paper does. This scan is slower than the bit-parallel
 * one, but it is proved. */
#ifndef SLC_PAPER_INTERVAL_SCAN_H
#define SLC_PAPER_INTERVAL_SCAN_H

#include "../certify/definitions/symbol.h"

/*@
// The first k symbols of p are a subsequence of t[begin, end).
predicate Spells(striclcs_sequence t, striclcs_sequence p, integer begin, integer end, integer k) =
    k <= 0 || (begin < end && (Spells(t, p, begin, end - 1, k) ||
        (Symbol(t, end - 1) == Symbol(p, k - 1) && Spells(t, p, begin, end - 1, k - 1))));

predicate Minimal(striclcs_sequence t, striclcs_sequence p, integer r, integer begin, integer end) =
    0 <= begin && Spells(t, p, begin, end, r) && !Spells(t, p, begin + 1, end, r) &&
    !Spells(t, p, begin, end - 1, r);

// latest[k] is the last `begin` for which t[begin, end) spells p's first k symbols, or -1.
predicate Latest(striclcs_sequence t, striclcs_sequence p, integer r, int32_t *latest,
                 integer end) =
    (\forall integer k; 1 <= k <= r ==> -1 <= latest[k] < end) &&
    \forall integer k, begin; 1 <= k <= r && 0 <= begin ==>
        (Spells(t, p, begin, end, k) <==> begin <= latest[k]);
*/

/* Starts a scan. `latest` has r + 1 entries, and carries the scan from one call to the next. */
/*@ requires 0 < r <= STRICLCS_MAX_LENGTH && \valid(latest + (0 .. r));
    terminates \true;
    assigns latest[0 .. r];
    ensures Latest(t, p, r, latest, 0); */
void slc_begin_scan(int32_t r,
                    int32_t *latest) /*@ ghost (striclcs_sequence t, striclcs_sequence p) */;

/* Reads on from `from` to the end of the next minimal interval, and returns that interval. Returns
 * [-1, limit) if the scan reaches `limit` first. */
/*@ requires sizes: 0 < r <= STRICLCS_MAX_LENGTH && 0 <= from < limit <= STRICLCS_MAX_LENGTH;
    requires memory: Readable(t) && Readable(p) && limit <= t.length && r == p.length &&
        \valid(latest + (0 .. r));
    requires state: Latest(t, p, r, latest, from);
    terminates \true;
    assigns latest[0 .. r];
    ensures state: from < \result.end <= limit && Latest(t, p, r, latest, \result.end);
    ensures minimal: \result.begin == -1 ? \result.end == limit
                                         : Minimal(t, p, r, \result.begin, \result.end);
    ensures none_missed: \forall integer begin, end;
        from < end <= \result.end && Minimal(t, p, r, begin, end) ==>
            begin == \result.begin && end == \result.end; */
striclcs_interval slc_next_interval(striclcs_sequence t, striclcs_sequence p, int32_t r,
                                    int32_t *latest, int32_t from, int32_t limit);

#endif
