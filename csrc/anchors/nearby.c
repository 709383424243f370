/* A position's rank is the number of the witness's matches before it. Cutting A and B at two
 * positions loses as many matches as their ranks differ by, so this file chooses candidates whose
 * ranks nearly agree. */
#include "nearby.h"

#include "../base/bits.h"
#include "../base/progress.h"

#define WORK_PER_RANK 32

typedef struct {
    const slc_witness *witness;
    int32_t length;
    int32_t tolerance; /* the most that the two ranks of a cut may differ by */
    int32_t reach[2];  /* by side: where the last anchor ended */
    uint64_t work;
} chooser;

static int32_t rank_of(chooser *state, int side, int32_t position) {
    state->work += WORK_PER_RANK;
    return slc_count_below(state->witness->positions[side], state->length, position);
}

static bool is_tolerable(chooser *state, int32_t i, int32_t j) {
    const int32_t difference = rank_of(state, SLC_A, i) - rank_of(state, SLC_B, j);
    return slc_max(difference, -difference) <= state->tolerance;
}

/* Chooses the anchor's first pair of candidates within the tolerance. Returns false if it finds
 * none. */
static bool choose_one(chooser *state, slc_anchor *anchor) {
    const slc_candidates in_b = anchor->in[SLC_B];
    int32_t y = 0;
    for (int32_t x = 0; x < anchor->in[SLC_A].count; x++) {
        const striclcs_interval own = anchor->in[SLC_A].items[x];
        if (own.begin < state->reach[SLC_A]) {
            continue;
        }
        const int32_t least_rank = rank_of(state, SLC_A, own.begin) - state->tolerance;
        while (y < in_b.count && (in_b.items[y].begin < state->reach[SLC_B] ||
                                  rank_of(state, SLC_B, in_b.items[y].begin) < least_rank)) {
            y++;
        }
        for (int32_t k = y; k < slc_min(in_b.count, y + SLC_PARTNERS_TRIED) &&
                            is_tolerable(state, own.begin, in_b.items[k].begin);
             k++) {
            if (is_tolerable(state, own.end, in_b.items[k].end)) {
                anchor->chosen[SLC_A] = own;
                anchor->chosen[SLC_B] = in_b.items[k];
                state->reach[SLC_A] = own.end;
                state->reach[SLC_B] = in_b.items[k].end;
                return true;
            }
        }
    }
    return false;
}

bool slc_choose_nearby(slc_context *context, slc_anchor *anchors, int32_t count,
                       const slc_witness *witness, int32_t length, bool *is_on_path) {
    /* Every candidate leaves room for the rest, so a tolerance of `length` cannot fail. */
    for (int32_t tolerance = 0;; tolerance = 2 * tolerance + 1) {
        chooser state = {witness, length, tolerance, {0, 0}, 0};
        int32_t t = 0;
        while (t < count && choose_one(&state, &anchors[t])) {
            t++;
        }
        *is_on_path = tolerance == 0;
        if (!slc_spend(context, state.work) || t == count) {
            return context->status == STRICLCS_OK;
        }
    }
}
