#include "successors.h"

#include <string.h>

#include "../base/memory.h"
#include "../base/progress.h"

static bool fill_table(slc_context *context, const slc_text *b, int32_t slots,
                       slc_successors *successors) {
    const size_t width = (size_t)b->length + 2;
    int32_t *table = successors->table =
        slc_allocate(context, (uint64_t)slots * width, sizeof *table);
    int32_t *filled = table ? slc_allocate_zeroed(context, (uint64_t)slots, sizeof *filled) : NULL;
    for (int32_t j = 0; filled && j < b->length; j++) {
        const size_t slot = (size_t)successors->slot[slc_symbol(b, j)];
        for (int32_t prefix = filled[slot]; prefix <= j; prefix++) {
            table[slot * width + (size_t)prefix] = j + 1;
        }
        filled[slot] = j + 1;
        if (!slc_spend(context, (uint64_t)slots)) {
            return false;
        }
    }
    for (size_t slot = 0; filled && slot < (size_t)slots; slot++) {
        for (size_t prefix = (size_t)filled[slot]; prefix < width; prefix++) {
            table[slot * width + prefix] = successors->none;
        }
    }
    return filled != NULL;
}

bool slc_successors_new(slc_context *context, const slc_text *b, slc_successors *successors) {
    const slc_successors fresh = {.none = b->length + 1};
    *successors = fresh;
    successors->slot = slc_allocate(context, (uint64_t)b->alphabet, sizeof *successors->slot);
    if (!successors->slot) {
        return false;
    }
    memset(successors->slot, 0xFF, (size_t)b->alphabet * sizeof *successors->slot);
    int32_t slots = 0;
    for (int32_t j = 0; j < b->length; j++) {
        int32_t *slot = &successors->slot[slc_symbol(b, j)];
        *slot = *slot < 0 ? slots++ : *slot;
    }
    const uint64_t entries = (uint64_t)slots * ((uint64_t)b->length + 2);
    const bool suits_table =
        (slots <= SLC_SUCCESSOR_TABLE_SYMBOLS || entries <= SLC_SUCCESSOR_TABLE_ENTRIES) &&
        slots <= context->probe.dense_symbols && slc_can_spare(context, entries * sizeof(int32_t));
    if (suits_table) {
        return fill_table(context, b, slots, successors);
    }
    for (int32_t symbol = 0; symbol < b->alphabet; symbol++) {
        successors->slot[symbol] = successors->slot[symbol] < 0 ? -1 : symbol;
    }
    return slc_occurrences_new(context, b, b->length, &successors->lists);
}
