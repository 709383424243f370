#include "layer.h"

#include <string.h>

#include "../base/bits.h"
#include "../base/memory.h"
#include "../base/sort.h"
#include "../plain/advance.h"
#include "../rows/rank.h"

#define NO_SOLUTION (-2 * STRICLCS_MAX_LENGTH)

bool slc_layer_new(const slc_pass *pass, const uint64_t *keys, int32_t count, slc_layer *layer) {
    const size_t words = (size_t)pass->masks->words;
    layer->words = slc_allocate(pass->context, words, sizeof *layer->words);
    layer->jumps =
        layer->words ? slc_allocate(pass->context, (uint64_t)count, sizeof *layer->jumps) : NULL;
    if (!layer->jumps) {
        return false;
    }
    memset(layer->words, 0xFF, words * sizeof *layer->words);
    for (int32_t k = 0; k < count; k++) {
        const slc_jump level = {slc_major(keys[k]), 0, -1};
        layer->jumps[k] = level;
    }
    layer->jump_count = count;
    layer->first_jump = 0;
    layer->base = layer->top = keys ? NO_SOLUTION : 0;
    return true;
}

/* Returns a mask of those columns of [from, to) that lie in the same word as `from`. */
static uint64_t bits_between(int32_t from, int32_t to) {
    const int32_t count = slc_min(to - from, SLC_WORD_BITS);
    return SLC_ALL_ONES >> (SLC_WORD_BITS - count) << (from % SLC_WORD_BITS);
}

static int32_t start_of_next_word(int32_t column) {
    return (column / SLC_WORD_BITS + 1) * SLC_WORD_BITS;
}

typedef struct {
    const slc_pass *pass;
    uint64_t *words;
    int32_t first_row, rows;
    uint8_t carry[SLC_LAYER_ROWS];
} layer_run;

/* Steps columns [from, to), which are fewer than 64 and lie in one word. Meanwhile the word's other
 * columns are set to ones that match nothing, so that they pass a carry along. */
static void step_part_of_word(layer_run *run, int32_t from, int32_t to) {
    if (from >= to) {
        return;
    }
    const int32_t w = from / SLC_WORD_BITS;
    const uint64_t inside = bits_between(from, to);
    uint64_t word = run->words[w] | ~inside;
    for (int32_t k = 0; k < run->rows; k++) {
        const uint32_t symbol = slc_symbol(run->pass->a, run->first_row + k);
        uint64_t carry = run->carry[k];
        word = slc_word_step(word, slc_mask_word(run->pass->masks, symbol, w) & inside, &carry);
        run->carry[k] = (uint8_t)carry;
    }
    run->words[w] &= ~inside;
    run->words[w] |= word & inside;
}

static void step_columns(layer_run *run, int32_t from, int32_t to) {
    const int32_t begin = slc_words_for(from);
    const int32_t end = to / SLC_WORD_BITS;
    step_part_of_word(run, from, slc_min(to, begin * SLC_WORD_BITS));
    if (begin < end) {
        slc_step_words(run->pass, run->words, begin, end, run->first_row, run->rows, run->carry);
    }
    step_part_of_word(run, slc_max(begin, end) * SLC_WORD_BITS, to);
}

static bool has_jump_by(const slc_layer *layer, int32_t k, int32_t column) {
    return k < layer->jump_count && layer->jumps[k].column <= column;
}

void slc_advance_layer(const slc_pass *pass, slc_layer *layer, slc_window window, int32_t first_row,
                       int32_t rows) {
    layer_run run = {pass, layer->words, first_row, rows, {0}};
    const int32_t last_column = window.end * SLC_WORD_BITS;
    int32_t from = layer->base >= 0 ? window.begin * SLC_WORD_BITS : last_column;
    for (int32_t k = layer->first_jump; has_jump_by(layer, k, last_column); k++) {
        slc_jump *jump = &layer->jumps[k];
        if (jump->height > 0) {
            step_columns(&run, slc_min(from, jump->column), jump->column);
            from = jump->column;
            for (int32_t row = 0; row < rows && jump->height > 0; row++) {
                jump->height -= run.carry[row];
                run.carry[row] = 0;
            }
        }
    }
    step_columns(&run, from, last_column);
    for (int32_t row = 0; row < rows; row++) {
        layer->top += run.carry[row];
    }
}

slc_reader slc_reader_of(const slc_layer *layer, slc_window window) {
    const slc_reader reader = {layer, window.begin * SLC_WORD_BITS, layer->base, layer->first_jump};
    return reader;
}

int32_t slc_read_layer(slc_reader *reader, int32_t column) {
    const slc_layer *layer = reader->layer;
    SLC_ASSERT(reader->column <= column);
    reader->value += slc_rank(layer->words, reader->column, column);
    for (; has_jump_by(layer, reader->next_jump, column); reader->next_jump++) {
        reader->value += layer->jumps[reader->next_jump].height;
    }
    reader->column = column;
    return reader->value;
}

/* Removes up to *debt rises from the start of columns [from, to), and lowers *debt by as many.
 * Returns how many rises remain in those columns. */
static int32_t level_columns(uint64_t *words, int32_t from, int32_t to, int32_t *debt) {
    int32_t left = 0;
    for (; from < to; from = start_of_next_word(from)) {
        uint64_t *word = &words[from / SLC_WORD_BITS];
        uint64_t rises = ~*word & bits_between(from, to);
        for (; rises && *debt > 0; --*debt) {
            *word |= rises & ~(rises - 1);
            rises &= rises - 1;
        }
        left += slc_popcount(rises);
    }
    return left;
}

/* After an offer has raised the row, the row stays level until its old values catch up. `debt` is
 * the number of the old row's rises that are still to be removed for that. */
void slc_admit_offers(slc_layer *layer, slc_window window) {
    const int32_t last_column = window.end * SLC_WORD_BITS;
    int32_t from = window.begin * SLC_WORD_BITS;
    int32_t value = layer->base;
    int32_t debt = 0;
    while (has_jump_by(layer, layer->first_jump, from - 1)) {
        layer->first_jump++;
    }
    for (int32_t k = layer->first_jump; has_jump_by(layer, k, last_column); k++) {
        slc_jump *jump = &layer->jumps[k];
        value += level_columns(layer->words, from, jump->column, &debt);
        const int32_t old_value = value - debt + jump->height;
        const int32_t raised =
            slc_max(slc_max(value, old_value), jump->offer < 0 ? value : jump->offer);
        jump->height = raised - value;
        jump->offer = -1;
        from = jump->column;
        debt = raised - old_value;
        value = raised;
    }
    layer->top = value + level_columns(layer->words, from, last_column, &debt);
}

void slc_drop_first_word(slc_layer *layer, slc_window window) {
    const int32_t edge = (window.begin + 1) * SLC_WORD_BITS;
    slc_reader reader = slc_reader_of(layer, window);
    layer->base = slc_read_layer(&reader, edge);
    for (int32_t k = layer->first_jump; k < reader.next_jump; k++) {
        layer->jumps[k].height = 0;
        layer->first_jump += layer->jumps[k].column < edge;
    }
}
