/* A front is one row of the table of Nakatsu, Kambayashi and Yajima (1982), with an entry for each
 * state of the automaton.
 *
 * Entry (d, q) of front s is the length of the shortest prefix of B that has, in common with A's
 * first s + d symbols, a subsequence of length s that leads to state q. So d counts the symbols of
 * A that are left unmatched. */
#ifndef SLC_AUTOMATON_FRONT_H
#define SLC_AUTOMATON_FRONT_H

#include "automaton.h"
#include "successors.h"

typedef struct {
    slc_context *context;
    slc_text a;
    slc_automaton automaton;
    slc_successors successors;
    int32_t *least; /* scratch: an entry for each state, and one for forbidden moves */
    /* By prefix of A: its live states, which the prefix can reach and from which the rest of A can
     * still lead to acceptance. Other states' entries are neither read nor written. NULL means that
     * every state is live. */
    const striclcs_interval *live;
    const striclcs_interval *lifetimes; /* by state: the prefixes of A at which it is live */
} slc_front_table;

static inline striclcs_interval slc_live_states(const slc_front_table *table, int32_t prefix) {
    const striclcs_interval all = {0, table->automaton.states};
    return table->live ? table->live[prefix] : all;
}

/* Sets `live` and `lifetimes`, for STRICLCS_SEQ_IC. A must have the pattern as a subsequence. */
bool slc_find_live_states(slc_front_table *table);

/* Returns the mean number of live states over A's prefixes, for STRICLCS_SEQ_IC. A must have the
 * pattern as a subsequence. */
double slc_mean_live_states(const slc_text *pattern, const slc_text *a);

/* The most symbols, of A and of B, that a path to the target may leave unmatched. */
typedef struct {
    int32_t in_a, in_b;
} slc_indels;

typedef struct {
    int32_t length;     /* s */
    int32_t begin, end; /* the values of d from which the target is still in reach */
    int32_t origin;     /* the d that `entries` starts with */
    int32_t *entries;
} slc_front;

static inline int32_t *slc_entries_at(const slc_front_table *table, const slc_front *front,
                                      int32_t d) {
    return front->entries + (size_t)(d - front->origin) * (size_t)table->automaton.states;
}

/* Makes front 0, with room to load any later front into it. */
bool slc_first_front(const slc_front_table *table, slc_indels indels, slc_front *front);

bool slc_save_front(const slc_front_table *table, const slc_front *front, slc_front *copy);
void slc_load_front(const slc_front_table *table, const slc_front *saved, slc_indels indels,
                    slc_front *front);

/* Returns the greatest entry of front `length` from which the target is still in reach. */
static inline int32_t slc_latest_prefix(const slc_front_table *table, int32_t length,
                                        slc_indels indels) {
    return slc_min(table->successors.none - 1, length + indels.in_b);
}

/* Turns front s into front s + 1, in place. */
void slc_advance_front(const slc_front_table *table, slc_front *front, slc_indels indels);

#endif
