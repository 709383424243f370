/* Turning B by one symbol changes the LCS by at most 1. So the lengths at two rotations bound those
 * between, and the next to try is where that bound is highest (Piyavskii, 1972; Shubert, 1972). */
#include "rotation.h"

#include <string.h>

#include "../base/memory.h"
#include "../base/progress.h"
#include "lcs.h"
#include "seaweeds.h"

static bool is_better_turn(slc_rotation one, slc_rotation other) {
    return one.length > other.length ||
           (one.length == other.length && one.rotation < other.rotation);
}

/* Returns the highest length, at most `most`, that a rotation between `from` and `to` could have,
 * and the first rotation that could have it. */
static slc_rotation peak_between(slc_rotation from, slc_rotation to, int32_t most) {
    const int32_t length =
        slc_min(most, (from.length + to.length + to.rotation - from.rotation) / 2);
    const slc_rotation peak = {from.rotation + slc_max(1, length - from.length), length};
    return peak;
}

/* Returns the k whose gap from tried[k] to tried[k + 1] has the best bound, and puts that bound in
 * *peak. Returns -1 if no gap's bound beats *peak. */
static int32_t find_best_gap(const slc_rotation *tried, int32_t count, int32_t most,
                             slc_rotation *peak) {
    int32_t gap = -1;
    for (int32_t k = 0; k + 1 < count; k++) {
        const slc_rotation own = peak_between(tried[k], tried[k + 1], most);
        if (own.rotation < tried[k + 1].rotation && is_better_turn(own, *peak)) {
            *peak = own;
            gap = k;
        }
    }
    return gap;
}

bool slc_bisect_rotations(slc_context *context, const slc_text *a, const slc_text *twice,
                          slc_rotation *best, bool *gave_up) {
    const int32_t n = twice->length / 2;
    const slc_share whole = context->task;
    const int64_t budget = (int64_t)SLC_PASSES_PER_COMBING * n;
    slc_rotation *tried = slc_allocate(context, SLC_MOST_ROTATIONS_TRIED + 1, sizeof *tried);
    slc_rotation next = {0, -1};
    int64_t spent = SLC_PASS_OVERHEAD_COLUMNS;
    int32_t gap = 0;
    *best = next;
    for (int32_t count = 0;
         tried && gap >= 0 && spent <= budget && count < SLC_MOST_ROTATIONS_TRIED; count++) {
        const slc_text turned = slc_slice(twice, next.rotation, next.rotation + n);
        const double done = 0.5 * (double)spent / (double)budget;
        slc_begin_part(context, whole, done, done);
        next.length = slc_lcs_of(context, a, &turned);
        if (next.length < 0) {
            return false;
        }
        spent += slc_min(n, a->length + n - 2 * next.length) + SLC_PASS_OVERHEAD_COLUMNS;
        if (count == 0) { /* rotation n is rotation 0 again */
            tried[0] = tried[1] = next;
            tried[1].rotation = n;
        } else {
            memmove(tried + gap + 2, tried + gap + 1, (size_t)(count - gap) * sizeof *tried);
            tried[gap + 1] = next;
        }
        next = *best = is_better_turn(next, *best) ? next : *best;
        gap = find_best_gap(tried, count + 2, slc_min(a->length, n), &next);
    }
    slc_begin_part(context, whole, 0.5, 1);
    *gave_up = gap >= 0;
    return tried != NULL;
}

bool slc_comb_rotations(slc_context *context, const slc_text *a, const slc_text *twice,
                        slc_rotation *best) {
    const int32_t n = twice->length / 2;
    const int32_t *lengths = slc_lcs_of_windows(context, a, twice, n);
    best->length = -1;
    for (int32_t k = 0; lengths && k < n; k++) {
        const slc_rotation own = {k, lengths[k]};
        *best = is_better_turn(own, *best) ? own : *best;
    }
    return lengths != NULL;
}
