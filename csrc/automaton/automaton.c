#include "automaton.h"

#include "../base/memory.h"

static int32_t move_from(const slc_automaton *automaton, int32_t state, uint32_t symbol) {
    const slc_text *pattern = &automaton->pattern;
    while (automaton->border && state > 0 && slc_symbol(pattern, state) != symbol) {
        state = automaton->border[state];
    }
    return slc_match_next(pattern, state, symbol);
}

bool slc_automaton_new(slc_context *context, size_t constraint, const slc_text *pattern,
                       slc_automaton *automaton) {
    const int32_t r = pattern->length;
    const bool includes = constraint == STRICLCS_SEQ_IC;
    const slc_automaton fresh = {
        .pattern = *pattern, .states = includes ? r + 1 : r, .least_accepting = includes ? r : 0};
    *automaton = fresh;
    if (constraint != STRICLCS_STR_EC) {
        return true;
    }
    int32_t *border = automaton->border = slc_allocate_zeroed(context, (uint64_t)r, sizeof *border);
    for (int32_t q = 2; border && q < r; q++) {
        border[q] = move_from(automaton, border[q - 1], slc_symbol(pattern, q - 1));
    }
    return border != NULL;
}

bool slc_accepts(const slc_automaton *automaton, const slc_text *text, const int32_t *positions,
                 int32_t count) {
    const int32_t final = automaton->table ? automaton->states : automaton->pattern.length;
    int32_t state = 0;
    for (int32_t k = 0; k < count && state < final; k++) {
        const uint32_t symbol = slc_symbol(text, positions ? positions[k] : k);
        state = automaton->table ? slc_moves_on(automaton, symbol)[state]
                                 : move_from(automaton, state, symbol);
    }
    return automaton->least_accepting <= state && state < automaton->states;
}

bool slc_cache_moves(slc_context *context, slc_automaton *automaton) {
    const size_t column = (size_t)automaton->states + 1;
    if (automaton->table) {
        return true;
    }
    automaton->slots = SLC_MOST_CACHED_SYMBOLS;
    while (automaton->slots > 1 && column > SLC_MOST_CACHED_MOVES / automaton->slots) {
        automaton->slots /= 2;
    }
    automaton->cached = slc_allocate(context, automaton->slots * (uint64_t)column, sizeof(int32_t));
    for (size_t slot = 0; automaton->cached && slot < automaton->slots; slot++) {
        automaton->cached[slot * column] = -1;
    }
    return automaton->cached != NULL;
}

void slc_fill_moves(const slc_automaton *automaton, uint32_t symbol, int32_t *moves) {
    const slc_text *pattern = &automaton->pattern;
    for (int32_t q = 0; q < automaton->states; q++) {
        const int32_t otherwise = automaton->border && q > 0 ? moves[automaton->border[q]] : q;
        moves[q] = q < pattern->length && slc_symbol(pattern, q) == symbol ? q + 1 : otherwise;
    }
}
