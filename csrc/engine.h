/* What every engine is asked and what it answers. Each evaluates
 *
 *     l' = max over minimal [b, e) of A and [b', e') of B of  L(b, b') + r + S(e, e')
 *
 * where L(i, j) = lcs(A[0, i), B[0, j)) and S(i, j) = lcs(A[i, m), B[j, n)). */
#ifndef SLC_ENGINE_H
#define SLC_ENGINE_H

#include "intervals.h"

enum { SLC_A = 0, SLC_B = 1 };           /* a side */
enum { SLC_PREFIX = 0, SLC_SUFFIX = 1 }; /* a way */

/* Where matched positions go, by side. */
typedef struct {
    int32_t *positions[2];
} slc_witness;

typedef struct {
    const slc_text *pattern;
    slc_intervals intervals[2]; /* by side; found on demand unless the caller has them */
    const slc_witness *witness; /* NULL if it is not wanted */
    bool length_only;           /* the match's other fields are not wanted */
    striclcs_match best;        /* the answer */
} slc_problem;

/* One pair under one engine, with whatever the engine keeps from one pattern to the next. */
typedef struct {
    slc_context *context;
    const slc_text *texts[2];
    int32_t algorithm;
    struct slc_masks *masks;        /* of B; the caller may lend them */
    struct slc_packed *packed;      /* each of these is NULL until its engine needs it */
    struct slc_four_tables *sparse; /* Algorithms I and II */
    struct slc_full_tables *full;   /* Deorowicz */
} slc_pair;

/* search.c: solves the problems in turn with the engine of the options. The caller releases what
 * stays allocated. */
bool slc_search(slc_pair *pair, const slc_problem *problem, size_t count, striclcs_match *matches);

/* Finds both sides' intervals if they are not there yet. */
bool slc_need_intervals(const slc_pair *pair, slc_problem *problem);

static inline bool slc_is_solvable(const slc_problem *problem) {
    return problem->intervals[SLC_A].count > 0 && problem->intervals[SLC_B].count > 0;
}

/* Takes the x-th interval of A with the y-th of B, if that beats the best so far. */
static inline void slc_offer(slc_problem *problem, int32_t x, int32_t y, int32_t prefix,
                             int32_t suffix) {
    const int32_t score = prefix + problem->pattern->length + suffix;
    if (score > problem->best.length) {
        problem->best.length = score;
        problem->best.pattern_start = prefix;
        problem->best.a_interval = problem->intervals[SLC_A].items[x];
        problem->best.b_interval = problem->intervals[SLC_B].items[y];
    }
}

/* witness.c. A flank is the part of the best solution on one side of the pattern, seen from the
 * end of the sequences that it touches: an LCS of `length` of the first extent[side] symbols. */
typedef struct {
    const slc_witness *witness;
    int way;
    int32_t extent[2];
    int32_t length;
    int32_t whole[2]; /* m and n */
    int32_t total;    /* l' */
} slc_flank;

slc_flank slc_flank_of(const slc_pair *pair, const slc_problem *problem, int way);

/* Records that the flank's s-th symbol is the i-th of A and the j-th of B, all counted from 1. */
void slc_flank_match(const slc_flank *flank, int32_t s, int32_t i, int32_t j);

/* Writes the pattern's own positions. */
void slc_place_pattern(const slc_pair *pair, const slc_problem *problem);

/* The engines. Each sets problem->best, which starts as no solution, and writes the witness's
 * flanks if the length reaches the cutoff. All but the first are given a solvable problem. */
bool slc_packed_engine(slc_pair *pair, slc_problem *problem);
bool slc_algorithm_i(slc_pair *pair, slc_problem *problem);
bool slc_algorithm_ii(slc_pair *pair, slc_problem *problem);
bool slc_algorithm_iii(slc_pair *pair, slc_problem *problem);
bool slc_deorowicz(slc_pair *pair, slc_problem *problem);

/* packed.c: the plain LCS length in linear space, or -1 on failure. */
int32_t slc_plain_lcs(slc_context *context, const slc_text *a, const slc_text *b);

/* packed_word.c: l' for bytes that fit one word, with no allocation and no cutoff. */
bool slc_fits_one_word(const striclcs_sequence *a, const striclcs_sequence *b,
                       const striclcs_sequence *pattern);
int32_t slc_one_word_length(const striclcs_sequence *a, const striclcs_sequence *b,
                            const striclcs_sequence *pattern);

#endif
