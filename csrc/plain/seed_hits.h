/* Finds where A's disjoint k-mers, its seeds, may occur in B, within a band of diagonals. A
 * diagonal is a column less its row. No true hit is left out, but a false one may be listed. */
#ifndef SLC_PLAIN_SEED_HITS_H
#define SLC_PLAIN_SEED_HITS_H

#include "kmer.h"

typedef struct {
    int32_t row, diagonal;
} slc_hit;

typedef struct {
    const slc_text *a, *b;
    slc_hasher hasher;
    int32_t low, high; /* the band's lowest and highest diagonals */
    int32_t indexed;   /* B's k-mers before this column are in the table */
    int32_t *latest;   /* by hash: the last column with that hash, plus 1; or 0 */
    int32_t *earlier;  /* a ring by column: the previous column with its hash, plus 1; or 0 */
    slc_hit *hits;     /* the hits that the last slc_find_hits listed */
    int32_t count;
    int32_t everywhere; /* how many of that call's seeds had too many hits to list */
} slc_hit_finder;

/* Returns the least seed length k at which a seed hits by chance at under one place in `rarity`,
 * and rarely enough for a chunk of `seeds` seeds. Returns 0 if no k is long enough. */
int32_t slc_seed_length(const slc_text *a, const slc_text *b, int32_t rarity, int32_t seeds);

/* Allocates a finder for `seeds` seeds of k symbols at a time. Leaves finder->latest NULL if the
 * memory cannot be spared. */
bool slc_hit_finder_new(slc_context *context, int32_t k, int32_t seeds, slc_hit_finder *finder);

/* Lists the hits of `seeds` seeds, from `row` on. A call must begin after the last call's seeds. */
void slc_find_hits(slc_hit_finder *finder, int32_t row, int32_t seeds);

#endif
