/* The public functions on the four sparse tables. */
#include "../base/memory.h"
#include "../paper/four_tables.h"
#include "../paper/sparse_query.h"
#include "../paper/sparse_table.h"
#include "../paper/sparse_table_logic.h"
#include "../plain/lcs.h"
#include "call.h"

/* The context is kept for its list of blocks to free, which includes this struct's own block. */
struct striclcs_tables {
    slc_context context;
    slc_four_tables four;
};

static striclcs_tables *new_tables(slc_context *context, const striclcs_sequence *a,
                                   const striclcs_sequence *b) {
    const slc_sequence_list lists[2] = {{a, 1}, {b, 1}};
    const slc_text *texts = slc_encode(context, lists, 2);
    striclcs_tables *tables = texts ? slc_allocate(context, 1, sizeof *tables) : NULL;
    if (!tables) {
        return NULL;
    }
    const slc_pair pair = {
        .context = context, .texts = {&texts[SLC_A], &texts[SLC_B]}, .plain_lcs = slc_plain_lcs};
    return slc_four_tables_build(&pair, &tables->four) ? tables : NULL;
}

striclcs_status striclcs_tables_new(const striclcs_sequence *a, const striclcs_sequence *b,
                                    const striclcs_options *options, striclcs_tables **tables) {
    slc_context context;
    striclcs_tables *built = NULL;
    if (slc_context_open(&context, options, NULL) && slc_require(&context, tables != NULL)) {
        built = new_tables(&context, a, b);
    }
    if (tables) {
        *tables = built;
    }
    return slc_context_close_into(&context, built ? &built->context : NULL);
}

void striclcs_tables_free(striclcs_tables *tables) {
    if (tables) {
        slc_free_kept(&tables->context);
    }
}

static striclcs_status query_tables(const striclcs_tables *tables, int direction, size_t i,
                                    size_t j, int32_t *length) {
    if (!tables || !length) {
        return STRICLCS_INVALID_ARGUMENT;
    }
    const slc_table *both = tables->four.tables[direction];
    if (i > (size_t)both->m || j > (size_t)both->n) {
        return STRICLCS_INVALID_ARGUMENT;
    }
    const int32_t of_a = direction == SLC_PREFIX ? (int32_t)i : both->m - (int32_t)i;
    const int32_t of_b = direction == SLC_PREFIX ? (int32_t)j : both->n - (int32_t)j;
    const int32_t row = slc_search_column(&both[SLC_A], of_a, of_b);
    /* By the paper's Lemma 1, F_B has the answer wherever F_A does not. */
    *length = row != SLC_NO_ROW ? row : slc_search_column(&both[SLC_B], of_b, of_a);
    return STRICLCS_OK;
}

striclcs_status striclcs_tables_prefix_lcs(const striclcs_tables *tables, size_t i, size_t j,
                                           int32_t *length) {
    return query_tables(tables, SLC_PREFIX, i, j, length);
}

striclcs_status striclcs_tables_suffix_lcs(const striclcs_tables *tables, size_t i, size_t j,
                                           int32_t *length) {
    return query_tables(tables, SLC_SUFFIX, i, j, length);
}

/* Returns the cell as the paper defines it. The condition lists the paper's three undefined cases
 * in order. */
static int32_t paper_cell(const slc_table *table, int32_t s, int32_t i) {
    if (s > i || s < slc_top_row(table, i) || slc_cell(table, s - 1, i - 1) == SLC_INFINITE) {
        return STRICLCS_CELL_UNDEFINED;
    }
    return slc_cell(table, s, i);
}

striclcs_status striclcs_tables_cell(const striclcs_tables *tables, int32_t table, size_t s,
                                     size_t i, int32_t *value) {
    if (!tables || !value || table < STRICLCS_F_A || table > STRICLCS_F_B_REVERSED) {
        return STRICLCS_INVALID_ARGUMENT;
    }
    const slc_table *chosen = &tables->four.tables[table / 2][table % 2];
    if (s < 1 || i < 1 || s > (size_t)chosen->m || i > (size_t)chosen->m) {
        return STRICLCS_INVALID_ARGUMENT;
    }
    *value = paper_cell(chosen, (int32_t)s, (int32_t)i);
    return STRICLCS_OK;
}
