/* Where A's disjoint k-mers, its seeds, may stand in B, within a band of diagonals. A diagonal is a
 * column less its row. No true hit is left out; a false one may be listed. */
#ifndef SLC_PLAIN_SEED_HITS_H
#define SLC_PLAIN_SEED_HITS_H

#include "kmer.h"

typedef struct {
    int32_t row, diagonal;
} slc_hit;

typedef struct {
    const slc_text *a, *b;
    slc_hasher hasher;
    int32_t low, high; /* the band */
    int32_t indexed;   /* B's k-mers before this column are in the table */
    int32_t *latest;   /* by hash: a column plus 1, or 0 */
    int32_t *earlier;  /* likewise, by column in a ring: the one before it with that hash */
    slc_hit *hits;     /* of the last call */
    int32_t count;
    int32_t everywhere; /* its seeds with too many hits to list */
} slc_hit_finder;

/* The shortest seed that hits by chance at under one place in `rarity`; 0 if there is none. */
int32_t slc_seed_length(const slc_text *a, const slc_text *b, int32_t rarity, int32_t seeds);

/* Room for `seeds` at a time. The table stays NULL if the memory cannot be spared. */
bool slc_hit_finder_new(slc_context *context, int32_t k, int32_t seeds, slc_hit_finder *finder);

/* The hits of the seeds from `row` on. Each call must begin after the last one's seeds. */
void slc_find_hits(slc_hit_finder *finder, int32_t row, int32_t seeds);

#endif
