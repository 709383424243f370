#include "renaming.h"

#include "../base/memory.h"

void slc_name_symbols(slc_renaming *renaming, const slc_text *text) {
    renaming->alphabet = 1;
    for (int32_t k = 0; k < text->length; k++) {
        uint32_t *name = &renaming->names[slc_symbol(text, k)];
        *name = *name ? *name : (uint32_t)renaming->alphabet++;
    }
}

void slc_forget_symbols(const slc_renaming *renaming, const slc_text *text) {
    for (int32_t k = 0; k < text->length; k++) {
        renaming->names[slc_symbol(text, k)] = 0;
    }
}

bool slc_rename(slc_context *context, const slc_renaming *renaming, const slc_text *text,
                slc_text *copy) {
    const slc_text source = *text;
    const uint32_t *names = renaming->names;
    const bool is_narrow = renaming->alphabet <= SLC_BYTE_VALUES;
    void *symbols = slc_allocate(context, (uint64_t)source.length, is_narrow ? 1 : sizeof *names);
    for (int32_t k = 0; symbols && is_narrow && k < source.length; k++) {
        ((uint8_t *)symbols)[k] = (uint8_t)names[slc_symbol(&source, k)];
    }
    for (int32_t k = 0; symbols && !is_narrow && k < source.length; k++) {
        ((uint32_t *)symbols)[k] = names[slc_symbol(&source, k)];
    }
    const slc_text renamed = {is_narrow ? symbols : NULL, is_narrow ? NULL : symbols, source.length,
                              renaming->alphabet};
    *copy = renamed;
    return symbols != NULL;
}
