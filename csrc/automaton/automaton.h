/* What a constraint remembers of Z so far. State q has matched the pattern's first q symbols: as a
 * subsequence, or for STRICLCS_STR_EC as Z's longest such suffix (Knuth, Morris and Pratt,
 * 1977). */
#ifndef SLC_AUTOMATON_AUTOMATON_H
#define SLC_AUTOMATON_AUTOMATON_H

#include "../base/text.h"

typedef struct {
    slc_text pattern;
    int32_t states; /* a move to this number is forbidden */
    int32_t least_accepting;
    int32_t *border; /* by state: the state of its longest proper suffix. NULL for subsequences. */
    int32_t *cached; /* `slots` columns of moves, each after its symbol */
    uint32_t slots;  /* a power of 2 */
} slc_automaton;

/* For the context's constraint. The pattern must not be empty. */
bool slc_automaton_new(slc_context *context, const slc_text *pattern, slc_automaton *automaton);

/* Whether it accepts the text's symbols at these positions, in linear time. */
bool slc_accepts(const slc_automaton *automaton, const slc_text *text, const int32_t *positions,
                 int32_t count);

/* Makes room for slc_moves_on. */
bool slc_cache_moves(slc_context *context, slc_automaton *automaton);

void slc_fill_moves(const slc_automaton *automaton, uint32_t symbol, int32_t *moves);

/* By state: where this symbol leads. Good until the next call. */
static inline const int32_t *slc_moves_on(const slc_automaton *automaton, uint32_t symbol) {
    int32_t *column =
        automaton->cached + (symbol & (automaton->slots - 1)) * ((size_t)automaton->states + 1);
    if (*column != (int32_t)symbol) {
        *column = (int32_t)symbol;
        slc_fill_moves(automaton, symbol, column + 1);
    }
    return column + 1;
}

#endif
