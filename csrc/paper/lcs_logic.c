#include "lcs_logic.h"

/*@ ghost
  /@ requires 0 <= i <= STRICLCS_MAX_LENGTH && 0 <= j <= STRICLCS_MAX_LENGTH;
     terminates \true;
     decreases i + j;
     assigns \nothing;
     ensures down: i > 0 ==> 0 <= L(a, b, i, j) - L(a, b, i - 1, j) <= 1;
     ensures right: j > 0 ==> 0 <= L(a, b, i, j) - L(a, b, i, j - 1) <= 1;
     ensures both: i > 0 && j > 0 ==> 0 <= L(a, b, i, j) - L(a, b, i - 1, j - 1) <= 1; @/
  void slc_lemma_steps(const uint32_t *a, const uint32_t *b, int i, int j) {
    if (i > 0 && j > 0) {
      slc_lemma_steps(a, b, i - 1, j);
      slc_lemma_steps(a, b, i, j - 1);
    }
  }

  void slc_lemma_growth(const uint32_t *a, const uint32_t *b, int i, int j, int k, int q) {
    if (i < k || j < q) {
      slc_lemma_steps(a, b, k, q);
      slc_lemma_growth(a, b, i, j, i < k ? k - 1 : k, j < q ? q - 1 : q);
    }
  }

  void slc_lemma_bounds(const uint32_t *a, const uint32_t *b, int i, int j) {
    slc_lemma_growth(a, b, 0, j, i, j);
    slc_lemma_growth(a, b, i, 0, i, j);
  }

  void slc_lemma_symmetry(const uint32_t *a, const uint32_t *b, int i, int j) {
    if (i > 0 && j > 0) {
      slc_lemma_symmetry(a, b, i - 1, j - 1);
      slc_lemma_symmetry(a, b, i - 1, j);
      slc_lemma_symmetry(a, b, i, j - 1);
    }
  }
*/
