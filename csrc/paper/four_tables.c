/* The tables' memory. A table doubles as it grows, so it stays within a constant factor of its
 * final size without knowing l. Once l is known, each remaining table is allocated in one piece. */
#include "four_tables.h"

#include <string.h>

#include "../base/bits.h"
#include "../base/memory.h"
#include "../base/progress.h"
#include "sparse_table.h"
#include "table_growth.h"
#include "table_keeper.h"
#include "text_copies.h"

static bool init_direction(slc_context *context, slc_four_tables *four, int direction) {
    const slc_text *texts = four->texts[direction];
    const uint32_t *symbols[2];
    for (int side = SLC_A; side <= SLC_B; side++) {
        symbols[side] =
            slc_new_copy(context, slc_sequence_of(&texts[side]), direction == SLC_SUFFIX);
        if (!symbols[side]) {
            return false;
        }
    }
    for (int side = SLC_A; side <= SLC_B; side++) {
        four->tables[direction][side] = slc_empty_table(context, symbols[side], symbols[!side],
                                                        texts[side].length, texts[!side].length);
        if (!four->tables[direction][side].start) {
            return false;
        }
    }
    four->lcs[direction] = -1;
    return true;
}

bool slc_four_tables_init(const slc_pair *pair, const int32_t *prefix_extent,
                          const int32_t *suffix_extent, slc_four_tables *four) {
    const slc_text *const *texts = pair->texts;
    memset(four, 0, sizeof *four);
    four->plain_lcs = pair->plain_lcs;
    for (int side = SLC_A; side <= SLC_B; side++) {
        const int32_t length = texts[side]->length;
        four->texts[SLC_PREFIX][side] = slc_slice(texts[side], 0, prefix_extent[side]);
        four->texts[SLC_SUFFIX][side] =
            slc_slice(texts[side], length - suffix_extent[side], length);
        four->trimmed |= prefix_extent[side] < length || suffix_extent[side] < length;
    }
    return init_direction(pair->context, four, SLC_PREFIX) &&
           init_direction(pair->context, four, SLC_SUFFIX);
}

static void learn_lcs(slc_four_tables *four, int direction, int32_t lcs) {
    four->lcs[direction] = lcs;
    if (!four->trimmed) {
        four->lcs[!direction] = lcs;
    }
}

/* Returns the cells that a table will need: the parallelogram of section 3.2, plus room for the
 * last diagonal to be tried in full. */
static int64_t final_capacity(const slc_table *table, int32_t lcs, int32_t most_diagonals) {
    const int64_t diagonals = slc_min(most_diagonals, table->m - lcs + 1);
    return diagonals * (lcs + 1) + slc_min(table->m, table->n) - lcs;
}

/* Fails with the memory limit now, if the tables whose final size is known will not all fit. */
static bool foresee(slc_context *context, const slc_four_tables *four,
                    const int32_t *most_diagonals) {
    uint64_t bytes = 0;
    for (int direction = SLC_PREFIX; direction <= SLC_SUFFIX; direction++) {
        for (int side = SLC_A; four->lcs[direction] >= 0 && side <= SLC_B; side++) {
            const slc_table *table = &four->tables[direction][side];
            const int64_t more =
                final_capacity(table, four->lcs[direction], most_diagonals[side]) - table->capacity;
            if (more > 0 && slc_lacks_diagonals(*table)) {
                bytes += slc_block_bytes((uint64_t)more * sizeof *table->cells);
            }
        }
    }
    return slc_foresee(context, bytes);
}

/* Finds l for one direction's texts, unless it is known. If the memory limit leaves no room even
 * for that, l stays unknown and the call goes on. */
static bool ask_lcs(slc_context *context, slc_four_tables *four, int direction) {
    const uint64_t mark = slc_mark(context);
    if (four->lcs[direction] < 0) {
        learn_lcs(four, direction,
                  four->plain_lcs(context, &four->texts[direction][SLC_A],
                                  &four->texts[direction][SLC_B]));
    }
    return four->lcs[direction] >= 0 || slc_recover(context, mark);
}

bool slc_four_tables_foresee(slc_context *context, slc_four_tables *four,
                             const int32_t *most_diagonals) {
    return ask_lcs(context, four, SLC_PREFIX) && ask_lcs(context, four, SLC_SUFFIX) &&
           foresee(context, four, most_diagonals);
}

/* The `keeper` of host_memory.h. */
typedef struct {
    slc_table_keeper functions; /* first, so that a pointer to this struct points to them too */
    slc_context *context;
    slc_four_tables *four;
    const int32_t *most_diagonals; /* by side */
} table_keeper;

static int32_t *keeper_takes_cells(void *keeper, int32_t number, slc_table table,
                                   int64_t *capacity) {
    const table_keeper *own = keeper;
    slc_context *context = own->context;
    slc_four_tables *four = own->four;
    const int direction = number / 2;
    const size_t limit = context->options.max_memory;
    const int64_t least = *capacity;
    *capacity += table.start[table.diagonals];
    four->tables[direction][number % 2] = table;
    if (four->lcs[direction] < 0 && limit != STRICLCS_NO_LIMIT &&
        (uint64_t)*capacity * sizeof *table.cells > limit / SLC_BLIND_GROWTH_SHARE &&
        !ask_lcs(context, four, direction)) {
        return NULL;
    }
    if (four->lcs[direction] >= 0) {
        const int64_t foreseen =
            final_capacity(&table, four->lcs[direction], own->most_diagonals[number % 2]);
        /* The proof relies on `least` cells, even if the unproved l is wrong. */
        *capacity = foreseen > least ? foreseen : least;
    }
    return foresee(context, four, own->most_diagonals)
               ? slc_allocate(context, (uint64_t)*capacity, sizeof *table.cells)
               : NULL;
}

static void keeper_begins_table(void *keeper, int32_t number) {
    const table_keeper *own = keeper;
    slc_begin_stage(own->context, 0.2 * number, 0.2 * (number + 1));
}

static bool keeper_builds_on(void *keeper, slc_table table, int32_t added) {
    const table_keeper *own = keeper;
    return slc_tick(own->context, 2 * (uint64_t)added * (uint64_t)(table.n + 1), table.diagonals,
                    table.m - table.tallest + 1);
}

static void keeper_ends_table(void *keeper, int32_t number, slc_table table, int64_t gained) {
    const table_keeper *own = keeper;
    own->four->tables[number / 2][number % 2] = table;
    if (!slc_lacks_diagonals(table)) {
        learn_lcs(own->four, number / 2, table.tallest);
    }
    own->context->stats.cells_stored += (uint64_t)gained;
}

bool slc_four_tables_extend(slc_context *context, slc_four_tables *four,
                            const int32_t *most_diagonals) {
    table_keeper keeper = {
        {keeper_takes_cells, keeper_begins_table, keeper_builds_on, keeper_ends_table},
        context,
        four,
        most_diagonals};
    const slc_table_host to = {context, &keeper};
    for (int32_t k = 0; k < 4; k++) {
        if (!slc_extend_table(to, k, four->tables[k / 2][k % 2], most_diagonals[k % 2]).start) {
            return false;
        }
    }
    slc_begin_stage(context, 0.8, 1);
    return true;
}

bool slc_four_tables_build(const slc_pair *pair, slc_four_tables *four) {
    const int32_t lengths[2] = {pair->texts[SLC_A]->length, pair->texts[SLC_B]->length};
    const int32_t uncapped[2] = {INT32_MAX, INT32_MAX};
    return slc_four_tables_init(pair, lengths, lengths, four) &&
           slc_four_tables_extend(pair->context, four, uncapped);
}

const slc_four_tables *slc_tables_of(slc_pair *pair) {
    if (!pair->kept) {
        pair->kept = slc_allocate(pair->context, 1, sizeof(slc_four_tables));
        if (!pair->kept || !slc_four_tables_build(pair, pair->kept)) {
            return NULL;
        }
    }
    return pair->kept;
}
