/* A libFuzzer harness: all engines against the oracle, with their witnesses checked. */
#include "anchored.h"
#include "avoiding.h"
#include "shortcuts.h"

#define HEADER_BYTES 8

/* Each byte gives `repeats` symbols, so short inputs still span several words. */
static striclcs_sequence expand(const uint8_t *bytes, size_t count, size_t repeats,
                                uint32_t alphabet, size_t width) {
    uint32_t *symbols = calloc(count * repeats + 1, sizeof *symbols);
    for (size_t k = 0; k < count * repeats; k++) {
        symbols[k] = bytes[k % count] % alphabet * (width == 4 ? 16777259U : 1);
    }
    return sequence_of(symbols, count * repeats, width);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    if (size < HEADER_BYTES || size > 200) {
        return 0;
    }
    const uint8_t *body = data + HEADER_BYTES;
    const size_t symbols = size - HEADER_BYTES;
    const size_t r = data[0] % (symbols + 1);
    const size_t m = data[1] % (symbols - r + 1);
    const size_t n = symbols - r - m;
    const uint32_t alphabet = data[2] % 8 ? 1U + data[2] % 8 : 256;
    const size_t width = data[2] > 223 ? 4 : 1;
    const int is_long = data[5] % 16 == 15; /* seldom: the oracle is quadratic */
    const triple input = {
        expand(body + r, m, 1 + (is_long ? data[3] % (200 / (m + 1) + 1) : 0), alphabet, width),
        expand(body + r + m, n, 1 + (is_long ? data[4] % (900 / (n + 1) + 1) : 0), alphabet, width),
        expand(body, r, 1, alphabet, width)};
    uint64_t seed = data[5] + 256U * data[6] + 65536U * data[7];
    check_engines(&input, &seed);
    check_shortcuts(&input, &seed);
    check_lanes(&input, 1 + data[3] % 20U, data[4] % (is_long ? 140U : 36U), &seed);
    /* B as A with one edit, which the fuzzer would seldom find by itself. */
    if (m > 0) {
        const size_t bytes = input.a.length * width;
        uint8_t *copy = memcpy(malloc(bytes), input.a.data, bytes);
        copy[data[3] * bytes / 256] ^= 1;
        const triple similar = {
            input.a, {copy, input.a.length - data[4] % 2U, width}, input.pattern};
        check_shortcuts(&similar, &seed);
        free(copy);
    }
    CHECK(check_anchors(&input, &seed) != STRICLCS_INVALID_ARGUMENT);
    CHECK((is_long && r > 8) || check_related(&input, &seed) != STRICLCS_INVALID_ARGUMENT);
    CHECK((is_long && r > 8) || check_avoiding(&input, &seed) != STRICLCS_INVALID_ARGUMENT);
    free_triple(&input);
    return 0;
}
