/* Scores pairs of intervals from a prefix row and a suffix row. */
#ifndef SLC_PACKED_SCORE_H
#define SLC_PACKED_SCORE_H

#include "../plain/ukkonen_band.h"
#include "scorer.h"

/* `words` is the length of a whole padded row. */
bool slc_scorer_new(slc_context *context, int32_t words, slc_problem *problem, slc_scorer *scorer);

/* Forgets what the scorer has cached. Call it when the problem's intervals of B have changed. */
void slc_scorer_reset(slc_scorer *scorer);

/* Offers A's interval x with each interval of B near the window that could beat the best pair.
 * `prefix` is the row where x begins, and `suffix` the row where it ends. Of equal scores, the
 * first stays. */
bool slc_score_interval(slc_scorer *scorer, int32_t x, const slc_row *prefix,
                        const slc_row *suffix);

/* Narrows the goal to the columns where L + S >= target. The two rows must be at the same position
 * of A. */
void slc_narrow_to_band(slc_scorer *scorer, const slc_row *prefix, const slc_row *suffix,
                        int32_t target, slc_goal *goal);

#endif
