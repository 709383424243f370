/* Moves and saves a row's window. Words dropped on the left add their zeros to the base. Words
 * added on the right are all ones, so the row stays flat there and no value is too high. */
#include "window.h"

#include <string.h>

#include "../base/bits.h"
#include "../base/memory.h"
#include "../rows/dispatch.h"
#include "../rows/rank.h"

slc_pass slc_pass_of(const slc_pair *pair, int direction) {
    const int32_t n = pair->texts[SLC_B]->length;
    const int32_t padding =
        direction == SLC_SUFFIX ? slc_masks_of(pair)->words * SLC_WORD_BITS - n : 0;
    const slc_pass pass = {pair->context,      pair->texts[SLC_A],
                           slc_masks_of(pair), slc_row_step_for(pair->context->stats.simd),
                           direction,          padding,
                           padding + n};
    return pass;
}

bool slc_row_new(const slc_pass *pass, slc_row *row) {
    row->origin = 0;
    row->capacity = pass->masks->words;
    row->storage = slc_allocate(pass->context, (uint64_t)row->capacity, sizeof *row->storage);
    slc_row_start(pass, row);
    return row->storage != NULL;
}

void slc_row_start(const slc_pass *pass, slc_row *row) {
    row->index = row->base = row->top = 0;
    row->begin = row->end = pass->padding / SLC_WORD_BITS;
}

/* Counts the zero bits in words [begin, end) of the row. */
static int32_t count_zeros(const slc_row *row, int32_t begin, int32_t end) {
    return slc_rank(row->storage, (begin - row->origin) * SLC_WORD_BITS,
                    (end - row->origin) * SLC_WORD_BITS);
}

void slc_row_clip(slc_row *row, const slc_row *source, int32_t begin, int32_t end) {
    const slc_row from = *source;
    begin = slc_max(begin, from.begin);
    end = slc_max(end, begin);
    SLC_ASSERT(from.top == from.base + count_zeros(&from, from.begin, from.end));
    const int32_t kept_end = slc_clamp(from.end, begin, end);
    row->index = from.index;
    row->begin = begin;
    row->end = end;
    row->base = from.base + count_zeros(&from, from.begin, slc_min(begin, from.end));
    row->top = from.end - kept_end < kept_end - begin
                   ? from.top - count_zeros(&from, kept_end, from.end)
                   : row->base + count_zeros(&from, begin, kept_end);
    if (row->storage != from.storage && begin < kept_end) {
        memcpy(row->storage + begin, from.storage + (begin - from.origin),
               (size_t)(kept_end - begin) * sizeof *row->storage);
    }
    for (int32_t w = kept_end; w < end; w++) {
        row->storage[w] = SLC_ALL_ONES;
    }
}

void slc_row_frame(slc_row *row, const slc_row *source, int32_t least_value, int32_t last_column) {
    slc_row view = *source;
    int32_t end = slc_words_for(last_column);
    for (; view.begin < view.end; view.begin++) {
        const int32_t value = view.base + count_zeros(&view, view.begin, view.begin + 1);
        if (value >= least_value) {
            break;
        }
        view.base = value;
    }
    if (end - view.begin >= SLC_ALIGNED_WORDS) {
        const int32_t begin = slc_max(source->begin, view.begin - view.begin % SLC_LINE_WORDS);
        view.base -= count_zeros(&view, begin, view.begin);
        view.begin = begin;
        end = slc_ceil_div(end, SLC_LINE_WORDS) * SLC_LINE_WORDS;
    }
    slc_row_clip(row, &view, view.begin, end);
}

int32_t slc_row_value(const slc_row *row, int32_t column) {
    const int32_t word = column / SLC_WORD_BITS;
    if (word < row->begin || word >= row->end) {
        return word < row->begin ? 0 : row->top;
    }
    return row->base + slc_rank(slc_row_words(row), 0, column - row->begin * SLC_WORD_BITS);
}

uint64_t slc_saved_row_bytes(int32_t columns) {
    const int32_t words = slc_words_for(columns) + 3 * SLC_LINE_WORDS;
    return slc_block_bytes(sizeof(slc_row) + sizeof(uint64_t) * (uint64_t)words);
}

bool slc_row_reserve(slc_context *context, slc_row *slot, int32_t words) {
    if (!slot->storage || slot->capacity < words) {
        slc_free(context, slot->storage);
        slot->capacity = words + SLC_LINE_WORDS;
        slot->storage = slc_allocate(context, (uint64_t)slot->capacity, sizeof *slot->storage);
    }
    return slot->storage != NULL;
}

bool slc_row_save(slc_context *context, slc_row *slot, const slc_row *row) {
    const int32_t width = row->end - row->begin;
    if (!slc_row_reserve(context, slot, width)) {
        return false;
    }
    slc_row saved = *row;
    saved.origin = row->begin;
    saved.capacity = slot->capacity;
    saved.storage = slot->storage;
    memcpy(saved.storage, slc_row_words(row), (size_t)width * sizeof *saved.storage);
    context->stats.cells_stored += (uint64_t)width * SLC_WORD_BITS;
    *slot = saved;
    return true;
}
