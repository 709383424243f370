/* Diagonal transition (Ukkonen, 1985; Myers, 1986) finds an LCS in about O(n + d^2) time, for d
 * indels.
 *
 * Front d has d + 1 entries. Entry t is how far along A a path gets with t indels in A and d - t in
 * B; its position in B is then i + d - 2t. A path may run past the end of a text, where nothing
 * matches. That saves testing for the edges, and no such path is the first to reach the corner. */
#include "diagonal_transition.h"

#include <string.h>

#include "../base/blocks.h"
#include "../base/memory.h"
#include "../base/progress.h"
#include "../base/runs.h"

#define UNREACHED (-1)

typedef struct {
    const slc_text *a, *b;
    int32_t most[2]; /* by side: the most indels that a path may have there */
    int32_t *entries;
    size_t origin; /* the offset that entries[0] stands for; earlier fronts have been dropped */
    size_t capacity;
    bool is_allocated;
    int32_t furthest; /* the furthest position of A that the last front reached */
    uint64_t compared;
} wavefront;

/* The fronts lie end to end, from d = -1 on, with one UNREACHED between neighbours. */
static size_t offset_of_front(int32_t d) { return (size_t)((int64_t)d * (d + 3) / 2 + 2); }

static int32_t *front(const wavefront *wave, int32_t d) {
    return wave->entries + (offset_of_front(d) - wave->origin);
}

/* Returns the length of the run of matches from (i, j). Inlined, it would crowd fill_front's
 * loop. */
SLC_COLD static int32_t follow_snake(wavefront *wave, int32_t i, int32_t j) {
    const int32_t room = slc_min(wave->a->length - i, wave->b->length - j);
    const int32_t run = room > 0 ? slc_common_run(wave->a, i, wave->b, j, room) : 0;
    wave->compared += (uint64_t)run;
    return run;
}

/* Computes front d from front d - 1. A symbol has 1 << shift bytes. `is_inside` promises that a
 * whole block can be read at every entry. */
SLC_INLINE void fill_front(wavefront *wave, int32_t d, const uint8_t *a, const uint8_t *b,
                           int shift, bool is_inside) {
    const int32_t *previous = front(wave, d - 1);
    int32_t *next = front(wave, d);
    const ptrdiff_t first = slc_max(0, d - wave->most[SLC_B]);
    const ptrdiff_t last = slc_min(d, wave->most[SLC_A]);
    const ptrdiff_t last_i = wave->a->length - (SLC_BLOCK_BYTES >> shift);
    const ptrdiff_t last_j = wave->b->length - (SLC_BLOCK_BYTES >> shift);
    ptrdiff_t furthest = 0;
    ptrdiff_t from_a = previous[first - 1];
    next[d + 1] = UNREACHED;
    /* NOLINTBEGIN(clang-analyzer-core.*): the front before has set each entry that is read, and of
     * two neighbours at most one is UNREACHED. */
    for (ptrdiff_t t = first, diagonal = d - 2 * first; t <= last; t++, diagonal -= 2) {
        const ptrdiff_t from_b = previous[t];
        ptrdiff_t i = from_a + 1 > from_b ? from_a + 1 : from_b;
        const ptrdiff_t j = i + diagonal;
        SLC_ASSERT(i >= 0 && j >= 0 && (!is_inside || (i <= last_i && j <= last_j)));
        /* Nearly every snake ends within its first block. */
        const uint32_t unequal = is_inside || (i <= last_i && j <= last_j)
                                     ? slc_unequal_in_blocks(a + (i << shift), b + (j << shift))
                                     : 0;
        i +=
            unequal ? slc_lowest_bit(unequal) >> shift : follow_snake(wave, (int32_t)i, (int32_t)j);
        next[t] = (int32_t)i;
        furthest = i > furthest ? i : furthest;
        from_a = from_b;
    }
    /* NOLINTEND(clang-analyzer-core.*) */
    wave->furthest = (int32_t)furthest;
}

static void fill_any_front(wavefront *wave, int32_t d) {
    const int32_t reach = wave->furthest + 1 + SLC_BLOCK_BYTES;
    if (!wave->a->narrow) {
        fill_front(wave, d, (const uint8_t *)wave->a->wide, (const uint8_t *)wave->b->wide, 2,
                   false);
    } else if (reach <= wave->a->length && reach + d <= wave->b->length) {
        fill_front(wave, d, wave->a->narrow, wave->b->narrow, 0, true);
    } else {
        fill_front(wave, d, wave->a->narrow, wave->b->narrow, 0, false);
    }
}

/* Makes room for front d. If the memory cannot be spared, it returns true with no room made. Unless
 * `keeps_all`, only front d - 1 is kept. */
static bool make_room_for_front(slc_context *context, wavefront *wave, int32_t d, bool keeps_all) {
    const size_t origin = keeps_all ? 0 : offset_of_front(d - 1) - 1;
    int32_t *entries = wave->entries;
    if (offset_of_front(d + 1) - origin > wave->capacity) {
        const size_t most = offset_of_front(wave->most[SLC_A] + wave->most[SLC_B] + 1);
        const size_t grown = SLC_FRONT_GROWTH * wave->capacity;
        const size_t capacity = grown < most ? grown : most;
        if (!slc_can_spare(context, capacity * sizeof *entries)) {
            return true;
        }
        entries = slc_allocate(context, capacity, sizeof *entries);
        if (!entries) {
            return false;
        }
        wave->capacity = capacity;
    }
    memmove(entries, wave->entries + (origin - wave->origin),
            (offset_of_front(d) - origin) * sizeof *entries);
    if (entries != wave->entries) {
        slc_free(context, wave->is_allocated ? wave->entries : NULL);
        wave->is_allocated = true;
    }
    wave->entries = entries;
    wave->origin = origin;
    return true;
}

static bool has_room_for_front(const wavefront *wave, int32_t d) {
    return offset_of_front(d + 1) - wave->origin <= wave->capacity;
}

static bool collect_snakes(slc_context *context, const wavefront *wave, int32_t indels,
                           slc_path *path) {
    int32_t t = wave->a->length - path->length;
    path->count = indels + 1;
    path->snakes = path->count <= SLC_FEW_SNAKES
                       ? path->few
                       : slc_allocate(context, (uint64_t)path->count, sizeof *path->snakes);
    for (int32_t d = indels; path->snakes && d >= 0; d--) {
        const int32_t *previous = front(wave, d - 1);
        const int32_t i = slc_max(previous[t], previous[t - 1] + 1);
        const slc_snake snake = {{i, i + d - 2 * t}, front(wave, d)[t] - i};
        SLC_ASSERT(snake.start[SLC_B] + snake.length <= wave->b->length);
        path->snakes[d] = snake;
        t -= t > 0 && i == previous[t - 1] + 1;
    }
    return path->snakes != NULL;
}

static int32_t surplus_of(const slc_pair *pair) {
    const int32_t difference = pair->texts[SLC_A]->length - pair->texts[SLC_B]->length;
    return slc_max(difference, -difference);
}

int32_t slc_indel_budget(const slc_pair *pair, slc_purpose purpose) {
    const int32_t symbols = pair->texts[SLC_A]->length + pair->texts[SLC_B]->length;
    const int32_t least_length = pair->context->probe.diagonal_length;
    int32_t indels = symbols / SLC_SYMBOLS_PER_INDEL;
    if (pair->indel_budget > 0) {
        indels = pair->indel_budget;
    } else if (purpose == SLC_FOR_PLACE || least_length == 1) {
        indels = symbols >= least_length ? slc_square_root(symbols) : -1;
    } else if (indels < SLC_LEAST_INDEL_BUDGET) {
        return -1;
    } else if (symbols > 2 * SLC_FEW_WORDS * SLC_WORD_BITS) {
        indels = SLC_INDELS_PER_ROOT * slc_square_root(symbols);
    }
    return least_length > 0 && surplus_of(pair) <= indels ? indels : -1;
}

/* Whether d indels in the first `passed` symbols predict more than the budget for the whole inputs.
 * Indels that the difference in lengths forces do not count, nor do the first few, which may be one
 * cluster. */
static bool is_too_slow(const slc_pair *pair, slc_purpose purpose, int32_t budget, int32_t d,
                        int32_t passed) {
    const int64_t symbols = pair->texts[SLC_A]->length + pair->texts[SLC_B]->length;
    const int32_t spent = d - surplus_of(pair);
    if (purpose == SLC_FOR_PLACE) {
        return spent >= SLC_FIRST_PLACE_PACE_CHECK &&
               symbols * spent > SLC_PLACE_PACE_TOLERANCE * (int64_t)passed * budget;
    }
    return symbols * (spent - SLC_CLUSTER_INDELS - budget / SLC_CLUSTER_SHARE) >
           (int64_t)passed * budget;
}

bool slc_diagonal_transition(const slc_pair *pair, slc_purpose purpose, int32_t cutoff,
                             slc_path *path) {
    slc_context *context = pair->context;
    const int32_t m = pair->texts[SLC_A]->length;
    const int32_t n = pair->texts[SLC_B]->length;
    const int32_t budget = slc_indel_budget(pair, purpose);
    /* A path with fewer than `target` matches misses the cutoff, or exceeds the indel budget. */
    const int32_t target = slc_max(cutoff, (m + n - budget + 1) / 2);
    int32_t on_stack[SLC_STACK_FRONT_ENTRIES];
    wavefront wave = {.a = pair->texts[SLC_A],
                      .b = pair->texts[SLC_B],
                      .most = {m - target, n - target},
                      .entries = on_stack,
                      .capacity = SLC_STACK_FRONT_ENTRIES};
    on_stack[0] = on_stack[1] = UNREACHED;
    path->length = SLC_UNKNOWN;
    path->snakes = NULL;
    const int32_t last = budget >= 0 && target <= slc_min(m, n) ? m + n - 2 * target : -1;
    /* If the cutoff is within a budget that the caller set, the search is worth finishing: it ends
     * with l, or shows that l is below the cutoff. */
    const bool minds_pace = pair->indel_budget == 0 || target > cutoff;
    int32_t d = 0;
    for (; d <= last; d++) {
        if (!has_room_for_front(&wave, d) &&
            !make_room_for_front(context, &wave, d, purpose != SLC_FOR_LENGTH)) {
            return false;
        }
        if (!has_room_for_front(&wave, d)) {
            break;
        }
        const uint64_t compared_before = wave.compared;
        fill_any_front(&wave, d);
        const int32_t t = (m - n + d) / 2;
        if (d >= surplus_of(pair) && 2 * t == m - n + d && front(&wave, d)[t] == m) {
            path->length = m - t;
            break;
        }
        if (!slc_spend(context, 2 * (uint64_t)d + (wave.compared - compared_before) / 8)) {
            return false;
        }
        if ((minds_pace && is_too_slow(pair, purpose, budget, d, 2 * wave.furthest + d)) ||
            wave.compared > SLC_COMPARED_PER_SYMBOL * (uint64_t)(m + n)) {
            break;
        }
    }
    path->is_below_cutoff = budget >= 0 && d > last && target == cutoff;
    if (path->length != SLC_UNKNOWN && purpose != SLC_FOR_LENGTH &&
        !collect_snakes(context, &wave, d, path)) {
        return false;
    }
    slc_free(context, wave.is_allocated ? wave.entries : NULL);
    return true;
}

void slc_write_path(const slc_path *path, const slc_witness *witness) {
    for (int side = SLC_A; side <= SLC_B; side++) {
        int32_t *next = witness->positions[side];
        for (int32_t s = 0; s < path->count; s++) {
            const slc_snake snake = path->snakes[s];
            for (int32_t k = 0; k < snake.length; k++) {
                *next++ = snake.start[side] + k;
            }
        }
    }
}
