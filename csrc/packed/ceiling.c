/* Upper bounds on l'. A score that reaches one ends the search, which matters most on repetitive
 * inputs: there, nearly every pair of intervals ties. */
#include "ceiling.h"

#include <string.h>

#include "../base/bits.h"
#include "../base/memory.h"
#include "../base/progress.h"
#include "../rows/dispatch.h"
#include "advance.h"

#define MOST_KINDS 8
#define SPELLED_PER_SYMBOL 512 /* many at a time, so less than the rows will cost */

int32_t slc_room_ceiling(const slc_pair *pair, const slc_problem *problem) {
    int32_t before = INT32_MAX;
    int32_t after = INT32_MAX;
    int32_t outside = INT32_MAX;
    for (int side = SLC_A; side <= SLC_B; side++) {
        const slc_intervals *intervals = &problem->intervals[side];
        const int32_t length = pair->texts[side]->length;
        before = slc_min(before, intervals->items[intervals->count - 1].begin);
        after = slc_min(after, length - intervals->items[0].end);
        outside = slc_min(outside, length - intervals->least_span);
    }
    return problem->pattern->length + slc_min(before + after, outside);
}

/* The distinct strings that one side's intervals spell. */
typedef struct {
    slc_text strings[MOST_KINDS];
    int32_t count; /* 0 if they are too many or too long to be worth comparing */
} kinds;

static bool is_same(const slc_text *one, const slc_text *other) {
    const size_t length = (size_t)one->length;
    return one->length == other->length &&
           (one->narrow ? memcmp(one->narrow, other->narrow, length)
                        : memcmp(one->wide, other->wide, length * sizeof *one->wide)) == 0;
}

static bool is_known(const kinds *found, const slc_text *string) {
    for (int32_t k = 0; k < found->count; k++) {
        if (is_same(&found->strings[k], string)) {
            return true;
        }
    }
    return false;
}

static bool find_kinds(slc_context *context, const slc_text *text, const slc_intervals *intervals,
                       kinds *found) {
    int64_t allowance = SPELLED_PER_SYMBOL * (int64_t)text->length;
    found->count = 0;
    for (int32_t k = 0; k < intervals->count; k++) {
        const slc_text string = slc_slice(text, intervals->items[k].begin, intervals->items[k].end);
        const bool known = is_known(found, &string);
        allowance -= string.length;
        if (allowance < 0 || string.length > text->length / MOST_KINDS ||
            (!known && found->count == MOST_KINDS)) {
            found->count = 0;
            return true;
        }
        if (!known) {
            found->strings[found->count++] = string;
        }
        if (!slc_spend(context, (uint64_t)string.length)) {
            return false;
        }
    }
    return true;
}

/* Lowers *least to the least LCS of `b` with any of A's strings. */
static bool compare_kinds(slc_context *context, const kinds *of_a, const slc_text *b,
                          int32_t *least) {
    const uint64_t mark = slc_mark(context);
    const slc_masks *masks = slc_masks_new(context, b);
    slc_pass pass = {context,    NULL, masks,    slc_row_step_for(context->stats.simd),
                     SLC_PREFIX, 0,    b->length};
    slc_row row;
    if (!masks || !slc_row_new(&pass, &row)) {
        return false;
    }
    for (int32_t k = 0; k < of_a->count; k++) {
        pass.a = &of_a->strings[k];
        slc_row_start(&pass, &row);
        slc_row_clip(&row, &row, 0, slc_words_for(b->length));
        if (!slc_advance(&pass, &row, pass.a->length)) {
            return false;
        }
        *least = slc_min(*least, row.top);
    }
    slc_release(context, mark);
    return true;
}

/* The two flanks and an LCS of the two intervals make a common subsequence, so they add up to at
 * most l: a pair loses at least what its intervals share beyond the pattern. */
bool slc_least_loss(const slc_pair *pair, const slc_problem *problem, int32_t *loss) {
    kinds found[2];
    *loss = 0;
    for (int side = SLC_A; side <= SLC_B; side++) {
        if (!find_kinds(pair->context, pair->texts[side], &problem->intervals[side],
                        &found[side])) {
            return false;
        }
        if (found[side].count == 0) {
            return true;
        }
    }
    int32_t least = INT32_MAX;
    for (int32_t k = 0; k < found[SLC_B].count; k++) {
        if (!compare_kinds(pair->context, &found[SLC_A], &found[SLC_B].strings[k], &least)) {
            return false;
        }
    }
    *loss = least - problem->pattern->length;
    return true;
}
