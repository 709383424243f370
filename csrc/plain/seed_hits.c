#include "seed_hits.h"

#include "../base/memory.h"

int32_t slc_seed_length(const slc_text *a, const slc_text *b, int32_t rarity, int32_t seeds) {
    int64_t equal = 1;
    for (uint64_t trial = 1; trial < SLC_EQUALITY_TRIALS; trial++) {
        const uint64_t i = (trial * 0x9E3779B9U & 0xFFFFFFFFU) * (uint64_t)a->length >> 32;
        const uint64_t j = (trial * 0x6A09E667U & 0xFFFFFFFFU) * (uint64_t)b->length >> 32;
        equal += slc_symbol(a, (int32_t)i) == slc_symbol(b, (int32_t)j);
    }
    /* Two random symbols are equal with a probability of about equal / SLC_EQUALITY_TRIALS.
     * `matching` starts as a number of places, scaled by the trials. After round k it is the chance
     * hits of a k-mer among them, which must fall to one. */
    int64_t matching = (int64_t)SLC_EQUALITY_TRIALS * slc_max(rarity, SLC_CHANCE_HIT_SHARE * seeds);
    for (int32_t k = 1; k <= SLC_LONGEST_KMER; k++) {
        matching = matching * equal / SLC_EQUALITY_TRIALS;
        if (matching <= SLC_EQUALITY_TRIALS) {
            return k;
        }
    }
    return 0;
}

bool slc_hit_finder_new(slc_context *context, int32_t k, int32_t seeds, slc_hit_finder *finder) {
    finder->hasher =
        slc_hasher_for(k, 2 * slc_min(finder->high - finder->low, finder->b->length) + 2);
    finder->indexed = 0;
    finder->latest = NULL;
    /* The ring is half the table, which is still longer than the band. */
    const uint64_t slots = (uint64_t)1 << finder->hasher.bits;
    const uint64_t hits = (uint64_t)seeds * SLC_MOST_HITS;
    if (!slc_can_spare(context, (slots + slots / 2) * sizeof(int32_t) + hits * sizeof(slc_hit))) {
        return true;
    }
    finder->hits = slc_allocate(context, hits, sizeof *finder->hits);
    finder->latest =
        finder->hits ? slc_allocate_zeroed(context, slots + slots / 2, sizeof(int32_t)) : NULL;
    finder->earlier = finder->latest ? finder->latest + slots : NULL;
    return finder->latest != NULL;
}

void slc_find_hits(slc_hit_finder *finder, int32_t row, int32_t seeds) {
    const slc_text b = *finder->b;
    const slc_hasher hasher = finder->hasher;
    const int32_t ring_mask = (1 << (hasher.bits - 1)) - 1;
    int32_t *const latest = finder->latest;
    int32_t *const earlier = finder->earlier;
    int32_t next = finder->indexed;
    int32_t count = 0;
    uint64_t window = slc_window_of(hasher, &b, next, hasher.k - 1);
    finder->everywhere = 0;
    for (; seeds > 0; seeds--, row += hasher.k) {
        for (const int32_t last = slc_min(b.length - hasher.k, row + finder->high); next <= last;) {
            window = slc_roll(hasher, window, slc_symbol(&b, next + hasher.k - 1));
            int32_t *slot = &latest[slc_hash(hasher, window)];
            earlier[next & ring_mask] = *slot;
            *slot = ++next;
        }
        const int32_t first = slc_max(0, row + finder->low);
        int32_t j = latest[slc_hash(hasher, slc_window_of(hasher, finder->a, row, hasher.k))] - 1;
        int32_t found = 0;
        for (; j >= first && found < SLC_MOST_HITS; j = earlier[j & ring_mask] - 1) {
            const slc_hit hit = {row, j - row};
            finder->hits[count + found++] = hit;
        }
        count += j >= first ? 0 : found;
        finder->everywhere += j >= first;
    }
    finder->indexed = next;
    finder->count = count;
}
