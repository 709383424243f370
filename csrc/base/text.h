/* The kernel's own copy of a sequence. The texts of one call share an alphabet [0, alphabet) that
 * is small enough to index a table, and share a width. */
#ifndef SLC_BASE_TEXT_H
#define SLC_BASE_TEXT_H

#include "context.h"

#define SLC_BYTE_VALUES 256

/* Exactly one of `narrow` and `wide` is set. */
typedef struct {
    const uint8_t *narrow;
    const uint32_t *wide;
    int32_t length;
    int32_t alphabet;
} slc_text;

typedef struct {
    const striclcs_sequence *items;
    size_t count;
} slc_sequence_list;

static inline uint32_t slc_symbol(const slc_text *text, int32_t position) {
    return text->narrow ? text->narrow[position] : text->wide[position];
}

/* Returns STRICLCS_OK if a caller's sequence is valid, and otherwise the status to fail with. */
static inline striclcs_status slc_check_sequence(const striclcs_sequence *sequence) {
    if (!sequence || (!sequence->data && sequence->length > 0) ||
        (sequence->width != 1 && sequence->width != sizeof(uint32_t))) {
        return STRICLCS_INVALID_ARGUMENT;
    }
    return sequence->length > STRICLCS_MAX_LENGTH ? STRICLCS_TOO_LONG : STRICLCS_OK;
}

/* Makes `text` a view of the caller's own memory, with no copy. So its symbols may change, and wide
 * ones have no small alphabet. Returns false unless the sequence is valid, aligned, and either
 * empty or of this width. */
static inline bool slc_view(const striclcs_sequence *sequence, size_t width, slc_text *text) {
    static const uint32_t nothing[1] = {0};
    if (slc_check_sequence(sequence) != STRICLCS_OK) {
        return false;
    }
    const void *data = sequence->length > 0 ? sequence->data : nothing;
    const slc_text view = {width == 1 ? data : NULL, width == 1 ? NULL : data,
                           (int32_t)sequence->length, width == 1 ? SLC_BYTE_VALUES : 0};
    *text = view;
    return (sequence->width == width || sequence->length == 0) &&
           ((uintptr_t)data & (width - 1)) == 0;
}

static inline striclcs_sequence slc_sequence_of(const slc_text *text) {
    const striclcs_sequence sequence = {text->narrow ? (const void *)text->narrow : text->wide,
                                        (size_t)text->length, text->narrow ? 1 : sizeof(uint32_t)};
    return sequence;
}

/* Checks every sequence of the lists, and returns their copies in order, or NULL on failure. */
slc_text *slc_encode(slc_context *context, const slc_sequence_list *lists, size_t list_count);

static inline slc_text slc_slice(const slc_text *text, int32_t begin, int32_t end) {
    slc_text slice = *text;
    if (slice.narrow) {
        slice.narrow += begin;
    } else {
        slice.wide += begin;
    }
    slice.length = end - begin;
    return slice;
}

/* Makes `mirror` a new copy of the text, last symbol first. */
bool slc_reverse(slc_context *context, const slc_text *text, slc_text *mirror);

/* Returns a new array of the text's symbols as 32-bit numbers, last first if `reversed`. */
uint32_t *slc_widen(slc_context *context, const slc_text *text, bool reversed);

#endif
