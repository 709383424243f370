/* The seed heuristic of Groot Koerkamp and Ivanov (2024): each seed of A that a path does not match
 * costs it an indel. Here A is cut into chunks of q seeds, and each chunk's indels are bounded
 * alone, with both its ends free.
 *
 * A path either keeps to a narrow strip of diagonals round the chunk's best cluster of hits, or
 * leaves it. A pass finds the fewest indels inside the strip, say s. A path that leaves the strip
 * with fewer than s indels stays within s diagonals of the outside. Hits are few there, so it
 * misses most seeds. */
#include "seed_heuristic.h"

#include "../base/memory.h"
#include "../base/progress.h"
#include "../base/runs.h"
#include "advance.h"
#include "kmer.h"
#include "seed_hits.h"

#define STRIP_ROWS 64
#define EVEN_BITS 0x5555555555555555U

typedef struct {
    const slc_pass *pass;
    slc_hit_finder finder;
    slc_row row;
    int32_t seeds;       /* q, the seeds in a chunk */
    int32_t bucket_bits; /* a bucket has 1 << bucket_bits diagonals, which is at least q */
    int32_t *counts;     /* the hits in each bucket; all 0 between uses */
    int32_t column;      /* where the last chunk's best path ended */
} chunk_scan;

typedef struct {
    int32_t low, high; /* diagonals, both included */
} strip;

static int32_t bucket_of(const chunk_scan *state, slc_hit hit) {
    return ((hit.diagonal - state->finder.low) >> state->bucket_bits) + 1;
}

/* Counts only the hits outside `core`. Returns the most that two neighbouring buckets hold, and
 * sets *first to the lower bucket. A path with under q indels has all its hits in two such
 * buckets. */
static int32_t most_hits_outside(const chunk_scan *state, strip core, int32_t *first) {
    const slc_hit *hits = state->finder.hits;
    const slc_hit *end = hits + state->finder.count;
    int32_t *counts = state->counts;
    int32_t most = 0;
    *first = 0;
    for (const slc_hit *hit = hits; hit < end; hit++) {
        counts[bucket_of(state, *hit)] += (hit->diagonal < core.low) | (hit->diagonal > core.high);
    }
    /* Counts are cleared on the way. Of two neighbouring buckets, the one met first still sees both
     * counts. */
    for (const slc_hit *hit = hits; hit < end; hit++) {
        const int32_t bucket = bucket_of(state, *hit);
        const int32_t both = counts[bucket] + slc_max(counts[bucket - 1], counts[bucket + 1]);
        if (both > most) {
            most = both;
            *first = bucket - (counts[bucket - 1] > counts[bucket + 1]);
        }
        counts[bucket] = 0;
    }
    return most;
}

/* Returns the range of diagonals, within two buckets from `first_bucket` on, where a hit goes on
 * matching for a second seed's length. Chance hits seldom do. */
static strip cluster_at(const chunk_scan *state, int32_t first_bucket) {
    const slc_hit_finder *finder = &state->finder;
    const int32_t low = finder->low + (first_bucket - 1) * (1 << state->bucket_bits);
    const int32_t run = 2 * finder->hasher.k;
    strip found = {finder->high, finder->low - 1};
    for (const slc_hit *hit = finder->hits; hit < finder->hits + finder->count; hit++) {
        const int32_t column = hit->row + hit->diagonal;
        if (hit->diagonal >= low && hit->diagonal < low + (2 << state->bucket_bits) &&
            (hit->diagonal < found.low || hit->diagonal > found.high) &&
            run <= slc_min(finder->a->length - hit->row, finder->b->length - column) &&
            slc_common_run(finder->a, hit->row, finder->b, column, run) == run) {
            found.low = slc_min(found.low, hit->diagonal);
            found.high = slc_max(found.high, hit->diagonal);
        }
    }
    return found;
}

/* Returns the least value of column - 2 L in the row, which marks the path with the fewest indels.
 * Stores that column in state->column. */
static int32_t lowest_point(chunk_scan *state) {
    const slc_row *row = &state->row;
    int32_t column = row->begin * SLC_WORD_BITS;
    int32_t height = column - 2 * row->base;
    int32_t lowest = height;
    state->column = column;
    for (; column < row->end * SLC_WORD_BITS; column++) {
        const uint32_t at = (uint32_t)column;
        height += 2 * (int32_t)(row->storage[at / SLC_WORD_BITS] >> at % SLC_WORD_BITS & 1) - 1;
        state->column = height < lowest ? column + 1 : state->column;
        lowest = slc_min(lowest, height);
    }
    return lowest;
}

/* Returns a lower bound on the indels of a path through rows [first, last) that keeps to the strip,
 * or -1 on failure.
 *
 * The path may start in any column, so the first row should charge nothing for the columns before
 * it. A packed row comes closest by rising at every other column: a start then counts 0 or -1
 * indels, by its parity. The parity that counts 0 is that of the column where the last chunk's path
 * ended. */
static int32_t indels_in_strip(chunk_scan *state, strip band, int32_t first, int32_t last) {
    const int32_t n = state->pass->columns;
    const int32_t is_odd = state->column % 2;
    slc_row *row = &state->row;
    row->index = first;
    row->begin = slc_clamp(first + band.low, 0, n) / SLC_WORD_BITS;
    row->end = slc_words_for(slc_clamp(first + band.high, 0, n));
    row->base = 0;
    row->top = (row->end - row->begin) * SLC_WORD_BITS / 2;
    for (int32_t w = row->begin; w < row->end; w++) {
        row->storage[w] = is_odd ? EVEN_BITS : ~EVEN_BITS;
    }
    const int32_t origin = row->begin * SLC_WORD_BITS + is_odd;
    while (row->index < last) {
        const int32_t stop = slc_min(last, row->index + STRIP_ROWS);
        slc_row_clip(row, row, slc_clamp(row->index + band.low, 0, n) / SLC_WORD_BITS,
                     slc_words_for(slc_clamp(stop + band.high, 0, n)));
        if (!slc_advance(state->pass, row, stop)) {
            return -1;
        }
    }
    return slc_max(0, last - first + lowest_point(state) - origin);
}

/* Returns a lower bound on the indels of any path through rows [first, last), or -1 on failure. */
static int32_t chunk_indels(chunk_scan *state, int32_t first, int32_t last) {
    const strip nowhere = {1, 0};
    int32_t bucket;
    slc_find_hits(&state->finder, first, state->seeds);
    const int32_t listed = state->seeds - state->finder.everywhere;
    const int32_t missed = slc_max(0, listed - most_hits_outside(state, nowhere, &bucket));
    strip band = cluster_at(state, bucket);
    if (band.low > band.high || 2 * listed < state->seeds) {
        return missed;
    }
    /* A missed seed seldom stands for more than two indels. */
    const int32_t margin = slc_min(state->seeds, 2 * missed + state->seeds / 8);
    band.low -= margin;
    band.high += margin;
    const int32_t inside = slc_min(indels_in_strip(state, band, first, last), margin + 1);
    if (inside <= missed) {
        return inside < 0 ? inside : missed;
    }
    const strip core = {band.low + inside - 1, band.high - inside + 1};
    return slc_max(missed, slc_min(inside, listed - most_hits_outside(state, core, &bucket)));
}

static bool bound_chunks(chunk_scan *state, slc_seed_heuristic *heuristic) {
    slc_context *context = state->pass->context;
    const int32_t chunks = state->pass->a->length / heuristic->chunk_rows;
    while (1 << state->bucket_bits < state->seeds) {
        state->bucket_bits++;
    }
    const int32_t buckets = (state->finder.high - state->finder.low) / state->seeds + 3;
    state->counts = slc_allocate_zeroed(context, (uint64_t)buckets, sizeof *state->counts);
    if (!state->counts || !slc_row_new(state->pass, &state->row)) {
        return false;
    }
    for (int32_t c = 0; c < chunks; c++) {
        const int32_t first = c * heuristic->chunk_rows;
        heuristic->indels[c] = chunk_indels(state, first, first + heuristic->chunk_rows);
        if (heuristic->indels[c] < 0 || !slc_spend(context, 4 * (uint64_t)heuristic->chunk_rows)) {
            return false;
        }
    }
    for (int32_t c = chunks - 1; c >= 0; c--) {
        heuristic->indels[c] += heuristic->indels[c + 1];
        const int32_t fields[3] = {c * heuristic->chunk_rows, heuristic->indels[c],
                                   heuristic->least_target};
        slc_observe(context, STRICLCS_EVENT_SEED_HEURISTIC, fields, 3);
    }
    return true;
}

bool slc_seed_heuristic_new(const slc_pass *pass, const slc_text *b, int32_t target,
                            slc_seed_heuristic *heuristic) {
    slc_context *context = pass->context;
    const int32_t m = pass->a->length;
    const int32_t indels = m + b->length - 2 * target;
    /* No chunk can tell where the longer input's surplus is, so the heuristic can show only the
     * other indels. */
    const int32_t scattered = 2 * (slc_min(m, b->length) - target);
    chunk_scan state = {.pass = pass, .seeds = context->probe.chunk_seeds};
    heuristic->indels = NULL;
    if (slc_min(m, b->length) < slc_max(context->probe.seed_length, SLC_LONGEST_KMER) ||
        scattered < slc_max(indels / 4, context->probe.seed_length / SLC_LEAST_INDELS_SHARE)) {
        return true;
    }
    heuristic->least_target = slc_max(0, target - indels / 8);
    state.finder.a = pass->a;
    state.finder.b = b;
    state.finder.low = heuristic->least_target - m;
    state.finder.high = b->length - heuristic->least_target;
    /* A longer seed has fewer chance hits to count, but shows fewer indels. */
    const int64_t longest =
        (int64_t)SLC_MOST_CHUNK_INDELS * m / ((int64_t)slc_max(1, scattered) * state.seeds);
    const int32_t least_k = slc_seed_length(pass->a, b, indels / 2, state.seeds);
    if (least_k == 0 || least_k > longest) {
        return true;
    }
    const int32_t k = least_k + (least_k + 1 < longest && least_k < SLC_LONGEST_KMER);
    heuristic->chunk_rows = k * state.seeds;
    heuristic->indels =
        slc_allocate_zeroed(context, (uint64_t)(m / heuristic->chunk_rows) + 2, sizeof(int32_t));
    const uint64_t mark = slc_mark(context);
    if (!heuristic->indels || !slc_hit_finder_new(context, k, state.seeds, &state.finder) ||
        (state.finder.latest && !bound_chunks(&state, heuristic))) {
        return false;
    }
    slc_release(context, mark);
    return true;
}
