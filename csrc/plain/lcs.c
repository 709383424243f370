/* Finds l in an Ukkonen band. A pass with target T finds every path of length T or more, and
 * costs less the higher T is. So first find a real path cheaply: its length is a target that
 * cannot fail. */
#include "lcs.h"

#include "../base/band_doubling.h"
#include "../base/memory.h"
#include "../base/progress.h"
#include "adaptive_band.h"
#include "seed_chain.h"

#define NO_PASS INT32_MAX

bool slc_open_plain(slc_pair *pair, slc_purpose purpose) {
    if (pair->kept) {
        return true;
    }
    slc_plain *state = slc_allocate_zeroed(pair->context, 1, sizeof *state);
    pair->kept = state;
    if (!state) {
        return false;
    }
    state->path.length = SLC_UNKNOWN;
    if (!pair->has_tried_diagonals && !slc_diagonal_transition(pair, purpose, 0, &state->path)) {
        return false;
    }
    state->lcs = state->path.length;
    state->forward_target = NO_PASS;
    return true;
}

bool slc_need_masks(slc_pair *pair) {
    if (!pair->index_of_b) {
        pair->index_of_b = slc_masks_new(pair->context, pair->texts[SLC_B]);
    }
    return pair->index_of_b != NULL;
}

static bool run_forward(const slc_pair *pair, int32_t target) {
    slc_plain *state = slc_plain_of(pair);
    const slc_pass pass = slc_pass_of(pair, SLC_PREFIX);
    const bool has_heuristic = state->heuristic.indels && target >= state->heuristic.least_target;
    const slc_goal goal = {pass.a->length, target, pass.columns, pass.columns - target,
                           has_heuristic ? &state->heuristic : NULL};
    int32_t value;
    if (!slc_run_to_goal(&pass, &goal, &state->forward, &value)) {
        return false;
    }
    SLC_ASSERT(state->lcs == SLC_UNKNOWN || state->lcs == value);
    state->forward_target = target;
    state->lcs = value >= target ? value : SLC_UNKNOWN;
    return true;
}

/* Tries a few targets above `safe`, in case the estimate lost the best path and is far too low. A
 * pass with too high a target fails early, so these tries add a few percent at worst. */
static bool try_bolder_targets(const slc_pair *pair, int32_t safe, int32_t margin) {
    const int32_t shorter = slc_min(pair->texts[SLC_A]->length, pair->texts[SLC_B]->length);
    const int32_t least_indels =
        slc_max(margin, pair->context->probe.band_words * SLC_WORD_BITS / 4);
    slc_band_doubling band = {shorter, shorter - safe, SLC_PLAIN_BAND_GROWTH, SLC_LEAST_BAND_GAIN};
    while (band.indels / band.growth >= least_indels) {
        band.indels /= band.growth;
    }
    slc_begin_stage(pair->context, 0.04, 0.04);
    for (int32_t target; slc_plain_of(pair)->lcs == SLC_UNKNOWN &&
                         (target = slc_next_target(&band, safe)) > safe;) {
        if (!run_forward(pair, target)) {
            return false;
        }
    }
    return true;
}

/* Finds a lower bound on l. Leaves found->length at -1 if the inputs are too short for a bound to
 * save time. */
static bool estimate(const slc_pair *pair, slc_estimate *found) {
    const slc_pass pass = slc_pass_of(pair, SLC_PREFIX);
    const int32_t words = slc_words_for(slc_min(pass.a->length, pass.columns));
    return slc_chain_estimate(&pass, pair->texts[SLC_B], found) &&
           (found->is_chained ||
            words <= SLC_BANDS_WORTH_PRUNING * pair->context->probe.band_words ||
            slc_adaptive_estimate(&pass, &found->length));
}

static bool pass_from(const slc_pair *pair, slc_estimate found, int32_t cutoff, int32_t margin) {
    slc_plain *state = slc_plain_of(pair);
    const slc_pass pass = slc_pass_of(pair, SLC_PREFIX);
    /* Drop a margin that is wider than the path's own indels. Such a problem takes the spread
     * route, which makes its own passes. */
    margin = margin > slc_min(pass.a->length, pass.columns) - found.length ? 0 : margin;
    const int32_t target = slc_max(cutoff, found.length - margin);
    slc_begin_stage(pair->context, 0.02, 0.04);
    /* Without a chain the inputs are unrelated or repetitive, and seeds would show nothing. */
    if ((found.is_chained &&
         !slc_seed_heuristic_new(&pass, pair->texts[SLC_B], target, &state->heuristic)) ||
        (found.length >= 0 && !pair->likely_lcs && !try_bolder_targets(pair, target, margin))) {
        return false;
    }
    slc_begin_stage(pair->context, 0.04, 0.8);
    return state->lcs != SLC_UNKNOWN || run_forward(pair, target);
}

bool slc_open_mirror(const slc_pair *pair, slc_text *texts, slc_pair *mirror) {
    const slc_pair fresh = {.context = pair->context,
                            .texts = {&texts[SLC_A], &texts[SLC_B]},
                            .has_tried_diagonals = true};
    *mirror = fresh;
    return slc_reverse(pair->context, pair->texts[SLC_A], &texts[SLC_A]) &&
           slc_reverse(pair->context, pair->texts[SLC_B], &texts[SLC_B]) &&
           slc_open_plain(mirror, SLC_FOR_LENGTH) && slc_need_masks(mirror);
}

/* Finds l on the reversed inputs, which have the same l, so the estimate holds for them too. If
 * their copies pass the memory limit, the pass runs forward instead. */
static bool pass_backward(const slc_pair *pair, slc_estimate found, int32_t cutoff) {
    slc_context *context = pair->context;
    const uint64_t mark = slc_mark(context);
    slc_text texts[2];
    slc_pair mirror;
    if (!slc_open_mirror(pair, texts, &mirror) || !pass_from(&mirror, found, cutoff, 0)) {
        return slc_recover(context, mark) && pass_from(pair, found, cutoff, 0);
    }
    slc_plain_of(pair)->lcs = slc_plain_of(&mirror)->lcs;
    slc_release(context, mark);
    return true;
}

bool slc_find_lcs(const slc_pair *pair, int32_t cutoff, int32_t margin) {
    const slc_plain *state = slc_plain_of(pair);
    if (state->lcs != SLC_UNKNOWN || state->forward_target <= cutoff ||
        slc_min(pair->texts[SLC_A]->length, pair->texts[SLC_B]->length) < cutoff) {
        return true;
    }
    slc_estimate found = {pair->likely_lcs, false, false};
    slc_begin_stage(pair->context, 0, 0.02);
    if (!pair->likely_lcs && !estimate(pair, &found)) {
        return false;
    }
    return margin == SLC_LENGTH_ALONE && found.is_cheaper_backward
               ? pass_backward(pair, found, cutoff)
               : pass_from(pair, found, cutoff, slc_max(0, margin));
}

/* If the pair has several patterns, the pass aims a little lower, so that later patterns need no
 * pass of their own. */
bool slc_cover_target(const slc_pair *pair, int32_t target) {
    const slc_plain *state = slc_plain_of(pair);
    const int32_t extra = pair->pattern_count > 1 ? (state->lcs - target) / 2 : 0;
    return state->forward_target <= target || run_forward(pair, slc_max(0, target - extra));
}

int32_t slc_lcs_of(slc_context *context, const slc_text *a, const slc_text *b) {
    const uint64_t mark = slc_mark(context);
    slc_pair pair = {.context = context, .texts = {a, b}};
    const bool found = slc_open_plain(&pair, SLC_FOR_LENGTH) &&
                       (slc_plain_of(&pair)->lcs != SLC_UNKNOWN ||
                        (slc_need_masks(&pair) && slc_find_lcs(&pair, 0, SLC_LENGTH_ALONE)));
    const int32_t lcs = found ? slc_plain_of(&pair)->lcs : -1;
    slc_release(context, mark);
    return lcs;
}

int32_t slc_plain_lcs(slc_context *context, const slc_text *a, const slc_text *b) {
    const slc_context before = *context;
    context->task.size = 0;
    const int32_t lcs = slc_lcs_of(context, a, b);
    context->task = before.task;
    context->stage = before.stage;
    context->stats.cells_stored = before.stats.cells_stored;
    return lcs;
}

int32_t slc_estimate_of(slc_context *context, const slc_text *a, const slc_text *b) {
    const uint64_t mark = slc_mark(context);
    slc_pair pair = {.context = context, .texts = {a, b}};
    slc_estimate found;
    const bool succeeded = slc_need_masks(&pair) && estimate(&pair, &found);
    slc_release(context, mark);
    return !succeeded ? -1 : found.length >= 0 ? found.length : slc_lcs_of(context, a, b);
}
