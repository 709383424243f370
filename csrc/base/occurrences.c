/* A counting sort of the positions by their symbols. */
#include "occurrences.h"

#include "memory.h"
#include "progress.h"

bool slc_occurrences_new(slc_context *context, const slc_text *text, int32_t most,
                         slc_occurrences *occurrences) {
    int32_t *first = slc_allocate_zeroed(context, (uint64_t)text->alphabet + 1, sizeof *first);
    if (!first) {
        return false;
    }
    for (int32_t j = 0; j < text->length; j++) {
        first[slc_symbol(text, j)]++;
    }
    /* Turn each count into the end of its symbol's list, complemented if the symbol is left out. */
    int32_t listed = 0;
    for (int32_t symbol = 0; symbol <= text->alphabet; symbol++) {
        const bool is_listed = first[symbol] <= most;
        listed += is_listed ? first[symbol] : 0;
        first[symbol] = is_listed ? listed : ~listed;
    }
    int32_t *positions = slc_allocate(context, (uint64_t)listed, sizeof *positions);
    for (int32_t j = text->length - 1; positions && j >= 0; j--) {
        int32_t *end = &first[slc_symbol(text, j)];
        if (*end >= 0) {
            positions[--*end] = j;
        }
        if (!slc_spend(context, 8)) {
            return false;
        }
    }
    for (int32_t symbol = 0; symbol < text->alphabet; symbol++) {
        first[symbol] = slc_max(first[symbol], ~first[symbol]);
    }
    occurrences->first = first;
    occurrences->positions = positions;
    return positions != NULL;
}
