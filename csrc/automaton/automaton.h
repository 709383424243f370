/* What a constraint remembers of Z so far. For sites to avoid, the moves are in a table. Otherwise
 * state q has matched the pattern's first q symbols: as a subsequence, or for STRICLCS_STR_EC as
 * Z's longest such suffix (Knuth, Morris and Pratt, 1977). */
#ifndef SLC_AUTOMATON_AUTOMATON_H
#define SLC_AUTOMATON_AUTOMATON_H

#include "../base/text.h"

typedef struct slc_automaton {
    slc_text pattern;
    int32_t states; /* a move to this number is forbidden */
    int32_t least_accepting;
    int32_t *border; /* by state: the state of its longest proper suffix. NULL for subsequences. */
    int32_t *cached; /* `slots` columns of moves, each after its symbol */
    uint32_t slots;  /* a power of 2 */
    int32_t *table;  /* by class, then by state; NULL unless there are sites */
    const int32_t *classes; /* by symbol; 0 for those in no site and no pattern */
    int32_t class_count;
} slc_automaton;

/* One step of a greedy match: how many of the pattern's symbols are matched after `symbol`. */
static inline int32_t slc_match_next(const slc_text *pattern, int32_t matched, uint32_t symbol) {
    return matched + (matched < pattern->length && slc_symbol(pattern, matched) == symbol);
}

/* The pattern must not be empty. */
bool slc_automaton_new(slc_context *context, size_t constraint, const slc_text *pattern,
                       slc_automaton *automaton);

/* Whether it accepts the text's symbols at these positions, or with NULL its first ones, in linear
 * time. */
bool slc_accepts(const slc_automaton *automaton, const slc_text *text, const int32_t *positions,
                 int32_t count);

/* Makes room for slc_moves_on. */
bool slc_cache_moves(slc_context *context, slc_automaton *automaton);

void slc_fill_moves(const slc_automaton *automaton, uint32_t symbol, int32_t *moves);

static inline const int32_t *slc_moves_in_class(const slc_automaton *automaton, int32_t column) {
    return automaton->table + (size_t)column * (size_t)automaton->states;
}

/* By state: where this symbol leads. Good until the next call. */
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
