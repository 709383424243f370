/* Episode matching (Das, Fleischer, Gasieniec, Gunopulos and Karkkainen, 1997), with a bit for each
 * state of the pattern. A partial match that leaves the last state ends a minimal interval. The
 * same pass over the reversed strings gives the beginnings, and the k-th beginning belongs to the
 * k-th end.
 *
 * The pattern goes through in strips of 64 states, so that the masks take one word per symbol
 * however long it is. A bit per text position carries the matches from one strip to the next. */
#include "intervals.h"

#include <string.h>

#include "bits.h"
#include "marker_scan.h"
#include "memory.h"
#include "progress.h"
#include "wide_episodes.h"

/* One direction of the scan. The two are independent, and share a loop to overlap their
 * latencies. */
typedef struct {
    uint64_t *masks;   /* by symbol: its places in this strip of the pattern */
    uint64_t *leaving; /* a bit for each symbol read: a match left the latest strip there */
    uint64_t states;
} episode_scan;

static void toggle_masks(episode_scan *both, const slc_text *pattern, int32_t first,
                         int32_t places) {
    for (int32_t k = 0; k < places; k++) {
        both[0].masks[slc_symbol(pattern, first + k)] ^= (uint64_t)1 << k;
        both[1].masks[slc_symbol(pattern, pattern->length - 1 - first - k)] ^= (uint64_t)1 << k;
    }
}

/* Reads the 64 symbols of the text that one word of `leaving` stands for, in both directions. In
 * the pattern's first strip a match may begin anywhere, so one enters at every symbol. */
static inline void pass_word(episode_scan *both, slc_text text, int32_t word, int32_t last_place,
                             bool is_first) {
    const int32_t first = word * SLC_WORD_BITS;
    const int32_t count = slc_min(SLC_WORD_BITS, text.length - first);
    const uint64_t last_state = (uint64_t)1 << last_place;
    uint64_t states[2] = {both[0].states, both[1].states};
    uint64_t leaving[2] = {0, 0}; /* the last symbol read has the lowest bit */
    for (int32_t k = 0; k < count; k++) {
        const uint32_t symbols[2] = {slc_symbol(&text, first + k),
                                     slc_symbol(&text, text.length - 1 - first - k)};
        for (int direction = 0; direction < 2; direction++) {
            const uint64_t entering = is_first ? 1 : both[direction].leaving[word] >> k & 1;
            const uint64_t moved = slc_step_episodes(
                &states[direction], both[direction].masks[symbols[direction]], entering);
            leaving[direction] = 2 * leaving[direction] + (moved >= last_state);
        }
    }
    for (int direction = 0; direction < 2; direction++) {
        both[direction].states = states[direction];
        both[direction].leaving[word] =
            slc_reverse_bits(leaving[direction]) >> ((uint32_t)-count % SLC_WORD_BITS);
    }
}

static bool pass_strips(slc_context *context, episode_scan *both, const slc_text *text,
                        const slc_text *pattern) {
    const int32_t words = slc_words_for(text->length);
    for (int32_t first = 0; first < pattern->length; first += SLC_WORD_BITS) {
        const int32_t places = slc_min(SLC_WORD_BITS, pattern->length - first);
        toggle_masks(both, pattern, first, places);
        both[0].states = both[1].states = first == 0;
        for (int32_t word = 0; word < words; word++) {
            if (first == 0) {
                pass_word(both, *text, word, places - 1, true);
            } else {
                pass_word(both, *text, word, places - 1, false);
            }
            if (!slc_spend(context, 2 * SLC_WORD_BITS)) {
                return false;
            }
        }
        toggle_masks(both, pattern, first, places);
    }
    return true;
}

static bool match_episodes(slc_context *context, episode_scan *both, const slc_text *text,
                           const slc_text *pattern) {
    uint64_t *const leaving[2] = {both[0].leaving, both[1].leaving};
    if (slc_scan_markers(context, text, pattern, leaving)) {
        return context->status == STRICLCS_OK;
    }
    if (slc_suits_wide_episodes(context, pattern)) {
        return slc_match_wide_episodes(context, text, pattern, false, leaving[0]) &&
               slc_match_wide_episodes(context, text, pattern, true, leaving[1]);
    }
    memset(both[0].masks, 0, 2 * (size_t)text->alphabet * sizeof *both->masks);
    return pass_strips(context, both, text, pattern);
}

static void pair_up(const episode_scan *both, int32_t length, slc_intervals *intervals) {
    striclcs_interval *next_end = intervals->items;
    striclcs_interval *next_begin = intervals->items + intervals->count;
    for (int32_t word = 0; word < slc_words_for(length); word++) {
        const int32_t read = word * SLC_WORD_BITS + 1;
        for (uint64_t bits = both[0].leaving[word]; bits != 0; bits &= bits - 1) {
            (next_end++)->end = read + slc_lowest_bit(bits);
        }
        for (uint64_t bits = both[1].leaving[word]; bits != 0; bits &= bits - 1) {
            (--next_begin)->begin = length - (read + slc_lowest_bit(bits));
        }
    }
}

void slc_drop_wide(slc_intervals *intervals, size_t max_span) {
    int32_t kept = 0;
    intervals->least_span = INT32_MAX;
    for (int32_t k = 0; k < intervals->count; k++) {
        const int32_t span = intervals->items[k].end - intervals->items[k].begin;
        if ((size_t)span <= max_span) {
            SLC_ASSERT(kept == 0 || intervals->items[kept - 1].end < intervals->items[k].end);
            intervals->items[kept++] = intervals->items[k];
            intervals->least_span = slc_min(intervals->least_span, span);
        }
    }
    intervals->count = kept;
}

bool slc_find_intervals(slc_context *context, const slc_text *text, const slc_text *pattern,
                        slc_intervals *intervals) {
    if (pattern->length == 0 || pattern->length > text->length) {
        intervals->items = slc_allocate_zeroed(context, 1, sizeof *intervals->items);
        intervals->count = pattern->length == 0;
        intervals->least_span = 0;
        return intervals->items != NULL;
    }
    const size_t words = (size_t)slc_words_for(text->length);
    const size_t alphabet = (size_t)text->alphabet;
    uint64_t *scratch = slc_allocate(context, 2 * (uint64_t)(alphabet + words), sizeof *scratch);
    if (!scratch) {
        return false;
    }
    uint64_t *leaving = scratch + 2 * alphabet;
    episode_scan both[2] = {{.masks = scratch, .leaving = leaving},
                            {.masks = scratch + alphabet, .leaving = leaving + words}};
    if (!match_episodes(context, both, text, pattern)) {
        return false;
    }
    intervals->count = 0;
    for (size_t word = 0; word < words; word++) {
        intervals->count += slc_popcount(leaving[word]);
    }
    intervals->items = slc_allocate(context, (uint64_t)intervals->count, sizeof *intervals->items);
    if (!intervals->items) {
        return false;
    }
    pair_up(both, text->length, intervals);
    slc_drop_wide(intervals, context->options.max_span);
    slc_free(context, scratch);
    return true;
}

int32_t slc_first_interval_from(const slc_intervals *intervals, int32_t position) {
    int32_t low = 0;
    int32_t high = intervals->count;
    while (low < high) {
        const int32_t middle = low + (high - low) / 2;
        if (intervals->items[middle].begin < position) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}
