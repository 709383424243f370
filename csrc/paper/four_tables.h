/* F_A, F_B and their reversed forms: what Algorithms I, II and III share. */
#ifndef SLC_FOUR_TABLES_H
#define SLC_FOUR_TABLES_H

#include "../base/problem.h"
#include "sparse_table_logic.h"

typedef struct slc_four_tables {
    slc_text texts[2][2];   /* by direction, then by side: what the tables cover, not reversed */
    slc_table tables[2][2]; /* by direction, then by side */
    int32_t lcs[2];         /* by direction: the LCS length of its texts; -1 until it is known */
    bool trimmed;           /* the two directions cover different texts */
    slc_lcs_function *plain_lcs;
} slc_four_tables;

/* Sets up empty tables over each sequence's first prefix_extent[side] symbols, and over its last
 * suffix_extent[side]. */
bool slc_four_tables_init(const slc_pair *pair, const int32_t *prefix_extent,
                          const int32_t *suffix_extent, slc_four_tables *four);

/* Extends each table until it has most_diagonals[side] diagonals, or is whole. */
bool slc_four_tables_extend(slc_context *context, slc_four_tables *four,
                            const int32_t *most_diagonals);

/* Fails now if slc_four_tables_extend with these diagonals would pass the memory limit. */
bool slc_four_tables_foresee(slc_context *context, slc_four_tables *four,
                             const int32_t *most_diagonals);

/* Builds the four tables of the pair, neither trimmed nor capped. */
bool slc_four_tables_build(const slc_pair *pair, slc_four_tables *four);

/* Returns the pair's whole tables, or NULL on failure. They are built on first use, and kept for
 * the pair's later patterns. */
const slc_four_tables *slc_tables_of(slc_pair *pair);

#endif
