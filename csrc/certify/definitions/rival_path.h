/* The rival (any other solution; see str_ic.h) as a path through the LCS table. There is no C here,
 * only lemmas.
 *
 * By row i the rival has made Done(i) matches. The last of them is in column From(i), and the next
 * comes just after column To(n, i). So the path crosses row i from From(i) to To(n, i). */
#ifndef SLC_CERTIFY_DEFINITIONS_RIVAL_PATH_H
#define SLC_CERTIFY_DEFINITIONS_RIVAL_PATH_H

#include "str_ic.h"

/*@
logic integer Done(integer i) =
    i <= 0 ? 0 : \let u = Done(i - 1); u < K && Place(0, u + 1) <= i ? u + 1 : u;

logic integer From(integer i) = Place(1, Done(i));
logic integer To(integer n, integer i) = Done(i) < K ? Place(1, Done(i) + 1) - 1 : n;

predicate AreSizes(integer m, integer n) =
    0 <= m <= STRICLCS_MAX_LENGTH && 0 <= n <= STRICLCS_MAX_LENGTH;

predicate IsPath(integer m, integer n) = InOrder(0, m) && InOrder(1, n);

predicate HasRoom(integer side, integer length) =
    K <= length && \forall integer u; 0 <= u <= K ==> u <= Place(side, u) <= length - K + u;

predicate IsDone(integer i) =
    0 <= Done(i) <= K && Place(0, Done(i)) <= i && (Done(i) < K ==> i < Place(0, Done(i) + 1));

// Both texts have room for the matches before row i, and for those after it.
predicate HasRoomAt(integer m, integer n, integer i) =
    0 <= Done(i) <= i && Done(i) <= From(i) <= To(n, i) <= n && Done(i) <= K &&
    K - Done(i) <= m - i && K - Done(i) <= n - To(n, i);

// From row i to the next, the path goes straight down or through a match.
predicate Descends(integer n, integer i) =
    Done(i + 1) == Done(i) ||
    (Done(i + 1) == Done(i) + 1 <= K && Place(0, Done(i + 1)) == i + 1 &&
     From(i + 1) == To(n, i) + 1);

// In each of the first `rows` rows, the rival's path stays between lows[i] and highs[i].
predicate IsBanded(uint32_t *lows, uint32_t *highs, integer n, integer rows) =
    \forall integer i; 0 <= i < rows ==> lows[i] <= From(i) && To(n, i) <= highs[i];

predicate SameBand{Old, New}(uint32_t *lows, uint32_t *highs, integer m) =
    \forall integer i; 0 <= i <= m ==>
        \at(lows[i], Old) == \at(lows[i], New) && \at(highs[i], Old) == \at(highs[i], New);

lemma band_stays{Old, New}: \forall uint32_t *lows, *highs, integer m, n, rows;
    SameBand{Old, New}(lows, highs, m) && rows <= m + 1 && IsBanded{Old}(lows, highs, n, rows) ==>
    IsBanded{New}(lows, highs, n, rows);
*/

/*@ ghost
  /@ requires 0 <= length <= STRICLCS_MAX_LENGTH;
     terminates \true;
     assigns \nothing;
     ensures InOrder(side, length) ==> HasRoom(side, length); @/
  void slc_lemma_room(int side, int32_t length);

  /@ requires AreSizes(m, n) && 0 <= i <= m;
     terminates \true;
     assigns \nothing;
     ensures done: IsPath(m, n) ==> IsDone(i);
     ensures room: IsPath(m, n) ==> HasRoomAt(m, n, i); @/
  void slc_lemma_row(int32_t m, int32_t n, int32_t i);

  /@ requires AreSizes(m, n) && 0 <= i < m;
     terminates \true;
     assigns \nothing;
     ensures room: IsPath(m, n) ==> HasRoomAt(m, n, i) && HasRoomAt(m, n, i + 1);
     ensures descends: IsPath(m, n) ==> Descends(n, i); @/
  void slc_lemma_descent(int32_t m, int32_t n, int32_t i);

  /@ requires AreSizes(m, n) && 0 <= i <= later <= m;
     terminates \true;
     assigns \nothing;
     ensures IsPath(m, n) ==>
         Done(i) <= Done(later) && From(i) <= From(later) && To(n, i) <= To(n, later); @/
  void slc_lemma_rightward(int32_t m, int32_t n, int32_t i, int32_t later);
*/

#endif
