#include "host_memory.h"

#include "../base/memory.h"
#include "../base/progress.h"
#include "table_keeper.h"

striclcs_interval *slc_paper_takes_intervals(void *host, int32_t count) {
    return slc_allocate(host, (uint64_t)count, sizeof(striclcs_interval));
}

int32_t *slc_paper_takes_positions(void *host, int32_t count) {
    return slc_allocate(host, (uint64_t)count, sizeof(int32_t));
}

uint32_t *slc_paper_takes_symbols(void *host, int32_t count) {
    return slc_allocate(host, (uint64_t)count, sizeof(uint32_t));
}

int64_t *slc_paper_takes_starts(void *host, int32_t count) {
    return slc_allocate(host, (uint64_t)count, sizeof(int64_t));
}

void slc_paper_gives_back(void *host, int32_t *block) { slc_free(host, block); }

int32_t slc_paper_steps_per_tick(int32_t cells) { return 1 + SLC_CELLS_PER_TICK / cells; }

bool slc_paper_spends(void *host, int64_t work) { return slc_spend(host, (uint64_t)work); }

void slc_paper_counts_sweep(void *host, int64_t reads, int32_t pairs) {
    slc_context *context = host;
    context->stats.cells_read += (uint64_t)reads;
    context->stats.candidates_scored += (uint64_t)pairs;
}

slc_cell_block slc_paper_takes_cells(void *keeper, int32_t number, slc_table table, int64_t least) {
    const slc_table_keeper *own = keeper;
    slc_cell_block block = {NULL, least};
    block.cells = own->takes_cells(keeper, number, table, &block.capacity);
    return block;
}

void slc_paper_begins_table(void *keeper, int32_t number) {
    const slc_table_keeper *own = keeper;
    own->begins_table(keeper, number);
}

bool slc_paper_builds_on(void *keeper, slc_table table, int32_t added) {
    const slc_table_keeper *own = keeper;
    return own->builds_on(keeper, table, added);
}

void slc_paper_ends_table(void *keeper, int32_t number, slc_table table, int64_t gained) {
    const slc_table_keeper *own = keeper;
    own->ends_table(keeper, number, table, gained);
}
