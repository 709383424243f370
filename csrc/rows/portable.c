/* The reference row step. Four symbols cross each word together, so that four carry chains
 * overlap. */
#include "portable.h"

static void step_four(uint64_t *row, size_t begin, size_t end, const uint64_t *const *match,
                      uint8_t *carry) {
    const uint64_t *const masks[4] = {match[0], match[1], match[2], match[3]};
    uint64_t carries[4] = {carry[0], carry[1], carry[2], carry[3]};
    for (size_t w = begin; w < end; w++) {
        uint64_t word = slc_word_step(row[w], masks[0][w], &carries[0]);
        word = slc_word_step(word, masks[1][w], &carries[1]);
        word = slc_word_step(word, masks[2][w], &carries[2]);
        row[w] = slc_word_step(word, masks[3][w], &carries[3]);
    }
    carry[0] = (uint8_t)carries[0];
    carry[1] = (uint8_t)carries[1];
    carry[2] = (uint8_t)carries[2];
    carry[3] = (uint8_t)carries[3];
}

static uint8_t step_one(uint64_t *row, size_t begin, size_t end, const uint64_t *match,
                        uint64_t carry) {
    for (size_t w = begin; w < end; w++) {
        row[w] = slc_word_step(row[w], match[w], &carry);
    }
    return (uint8_t)carry;
}

void slc_row_step_portable(uint64_t *row, size_t begin, size_t end, const uint64_t *const *match,
                           uint8_t *carry, size_t count) {
    size_t k = 0;
    for (; k + 4 <= count; k += 4) {
        step_four(row, begin, end, match + k, carry + k);
    }
    for (; k < count; k++) {
        carry[k] = step_one(row, begin, end, match[k], carry[k]);
    }
}
