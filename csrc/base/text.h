/* The kernel's own copy of a sequence. The texts of one call share an alphabet [0, alphabet) that
 * is small enough to index a table, and share a width. */
#ifndef SLC_BASE_TEXT_H
#define SLC_BASE_TEXT_H

#include "context.h"

/* Exactly one of the two pointers is set. */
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

/* The status that a caller's sequence earns. */
striclcs_status slc_check_sequence(const striclcs_sequence *sequence);

/* The caller's own bytes as a text. False unless the sequence is valid, and of bytes. */
bool slc_view(const striclcs_sequence *sequence, slc_text *text);

/* Checks and copies every sequence of the lists, in order. */
slc_text *slc_encode(slc_context *context, const slc_sequence_list *lists, size_t list_count);

slc_text slc_slice(const slc_text *text, int32_t begin, int32_t end);

/* A new array of the text's symbols, last first if `reversed`. */
uint32_t *slc_widen(slc_context *context, const slc_text *text, bool reversed);

/* How many symbols are equal from a[i] and b[j] on, counting no further than `limit`. */
int32_t slc_common_run(const slc_text *a, int32_t i, const slc_text *b, int32_t j, int32_t limit);

#endif
