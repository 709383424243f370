/* One row of Nakatsu's table, with an entry for each state of the automaton.
 *
 * Entry (d, q) of front s is the shortest prefix of B that has, in common with A's first s + d
 * symbols, a subsequence of length s that leads to state q. So d counts A's skipped symbols. */
#ifndef SLC_RELATED_FRONT_H
#define SLC_RELATED_FRONT_H

#include "automaton.h"
#include "successors.h"

typedef struct {
    slc_context *context;
    slc_text a;
    slc_automaton automaton;
    slc_successors successors;
    int32_t *least; /* scratch: an entry for each state, and one for forbidden moves */
    /* By prefix of A: the states that it can reach, and from which the rest of A can still lead to
     * acceptance. Other states' entries are neither read nor written. NULL means all. */
    const striclcs_interval *live;
    const striclcs_interval *lifetimes; /* by state: the prefixes at which it is live */
} slc_walk;

static inline striclcs_interval slc_live_states(const slc_walk *walk, int32_t prefix) {
    const striclcs_interval all = {0, walk->automaton.states};
    return walk->live ? walk->live[prefix] : all;
}

/* Sets walk->live and walk->lifetimes, for STRICLCS_SEQ_IC. A must have the pattern as a subsequence. */
bool slc_find_live_states(slc_walk *walk);

/* The most symbols that the paths of interest skip, of A and of B. */
typedef struct {
    int32_t in_a, in_b;
} slc_skips;

typedef struct {
    int32_t length;     /* s */
    int32_t begin, end; /* the values of d from which a path of interest goes on */
    int32_t origin;     /* the d that `entries` starts with */
    int32_t *entries;
} slc_front;

static inline int32_t *slc_entries_at(const slc_walk *walk, const slc_front *front, int32_t d) {
    return front->entries + (size_t)(d - front->origin) * (size_t)walk->automaton.states;
}

/* Front 0. It has room to be loaded with any later one. */
bool slc_first_front(const slc_walk *walk, slc_skips skips, slc_front *front);

bool slc_save_front(const slc_walk *walk, const slc_front *front, slc_front *copy);
void slc_load_front(const slc_walk *walk, const slc_front *saved, slc_skips skips,
                    slc_front *front);

/* The longest prefix of B that is of interest at this length. */
static inline int32_t slc_latest_prefix(const slc_walk *walk, int32_t length, slc_skips skips) {
    return slc_min(walk->successors.none - 1, length + skips.in_b);
}

/* From front s to front s + 1, in place. */
void slc_advance_front(const slc_walk *walk, slc_front *front, slc_skips skips);

#endif
