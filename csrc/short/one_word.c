/* A single choice would leave all lanes but one empty. Here the queries share its masks instead,
 * and are stepped a few at a time so that their latencies overlap. */
#include "one_word.h"

#include "../base/progress.h"
#include "../rows/step.h"

#define TOGETHER 4

bool slc_suits_one_word(const slc_context *context, const slc_batch *batch) {
    const slc_text *choice = &batch->choices.texts[batch->choices.members[0]];
    return context->probe.short_words > 0 && batch->pattern->length == 0 &&
           batch->choices.count == 1 && choice->narrow && choice->length <= SLC_WORD_BITS;
}

/* Bits past the choice's end have no match, and so stay set. */
static inline uint64_t step_word(uint64_t row, uint64_t mask) {
    uint64_t carry = 0;
    return slc_word_step(row, mask, &carry);
}

bool slc_solve_in_one_word(slc_context *context, const slc_batch *batch) {
    const slc_text *choice = &batch->choices.texts[batch->choices.members[0]];
    const slc_text_list queries = batch->queries;
    uint64_t masks[SLC_BYTE_VALUES] = {0};
    for (int32_t j = 0; j < choice->length; j++) {
        masks[choice->narrow[j]] |= (uint64_t)1 << j;
    }
    for (size_t first = 0; first < queries.count; first += TOGETHER) {
        const slc_text *texts[TOGETHER];
        const uint8_t *symbols[TOGETHER];
        uint64_t rows[TOGETHER];
        int32_t shortest = STRICLCS_MAX_LENGTH;
        uint64_t work = 0;
        for (size_t k = 0; k < TOGETHER; k++) {
            texts[k] =
                &queries.texts[queries.members[first + k < queries.count ? first + k : first]];
            symbols[k] = texts[k]->narrow;
            rows[k] = SLC_ALL_ONES;
            shortest = slc_min(shortest, texts[k]->length);
        }
        for (int32_t i = 0; i < shortest; i++) {
            for (size_t k = 0; k < TOGETHER; k++) {
                rows[k] = step_word(rows[k], masks[symbols[k][i]]);
            }
        }
        for (size_t k = 0; k < TOGETHER && first + k < queries.count; k++) {
            uint64_t row = rows[k];
            for (int32_t i = shortest; i < texts[k]->length; i++) {
                row = step_word(row, masks[symbols[k][i]]);
            }
            const int32_t length = slc_popcount(~row);
            slc_store_length(batch, first + k, 0,
                             length < context->options.score_cutoff ? -1 : length);
            work += (uint64_t)texts[k]->length + 16;
        }
        if (!slc_spend(context, work)) {
            return false;
        }
    }
    return true;
}
