/* Nearly identical inputs: Myers's furthest-reaching diagonals find an LCS in about O(n + d^2) for
 * d skipped symbols. If the pattern stands inside it, nothing longer exists, and no row is needed.
 *
 * Front d has d + 1 entries. Entry t is how far along A a path gets that skips t symbols of A and
 * d - t of B; its position in B is then i + d - 2t. */
#include "diagonals.h"

#include "../base/bits.h"
#include "../base/memory.h"
#include "../base/progress.h"

#define UNREACHED (-1)
#define FIRST_PACE_CHECK 32
#define COMPARED_PER_SYMBOL 16 /* periodic inputs have long snakes on many diagonals */
#define SEARCHED_PER_TICK (1 << 16)

typedef struct {
    const slc_text *a;
    const slc_text *b;
    int32_t *fronts;
    uint64_t compared;
} wavefront;

static int32_t *front(const wavefront *wave, int32_t d) {
    return wave->fronts + (size_t)d * (size_t)(d + 1) / 2;
}

/* Where entry t of front d starts to slide, and in *from, the entry of front d - 1 it came from. */
static int32_t snake_start(const wavefront *wave, int32_t d, int32_t t, int32_t *from) {
    *from = t;
    if (d == 0) {
        return 0;
    }
    const int32_t *previous = front(wave, d - 1);
    int32_t start = UNREACHED;
    if (t < d && previous[t] + d - 2 * t <= wave->b->length) {
        start = previous[t];
    }
    if (t > 0 && previous[t - 1] != UNREACHED && previous[t - 1] >= start &&
        previous[t - 1] < wave->a->length) {
        start = previous[t - 1] + 1;
        *from = t - 1;
    }
    return start;
}

/* Returns the most symbols of A and B together that the front has passed. */
static int32_t fill_front(wavefront *wave, int32_t d) {
    int32_t furthest = 0;
    for (int32_t t = 0; t <= d; t++) {
        int32_t from;
        int32_t i = snake_start(wave, d, t, &from);
        if (i != UNREACHED) {
            const int32_t j = i + d - 2 * t;
            const int32_t run = slc_common_run(wave->a, i, wave->b, j,
                                               slc_min(wave->a->length - i, wave->b->length - j));
            wave->compared += (uint64_t)run;
            furthest = slc_max(furthest, i + j + 2 * run);
            i += run;
        }
        front(wave, d)[t] = i;
    }
    return furthest;
}

static bool collect_snakes(slc_context *context, const wavefront *wave, int32_t skips,
                           slc_path *path) {
    int32_t t = (wave->a->length - wave->b->length + skips) / 2;
    path->length = wave->a->length - t;
    path->count = skips + 1;
    path->snakes = slc_allocate(context, (uint64_t)path->count, sizeof *path->snakes);
    for (int32_t d = skips; path->snakes && d >= 0; d--) {
        int32_t from;
        const int32_t i = snake_start(wave, d, t, &from);
        const slc_snake snake = {{i, i + d - 2 * t}, front(wave, d)[t] - i};
        path->snakes[d] = snake;
        t = from;
    }
    return path->snakes != NULL;
}

/* Fronts up to sqrt(m + n) take linear time and space; past that, rows are faster. */
static int32_t most_skips_for(int32_t symbols) {
    int32_t skips = 0;
    for (int32_t bit = 1 << 14; bit > 0; bit /= 2) {
        skips += (skips + bit) * (skips + bit) <= symbols ? bit : 0;
    }
    return skips;
}

bool slc_follow_diagonals(const slc_pair *pair, slc_path *path) {
    slc_context *context = pair->context;
    wavefront wave = {pair->texts[SLC_A], pair->texts[SLC_B], NULL, 0};
    const int32_t symbols = wave.a->length + wave.b->length;
    const int32_t surplus =
        slc_max(wave.a->length - wave.b->length, wave.b->length - wave.a->length);
    if (symbols < context->probe.diagonal_length) {
        return true;
    }
    const int32_t most_skips = most_skips_for(symbols);
    const uint64_t entries = (uint64_t)(most_skips + 1) * (uint64_t)(most_skips + 2) / 2;
    if (surplus > most_skips || 2 * entries * sizeof(int32_t) > slc_spare_bytes(context)) {
        return true;
    }
    wave.fronts = slc_allocate(context, entries, sizeof *wave.fronts);
    if (!wave.fronts) {
        return false;
    }
    for (int32_t d = 0; d <= most_skips; d++) {
        const uint64_t compared_before = wave.compared;
        const int32_t passed = fill_front(&wave, d);
        if (!slc_spend(context, 8 * (uint64_t)d + wave.compared - compared_before) ||
            (passed == symbols && !collect_snakes(context, &wave, d, path))) {
            return false;
        }
        /* Give up at a quarter of the pace needed, with the surplus of one side spent for free. */
        const bool too_slow = d >= FIRST_PACE_CHECK + surplus &&
                              4 * (int64_t)passed * most_skips < (int64_t)symbols * (d - surplus);
        if (path->snakes || too_slow || wave.compared > COMPARED_PER_SYMBOL * (uint64_t)symbols) {
            break;
        }
    }
    slc_free(context, wave.fronts);
    return true;
}

typedef struct {
    const slc_text *text;
    const slc_text *pattern;
    uint64_t *masks; /* of the pattern's head: its first 64 symbols */
    int32_t head;
    int64_t allowance; /* of symbols to compare past the head, which keeps the time linear */
} pattern_finder;

/* The first occurrence that begins in [begin, last_begin], by shift-and; -1 if none is found. */
static int32_t find_pattern(pattern_finder *search, int32_t begin, int32_t last_begin) {
    const slc_text text = *search->text;
    const uint64_t *masks = search->masks;
    const int32_t head = search->head;
    const int32_t tail = search->pattern->length - head;
    uint64_t matched = 0;
    for (int32_t i = begin; i < last_begin + head; i++) {
        matched = (matched << 1 | 1) & masks[slc_symbol(&text, i)];
        if (matched >> (head - 1)) {
            const int32_t run = slc_common_run(search->text, i + 1, search->pattern, head, tail);
            search->allowance -= run;
            if (run == tail || search->allowance < 0) {
                return run == tail ? i + 1 - head : -1;
            }
        }
    }
    return -1;
}

static void write_path(const slc_path *path, const slc_witness *witness) {
    for (int side = SLC_A; side <= SLC_B; side++) {
        int32_t *next = witness->positions[side];
        for (const slc_snake *snake = path->snakes; snake < path->snakes + path->count; snake++) {
            for (int32_t k = 0; k < snake->length; k++) {
                *next++ = snake->start[side] + k;
            }
        }
    }
}

/* Sets the problem's answer if the pattern is in this snake, which has `before` matches before it.
 */
static bool search_snake(slc_context *context, pattern_finder *search, const slc_snake *snake,
                         int32_t before, int32_t length, slc_problem *problem) {
    const int32_t r = problem->pattern->length;
    const int32_t last_begin = snake->start[SLC_A] + snake->length - r;
    for (int32_t begin = snake->start[SLC_A]; begin <= last_begin && search->allowance >= 0;
         begin += SEARCHED_PER_TICK) {
        const int32_t last = slc_min(last_begin, begin + SEARCHED_PER_TICK - 1);
        const int32_t i = find_pattern(search, begin, last);
        if (i >= 0) {
            const int32_t offset = i - snake->start[SLC_A];
            const int32_t j = snake->start[SLC_B] + offset;
            const striclcs_match match = {length, before + offset, {i, i + r}, {j, j + r}};
            problem->best = match;
            break;
        }
        if (!slc_spend(context, (uint64_t)(last - begin))) {
            return false;
        }
    }
    return true;
}

static bool search_path(const slc_pair *pair, const slc_path *path, slc_problem *problem) {
    const slc_text *a = pair->texts[SLC_A];
    pattern_finder search = {
        a, problem->pattern,
        slc_allocate_zeroed(pair->context, (uint64_t)a->alphabet, sizeof(uint64_t)),
        slc_min(problem->pattern->length, SLC_WORD_BITS), 4 * (int64_t)a->length};
    if (!search.masks) {
        return false;
    }
    for (int32_t k = 0; k < search.head; k++) {
        search.masks[slc_symbol(problem->pattern, k)] |= (uint64_t)1 << k;
    }
    int32_t before = 0;
    for (int32_t k = 0; k < path->count && problem->best.length < 0; k++) {
        if (!search_snake(pair->context, &search, &path->snakes[k], before, path->length,
                          problem)) {
            return false;
        }
        before += path->snakes[k].length;
    }
    slc_free(pair->context, search.masks);
    return true;
}

bool slc_solve_on_path(const slc_pair *pair, const slc_path *path, slc_problem *problem) {
    const int32_t r = problem->pattern->length;
    if (r == 0) {
        problem->best.length = path->length;
    } else if ((size_t)r <= pair->context->options.max_span && !search_path(pair, path, problem)) {
        return false;
    }
    if (problem->best.length >= 0 && problem->witness) {
        write_path(path, problem->witness);
    }
    return true;
}
