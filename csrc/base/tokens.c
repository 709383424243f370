/* The places are dealt out over `count` vectors: place k is bit k / count of vector k % count. A
 * token then moves to the same bit of the next vector, and only the last vector needs a shift. */
#include "tokens.h"

#include <string.h>

#include "bits.h"
#include "memory.h"
#include "progress.h"
#include "targets.h"

#define VECTOR_WORDS 4
#define VECTOR_BITS (VECTOR_WORDS * SLC_WORD_BITS)

typedef struct {
    uint64_t *tokens;
    uint64_t *masks; /* by symbol, then as the tokens are */
    size_t words;
    size_t last_word; /* of the pattern's last place */
    int32_t last_bit;
} token_board;

static size_t board_words(const slc_text *pattern) {
    return VECTOR_WORDS * (size_t)slc_ceil_div(pattern->length, VECTOR_BITS);
}

bool slc_suits_wide_pass(const slc_context *context, const slc_text *pattern) {
    return pattern->narrow && pattern->length >= context->probe.wide_pattern &&
           slc_can_spare(context, (uint64_t)pattern->alphabet * board_words(pattern) * 8);
}

/* Moves every token that `mask` matches. Tokens that pass the last place wander on harmlessly. */
static inline void move_all(uint64_t *tokens, const uint64_t *mask, size_t words) {
    uint64_t arriving[VECTOR_WORDS];
    uint64_t carry = 1; /* a match may begin anywhere */
    for (size_t lane = 0; lane < VECTOR_WORDS; lane++) {
        const size_t w = words - VECTOR_WORDS + lane;
        const uint64_t moved = tokens[w] & mask[w];
        arriving[lane] = moved << 1 | carry;
        carry = moved >> (SLC_WORD_BITS - 1);
    }
    for (size_t lane = 0; lane < VECTOR_WORDS; lane += SLC_CHUNK_WORDS) {
        slc_chunk incoming;
        memcpy(&incoming, &arriving[lane], sizeof incoming);
        for (size_t w = lane; w < words; w += VECTOR_WORDS) {
            slc_chunk held;
            slc_chunk moved;
            memcpy(&held, &tokens[w], sizeof held);
            memcpy(&moved, &mask[w], sizeof moved);
            moved &= held;
            held = (held ^ moved) | incoming;
            incoming = moved;
            memcpy(&tokens[w], &held, sizeof held);
        }
    }
}

/* Reads `count` symbols, `step` apart. */
static inline uint64_t read_wide(token_board board, const uint8_t *symbols, ptrdiff_t step,
                                 int32_t count) {
    uint64_t leaving = 0;
    for (int32_t k = 0; k < count; k++) {
        const uint64_t *mask = board.masks + symbols[k * step] * board.words;
        const uint64_t moved = board.tokens[board.last_word] & mask[board.last_word];
        leaving |= (moved >> board.last_bit & 1) << k;
        move_all(board.tokens, mask, board.words);
    }
    return leaving;
}

SLC_FOR_AVX2 static uint64_t read_wide_avx2(token_board board, const uint8_t *symbols,
                                            ptrdiff_t step, int32_t count) {
    return read_wide(board, symbols, step, count);
}

bool slc_pass_wide(slc_context *context, const slc_text *text, const slc_text *pattern,
                   bool reversed, uint64_t *leaving) {
    token_board board = {.words = board_words(pattern)};
    const size_t vectors = board.words / VECTOR_WORDS;
    board.tokens = slc_allocate_zeroed(context, ((uint64_t)pattern->alphabet + 1) * board.words,
                                       sizeof *board.tokens);
    if (!board.tokens) {
        return false;
    }
    board.masks = board.tokens + board.words;
    board.tokens[0] = 1;
    for (size_t k = 0; k < (size_t)pattern->length; k++) {
        const size_t symbol = pattern->narrow[reversed ? (size_t)pattern->length - 1 - k : k];
        board.last_word = k % vectors * VECTOR_WORDS + k / vectors / SLC_WORD_BITS;
        board.last_bit = (int32_t)(k / vectors % SLC_WORD_BITS);
        board.masks[symbol * board.words + board.last_word] |= (uint64_t)1 << board.last_bit;
    }
    for (int32_t read = 0; read < text->length; read += SLC_WORD_BITS) {
        *leaving++ = (slc_has_avx2(context) ? read_wide_avx2 : read_wide)(
            board, text->narrow + (reversed ? text->length - 1 - read : read), reversed ? -1 : 1,
            slc_min(SLC_WORD_BITS, text->length - read));
        if (!slc_spend(context, SLC_WORD_BITS * (vectors + 4))) {
            return false;
        }
    }
    slc_free(context, board.tokens);
    return true;
}
