/* Several short pairs at once (Hyyro, Fredriksson and Navarro, 2005): one query against a choice
 * in each lane of a vector. The lanes read the same symbol of the query, and pass no carries
 * between them. */
#include "lanes.h"

#include <string.h>

#include "../base/bits.h"
#include "../base/memory.h"
#include "../base/progress.h"
#include "../base/targets.h"
#include "../packed/score.h"
#include "whole_rows.h"

typedef struct {
    uint64_t lane[SLC_LANES];
} slc_lane_word;

typedef struct {
    const slc_intervals *intervals; /* by lane */
    int32_t count;                  /* of lanes in use */
    int32_t words;
    uint16_t slot[256];
    slc_lane_word *masks[2]; /* by direction, then by slot */
} slc_lanes;

bool slc_suits_lanes(const slc_context *context, const slc_batch *batch) {
    bool suits = batch->pattern->narrow && batch->pattern->length > 0;
    size_t intervals = 0;
    for (size_t q = 0; q < batch->queries.count; q++) {
        for (size_t c = 0; c < batch->choices.count; c++) {
            suits = suits && slc_suits_whole_rows(context, &batch->queries.texts[q],
                                                  &batch->choices.texts[c]);
        }
        intervals += (size_t)batch->queries.intervals[q].count;
    }
    return suits && intervals <= SLC_MOST_LANE_INTERVALS * batch->queries.count;
}

static void set_lane(slc_lanes *lanes, int lane, const slc_text *choice) {
    for (int32_t j = 0; j < choice->length; j++) {
        const int32_t columns[2] = {j, lanes->words * SLC_WORD_BITS - 1 - j};
        for (int direction = SLC_PREFIX; direction <= SLC_SUFFIX; direction++) {
            const int32_t word =
                lanes->slot[choice->narrow[j]] * lanes->words + columns[direction] / SLC_WORD_BITS;
            lanes->masks[direction][word].lane[lane] |= (uint64_t)1
                                                        << (columns[direction] % SLC_WORD_BITS);
        }
    }
}

static slc_lanes *lanes_new(slc_context *context, const slc_text *choices,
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
    const int32_t direction_words = slots * lanes->words;
    lanes->masks[SLC_PREFIX] =
        slc_allocate_zeroed(context, 2 * (uint64_t)direction_words, sizeof(slc_lane_word));
    if (!lanes->masks[SLC_PREFIX]) {
        return NULL;
    }
    lanes->masks[SLC_SUFFIX] = lanes->masks[SLC_PREFIX] + direction_words;
    for (int lane = 0; lane < count; lane++) {
        set_lane(lanes, lane, &choices[lane]);
    }
    return lanes;
}

static inline void step_lanes(slc_lane_word *row, const slc_lane_word *match, int32_t words) {
    for (size_t lane = 0; lane < SLC_LANES; lane += SLC_CHUNK_WORDS) {
        slc_chunk carry = {0};
        for (int32_t w = 0; w < words; w++) {
            slc_chunk_step(&row[w].lane[lane], &match[w].lane[lane], &carry);
        }
    }
}

/* Keeps the row at each interval's near edge: `words` of them in `kept` for each interval. */
static inline void pass_lanes(const slc_lanes *lanes, const slc_text *query,
                              const slc_intervals *of_a, int direction, slc_lane_word *kept) {
    const int32_t words = lanes->words;
    const int32_t m = query->length;
    const uint8_t *symbols = query->narrow;
    const slc_lane_word *masks = lanes->masks[direction];
    int32_t index = 0;
    for (int32_t k = 0; k < of_a->count; k++) {
        const int32_t x = direction == SLC_PREFIX ? k : of_a->count - 1 - k;
        const int32_t stop =
            direction == SLC_PREFIX ? of_a->items[x].begin : m - of_a->items[x].end;
        slc_lane_word *row = kept + (size_t)k * (size_t)words;
        if (k == 0) {
            memset(row, 0xFF, (size_t)words * sizeof *row);
        } else {
            memcpy(row, row - words, (size_t)words * sizeof *row);
        }
        for (; index < stop; index++) {
            const size_t slot =
                lanes->slot[symbols[direction == SLC_PREFIX ? index : m - 1 - index]];
            step_lanes(row, masks + slot * (size_t)words, words);
        }
    }
}

SLC_FOR_AVX2 static void pass_lanes_avx2(const slc_lanes *lanes, const slc_text *query,
                                         const slc_intervals *of_a, int direction,
                                         slc_lane_word *kept) {
    pass_lanes(lanes, query, of_a, direction, kept);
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

static bool solve_query(slc_context *context, const slc_lanes *lanes, const slc_text *query,
                        slc_problem *problem, int32_t *lengths) {
    const uint64_t mark = slc_mark(context);
    const slc_intervals *of_a = &problem->intervals[SLC_A];
    const size_t direction_words = (size_t)of_a->count * (size_t)lanes->words;
    /* The rows of both directions, then room to take one lane out of two of them. */
    slc_lane_word *kept =
        slc_allocate(context, 2 * direction_words + (size_t)lanes->words, sizeof *kept);
    slc_scorer scorer;
    if (!kept || !slc_scorer_new(context, lanes->words, problem, &scorer)) {
        return false;
    }
    for (int direction = SLC_PREFIX; direction <= SLC_SUFFIX; direction++) {
        (slc_has_avx2(context) ? pass_lanes_avx2 : pass_lanes)(
            lanes, query, of_a, direction, kept + (size_t)direction * direction_words);
    }
    for (int lane = 0; lane < lanes->count; lane++) {
        problem->intervals[SLC_B] = lanes->intervals[lane];
        problem->best.length = -1;
        slc_scorer_reset(&scorer);
        if (slc_is_solvable(problem) &&
            !score_lane(lanes, lane, &scorer, kept, (uint64_t *)(kept + 2 * direction_words))) {
            return false;
        }
        lengths[lane] =
            problem->best.length < context->options.score_cutoff ? -1 : problem->best.length;
    }
    context->stats.cells_stored += 2 * (uint64_t)direction_words * SLC_LANES * SLC_WORD_BITS;
    slc_release(context, mark);
    return slc_spend(context, 4 * (uint64_t)query->length * (uint64_t)lanes->words);
}

bool slc_solve_in_lanes(slc_context *context, const slc_batch *batch) {
    const slc_lanes *lanes = lanes_new(context, batch->choices.texts, batch->choices.intervals,
                                       (int32_t)batch->choices.count);
    for (size_t q = 0; lanes && q < batch->queries.count; q++) {
        slc_problem problem = {.pattern = batch->pattern, .length_only = true};
        problem.intervals[SLC_A] = batch->queries.intervals[q];
        if (!solve_query(context, lanes, &batch->queries.texts[q], &problem,
                         batch->lengths + q * SLC_LANES)) {
            return false;
        }
    }
    return lanes != NULL;
}
