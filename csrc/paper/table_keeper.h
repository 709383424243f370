/* What a `keeper` of host_memory.h points to. The tables' owner supplies these functions, since it
 * alone can foresee their memory. Each is given the keeper itself. */
#ifndef SLC_PAPER_TABLE_KEEPER_H
#define SLC_PAPER_TABLE_KEEPER_H

#include <stdbool.h>

#include "sparse_table_logic.h"

typedef struct {
    /* Returns NULL on failure. `*capacity` is the least that will do, and receives the block's. */
    int32_t *(*takes_cells)(void *keeper, int32_t number, slc_table table, int64_t *capacity);
    void (*begins_table)(void *keeper, int32_t number);
    bool (*builds_on)(void *keeper, slc_table table, int32_t added);
    void (*ends_table)(void *keeper, int32_t number, slc_table table, int64_t gained);
} slc_table_keeper;

#endif
