/* The second half: no solution has `goal` symbols or more.
 *
 * Two rows of the textbook LCS table move down A. `before` holds plain LCS lengths, and lags at the
 * pattern's start. `after` holds the lengths of solutions, and is entered from `before`. A solution
 * of `goal` symbols skips at most m - goal of A and n - goal of B, so a band of each row suffices.
 *
 * The proof needs only that no cell is too low. That none is too high is tested. */
#ifndef SLC_CERTIFY_LONGEST_H
#define SLC_CERTIFY_LONGEST_H

#include "starts.h"

typedef struct {
    const striclcs_options *options;
    striclcs_sequence a;
    const uint32_t *b;
    const uint32_t *a_starts, *b_starts; /* unused if r is 0 */
    int32_t m, n, r, goal;
} slc_contest;

/*@
predicate IsSet(slc_contest c) =
    Readable(c.a) && c.m == c.a.length && 0 <= c.goal <= c.m &&
    c.goal <= c.n <= STRICLCS_MAX_LENGTH && 0 <= c.r <= STRICLCS_MAX_LENGTH &&
    \valid_read(c.b + (0 .. c.n - 1)) && \valid_read(c.a_starts + (0 .. c.m)) &&
    \valid_read(c.b_starts + (0 .. c.n));

// What is known of a rival that reaches the goal.
predicate Contends(slc_contest c) =
    c.goal <= K && 0 <= T && T + c.r <= K && IsSubsequence(0, c.a) && InOrder(1, c.n) &&
    (\forall integer u; 1 <= u <= K ==> c.b[Place(1, u) - 1] == Z(u)) &&
    (c.r > 0 ==> StartsLate(c.a_starts, 0, c.r) && StartsLate(c.b_starts, 1, c.r));

predicate HasRoom(integer side, integer length) =
    K <= length && \forall integer u; 0 <= u <= K ==> u <= Place(side, u) <= length - K + u;
*/

/* A lemma: places that rise strictly leave room for those before and after them. */
/*@ ghost
  /@ requires 0 <= length <= STRICLCS_MAX_LENGTH;
     terminates \true;
     assigns \nothing;
     ensures InOrder(side, length) ==> HasRoom(side, length); @/
  void slc_lemma_room(int side, int32_t length);
*/

/*@ requires IsSet(c) && \valid(before + (0 .. c.n)) && \valid(after + (0 .. c.n));
    requires \separated(before + (0 .. c.n), after + (0 .. c.n));
    terminates \true;
    assigns before[0 .. c.n], after[0 .. c.n];
    ensures unbeaten: \result == STRICLCS_OK ==> !Contends(c); */
striclcs_status slc_rule_out_goal(slc_contest c, int32_t *before, int32_t *after);

#endif
