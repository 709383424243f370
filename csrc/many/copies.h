/* The kernel's copies of a batch's sequences. Unlike the texts of one pair, they need not share a
 * width: a text whose symbols are all below 256 is kept as bytes, and only the wider symbols are
 * renamed, through a dictionary. So one odd symbol costs only its own text. */
#ifndef SLC_MANY_COPIES_H
#define SLC_MANY_COPIES_H

#include "../base/alphabet.h"
#include "../base/text.h"

#define SLC_MISSING_LENGTH (-1) /* the length of a missing value's text */

/* Fails unless a caller's list of sequences is there, and is not too long. */
bool slc_check_list(slc_context *context, slc_sequence_list list);

/* Fails unless a sequence of a list is valid, or is a missing value. */
static inline bool slc_check_item(slc_context *context, const striclcs_sequence *item) {
    const striclcs_status status =
        item->width == STRICLCS_MISSING ? STRICLCS_OK : slc_check_sequence(item);
    return status == STRICLCS_OK || slc_fail(context, status);
}

/* Fails unless the list and each of its sequences pass those checks. */
bool slc_check_items(slc_context *context, slc_sequence_list list);

/* Both functions return a new array of the list's texts, or NULL on failure. The first adds their
 * wide symbols to the dictionary. The second leaves it unchanged, and so suits texts that will be
 * compared only with texts from slc_copy_and_enter. */
slc_text *slc_copy_and_enter(slc_context *context, slc_dictionary *names, slc_sequence_list list);
slc_text *slc_copy_and_look_up(slc_context *context, const slc_dictionary *names,
                               slc_sequence_list list);

/* Does what slc_copy_and_look_up does, for one valid sequence of width 4, in `room` for its
 * symbols. */
void slc_look_up_in(const slc_dictionary *names, const striclcs_sequence *sequence, uint32_t *room,
                    slc_text *text);

#endif
