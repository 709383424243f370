/* Several short pairs at once: one query against a choice in each lane of a vector. The lanes share
 * their rows' symbols and have no carries between them, so this is the short path at a fraction of
 * its cost. */
#include "lanes.h"

#include <string.h>

#include "../base/bits.h"
#include "../base/memory.h"
#include "../base/progress.h"
#include "../base/targets.h"
#include "score.h"

static void set_lane(slc_lanes *lanes, int lane, const slc_text *choice) {
    for (int32_t j = 0; j < choice->length; j++) {
        const int32_t columns[2] = {j, lanes->words * SLC_WORD_BITS - 1 - j};
        for (int way = SLC_PREFIX; way <= SLC_SUFFIX; way++) {
            const int32_t word =
                lanes->slot[choice->narrow[j]] * lanes->words + columns[way] / SLC_WORD_BITS;
            lanes->masks[way][word].lane[lane] |= (uint64_t)1 << (columns[way] % SLC_WORD_BITS);
        }
    }
}

slc_lanes *slc_lanes_new(slc_context *context, const slc_text *choices,
                         const slc_intervals *intervals, int32_t count) {
    slc_lanes *lanes = slc_allocate_zeroed(context, 1, sizeof *lanes);
    if (!lanes) {
        return NULL;
    }
    int32_t slots = 1; /* slot 0 is for symbols that no choice has */
    lanes->intervals = intervals;
    lanes->count = count;
    for (int lane = 0; lane < count; lane++) {
        lanes->words = slc_max(lanes->words, slc_words_for(choices[lane].length));
        for (int32_t j = 0; j < choices[lane].length; j++) {
            uint16_t *slot = &lanes->slot[choices[lane].narrow[j]];
            *slot = *slot ? *slot : (uint16_t)slots++;
        }
    }
    const int32_t way_words = slots * lanes->words;
    lanes->masks[SLC_PREFIX] =
        slc_allocate_zeroed(context, 2 * (uint64_t)way_words, sizeof(slc_lane_word));
    if (!lanes->masks[SLC_PREFIX]) {
        return NULL;
    }
    lanes->masks[SLC_SUFFIX] = lanes->masks[SLC_PREFIX] + way_words;
    for (int lane = 0; lane < count; lane++) {
        set_lane(lanes, lane, &choices[lane]);
    }
    return lanes;
}

static inline void step_lanes(slc_lane_word *row, const slc_lane_word *match, int32_t words) {
    for (size_t lane = 0; lane < SLC_LANES; lane += SLC_CHUNK_WORDS) {
        slc_chunk carry = {0};
        for (int32_t w = 0; w < words; w++) {
            slc_chunk word;
            slc_chunk hits;
            memcpy(&word, &row[w].lane[lane], sizeof word);
            memcpy(&hits, &match[w].lane[lane], sizeof hits);
            hits &= word;
            const slc_chunk sum = word + hits + carry;
            carry = (hits | (word & ~sum)) >> 63;
            word = sum | (word ^ hits);
            memcpy(&row[w].lane[lane], &word, sizeof word);
        }
    }
}

/* Keeps the row at each interval's near edge: `words` of them in `kept` for each interval. */
static inline void pass_lanes(const slc_lanes *lanes, const slc_text *query,
                              const slc_intervals *of_a, int way, slc_lane_word *kept) {
    const int32_t words = lanes->words;
    const int32_t m = query->length;
    const uint8_t *symbols = query->narrow;
    const slc_lane_word *masks = lanes->masks[way];
    int32_t index = 0;
    for (int32_t k = 0; k < of_a->count; k++) {
        const int32_t x = way == SLC_PREFIX ? k : of_a->count - 1 - k;
        const int32_t stop = way == SLC_PREFIX ? of_a->items[x].begin : m - of_a->items[x].end;
        slc_lane_word *row = kept + (size_t)k * (size_t)words;
        if (k == 0) {
            memset(row, 0xFF, (size_t)words * sizeof *row);
        } else {
            memcpy(row, row - words, (size_t)words * sizeof *row);
        }
        for (; index < stop; index++) {
            const size_t slot = lanes->slot[symbols[way == SLC_PREFIX ? index : m - 1 - index]];
            step_lanes(row, masks + slot * (size_t)words, words);
        }
    }
}

SLC_FOR_AVX2 static void pass_lanes_avx2(const slc_lanes *lanes, const slc_text *query,
                                         const slc_intervals *of_a, int way, slc_lane_word *kept) {
    pass_lanes(lanes, query, of_a, way, kept);
}

static bool score_lane(const slc_lanes *lanes, int lane, slc_scorer *scorer,
                       const slc_lane_word *kept, uint64_t *storage) {
    const int32_t count = scorer->problem->intervals[SLC_A].count;
    const int32_t words = lanes->words;
    const slc_row prefix = {.end = words, .storage = storage};
    const slc_row suffix = {.end = words, .storage = storage + words};
    for (int32_t x = 0; x < count; x++) {
        for (int32_t w = 0; w < words; w++) {
            prefix.storage[w] = kept[x * words + w].lane[lane];
            suffix.storage[w] = kept[(2 * count - 1 - x) * words + w].lane[lane];
        }
        if (!slc_score_interval(scorer, x, &prefix, &suffix)) {
            return false;
        }
    }
    return true;
}

bool slc_solve_lanes(slc_context *context, const slc_lanes *lanes, const slc_text *query,
                     slc_problem *problem, int32_t *lengths) {
    const uint64_t mark = slc_mark(context);
    const slc_intervals *of_a = &problem->intervals[SLC_A];
    const size_t way_words = (size_t)of_a->count * (size_t)lanes->words;
    /* The rows of both ways, then room to take one lane out of two of them. */
    slc_lane_word *kept = slc_allocate(context, 2 * way_words + (size_t)lanes->words, sizeof *kept);
    slc_scorer scorer;
    if (!kept || !slc_scorer_new(context, lanes->words, problem, &scorer)) {
        return false;
    }
    for (int way = SLC_PREFIX; way <= SLC_SUFFIX; way++) {
        (slc_has_avx2(context) ? pass_lanes_avx2 : pass_lanes)(lanes, query, of_a, way,
                                                               kept + (size_t)way * way_words);
    }
    for (int lane = 0; lane < lanes->count; lane++) {
        problem->intervals[SLC_B] = lanes->intervals[lane];
        problem->best.length = -1;
        slc_scorer_reset(&scorer);
        if (slc_is_solvable(problem) &&
            !score_lane(lanes, lane, &scorer, kept, (uint64_t *)(kept + 2 * way_words))) {
            return false;
        }
        lengths[lane] =
            problem->best.length < context->options.score_cutoff ? -1 : problem->best.length;
    }
    context->stats.algorithm = STRICLCS_PACKED;
    context->stats.cells_stored += 2 * (uint64_t)way_words * SLC_LANES * SLC_WORD_BITS;
    slc_release(context, mark);
    return slc_spend(context, 4 * (uint64_t)query->length * (uint64_t)lanes->words);
}
