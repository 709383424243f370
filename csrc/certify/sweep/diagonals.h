/* Shows that the plain LCS of similar texts is below the goal, by furthest-reaching diagonals
 * (Ukkonen, 1985; Myers, 1986).
 *
 * Cell (x, y) is an upper bound on the matches that can be made while skipping at most x symbols of
 * A and y of B. A cell that is too high does no harm, so long runs of matches are only guessed. */
#ifndef SLC_CERTIFY_SWEEP_DIAGONALS_H
#define SLC_CERTIFY_SWEEP_DIAGONALS_H

#include "texts.h"

/* Returns STRICLCS_OK if no common subsequence reaches the goal. STRICLCS_NOT_LONGEST means only
 * that one may: the search also gives up once it has slid past `budget` symbols. */
/*@ requires AreTexts(t) && 0 < t.goal && \valid(far + (0 .. t.n - t.goal + 1));
    requires 0 <= budget;
    terminates \true;
    assigns far[0 .. t.n - t.goal + 1];
    ensures unbeaten: \result == STRICLCS_OK ==> !Rivals(t); */
striclcs_status slc_rule_out_by_diagonals(slc_texts t, int64_t *far, int64_t budget);

#endif
