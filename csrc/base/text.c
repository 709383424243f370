#include "text.h"

#include <string.h>

#include "alphabet.h"
#include "memory.h"
#include "progress.h"

typedef struct {
    size_t sequences;
    uint64_t symbols;
    bool wide;
} census;

static bool take_census(slc_context *context, const slc_sequence_list *list, census *total) {
    if (!list->items && list->count > 0) {
        return slc_fail(context, STRICLCS_INVALID_ARGUMENT);
    }
    for (size_t k = 0; k < list->count; k++) {
        const striclcs_status status = slc_check_sequence(&list->items[k]);
        if (status != STRICLCS_OK) {
            return slc_fail(context, status);
        }
        total->symbols += list->items[k].length;
        total->wide |= list->items[k].width > 1;
    }
    total->sequences += list->count;
    return true;
}

static void copy_symbols(void *target, size_t width, const striclcs_sequence *source) {
    if (source->width != width) {
        for (size_t k = 0; k < source->length; k++) {
            ((uint32_t *)target)[k] = ((const uint8_t *)source->data)[k];
        }
    } else if (source->length > 0) {
        memcpy(target, source->data, source->length * width);
    }
}

/* Copies the sequences end to end into `symbols`, and sets each text's length. */
static bool gather(slc_context *context, const slc_sequence_list *lists, size_t list_count,
                   char *symbols, size_t width, slc_text *texts) {
    for (size_t list = 0; list < list_count; list++) {
        for (size_t k = 0; k < lists[list].count; k++) {
            const striclcs_sequence *source = &lists[list].items[k];
            copy_symbols(symbols, width, source);
            symbols += source->length * width;
            (texts++)->length = (int32_t)source->length;
            if (!slc_spend(context, source->length)) {
                return false;
            }
        }
    }
    return true;
}

static uint8_t *narrow_copy(slc_context *context, uint32_t *wide, size_t count) {
    uint8_t *narrow = slc_allocate(context, count, 1);
    for (size_t k = 0; narrow && k < count; k++) {
        narrow[k] = (uint8_t)wide[k];
    }
    slc_free(context, wide);
    return narrow;
}

static void point_texts(slc_text *texts, size_t count, const void *symbols, uint32_t alphabet) {
    size_t offset = 0;
    for (size_t k = 0; k < count; k++) {
        if (alphabet > SLC_BYTE_VALUES) {
            texts[k].wide = (const uint32_t *)symbols + offset;
        } else {
            texts[k].narrow = (const uint8_t *)symbols + offset;
        }
        texts[k].alphabet = (int32_t)alphabet;
        offset += (size_t)texts[k].length;
    }
}

slc_text *slc_encode(slc_context *context, const slc_sequence_list *lists, size_t list_count) {
    census total = {0, 0, false};
    for (size_t list = 0; list < list_count; list++) {
        if (!take_census(context, &lists[list], &total)) {
            return NULL;
        }
    }
    const size_t width = total.wide ? sizeof(uint32_t) : 1;
    slc_text *texts = slc_allocate_zeroed(context, total.sequences, sizeof *texts);
    void *symbols = texts ? slc_allocate(context, total.symbols, width) : NULL;
    if (!symbols || !gather(context, lists, list_count, symbols, width, texts)) {
        return NULL;
    }
    uint32_t alphabet = SLC_BYTE_VALUES;
    if (total.wide && !slc_compact_alphabet(context, symbols, (size_t)total.symbols, &alphabet)) {
        return NULL;
    }
    if (total.wide && alphabet <= SLC_BYTE_VALUES) {
        symbols = narrow_copy(context, symbols, (size_t)total.symbols);
        if (!symbols) {
            return NULL;
        }
    }
    point_texts(texts, total.sequences, symbols, alphabet);
    return texts;
}

bool slc_reverse(slc_context *context, const slc_text *text, slc_text *mirror) {
    const slc_text source = *text;
    *mirror = source;
    if (source.wide) {
        mirror->wide = slc_widen(context, text, true);
        return mirror->wide != NULL;
    }
    uint8_t *symbols = slc_allocate(context, (uint64_t)source.length, 1);
    for (int32_t k = 0; symbols && k < source.length; k++) {
        symbols[k] = source.narrow[source.length - 1 - k];
    }
    mirror->narrow = symbols;
    return symbols != NULL;
}

uint32_t *slc_widen(slc_context *context, const slc_text *text, bool reversed) {
    uint32_t *symbols = slc_allocate(context, (uint64_t)text->length, sizeof *symbols);
    for (int32_t k = 0; symbols && k < text->length; k++) {
        symbols[k] = slc_symbol(text, reversed ? text->length - 1 - k : k);
    }
    return symbols;
}
