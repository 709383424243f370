/* An automaton that reads Z, and accepts it if it obeys the constraint. For sites to avoid, the
 * moves are in a table. Otherwise state q means that the pattern's first q symbols are matched: as
 * a subsequence of Z, or for STRICLCS_STR_EC as a suffix of Z (Knuth, Morris and Pratt, 1977). */
#ifndef SLC_AUTOMATON_AUTOMATON_H
#define SLC_AUTOMATON_AUTOMATON_H

#include "../base/text.h"

typedef struct slc_automaton {
    slc_text pattern;
    int32_t states; /* the number of states; a move to this number is forbidden */
    int32_t least_accepting;
    int32_t *border; /* by state, for STRICLCS_STR_EC: the state to fall back on; else NULL */
    int32_t *cached; /* `slots` columns, each a symbol and then its moves by state */
    uint32_t slots;  /* a power of 2 */
    int32_t *table;  /* the moves by class, then by state; NULL unless there are sites */
    const int32_t *classes; /* by symbol: its class, or 0 if it is in no site and no pattern */
    int32_t class_count;
} slc_automaton;

/* One step of a greedy match: how many of the pattern's symbols are matched after `symbol`. */
static inline int32_t slc_match_next(const slc_text *pattern, int32_t matched, uint32_t symbol) {
    return matched + (matched < pattern->length && slc_symbol(pattern, matched) == symbol);
}

static inline bool slc_has_subsequence(const slc_text *text, const slc_text *pattern) {
    int32_t k = 0;
    for (int32_t i = 0; i < text->length && k < pattern->length; i++) {
        k = slc_match_next(pattern, k, slc_symbol(text, i));
    }
    return k == pattern->length;
}

/* Builds the automaton for SEQ-IC, STR-EC or SEQ-EC. The pattern must not be empty. */
bool slc_automaton_new(slc_context *context, size_t constraint, const slc_text *pattern,
                       slc_automaton *automaton);

/* Whether the automaton accepts the text's symbols at the `count` positions, or its first `count`
 * symbols if `positions` is NULL. Takes linear time. */
bool slc_accepts(const slc_automaton *automaton, const slc_text *text, const int32_t *positions,
                 int32_t count);

/* Allocates the cache that slc_moves_on needs, unless the automaton has a table. */
bool slc_cache_moves(slc_context *context, slc_automaton *automaton);

void slc_fill_moves(const slc_automaton *automaton, uint32_t symbol, int32_t *moves);

static inline const int32_t *slc_moves_in_class(const slc_automaton *automaton, int32_t column) {
    return automaton->table + (size_t)column * (size_t)automaton->states;
}

/* Returns, by state, where this symbol leads. The array is valid until the next call. */
static inline const int32_t *slc_moves_on(const slc_automaton *automaton, uint32_t symbol) {
    if (automaton->table) {
        return slc_moves_in_class(automaton, automaton->classes[symbol]);
    }
    int32_t *column =
        automaton->cached + (symbol & (automaton->slots - 1)) * ((size_t)automaton->states + 1);
    if (*column != (int32_t)symbol) {
        *column = (int32_t)symbol;
        slc_fill_moves(automaton, symbol, column + 1);
    }
    return column + 1;
}

#endif
