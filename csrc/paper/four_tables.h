/* F_A, F_B and their reversed forms: what Algorithms I, II and III share. */
#ifndef SLC_FOUR_TABLES_H
#define SLC_FOUR_TABLES_H

#include "../base/problem.h"
#include "sparse_table_logic.h"

typedef struct slc_four_tables {
    slc_text texts[2][2];   /* by direction, then by side: what the tables cover, not reversed */
    slc_table tables[2][2]; /* likewise */
    int32_t lcs[2];         /* by direction; -1 until it is known */
    bool trimmed;           /* the two directions cover different texts */
    slc_lcs_function *plain_lcs;
} slc_four_tables;

/* Sets up empty tables over each sequence's first prefix_extent[side] symbols, and over its last
 * suffix_extent[side]. */
bool slc_four_tables_init(const slc_pair *pair, const int32_t *prefix_extent,
                          const int32_t *suffix_extent, slc_four_tables *four);

/* Builds each table on to most_diagonals[side] diagonals, or until it is whole. */
bool slc_four_tables_extend(slc_context *context, slc_four_tables *four,
                            const int32_t *most_diagonals);

/* Refuses now if that would pass the memory limit. */
bool slc_four_tables_foresee(slc_context *context, slc_four_tables *four,
                             const int32_t *most_diagonals);

/* The whole tables of the whole pair. */
bool slc_four_tables_build(const slc_pair *pair, slc_four_tables *four);

/* The same, kept in the pair for its later patterns. NULL on failure. */
const slc_four_tables *slc_tables_of(slc_pair *pair);

#endif
