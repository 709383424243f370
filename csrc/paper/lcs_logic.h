/* The LCS length as a logic function, and lemmas on it. There is no C here, and no axiom: a lemma
 * is a ghost function, whose recursion is its induction. */
#ifndef SLC_PAPER_LCS_LOGIC_H
#define SLC_PAPER_LCS_LOGIC_H

#include "../striclcs.h"

/*@
// L is the LCS length of the first i symbols of a and the first j of b.
logic integer L(uint32_t *a, uint32_t *b, integer i, integer j) =
    i <= 0 || j <= 0 ? 0
    : a[i - 1] == b[j - 1] ? L(a, b, i - 1, j - 1) + 1
                           : \max(L(a, b, i - 1, j), L(a, b, i, j - 1));
*/

/*@ ghost
  /@ requires 0 <= i <= k <= STRICLCS_MAX_LENGTH && 0 <= j <= q <= STRICLCS_MAX_LENGTH;
     terminates \true;
     decreases k + q;
     assigns \nothing;
     ensures 0 <= L(a, b, k, q) - L(a, b, i, j) <= \max(k - i, q - j); @/
  void slc_lemma_growth(const uint32_t *a, const uint32_t *b, int i, int j, int k, int q);

  /@ requires 0 <= i <= STRICLCS_MAX_LENGTH && 0 <= j <= STRICLCS_MAX_LENGTH;
     terminates \true;
     assigns \nothing;
     ensures 0 <= L(a, b, i, j) <= \min(i, j); @/
  void slc_lemma_bounds(const uint32_t *a, const uint32_t *b, int i, int j);

  /@ requires 0 <= i <= STRICLCS_MAX_LENGTH && 0 <= j <= STRICLCS_MAX_LENGTH;
     terminates \true;
     decreases i + j;
     assigns \nothing;
     ensures L(a, b, i, j) == L(b, a, j, i); @/
  void slc_lemma_symmetry(const uint32_t *a, const uint32_t *b, int i, int j);
*/

#endif
