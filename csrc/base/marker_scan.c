/* A marker starts at each occurrence of the pattern's first symbol, and all move on together, one
 * symbol of the pattern at a time. That takes r additions for each word of text. */
#include "marker_scan.h"

#include "addition.h"
#include "blocks.h"
#include "progress.h"

#define STRIP_BYTES (SLC_FEW_WORDS * SLC_WORD_BITS)

typedef struct {
    uint8_t symbols[SLC_MOST_COMPARED_SYMBOLS];
    int32_t count;
    uint8_t slots[SLC_WIDE_PATTERN]; /* by place in the pattern: the index in `symbols` */
} pattern_symbols;

static bool list_symbols(const slc_text *pattern, pattern_symbols *distinct) {
    distinct->count = 0;
    for (int32_t k = 0; k < pattern->length; k++) {
        int32_t slot = 0;
        while (slot < distinct->count && distinct->symbols[slot] != pattern->narrow[k]) {
            slot++;
        }
        if (slot == SLC_MOST_COMPARED_SYMBOLS) {
            return false;
        }
        distinct->symbols[slot] = pattern->narrow[k];
        distinct->count += slot == distinct->count;
        distinct->slots[k] = (uint8_t)slot;
    }
    return true;
}

/* Returns the strip of the text that follows `read` symbols, in reading order, using `copy` if it
 * must. The last strip is padded with zeros, and the caller ignores matches in the padding. */
static const uint8_t *strip_at(const slc_text *text, int32_t read, bool reversed, uint8_t *copy) {
    const int32_t left = text->length - read;
    if (left < STRIP_BYTES) {
        uint8_t padded[STRIP_BYTES] = {0};
        if (!reversed) {
            memcpy(padded, text->narrow + read, (size_t)left);
            return memcpy(copy, padded, sizeof padded);
        }
        memcpy(padded + STRIP_BYTES - left, text->narrow, (size_t)left);
        slc_copy_reversed(copy, padded + STRIP_BYTES, STRIP_BYTES);
    } else if (reversed) {
        slc_copy_reversed(copy, text->narrow + left, STRIP_BYTES);
    }
    return reversed ? copy : text->narrow + read;
}

static void scan_strip(const pattern_symbols *distinct, int32_t r, bool reversed,
                       const uint8_t *bytes, uint8_t *carries, uint64_t *leaving) {
    uint64_t masks[SLC_MOST_COMPARED_SYMBOLS][SLC_FEW_WORDS];
    uint64_t markers[SLC_FEW_WORDS];
    for (int32_t slot = 0; slot < distinct->count; slot++) {
        for (size_t w = 0; w < SLC_FEW_WORDS; w++) {
            masks[slot][w] = slc_places_in_word(bytes + w * SLC_WORD_BITS, distinct->symbols[slot]);
        }
    }
    for (int w = 0; w < SLC_FEW_WORDS; w++) {
        markers[w] = masks[distinct->slots[reversed ? r - 1 : 0]][w];
    }
    for (int32_t k = 1; k < r; k++) {
        carries[k] = slc_move_markers(markers, masks[distinct->slots[reversed ? r - 1 - k : k]],
                                      carries[k], SLC_FEW_WORDS);
    }
    for (int w = 0; w < SLC_FEW_WORDS; w++) {
        leaving[w] = markers[w];
    }
}

bool slc_scan_markers(slc_context *context, const slc_text *text, const slc_text *pattern,
                      uint64_t *const *leaving) {
    pattern_symbols distinct;
    /* A short text would be mostly padding. */
    if (!text->narrow || text->length < SLC_WORD_BITS || pattern->length < 1 ||
        pattern->length >= slc_min(SLC_WIDE_PATTERN, context->probe.wide_pattern) ||
        !list_symbols(pattern, &distinct)) {
        return false;
    }
    uint8_t carries[2][SLC_WIDE_PATTERN] = {{0}};
    for (int32_t read = 0; read < text->length && slc_spend(context, STRIP_BYTES);
         read += STRIP_BYTES) {
        for (int direction = 0; direction < 2; direction++) {
            uint8_t copy[STRIP_BYTES];
            uint64_t found[SLC_FEW_WORDS];
            scan_strip(&distinct, pattern->length, direction, strip_at(text, read, direction, copy),
                       carries[direction], found);
            for (int32_t w = 0, from = read; w < SLC_FEW_WORDS && from < text->length;
                 w++, from += SLC_WORD_BITS) {
                leaving[direction][from / SLC_WORD_BITS] =
                    found[w] & slc_low_bits(text->length - from);
            }
        }
    }
    return true;
}
