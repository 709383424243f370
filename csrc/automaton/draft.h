/* A draft is an automaton that is still being built. Each state is identified by a key, which is an
 * array of words. States are numbered in the order in which they are added. */
#ifndef SLC_AUTOMATON_DRAFT_H
#define SLC_AUTOMATON_DRAFT_H

#include "../base/context.h"

/* The limit on an automaton's moves, and on the site prefixes that its states stand for. */
#define SLC_MOST_MOVES (1 << 24)

typedef struct {
    int32_t first, length; /* where the state's key lies in the draft's `words` */
    uint32_t hash;
    int32_t next; /* the next state in the same hash bucket, or -1 */
    /* The hash table shares this array: states[k].bucket is the first state in bucket k, or -1. */
    int32_t bucket;
} slc_draft_state;

/* To start a draft, set the first three fields and zero the rest. Adding a state may move the
 * arrays. */
typedef struct {
    slc_context *context;
    int32_t classes; /* the number of classes of symbols */
    int32_t most;    /* the most states allowed */
    int32_t count, capacity;
    slc_draft_state *states;
    int32_t *moves; /* by state, then by class; the caller fills them in */
    int32_t *words;
    int32_t used, room; /* the entries of `words` that are filled, and that are allocated */
} slc_draft;

/* Returns the state with this key, adding it if it is new. Returns -1 on failure. */
int32_t slc_state_for(slc_draft *draft, const int32_t *key, int32_t length);

void slc_draft_free(slc_draft *draft);

static inline const int32_t *slc_key_of(const slc_draft *draft, int32_t state) {
    return draft->words + draft->states[state].first;
}

static inline int32_t *slc_draft_moves(const slc_draft *draft, int32_t state) {
    return draft->moves + (size_t)state * (size_t)draft->classes;
}

#endif
