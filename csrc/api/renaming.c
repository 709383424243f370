#include "renaming.h"

#include "../base/memory.h"

bool slc_renaming_new(slc_context *context, const slc_text *any_text, slc_renaming *renaming) {
    renaming->names = NULL;
    if (!any_text->narrow) {
        renaming->names =
            slc_allocate_zeroed(context, (uint64_t)any_text->alphabet, sizeof *renaming->names);
    }
    return any_text->narrow || renaming->names;
}

void slc_name_symbols(slc_renaming *renaming, const slc_text *text) {
    renaming->alphabet = 1;
    for (int32_t k = 0; renaming->names && k < text->length; k++) {
        uint32_t *name = &renaming->names[text->wide[k]];
        *name = *name ? *name : (uint32_t)renaming->alphabet++;
    }
}

void slc_forget_symbols(const slc_renaming *renaming, const slc_text *text) {
    for (int32_t k = 0; renaming->names && k < text->length; k++) {
        renaming->names[text->wide[k]] = 0;
    }
}

bool slc_rename(slc_context *context, const slc_renaming *renaming, const slc_text *text,
                slc_text *copy) {
    *copy = *text;
    if (!renaming->names) {
        return true;
    }
    uint32_t *symbols = slc_allocate(context, (uint64_t)text->length, sizeof *symbols);
    for (int32_t k = 0; symbols && k < text->length; k++) {
        symbols[k] = renaming->names[text->wide[k]];
    }
    copy->wide = symbols;
    copy->alphabet = renaming->alphabet;
    return symbols != NULL;
}
