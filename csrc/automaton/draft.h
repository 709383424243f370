/* An automaton while it is being built. Each state has a key of some words, and states are
 * numbered in the order in which their keys first came. */
#ifndef SLC_AUTOMATON_DRAFT_H
#define SLC_AUTOMATON_DRAFT_H

#include "../base/context.h"

/* The limit on an automaton's moves, and on the site prefixes that its states stand for. */
#define SLC_MOST_MOVES (1 << 24)

typedef struct {
    int32_t first, length; /* of its key, among the words */
    uint32_t hash;
    int32_t next;   /* the state before it in its bucket, or -1 */
    int32_t bucket; /* not its own: the last state whose hash gives this index, or -1 */
} slc_draft_state;

/* It starts with the first three fields set and the rest 0. Any new state may move the arrays. */
typedef struct {
    slc_context *context;
    int32_t classes; /* of symbols */
    int32_t most;    /* states */
    int32_t count, capacity;
    slc_draft_state *states;
    int32_t *moves; /* by state, then by class: the builder's to fill */
    int32_t *words;
    int32_t used, room; /* of the words */
} slc_draft;

/* The state with this key, which is added if it is new; -1 on failure. */
int32_t slc_state_for(slc_draft *draft, const int32_t *key, int32_t length);

void slc_draft_free(slc_draft *draft);

static inline const int32_t *slc_key_of(const slc_draft *draft, int32_t state) {
    return draft->words + draft->states[state].first;
}

static inline int32_t *slc_draft_moves(const slc_draft *draft, int32_t state) {
    return draft->moves + (size_t)state * (size_t)draft->classes;
}

#endif
