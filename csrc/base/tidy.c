/* Two passes, one in each direction, pull each match towards the match that the pass met before it,
 * so the matches stay in order. A move closes the gap on one side of the match, and at worst opens
 * one on its other side. */
#include "tidy.h"

typedef struct {
    const slc_pair *pair;
    int32_t *const *positions;
    int32_t step;    /* 1 or -1 */
    int32_t next[2]; /* by side: the position beside the last match met */
} tidy_pass;

/* Whether the `count` matches from the k-th on could move to consecutive positions of one side,
 * starting at next[side]. */
static bool could_move(const tidy_pass *pass, int side, int32_t k, int32_t count) {
    const slc_text *text = pass->pair->texts[side];
    for (int32_t u = 0; u != count * pass->step; u += pass->step) {
        if (slc_symbol(text, pass->next[side] + u) !=
            slc_symbol(text, pass->positions[side][k + u])) {
            return false;
        }
    }
    return true;
}

static int32_t block_length(const tidy_pass *pass, int32_t k, int32_t most) {
    int32_t count = 1;
    for (int32_t u = pass->step;
         count < most && pass->positions[SLC_A][k + u] == pass->positions[SLC_A][k] + u &&
         pass->positions[SLC_B][k + u] == pass->positions[SLC_B][k] + u;
         u += pass->step) {
        count++;
    }
    return count;
}

/* Pulls matches towards their neighbours, from the k-th on; `left` is how many. A single match
 * moves only if it can join its neighbour in both inputs. In one input alone only a whole block of
 * consecutive matches may move, since cutting the block would make a new gap. */
static void pull_together(tidy_pass pass, int32_t k, int32_t left) {
    while (left > 0) {
        if (pass.positions[SLC_A][k] == pass.next[SLC_A] &&
            pass.positions[SLC_B][k] == pass.next[SLC_B]) { /* the usual case */
            pass.next[SLC_A] += pass.step;
            pass.next[SLC_B] += pass.step;
            k += pass.step;
            left--;
            continue;
        }
        const bool joins = could_move(&pass, SLC_A, k, 1) && could_move(&pass, SLC_B, k, 1);
        const int32_t count = joins ? 1 : block_length(&pass, k, left);
        for (int side = SLC_A; side <= SLC_B; side++) {
            /* The last block stays, since it may go on past the matches that are free to move. */
            if (joins || (count < left && could_move(&pass, side, k, count))) {
                for (int32_t u = 0; u != count * pass.step; u += pass.step) {
                    pass.positions[side][k + u] = pass.next[side] + u;
                }
            }
            pass.next[side] = pass.positions[side][k] + count * pass.step;
        }
        k += count * pass.step;
        left -= count;
    }
}

void slc_tidy(const slc_pair *pair, const slc_witness *witness, int32_t length, int32_t first,
              int32_t end) {
    if (first >= end) {
        return;
    }
    tidy_pass backward = {pair, witness->positions, -1, {0, 0}};
    tidy_pass forward = {pair, witness->positions, 1, {0, 0}};
    for (int side = SLC_A; side <= SLC_B; side++) {
        const int32_t *positions = witness->positions[side];
        backward.next[side] = (end < length ? positions[end] : pair->texts[side]->length) - 1;
        forward.next[side] = first > 0 ? positions[first - 1] + 1 : 0;
    }
    pull_together(backward, end - 1, end - first);
    pull_together(forward, first, end - first);
}

void slc_tidy_round_pattern(const slc_pair *pair, const slc_problem *problem) {
    const int32_t length = problem->best.length;
    const int32_t start = problem->best.pattern_start;
    const int32_t after = start + problem->pattern->length;
    if (!pair->context->probe.stays_untidy) {
        slc_tidy(pair, problem->witness, length, 0, start);
        slc_tidy(pair, problem->witness, length, start + 1, after - 1);
        slc_tidy(pair, problem->witness, length, after, length);
    }
}
