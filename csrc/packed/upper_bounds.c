/* Upper bounds on l'. A score that reaches one ends the search, which matters most on repetitive
 * inputs: there, nearly every pair of intervals ties. */
#include "upper_bounds.h"

#include <string.h>

#include "../base/bits.h"
#include "../base/memory.h"
#include "../base/progress.h"
#include "../plain/advance.h"
#include "../plain/lcs.h"
#include "../rows/dispatch.h"

int32_t slc_room_bound(const slc_pair *pair, const slc_problem *problem) {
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
    slc_text strings[SLC_MOST_SPELLINGS];
    int32_t count; /* 0 if they are too many or too long to be worth comparing */
} spellings;

static bool is_same(const slc_text *one, const slc_text *other) {
    const size_t length = (size_t)one->length;
    return one->length == other->length &&
           (one->narrow ? memcmp(one->narrow, other->narrow, length)
                        : memcmp(one->wide, other->wide, length * sizeof *one->wide)) == 0;
}

static bool is_known(const spellings *found, const slc_text *string) {
    for (int32_t k = 0; k < found->count; k++) {
        if (is_same(&found->strings[k], string)) {
            return true;
        }
    }
    return false;
}

static bool find_spellings(slc_context *context, const slc_text *text,
                           const slc_intervals *intervals, spellings *found) {
    int64_t allowance = SLC_SPELLED_PER_SYMBOL * (int64_t)text->length;
    found->count = 0;
    for (int32_t k = 0; k < intervals->count; k++) {
        const slc_text string = slc_slice(text, intervals->items[k].begin, intervals->items[k].end);
        const bool known = is_known(found, &string);
        allowance -= string.length;
        if (allowance < 0 || string.length > text->length / SLC_MOST_SPELLINGS ||
            (!known && found->count == SLC_MOST_SPELLINGS)) {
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

/* Lowers *least to the shortest LCS that `b` has with any of A's strings. */
static bool compare_spellings(slc_context *context, const spellings *of_a, const slc_text *b,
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

/* Sets *loss to a number of matches that every pair loses against l. The two flanks and an LCS of
 * the two intervals make a common subsequence, so they add up to at most l. A pair therefore loses
 * at least what its intervals share beyond the pattern. */
static bool find_least_loss(const slc_pair *pair, const slc_problem *problem, int32_t *loss) {
    spellings found[2];
    *loss = 0;
    for (int side = SLC_A; side <= SLC_B; side++) {
        if (!find_spellings(pair->context, pair->texts[side], &problem->intervals[side],
                            &found[side])) {
            return false;
        }
        if (found[side].count == 0) {
            return true;
        }
    }
    int32_t least = INT32_MAX;
    for (int32_t k = 0; k < found[SLC_B].count; k++) {
        if (!compare_spellings(pair->context, &found[SLC_A], &found[SLC_B].strings[k], &least)) {
            return false;
        }
    }
    *loss = least - problem->pattern->length;
    return true;
}

bool slc_lcs_bound(slc_pair *pair, const slc_problem *problem, int32_t *upper_bound) {
    /* A well-placed pattern costs about the symbols that its interval passes over. */
    const int32_t passed_over = slc_least_passed_over(problem);
    const bool is_plain_length =
        problem->pattern->length == 0 && !problem->witness && pair->pattern_count <= 1;
    int32_t loss = 0;
    if (!slc_need_masks(pair) || (passed_over > 0 && !find_least_loss(pair, problem, &loss)) ||
        !slc_find_lcs(pair, pair->cutoff, is_plain_length ? SLC_LENGTH_ALONE : passed_over)) {
        return false;
    }
    *upper_bound = slc_min(*upper_bound, slc_plain_of(pair)->lcs - loss);
    return true;
}
