#include "problem.h"

bool slc_need_intervals(const slc_pair *pair, slc_problem *problem) {
    for (int side = SLC_A; side <= SLC_B; side++) {
        if (!problem->intervals[side].items &&
            !slc_find_intervals(pair->context, pair->texts[side], problem->pattern,
                                &problem->intervals[side])) {
            return false;
        }
    }
    return true;
}
