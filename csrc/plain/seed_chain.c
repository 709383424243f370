/* Seed chaining samples A's k-mers, keeps those that occur once in B, and takes the longest chain
 * of them that is in order in both. A narrow band then goes from each to the next, and widens where
 * their diagonals differ. */
#include "seed_chain.h"

#include <stdlib.h>

#include "../base/bits.h"
#include "../base/memory.h"
#include "../base/progress.h"
#include "../base/runs.h"
#include "advance.h"
#include "kmer.h"

#define UNSEEN (-1)
#define REPEATED (-2)

typedef struct {
    const slc_text *a, *b;
    slc_hasher hasher;
    int32_t stride, samples; /* sample s is at row s * stride */
    int32_t *columns;        /* by sample: where it occurs in B, or UNSEEN or REPEATED */
    int32_t *links;          /* by sample: the sample before it in its longest chain */
    int32_t *chain;          /* the chained samples, in order */
    int32_t *slots;          /* by hash: a sample plus 1, or 0 */
} seed_chain;

static void take_samples(const seed_chain *seeds) {
    for (int32_t s = 0; s < seeds->samples; s++) {
        const slc_hasher hasher = seeds->hasher;
        int32_t *slot = &seeds->slots[slc_hash(
            hasher, slc_window_of(hasher, seeds->a, s * seeds->stride, hasher.k))];
        seeds->columns[s] = UNSEEN;
        if (*slot) {
            seeds->columns[*slot - 1] = REPEATED;
        } else {
            *slot = s + 1;
        }
    }
}

static void seek_samples(const seed_chain *shared, int32_t begin, int32_t end) {
    const seed_chain seeds = *shared;
    const slc_text b = *seeds.b;
    const int32_t k = seeds.hasher.k;
    uint64_t window = slc_window_of(seeds.hasher, &b, begin, k - 1);
    for (int32_t j = begin; j < end; j++) {
        window = slc_roll(seeds.hasher, window, slc_symbol(&b, j + k - 1));
        const int32_t s = seeds.slots[slc_hash(seeds.hasher, window)] - 1;
        if (s >= 0 && seeds.columns[s] != REPEATED &&
            slc_common_run(seeds.a, s * seeds.stride, seeds.b, j, k) == k) {
            seeds.columns[s] = seeds.columns[s] == UNSEEN ? j : REPEATED;
        }
    }
}

/* Puts the longest rising subsequence of the samples' columns in `chain`, and returns its length.
 * During the first loop, chain[c] is the last sample of the best chain of length c + 1. */
static int32_t chain_samples(const seed_chain *seeds) {
    int32_t count = 0;
    for (int32_t s = 0; s < seeds->samples; s++) {
        if (seeds->columns[s] < 0) {
            continue;
        }
        int32_t low = 0;
        for (int32_t high = count; low < high;) {
            const int32_t middle = low + (high - low) / 2;
            if (seeds->columns[seeds->chain[middle]] < seeds->columns[s]) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        seeds->links[s] = low > 0 ? seeds->chain[low - 1] : 0;
        seeds->chain[low] = s;
        count += low == count;
    }
    for (int32_t c = count - 1; c > 0; c--) {
        seeds->chain[c - 1] = seeds->links[seeds->chain[c]];
    }
    return count;
}

/* Takes the row through a narrow band, from its cell in column `from` to the cell (index, to). */
static bool cross_gap(const slc_pass *pass, slc_row *row, int32_t from, int32_t index, int32_t to) {
    const int32_t margin =
        slc_min(SLC_MOST_CHAIN_MARGIN,
                SLC_LEAST_CHAIN_MARGIN + (index - row->index) / SLC_ROWS_PER_MARGIN_COLUMN);
    const int32_t low = slc_min(from - row->index, to - index) - margin;
    const int32_t high = slc_max(from - row->index, to - index) + margin;
    while (row->index < index) {
        const int32_t stop = slc_min(index, row->index + pass->context->probe.block_rows);
        const int32_t first = slc_max(from - margin, row->index + low);
        const int32_t last = slc_min(pass->columns, slc_min(to + margin, stop + high));
        slc_row_clip(row, row, slc_max(0, first) / SLC_WORD_BITS, slc_words_for(last));
        if (!slc_advance(pass, row, stop)) {
            return false;
        }
    }
    return true;
}

static bool follow_chain(const slc_pass *pass, const seed_chain *seeds, int32_t count,
                         int32_t *value) {
    slc_row row;
    int32_t from = 0;
    if (!slc_row_new(pass, &row)) {
        return false;
    }
    for (int32_t c = 0; c < count; c++) {
        const int32_t to = seeds->columns[seeds->chain[c]];
        if (!cross_gap(pass, &row, from, seeds->chain[c] * seeds->stride, to)) {
            return false;
        }
        from = to;
    }
    const bool crossed = cross_gap(pass, &row, from, pass->a->length, pass->columns);
    *value = row.top;
    return crossed;
}

/* Whether a backward pass would have a band narrower by over `least_gain` columns on average. The
 * seed heuristic does not see a long insertion ahead, so a band is as wide as the distance from its
 * diagonal to the one where it ends. A pass should therefore cross the insertion early. */
static bool is_cheaper_backward(const seed_chain *seeds, int32_t count, int32_t least_gain) {
    const int32_t last_diagonal = seeds->b->length - seeds->a->length;
    int64_t gain = 0;
    for (int32_t c = 0; c < count; c++) {
        const int32_t diagonal = seeds->columns[seeds->chain[c]] - seeds->chain[c] * seeds->stride;
        gain += abs(last_diagonal - diagonal) - abs(diagonal);
    }
    return gain > (int64_t)least_gain * count;
}

bool slc_chain_estimate(const slc_pass *pass, const slc_text *b, slc_estimate *found) {
    slc_context *context = pass->context;
    const int32_t least_length = context->probe.seed_length;
    seed_chain seeds = {
        .a = pass->a, .b = b, .stride = slc_ceil_div(least_length, SLC_LEAST_SAMPLES)};
    const int32_t k = slc_min(SLC_LONGEST_KMER, 3 * seeds.stride);
    *found = (slc_estimate){-1, false, false};
    if (slc_min(pass->a->length, b->length) < slc_max(k, least_length)) {
        return true;
    }
    seeds.samples = (pass->a->length - k) / seeds.stride + 1;
    seeds.hasher = slc_hasher_for(k, slc_min(seeds.samples, 1 << 24) * SLC_SLOTS_PER_SAMPLE);
    const uint64_t entries = 3 * (uint64_t)seeds.samples + ((uint64_t)1 << seeds.hasher.bits);
    if (!slc_can_spare(context, entries * sizeof(int32_t))) {
        return true;
    }
    const uint64_t mark = slc_mark(context);
    seeds.columns = slc_allocate_zeroed(context, entries, sizeof(int32_t));
    if (!seeds.columns) {
        return false;
    }
    seeds.links = seeds.columns + seeds.samples;
    seeds.chain = seeds.links + seeds.samples;
    seeds.slots = seeds.chain + seeds.samples;
    take_samples(&seeds);
    for (int32_t begin = 0; begin <= b->length - k; begin += SLC_SYMBOLS_PER_TICK) {
        seek_samples(&seeds, begin, slc_min(b->length - k + 1, begin + SLC_SYMBOLS_PER_TICK));
        if (!slc_spend(context, 2 * SLC_SYMBOLS_PER_TICK)) {
            return false;
        }
    }
    const int32_t count = chain_samples(&seeds);
    found->is_chained = count > seeds.samples / SLC_LEAST_CHAINED_SHARE;
    if (found->is_chained && !follow_chain(pass, &seeds, count, &found->length)) {
        return false;
    }
    found->is_cheaper_backward =
        found->is_chained &&
        is_cheaper_backward(&seeds, count, least_length / SLC_SEED_LENGTH_PER_GAINED_COLUMN);
    slc_release(context, mark);
    return true;
}
