/* A libFuzzer harness that holds all engines to the oracle, and checks their witnesses. */
#include "anchored.h"
#include "finding.h"
#include "neighbors.h"
#include "rotations.h"
#include "shortcuts.h"

#define HEADER_BYTES 8

/* Returns the bytes as symbols, `repeats` times over, so that a short input can span several
 * words. */
static striclcs_sequence expand(const uint8_t *bytes, size_t count, size_t repeats,
                                uint32_t alphabet, size_t width) {
    uint32_t *symbols = calloc(count * repeats + 1, sizeof *symbols);
    for (size_t k = 0; k < count * repeats; k++) {
        symbols[k] = bytes[k % count] % alphabet * (width == 4 ? 16777259U : 1);
    }
    return sequence_of(symbols, count * repeats, width);
}

/* Changes symbols at random. In a periodic text, a piece that an edit breaks would stay whole
 * elsewhere. */
static void break_period(const striclcs_sequence *text, uint64_t *seed) {
    for (size_t k = 0; k < text->length; k++) {
        ((uint8_t *)text->data)[k * text->width] ^= (uint8_t)draw(seed, 4);
    }
}

/* Checks a text against itself with one edit, an input that the fuzzer would seldom find. If
 * `pattern` is NULL, the pattern is a piece of the text that begins a little before the edit. */
static void check_one_edit(const striclcs_sequence *text, const striclcs_sequence *pattern,
                           uint8_t place, uint64_t *seed) {
    if (text->length == 0) {
        return;
    }
    const size_t bytes = text->length * text->width;
    const size_t edited = place * text->length / 256;
    const size_t start = edited - draw(seed, edited < 8 ? (uint32_t)edited + 1 : 8);
    const size_t room = text->length - start;
    const striclcs_sequence piece = {(const char *)text->data + start * text->width,
                                     room < 16 ? room : 16, text->width};
    uint8_t *copy = memcpy(malloc(bytes), text->data, bytes);
    copy[edited * text->width] ^= 1;
    const triple similar = {
        *text, {copy, text->length - draw(seed, 2), text->width}, pattern ? *pattern : piece};
    check_shortcuts(&similar, seed);
    free(copy);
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
    const int is_long = data[5] % 16 == 15; /* rare, since the oracle is quadratic */
    const triple input = {
        expand(body + r, m, 1 + (is_long ? data[3] % (200 / (m + 1) + 1) : 0), alphabet, width),
        expand(body + r + m, n, 1 + (is_long ? data[4] % (900 / (n + 1) + 1) : 0), alphabet, width),
        expand(body, r, 1, alphabet, width)};
    uint64_t seed = data[5] + 256U * data[6] + 65536U * data[7];
    check_engines(&input, &seed);
    check_shortcuts(&input, &seed);
    check_lanes(&input, 1 + data[3] % 20U, data[4] % (is_long ? 140U : 36U), &seed);
    check_one_edit(&input.a, &input.pattern, data[3], &seed);
    if (!is_long) {
        check_rotation(&input, &seed);
    }
    check_finding(&input, is_long && data[6] % 8 ? 33 : 70, &seed);
    CHECK(check_anchors(&input, &seed) != STRICLCS_INVALID_ARGUMENT);
    CHECK((is_long && r > 8) || check_related(&input, &seed) != STRICLCS_INVALID_ARGUMENT);
    CHECK((is_long && r > 8) || check_avoiding(&input, &seed) != STRICLCS_INVALID_ARGUMENT);
    const batch_size lists = {input.a.length > 40 ? 2 : 4, data[3] % 5U, data[4] % 7U};
    check_batch(&input.a, lists, 1, &seed);
    break_period(&input.b, &seed);
    check_one_edit(&input.b, NULL, data[4], &seed);
    free_triple(&input);
    return 0;
}
