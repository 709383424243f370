/* Pairs of intervals against two rows. */
#ifndef SLC_PACKED_SCORE_H
#define SLC_PACKED_SCORE_H

#include "../plain/ukkonen_band.h"
#include "scorer.h"

/* For rows of `words` words in all. */
bool slc_scorer_new(slc_context *context, int32_t words, slc_problem *problem, slc_scorer *scorer);

/* For when the problem's intervals of B have changed. */
void slc_scorer_reset(slc_scorer *scorer);

/* Offers the x-th interval of A with each of B's near the window that could beat the best. The
 * rows are those where it begins and ends. Of equal scores the first stays. */
bool slc_score_interval(slc_scorer *scorer, int32_t x, const slc_row *prefix,
                        const slc_row *suffix);

/* Given both directions' rows at one index, narrows a goal to the columns with L + S >= target. */
void slc_narrow_to_band(slc_scorer *scorer, const slc_row *prefix, const slc_row *suffix,
                        int32_t target, slc_goal *goal);

#endif
