/* A crossing is kept only if, where it begins, the source layer scores more than the next layer
 * does. Otherwise the next layer can take the same matches, and end up at least as high. */
#include "transition.h"

#include "../base/memory.h"
#include "../base/progress.h"
#include "../base/runs.h"
#include "../base/sort.h"
#include "../plain/lcs.h"

#define FIRST_CROSSINGS 16
#define WORK_PER_PAIR 16

bool slc_transition_new(const slc_pass *pass, slc_anchor *anchor, slc_layer *source,
                        slc_layer *next, slc_transition *transition) {
    slc_context *context = pass->context;
    const slc_candidates *in = anchor->in;
    const slc_transition fresh = {.anchor = anchor, .source = source, .next = next};
    *transition = fresh;
    transition->a_ends = slc_order_of_ends(context, &in[SLC_A]);
    uint64_t *b_ends = transition->a_ends ? slc_order_of_ends(context, &in[SLC_B]) : NULL;
    if (!b_ends || !slc_layer_new(pass, b_ends, in[SLC_B].count, next)) {
        return false;
    }
    transition->first =
        slc_allocate_zeroed(context, (uint64_t)in[SLC_A].count + 1 + (uint64_t)in[SLC_B].count,
                            sizeof *transition->first);
    if (!transition->first) {
        return false;
    }
    transition->jump_of = transition->first + in[SLC_A].count + 1;
    for (int32_t k = 0; k < in[SLC_B].count; k++) {
        transition->jump_of[slc_minor(b_ends[k])] = k;
    }
    slc_free(context, b_ends);
    return true;
}

static int32_t next_beginning(const slc_transition *transition) {
    const slc_candidates *in_a = &transition->anchor->in[SLC_A];
    return transition->begun < in_a->count ? in_a->items[transition->begun].begin : INT32_MAX;
}

static int32_t next_ending(const slc_transition *transition) {
    return transition->ended < transition->anchor->in[SLC_A].count
               ? slc_major(transition->a_ends[transition->ended])
               : INT32_MAX;
}

int32_t slc_next_event(const slc_transition *transition) {
    return slc_min(next_beginning(transition), next_ending(transition));
}

/* Returns the plain LCS length of the two intervals, or -1 on failure. */
static int32_t piece_lcs(const slc_pair *pair, striclcs_interval in_a, striclcs_interval in_b) {
    const slc_text a = slc_slice(pair->texts[SLC_A], in_a.begin, in_a.end);
    const slc_text b = slc_slice(pair->texts[SLC_B], in_b.begin, in_b.end);
    const int32_t shorter = slc_min(a.length, b.length);
    if (slc_common_run(&a, 0, &b, 0, shorter) == shorter) {
        return shorter;
    }
    if (slc_max(a.length, b.length) > SLC_SMALL_PIECE) {
        return slc_plain_lcs(pair->context, &a, &b);
    }
    uint64_t row = SLC_ALL_ONES;
    for (int32_t i = 0; i < a.length; i++) {
        uint64_t match = 0;
        for (int32_t j = 0; j < b.length; j++) {
            match |= (uint64_t)(slc_symbol(&a, i) == slc_symbol(&b, j)) << j;
        }
        slc_short_row_step(&row, &match, 1);
    }
    return slc_popcount(~row);
}

static bool keep_crossing(slc_context *context, slc_transition *transition, slc_crossing crossing) {
    int32_t *count = &transition->first[transition->begun + 1];
    if (*count == transition->capacity) {
        if (*count > INT32_MAX / 2) {
            return slc_fail(context, STRICLCS_OUT_OF_MEMORY);
        }
        transition->capacity = slc_max(FIRST_CROSSINGS, 2 * *count);
        transition->crossings = slc_enlarge(context, transition->crossings, *count,
                                            transition->capacity, sizeof crossing);
        if (!transition->crossings) {
            return false;
        }
    }
    transition->crossings[(*count)++] = crossing;
    return true;
}

static bool begin_candidate(const slc_pair *pair, slc_transition *transition, slc_window window,
                            int32_t target) {
    const striclcs_interval own = transition->anchor->in[SLC_A].items[transition->begun];
    const slc_candidates in_b = transition->anchor->in[SLC_B];
    slc_reader source = slc_reader_of(transition->source, window);
    slc_reader next = slc_reader_of(transition->next, window);
    while (transition->first_y < in_b.count &&
           in_b.items[transition->first_y].begin < source.column) {
        transition->first_y++;
    }
    for (int32_t y = transition->first_y;
         y < in_b.count && in_b.items[y].begin <= window.end * SLC_WORD_BITS; y++) {
        const striclcs_interval other = in_b.items[y];
        const int32_t before = slc_read_layer(&source, other.begin);
        const int32_t most =
            slc_min(slc_width_of(own), slc_width_of(other)) +
            slc_min(pair->texts[SLC_A]->length - own.end, pair->texts[SLC_B]->length - other.end);
        if (before >= 0 && before + most >= target && before > slc_read_layer(&next, other.begin)) {
            const int32_t piece = piece_lcs(pair, own, other);
            const slc_crossing crossing = {y, before, before + piece};
            pair->context->stats.candidates_scored++;
            if (piece < 0 || !keep_crossing(pair->context, transition, crossing)) {
                return false;
            }
        }
        if (!slc_spend(pair->context, WORK_PER_PAIR)) {
            return false;
        }
    }
    return true;
}

/* Takes the candidate of A that ends next, and offers its crossings' scores to the next layer.
 * Returns whether any offer was made. */
static bool end_candidate(const slc_transition *transition, slc_window window) {
    const int32_t x = slc_minor(transition->a_ends[transition->ended]);
    bool has_offered = false;
    for (int32_t k = transition->first[x]; k < transition->first[x + 1]; k++) {
        slc_jump *jump = &transition->next->jumps[transition->jump_of[transition->crossings[k].y]];
        if (window.begin * SLC_WORD_BITS <= jump->column &&
            jump->column <= window.end * SLC_WORD_BITS) {
            jump->offer = slc_max(jump->offer, transition->crossings[k].after);
            has_offered = true;
        }
    }
    return has_offered;
}

bool slc_apply_transition(const slc_pair *pair, slc_transition *transition, slc_window window,
                          int32_t row, int32_t target) {
    for (; next_beginning(transition) == row; transition->begun++) {
        transition->first[transition->begun + 1] = transition->first[transition->begun];
        if (slc_has_solutions(transition->source) &&
            !begin_candidate(pair, transition, window, target)) {
            return false;
        }
    }
    bool has_offers = false;
    for (; next_ending(transition) == row; transition->ended++) {
        has_offers |= end_candidate(transition, window);
    }
    if (has_offers) {
        slc_admit_offers(transition->next, window);
    }
    return true;
}

/* Returns a crossing of A's x-th candidate from which the corner gets `value`, or NULL. `row` holds
 * the LCS lengths from that candidate's end to the corner. */
static const slc_crossing *crossing_to(const slc_transition *transition, int32_t x,
                                       const slc_pass *pass, const slc_row *row, int32_t value) {
    for (int32_t k = transition->first[x]; k < transition->first[x + 1]; k++) {
        const slc_crossing *one = &transition->crossings[k];
        const int32_t column = pass->columns - transition->anchor->in[SLC_B].items[one->y].end;
        if (column >= pass->padding && one->after + slc_row_value(row, column) >= value) {
            return one;
        }
    }
    return NULL;
}

bool slc_trace_transition(const slc_pair *pair, const slc_transition *transition, int32_t *corner,
                          int32_t *value) {
    const uint64_t mark = slc_mark(pair->context);
    const slc_text a = slc_slice(pair->texts[SLC_A], 0, corner[SLC_A]);
    const slc_text b = slc_slice(pair->texts[SLC_B], 0, corner[SLC_B]);
    slc_pair prefixes = {.context = pair->context, .texts = {&a, &b}};
    if (!slc_need_masks(&prefixes)) {
        return false;
    }
    const slc_pass pass = slc_pass_of(&prefixes, SLC_SUFFIX);
    const slc_goal goal = slc_goal_at(&pass, corner, *value);
    const slc_crossing *found = NULL;
    slc_anchor *anchor = transition->anchor;
    slc_row row;
    if (!slc_row_new(&pass, &row)) {
        return false;
    }
    /* The value came through some crossing, so one is found. */
    for (int32_t k = transition->ended - 1; !found; k--) {
        const int32_t x = slc_minor(transition->a_ends[k]);
        const int32_t rows = a.length - slc_major(transition->a_ends[k]);
        if (rows >= 0 && transition->first[x] < transition->first[x + 1]) {
            if (!slc_run_band(&pass, &row, &goal, rows)) {
                return false;
            }
            found = crossing_to(transition, x, &pass, &row, *value);
            anchor->chosen[SLC_A] = anchor->in[SLC_A].items[x];
        }
    }
    anchor->chosen[SLC_B] = anchor->in[SLC_B].items[found->y];
    corner[SLC_A] = anchor->chosen[SLC_A].begin;
    corner[SLC_B] = anchor->chosen[SLC_B].begin;
    *value = found->before;
    slc_release(pair->context, mark);
    return true;
}
