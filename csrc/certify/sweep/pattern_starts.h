/* For each position at which a match of the pattern can end, the latest at which it can start. */
#ifndef SLC_CERTIFY_SWEEP_PATTERN_STARTS_H
#define SLC_CERTIFY_SWEEP_PATTERN_STARTS_H

#include "../definitions/str_ic.h"
#include "../host.h"

/*@
predicate IsCopy(uint32_t *copy, striclcs_sequence text) =
    \forall integer k; 0 <= k < text.length ==> copy[k] == Symbol(text, k);

predicate Holds(integer side, striclcs_sequence text, striclcs_sequence p, integer span) =
    IsSubsequence(side, text) && HasSubstring(p) && WithinSpan(side, p.length, span);

// At the position where the rival's pattern ends, `starts` holds a start no earlier than the
// rival's own.
predicate StartsLate(uint32_t *starts, integer side, integer r) =
    1 <= Place(side, T + 1) <= starts[Place(side, T + r)];
*/

typedef enum { SLC_HAS_STARTS, SLC_HAS_NO_START, SLC_STARTS_CANCELLED } slc_starts_found;

/* Sets starts[i] to the latest first position of a match of P that ends at position i and is within
 * `span`, or to 0 if there is none. Positions count from 1. `latest` is scratch. */
/*@ requires texts: Readable(text) && Readable(p) && p.length > 0 && IsCopy(pattern, p);
    requires memory: \valid_read(pattern + (0 .. p.length - 1)) &&
        \valid(latest + (0 .. p.length)) && \valid(starts + (0 .. text.length));
    requires apart: \separated(pattern + (0 .. p.length - 1), latest + (0 .. p.length),
                               starts + (0 .. text.length));
    terminates \true;
    assigns latest[0 .. p.length], starts[0 .. text.length];
    ensures late: \result != SLC_STARTS_CANCELLED && Holds(side, text, p, span) ==>
        \result == SLC_HAS_STARTS && StartsLate(starts, side, p.length); */
slc_starts_found slc_find_starts(const striclcs_options *options, slc_phase phase,
                                 striclcs_sequence text, striclcs_sequence p, size_t span,
                                 const uint32_t *pattern, uint32_t *latest, uint32_t *starts)
    /*@ ghost (int side) */;

#endif
