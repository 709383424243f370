/* What every engine is asked and what it answers. An engine evaluates
 *
 *     l' = max over minimal [b, e) of A and [b', e') of B of  L(b, b') + r + S(e, e')
 *
 * where L(i, j) = lcs(A[0, i), B[0, j)) and S(i, j) = lcs(A[i, m), B[j, n)). */
#ifndef SLC_BASE_PROBLEM_H
#define SLC_BASE_PROBLEM_H

#include "bits.h"
#include "intervals.h"

enum { SLC_A = 0, SLC_B = 1 };           /* a side */
enum { SLC_PREFIX = 0, SLC_SUFFIX = 1 }; /* a direction */

/* The arrays that receive a solution's matched positions, by side. */
typedef struct {
    int32_t *positions[2];
} slc_witness;

typedef struct {
    const slc_text *pattern;
    slc_intervals intervals[2]; /* by side; found on demand unless the caller has them */
    const slc_witness *witness; /* NULL if no witness is wanted */
    bool length_only;           /* of `best`, only the length is wanted */
    /* The automaton of the sites to avoid, or NULL. The pattern may be built into it already. */
    const struct slc_automaton *avoidance;
    striclcs_match best; /* the answer */
} slc_problem;

/* Returns the plain LCS length, found in linear space, or -1 on failure. */
typedef int32_t slc_lcs_function(slc_context *context, const slc_text *a, const slc_text *b);

/* Two texts, and what one engine keeps about them while it solves their patterns. */
typedef struct {
    slc_context *context;
    const slc_text *texts[2];
    int32_t cutoff;              /* a shorter answer for these texts counts as none */
    int32_t indel_budget;        /* the most that diagonal transition tries; 0 for its default */
    slc_lcs_function *plain_lcs; /* lent to engines that must foresee their memory */
    void *index_of_b;     /* the engine's index of B; the caller may lend an earlier pair's */
    size_t pattern_count; /* how many patterns the pair will be solved for */
    void *kept;           /* the engine's state from one pattern to the next; NULL at first */
    /* Hints from the routes that read the caller's inputs in place. The inputs may have changed
     * since, so a wrong hint may spoil the answer, but must do no other harm. */
    bool has_tried_diagonals;
    int32_t likely_lcs; /* l as those routes found it, or 0 if they did not */
} slc_pair;

/* An engine sets problem->best, which starts as no solution. If the length reaches the cutoff and a
 * witness is wanted, it writes the witness's flanks. */
typedef bool slc_engine(slc_pair *pair, slc_problem *problem);

/* Finds both sides' intervals if they are not there yet. */
bool slc_need_intervals(const slc_pair *pair, slc_problem *problem);

static inline bool slc_is_solvable(const slc_problem *problem) {
    return problem->intervals[SLC_A].count > 0 && problem->intervals[SLC_B].count > 0;
}

/* Returns how many symbols every solution must leave unmatched between those of the pattern, on the
 * side where that number is larger. */
static inline int32_t slc_least_passed_over(const slc_problem *problem) {
    return slc_max(problem->intervals[SLC_A].least_span, problem->intervals[SLC_B].least_span) -
           problem->pattern->length;
}

/* Makes A's interval x with B's interval y the best pair, if it scores more than the best so far.
 * `prefix` and `suffix` are the LCS lengths of its flanks. */
static inline void slc_offer(slc_problem *problem, int32_t x, int32_t y, int32_t prefix,
                             int32_t suffix) {
    SLC_ASSERT(0 <= x && x < problem->intervals[SLC_A].count);
    SLC_ASSERT(0 <= y && y < problem->intervals[SLC_B].count);
    const int32_t score = prefix + problem->pattern->length + suffix;
    if (score > problem->best.length) {
        problem->best.length = score;
        problem->best.pattern_start = prefix;
        problem->best.a_interval = problem->intervals[SLC_A].items[x];
        problem->best.b_interval = problem->intervals[SLC_B].items[y];
    }
}

#endif
