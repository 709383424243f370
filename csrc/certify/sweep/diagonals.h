/* Rules out a rival by furthest-reaching diagonals (Ukkonen, 1985; Myers, 1986), for similar texts.
 *
 * Cell (x, y) bounds the matches that can be made while skipping at most x symbols of A and y of B.
 * A cell may overshoot without harm, so the long runs are only guessed. */
#ifndef SLC_CERTIFY_SWEEP_DIAGONALS_H
#define SLC_CERTIFY_SWEEP_DIAGONALS_H

#include "texts.h"

/* STRICLCS_NOT_LONGEST means only that a rival is not ruled out. It gives up once it has slid past
 * `budget` symbols. */
/*@ requires AreTexts(t) && 0 < t.goal && \valid(far + (0 .. t.n - t.goal + 1));
    requires 0 <= budget;
    terminates \true;
    assigns far[0 .. t.n - t.goal + 1];
    ensures unbeaten: \result == STRICLCS_OK ==> !Rivals(t); */
striclcs_status slc_rule_out_by_diagonals(slc_texts t, int64_t *far, int64_t budget);

#endif
