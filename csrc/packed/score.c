/* Scores one interval of A against B's, passing over whole blocks of them that cannot win. */
#include "score.h"

#include "../base/memory.h"
#include "../base/progress.h"
#include "../base/targets.h"
#include "../rows/rank.h"
#include "periods.h"

void slc_scorer_reset(slc_scorer *scorer) {
    scorer->known_runs = 0;
    scorer->knows_window = false;
}

bool slc_scorer_new(slc_context *context, int32_t words, slc_problem *problem, slc_scorer *scorer) {
    int32_t *values = slc_allocate(context, 2 * ((uint64_t)words + 1), sizeof *values);
    if (!values) {
        return false;
    }
    scorer->context = context;
    scorer->problem = problem;
    scorer->padded_columns = words * SLC_WORD_BITS;
    scorer->rows[SLC_PREFIX].values = values;
    scorer->rows[SLC_SUFFIX].values = values + words + 1;
    slc_scorer_reset(scorer);
    return true;
}

static void rank(slc_ranked_row *ranked, const slc_row *row) {
    const int32_t words = row->end - row->begin;
    int32_t value = row->base;
    ranked->words = slc_row_words(row);
    ranked->first_column = row->begin * SLC_WORD_BITS;
    ranked->width = words * SLC_WORD_BITS;
    for (int32_t w = 0; w < words; w++) {
        ranked->values[w] = value;
        value += slc_popcount(~ranked->words[w]);
    }
    ranked->values[words] = value;
}

/* Returns the row's value at a column. Outside the window it returns the least value that unit
 * steps allow, so it is never too high. */
static inline int32_t value_at(const slc_ranked_row *row, int32_t column) {
    const int32_t offset = column - row->first_column;
    if (offset < 0) {
        return slc_max(0, row->values[0] + offset);
    }
    if (offset >= row->width) {
        return row->values[row->width / SLC_WORD_BITS];
    }
    const uint32_t word = (uint32_t)offset / SLC_WORD_BITS;
    return row->values[word] +
           slc_word_rank(row->words[word], (int32_t)((uint32_t)offset % SLC_WORD_BITS));
}

static inline int32_t suffix_at(const slc_scorer *scorer, int32_t column) {
    return value_at(&scorer->rows[SLC_SUFFIX], scorer->padded_columns - column);
}

typedef struct {
    striclcs_interval interval;
    int32_t prefix;
    int32_t suffix;
} candidate;

static inline candidate look_at(const slc_scorer *scorer, int32_t y) {
    candidate found;
    found.interval = scorer->problem->intervals[SLC_B].items[y];
    found.prefix = value_at(&scorer->rows[SLC_PREFIX], found.interval.begin);
    found.suffix = suffix_at(scorer, found.interval.end);
    return found;
}

/* Returns the most that the two flanks can add up to, for any of B's intervals from `first` to
 * `last`. Monotonicity gives the first bound, tight where the rows are flat; unit steps give the
 * second, tight where every column matches. */
static inline int32_t block_bound(const candidate *first, const candidate *last,
                                  int32_t least_span) {
    const int32_t free_columns = last->interval.end - first->interval.begin - least_span;
    return slc_min(last->prefix + first->suffix, first->prefix + last->suffix + free_columns);
}

static inline candidate score(const slc_scorer *scorer, int32_t x, int32_t y) {
    const candidate found = look_at(scorer, y);
    slc_offer(scorer->problem, x, y, found.prefix, found.suffix);
    return found;
}

/* Scores B's intervals from *reached on, until it reaches `last_y` or has looked at `most_looks`.
 * Returns how many it looked at. The stride grows over blocks that cannot beat the best pair, and
 * shrinks before those that might. */
static inline int32_t gallop(const slc_scorer *scorer, int32_t x, int32_t *reached, int32_t last_y,
                             int32_t most_looks) {
    slc_problem *problem = scorer->problem;
    const int32_t least_span = problem->intervals[SLC_B].least_span;
    int32_t y = *reached;
    candidate here = score(scorer, x, y);
    int32_t looks = 1;
    for (int32_t stride = 1; y < last_y && looks < most_looks; looks++) {
        stride = slc_min(stride, last_y - y);
        const candidate next = look_at(scorer, y + stride);
        const bool hopeless = block_bound(&here, &next, least_span) <=
                              problem->best.length - problem->pattern->length;
        if (hopeless || stride == 1) {
            y += stride;
            here = next;
            slc_offer(problem, x, y, here.prefix, here.suffix);
        }
        stride = hopeless ? stride + (stride + 1) / 2 : (stride + 1) / 2;
    }
    *reached = y;
    return looks;
}

/* Looks at all of B's intervals from `first_y` to `last_y`. For a few intervals, that costs less
 * than the gallop's mispredicted branches. */
static inline int32_t scan(const slc_scorer *shared, int32_t x, int32_t first_y, int32_t last_y) {
    const slc_ranked_row prefix = shared->rows[SLC_PREFIX];
    const slc_ranked_row suffix = shared->rows[SLC_SUFFIX];
    const striclcs_interval *of_b = shared->problem->intervals[SLC_B].items;
    const int32_t columns = shared->padded_columns;
    int64_t best = -1; /* a key that orders by the flanks' sum, and then prefers the lower y */
    for (int32_t y = last_y; y >= first_y; y--) {
        const int64_t flanks =
            value_at(&prefix, of_b[y].begin) + value_at(&suffix, columns - of_b[y].end);
        const int64_t key = flanks << 32 | (last_y - y);
        best = key > best ? key : best;
    }
    score(shared, x, last_y - (int32_t)(best & INT32_MAX));
    return last_y - first_y + 1;
}

static inline int32_t score_interval(slc_scorer *scorer, int32_t x, const slc_row *prefix,
                                     const slc_row *suffix) {
    const slc_intervals *of_b = &scorer->problem->intervals[SLC_B];
    rank(&scorer->rows[SLC_PREFIX], prefix);
    rank(&scorer->rows[SLC_SUFFIX], suffix);
    /* The range takes one interval past each edge of the window, so that some solution is always
     * found. */
    if (!scorer->knows_window || prefix->begin != scorer->window[0] ||
        prefix->end != scorer->window[1]) {
        scorer->knows_window = true;
        scorer->window[0] = prefix->begin;
        scorer->window[1] = prefix->end;
        scorer->first_y =
            slc_max(0, slc_first_interval_from(of_b, prefix->begin * SLC_WORD_BITS) - 1);
        scorer->last_y =
            slc_min(of_b->count - 1, slc_first_interval_from(of_b, prefix->end * SLC_WORD_BITS));
    }
    const int32_t last_y = scorer->last_y;
    int32_t y = scorer->first_y;
    if (last_y - y < SLC_MOST_SCANNED_INTERVALS) {
        return scan(scorer, x, y, last_y);
    }
    int32_t patience = SLC_LOOKS_BEFORE_PERIODS;
    int32_t looks = gallop(scorer, x, &y, last_y, patience);
    while (y < last_y) {
        const slc_stretch stretch = slc_find_stretch(scorer, y);
        for (int32_t k = 0; k < 2 * stretch.period; k++, looks++) {
            y = k < stretch.period ? stretch.first + k : stretch.last + 1 + k - 2 * stretch.period;
            score(scorer, x, y);
        }
        patience =
            stretch.period ? SLC_LOOKS_BEFORE_PERIODS : slc_min(2 * patience, STRICLCS_MAX_LENGTH);
        looks += gallop(scorer, x, &y, last_y, patience);
    }
    return looks;
}

/* This copy is compiled with the popcount instruction. */
SLC_FOR_AVX2 static int32_t score_interval_avx2(slc_scorer *scorer, int32_t x,
                                                const slc_row *prefix, const slc_row *suffix) {
    return score_interval(scorer, x, prefix, suffix);
}

bool slc_score_interval(slc_scorer *scorer, int32_t x, const slc_row *prefix,
                        const slc_row *suffix) {
    slc_context *context = scorer->context;
    const uint64_t looks = (uint64_t)(slc_has_avx2(context) ? score_interval_avx2 : score_interval)(
        scorer, x, prefix, suffix);
    context->stats.candidates_scored += looks;
    context->stats.cells_read += 2 * looks;
    return slc_spend(context, 8 * looks + 2 * (uint64_t)(prefix->end - prefix->begin));
}

/* Returns the first column from `column` on, going by `step`, where L + S reaches the target. The
 * sum changes by at most 1 a column, so a column that is d short rules out the next d - 1. */
static inline int32_t band_edge(const slc_scorer *scorer, int32_t column, int32_t step,
                                int32_t target) {
    for (;;) {
        const int32_t shortfall =
            target - value_at(&scorer->rows[SLC_PREFIX], column) - suffix_at(scorer, column);
        if (shortfall <= 0) {
            return column;
        }
        column += step * shortfall;
    }
}

static inline void narrow_to_band(slc_scorer *scorer, const slc_row *prefix, const slc_row *suffix,
                                  int32_t target, slc_goal *goal) {
    rank(&scorer->rows[SLC_PREFIX], prefix);
    rank(&scorer->rows[SLC_SUFFIX], suffix);
    /* Both band_edge calls end, since an optimal path crosses this row inside both windows, and
     * L + S reaches the target there. */
    const int32_t left = band_edge(scorer, prefix->begin * SLC_WORD_BITS, 1, target);
    goal->last_column = band_edge(scorer, goal->last_column, -1, target);
    SLC_ASSERT(left <= goal->last_column);
    goal->index = prefix->index;
    goal->value = target - suffix_at(scorer, left);
    const int32_t fields[4] = {goal->index, left, goal->last_column, target};
    slc_observe(scorer->context, STRICLCS_EVENT_FORWARD_BACKWARD, fields, 4);
}

SLC_FOR_AVX2 static void narrow_to_band_avx2(slc_scorer *scorer, const slc_row *prefix,
                                             const slc_row *suffix, int32_t target,
                                             slc_goal *goal) {
    narrow_to_band(scorer, prefix, suffix, target, goal);
}

void slc_narrow_to_band(slc_scorer *scorer, const slc_row *prefix, const slc_row *suffix,
                        int32_t target, slc_goal *goal) {
    (slc_has_avx2(scorer->context) ? narrow_to_band_avx2 : narrow_to_band)(scorer, prefix, suffix,
                                                                           target, goal);
}
