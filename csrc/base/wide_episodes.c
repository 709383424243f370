/* The pattern's states are striped over v vectors (Farrar, 2007): state k is bit k / v of vector k
 * % v. A match then moves to the same bit of the next vector, and only the last vector needs a
 * shift. */
#include "wide_episodes.h"

#include <string.h>

#include "bits.h"
#include "memory.h"
#include "progress.h"
#include "targets.h"

#define VECTOR_WORDS 4
#define VECTOR_BITS (VECTOR_WORDS * SLC_WORD_BITS)

typedef struct {
    uint64_t *states;
    uint64_t *masks; /* by symbol: its places in the pattern, striped as the states are */
    size_t words;
    size_t last_word; /* with last_bit, where the pattern's last state is kept */
    int32_t last_bit;
} episode_states;

static size_t state_words(const slc_text *pattern) {
    return VECTOR_WORDS * (size_t)slc_ceil_div(pattern->length, VECTOR_BITS);
}

bool slc_suits_wide_episodes(const slc_context *context, const slc_text *pattern) {
    return pattern->narrow && pattern->length >= context->probe.wide_pattern &&
           slc_can_spare(context, (uint64_t)pattern->alphabet * state_words(pattern) * 8);
}

/* Advances every state that `mask` matches. Bits past the pattern's end are never read. */
static inline void move_all(uint64_t *states, const uint64_t *mask, size_t words) {
    uint64_t arriving[VECTOR_WORDS];
    uint64_t carry = 1; /* a match may begin anywhere */
    for (size_t lane = 0; lane < VECTOR_WORDS; lane++) {
        const size_t w = words - VECTOR_WORDS + lane;
        const uint64_t moved = states[w] & mask[w];
        arriving[lane] = moved << 1 | carry;
        carry = moved >> (SLC_WORD_BITS - 1);
    }
    for (size_t lane = 0; lane < VECTOR_WORDS; lane += SLC_CHUNK_WORDS) {
        slc_chunk incoming;
        memcpy(&incoming, &arriving[lane], sizeof incoming);
        for (size_t w = lane; w < words; w += VECTOR_WORDS) {
            slc_chunk held;
            slc_chunk moved;
            memcpy(&held, &states[w], sizeof held);
            memcpy(&moved, &mask[w], sizeof moved);
            moved &= held;
            held = (held ^ moved) | incoming;
            incoming = moved;
            memcpy(&states[w], &held, sizeof held);
        }
    }
}

/* Reads `count` symbols, `step` apart, and returns a bit for each that completes a match. */
static inline uint64_t read_wide(episode_states live, const uint8_t *symbols, ptrdiff_t step,
                                 int32_t count) {
    uint64_t leaving = 0;
    for (int32_t k = 0; k < count; k++) {
        const uint64_t *mask = live.masks + symbols[k * step] * live.words;
        const uint64_t moved = live.states[live.last_word] & mask[live.last_word];
        leaving |= (moved >> live.last_bit & 1) << k;
        move_all(live.states, mask, live.words);
    }
    return leaving;
}

SLC_FOR_AVX2 static uint64_t read_wide_avx2(episode_states live, const uint8_t *symbols,
                                            ptrdiff_t step, int32_t count) {
    return read_wide(live, symbols, step, count);
}

bool slc_match_wide_episodes(slc_context *context, const slc_text *text, const slc_text *pattern,
                             bool reversed, uint64_t *leaving) {
    episode_states live = {.words = state_words(pattern)};
    const size_t vectors = live.words / VECTOR_WORDS;
    live.states = slc_allocate_zeroed(context, ((uint64_t)pattern->alphabet + 1) * live.words,
                                      sizeof *live.states);
    if (!live.states) {
        return false;
    }
    live.masks = live.states + live.words;
    live.states[0] = 1;
    for (size_t k = 0; k < (size_t)pattern->length; k++) {
        const size_t symbol = pattern->narrow[reversed ? (size_t)pattern->length - 1 - k : k];
        live.last_word = k % vectors * VECTOR_WORDS + k / vectors / SLC_WORD_BITS;
        live.last_bit = (int32_t)(k / vectors % SLC_WORD_BITS);
        live.masks[symbol * live.words + live.last_word] |= (uint64_t)1 << live.last_bit;
    }
    for (int32_t read = 0; read < text->length; read += SLC_WORD_BITS) {
        *leaving++ = (slc_has_avx2(context) ? read_wide_avx2 : read_wide)(
            live, text->narrow + (reversed ? text->length - 1 - read : read), reversed ? -1 : 1,
            slc_min(SLC_WORD_BITS, text->length - read));
        if (!slc_spend(context, SLC_WORD_BITS * (vectors + 4))) {
            return false;
        }
    }
    slc_free(context, live.states);
    return true;
}
