/* Diagonal transition (Ukkonen, 1985; Myers, 1986) finds an LCS in about O(n + d^2) time, for d
 * indels.
 *
 * Front d has d + 1 entries. Entry t is how far along A a path gets with t indels in A and d - t
 * in B; its position in B is then i + d - 2t. */
#include "diagonal_transition.h"

#include "../base/bits.h"
#include "../base/memory.h"
#include "../base/progress.h"

#define UNREACHED (-1)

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
            SLC_ASSERT(i <= wave->a->length && 0 <= j && j <= wave->b->length);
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

static bool collect_snakes(slc_context *context, const wavefront *wave, int32_t indels,
                           slc_path *path) {
    int32_t t = (wave->a->length - wave->b->length + indels) / 2;
    path->length = wave->a->length - t;
    path->count = indels + 1;
    path->snakes = slc_allocate(context, (uint64_t)path->count, sizeof *path->snakes);
    for (int32_t d = indels; path->snakes && d >= 0; d--) {
        int32_t from;
        const int32_t i = snake_start(wave, d, t, &from);
        const slc_snake snake = {{i, i + d - 2 * t}, front(wave, d)[t] - i};
        path->snakes[d] = snake;
        t = from;
    }
    return path->snakes != NULL;
}

/* Fronts up to sqrt(m + n) take linear time and space; past that, rows are faster. */
static int32_t most_indels_for(int32_t symbols) {
    int32_t indels = 0;
    for (int32_t bit = 1 << 14; bit > 0; bit /= 2) {
        indels += (indels + bit) * (indels + bit) <= symbols ? bit : 0;
    }
    return indels;
}

bool slc_diagonal_transition(const slc_pair *pair, slc_path *path) {
    slc_context *context = pair->context;
    wavefront wave = {pair->texts[SLC_A], pair->texts[SLC_B], NULL, 0};
    const int32_t symbols = wave.a->length + wave.b->length;
    const int32_t surplus =
        slc_max(wave.a->length - wave.b->length, wave.b->length - wave.a->length);
    if (symbols < context->probe.diagonal_length) {
        return true;
    }
    const int32_t most_indels = most_indels_for(symbols);
    const uint64_t entries = (uint64_t)(most_indels + 1) * (uint64_t)(most_indels + 2) / 2;
    if (surplus > most_indels || 2 * entries * sizeof(int32_t) > slc_spare_bytes(context)) {
        return true;
    }
    wave.fronts = slc_allocate(context, entries, sizeof *wave.fronts);
    if (!wave.fronts) {
        return false;
    }
    for (int32_t d = 0; d <= most_indels; d++) {
        const uint64_t compared_before = wave.compared;
        const int32_t passed = fill_front(&wave, d);
        if (!slc_spend(context, 8 * (uint64_t)d + wave.compared - compared_before) ||
            (passed == symbols && !collect_snakes(context, &wave, d, path))) {
            return false;
        }
        /* The indels that the difference in lengths forces do not count against the pace. */
        const bool too_slow =
            d >= SLC_FIRST_PACE_CHECK + surplus &&
            SLC_PACE_TOLERANCE * (int64_t)passed * most_indels < (int64_t)symbols * (d - surplus);
        if (path->snakes || too_slow ||
            wave.compared > SLC_COMPARED_PER_SYMBOL * (uint64_t)symbols) {
            break;
        }
    }
    slc_free(context, wave.fronts);
    return true;
}

void slc_write_path(const slc_path *path, const slc_witness *witness) {
    for (int side = SLC_A; side <= SLC_B; side++) {
        int32_t *next = witness->positions[side];
        for (const slc_snake *snake = path->snakes; snake < path->snakes + path->count; snake++) {
            for (int32_t k = 0; k < snake->length; k++) {
                *next++ = snake->start[side] + k;
            }
        }
    }
}
