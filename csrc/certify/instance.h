/* One instance of the search for a rival, which is a solution of `goal` symbols or more. Such a
 * solution stays within a band of diagonals (Ukkonen, 1985), so no other cell is computed. */
#ifndef SLC_CERTIFY_INSTANCE_H
#define SLC_CERTIFY_INSTANCE_H

#include "starts.h"

/* So low that no run of matches lifts it to a length. */
#define SLC_UNSOLVED (-2 * STRICLCS_MAX_LENGTH)

typedef struct {
    const striclcs_options *options;
    striclcs_sequence a;
    const uint32_t *b;
    const uint32_t *a_starts, *b_starts; /* unused if r is 0 */
    int32_t m, n, r, goal;
} slc_instance;

/*@
predicate IsSet(slc_instance c) =
    Readable(c.a) && c.m == c.a.length && 0 <= c.goal <= c.m &&
    c.goal <= c.n <= STRICLCS_MAX_LENGTH && 0 <= c.r <= STRICLCS_MAX_LENGTH &&
    \valid_read(c.b + (0 .. c.n - 1)) &&
    (c.r > 0 ==> \valid_read(c.a_starts + (0 .. c.m)) && \valid_read(c.b_starts + (0 .. c.n)));

// What is known of a rival that reaches the goal.
predicate Contends(slc_instance c) =
    c.goal <= K && IsSubsequence(0, c.a) && InOrder(1, c.n) &&
    (\forall integer u; 1 <= u <= K ==> c.b[Place(1, u) - 1] == Z(u)) &&
    (c.r > 0 ==>
        0 <= T && T + c.r <= K && StartsLate(c.a_starts, 0, c.r) && StartsLate(c.b_starts, 1, c.r));

predicate HasRoom(integer side, integer length) =
    K <= length && \forall integer u; 0 <= u <= K ==> u <= Place(side, u) <= length - K + u;

predicate Threatens(slc_instance c) = Contends(c) && HasRoom(0, c.m) && HasRoom(1, c.n);

// Such a rival skips at most m - goal of A and n - goal of B: it stays in this band.
logic integer Low(slc_instance c, integer i) = \max(0, i - (c.m - c.goal));
logic integer High(slc_instance c, integer i) = \min(c.n, i + (c.n - c.goal));
*/

/* A lemma: places that rise strictly leave room for those before and after them. */
/*@ ghost
  /@ requires 0 <= length <= STRICLCS_MAX_LENGTH;
     terminates \true;
     assigns \nothing;
     ensures InOrder(side, length) ==> HasRoom(side, length); @/
  void slc_lemma_room(int side, int32_t length);
*/

/*@ requires IsSet(c) && 0 <= i <= c.m;
    terminates \true;
    assigns \nothing;
    ensures band: \result == Low(c, i); */
static inline int32_t slc_band_low(slc_instance c, int32_t i) {
    return i > c.m - c.goal ? i - (c.m - c.goal) : 0;
}

/*@ requires IsSet(c) && 0 <= i <= c.m;
    terminates \true;
    assigns \nothing;
    ensures band: \result == High(c, i); */
static inline int32_t slc_band_high(slc_instance c, int32_t i) {
    return i < c.goal ? i + (c.n - c.goal) : c.n;
}

/*@ requires Readable(text) && \valid(copy + (0 .. text.length - 1));
    terminates \true;
    assigns copy[0 .. text.length - 1];
    ensures copy: IsCopy(copy, text); */
void slc_copy_text(striclcs_sequence text, uint32_t *copy);

/* An instance with no substring to hold. It copies B. */
/*@ requires Readable(a) && Readable(b) && 0 <= goal <= a.length && goal <= b.length;
    requires \valid(copy + (0 .. b.length));
    terminates \true;
    assigns copy[0 .. b.length];
    ensures set: IsSet(\result) && \result.b == copy && \result.goal == goal &&
        \result.m == a.length && \result.n == b.length;
    ensures contends: IsSubsequence(0, a) && IsSubsequence(1, b) && goal <= K ==>
        Contends(\result); */
slc_instance slc_plain_instance(const striclcs_options *options, striclcs_sequence a,
                                striclcs_sequence b, uint32_t *copy, int32_t goal);

#endif
