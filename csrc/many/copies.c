#include "copies.h"

#include <string.h>

#include "../base/bits.h"
#include "../base/memory.h"
#include "../base/progress.h"

bool slc_check_list(slc_context *context, slc_sequence_list list) {
    return (list.items || list.count == 0 || slc_fail(context, STRICLCS_INVALID_ARGUMENT)) &&
           (list.count <= INT32_MAX || slc_fail(context, STRICLCS_TOO_LONG));
}

bool slc_check_items(slc_context *context, slc_sequence_list list) {
    bool is_valid = slc_check_list(context, list);
    for (size_t k = 0; is_valid && k < list.count; k++) {
        is_valid = slc_check_item(context, &list.items[k]);
    }
    return is_valid;
}

/* Copies a wide sequence to `room`, and keeps it as bytes if every symbol fits one. */
static void copy_wide(const void *data, int32_t length, uint32_t *room, slc_text *text) {
    uint32_t all_bits = 0;
    if (length > 0) {
        memcpy(room, data, (size_t)length * sizeof *room);
    }
    for (int32_t k = 0; k < length; k++) {
        all_bits |= room[k];
    }
    const bool is_narrow = all_bits < SLC_BYTE_VALUES;
    for (int32_t k = 0; is_narrow && k < length; k++) {
        ((uint8_t *)room)[k] = (uint8_t)room[k];
    }
    const slc_text copy = {is_narrow ? (uint8_t *)room : NULL, is_narrow ? NULL : room, length,
                           is_narrow ? SLC_BYTE_VALUES : 0};
    *text = copy;
}

void slc_look_up_in(const slc_dictionary *names, const striclcs_sequence *sequence, uint32_t *room,
                    slc_text *text) {
    copy_wide(sequence->data, (int32_t)sequence->length, room, text);
    slc_look_up_wide_symbols(names, room, text->wide ? sequence->length : 0);
}

/* Reads each sequence's fields once, in case the caller changes them meanwhile. Until its symbols
 * are copied, a text has the caller's data in `narrow`, and the width in `alphabet`. */
static bool take_stock(slc_context *context, slc_sequence_list list, slc_text *texts,
                       uint64_t *symbols_by_width) {
    for (size_t k = 0; k < list.count; k++) {
        const striclcs_sequence item = list.items[k];
        const bool is_missing = item.width == STRICLCS_MISSING;
        if (!slc_check_item(context, &item)) {
            return false;
        }
        const slc_text text = {item.data, NULL,
                               is_missing ? SLC_MISSING_LENGTH : (int32_t)item.length,
                               is_missing ? 1 : (int32_t)item.width};
        texts[k] = text;
        symbols_by_width[item.width > 1] += is_missing ? 0 : item.length;
    }
    return true;
}

/* `growing` is the dictionary itself if new symbols are to be added, and otherwise NULL. */
static slc_text *copy_list(slc_context *context, const slc_dictionary *names,
                           slc_dictionary *growing, slc_sequence_list list) {
    uint64_t symbols[2] = {0, 0};
    slc_text *texts =
        slc_check_list(context, list) ? slc_allocate(context, list.count, sizeof *texts) : NULL;
    uint32_t *wide = texts && take_stock(context, list, texts, symbols)
                         ? slc_allocate(context, symbols[1] * sizeof *wide + symbols[0], 1)
                         : NULL;
    if (!wide) {
        return NULL;
    }
    uint8_t *narrow = (uint8_t *)(wide + symbols[1]);
    for (slc_text *text = texts; text < texts + list.count; text++) {
        const size_t length = (size_t)slc_max(0, text->length);
        if (text->alphabet == 1) {
            text->narrow = length > 0 ? memcpy(narrow, text->narrow, length) : narrow;
            text->alphabet = SLC_BYTE_VALUES;
            narrow += length;
        } else {
            copy_wide(text->narrow, text->length, wide, text);
            if (!growing) {
                slc_look_up_wide_symbols(names, wide, text->wide ? length : 0);
            } else if (!slc_enter_wide_symbols(context, growing, wide, text->wide ? length : 0)) {
                return NULL;
            }
            wide += length;
        }
        if (!slc_spend(context, length + 4)) {
            return NULL;
        }
    }
    return texts;
}

slc_text *slc_copy_and_enter(slc_context *context, slc_dictionary *names, slc_sequence_list list) {
    return copy_list(context, names, names, list);
}

slc_text *slc_copy_and_look_up(slc_context *context, const slc_dictionary *names,
                               slc_sequence_list list) {
    return copy_list(context, names, NULL, list);
}
