/* striclcs: a longest common subsequence that contains a pattern as a substring (STR-IC-LCS).
 *
 * Given A (m symbols), B (n symbols) and a pattern P (r symbols), find a longest Z that is a
 * subsequence of A and of B and has P as a substring. P is contiguous in Z; it may be spread out
 * in A and B. Below, l is the plain LCS length and l' is |Z|.
 *
 * These rules hold for every function.
 *
 * Positions  start at 0, and intervals are half-open.
 * Ownership  The caller owns every argument, and no pointer is kept after a call returns. The only
 *            objects that the library hands out are striclcs_tables and striclcs_index,
 *            which keep their allocator.
 * Errors     Every failure is a status. Outputs are then unspecified, and nothing is leaked.
 *            "No solution" is not a failure: it is STRICLCS_OK with a length of -1.
 * Threads    There is no global mutable state, so any calls may run at once. An input may be read
 *            in place: changing one during a call can spoil the answer, but not memory.
 * Stack      Nothing recurses, and no frame's size depends on the input.
 *
 * SPDX-License-Identifier: MIT
 */
#ifndef STRICLCS_H
#define STRICLCS_H

#include <stddef.h>
#include <stdint.h>

#if defined(_WIN32) && defined(STRICLCS_BUILD_DLL)
#define STRICLCS_API __declspec(dllexport)
#elif defined(__GNUC__) && !defined(_WIN32)
#define STRICLCS_API __attribute__((visibility("default")))
#else
#define STRICLCS_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

#define STRICLCS_VERSION "0.3.0"
#define STRICLCS_MAX_LENGTH 268435456 /* symbols in one sequence: 2^28 */
#define STRICLCS_MAX_THREADS 256
#define STRICLCS_MAX_STATES 65536 /* of the automaton for sites to avoid */
#define STRICLCS_NO_LIMIT SIZE_MAX

typedef enum striclcs_status {
    STRICLCS_OK = 0,
    STRICLCS_INVALID_ARGUMENT = 1, /* a null pointer, a bad symbol width, an index out of range */
    STRICLCS_INVALID_OPTION = 2,   /* see striclcs_options */
    STRICLCS_TOO_LONG = 3,         /* a sequence is longer than STRICLCS_MAX_LENGTH */
    STRICLCS_OUT_OF_MEMORY = 4,    /* the allocator returned NULL */
    STRICLCS_MEMORY_LIMIT = 5,     /* max_memory is too small; see stats.needed_bytes */
    STRICLCS_CANCELLED = 6,        /* the progress callback returned non-zero */
    STRICLCS_UNSUPPORTED_SIMD = 7, /* the row step asked for is unknown, or cannot run here */
    STRICLCS_INVALID_WITNESS = 8,  /* striclcs_certify: the answer is not a solution */
    STRICLCS_NOT_LONGEST = 9,      /* striclcs_certify: a longer solution exists */
    STRICLCS_TOO_MANY_STATES = 10  /* the automaton for the sites to avoid is too large */
} striclcs_status;

/* Every algorithm gives the same length. Each takes O((m + n) ceil(r / 64)) time to find the
 * minimal intervals, except Algorithm I, which takes up to O((m + n) r). The costs below come on
 * top of that, and in them n stands for the longer input. */
typedef enum striclcs_algorithm {
    STRICLCS_AUTO = 0,          /* packed, or another that fits if packed exceeds max_memory */
    STRICLCS_PACKED = 1,        /* O(n (n - l' + 1) / 64) time, plus scoring pairs; O(n) space */
    STRICLCS_ALGORITHM_I = 2,   /* O(n^2) time, O((l + 1)(n - l + 1)) space */
    STRICLCS_ALGORITHM_II = 3,  /* O(n (n - l + 1)) time, O((l + 1)(n - l + 1)) space */
    STRICLCS_ALGORITHM_III = 4, /* O(n (n - l' + 1)) time, O((l' + 1)(n - l' + 1)) space */
    STRICLCS_DEOROWICZ = 5      /* O(n^2) time and space */
} striclcs_algorithm;

/* How Z must relate to the pattern. An empty pattern is no constraint in all four. With the last
 * three, max_span must be STRICLCS_NO_LIMIT and the algorithm STRICLCS_AUTO or STRICLCS_PACKED.
 * Those three first find a plain LCS. If it does not obey the constraint, they take a further
 * O(r l' (min(m, n) - l' + 1)) time. */
typedef enum striclcs_constraint {
    STRICLCS_STR_IC = 0, /* P is a substring of Z */
    STRICLCS_SEQ_IC = 1, /* P is a subsequence of Z */
    STRICLCS_STR_EC = 2, /* P is not a substring of Z */
    STRICLCS_SEQ_EC = 3  /* P is not a subsequence of Z */
} striclcs_constraint;

/* The instruction set for the row step, the packed engine's innermost loop. The choice changes the
 * speed, never an answer or a witness. */
typedef enum striclcs_simd {
    STRICLCS_SIMD_AUTO = 0, /* the environment's STRICLCS_SIMD if set, else the widest here */
    STRICLCS_SIMD_SCALAR = 1,
    STRICLCS_SIMD_AVX2 = 2,
    STRICLCS_SIMD_AVX512 = 3,
    STRICLCS_SIMD_NEON = 4
} striclcs_simd;

/* Symbols are compared by value, so the sequences of one call may differ in width. */
typedef struct striclcs_sequence {
    const void *data; /* may be NULL if length is 0; need not be aligned */
    size_t length;    /* in symbols */
    size_t width;     /* bytes in a symbol: 1 (uint8_t) or 4 (uint32_t) */
} striclcs_sequence;

typedef struct striclcs_interval {
    int32_t begin;
    int32_t end;
} striclcs_interval;

/* An answer. With no solution, length is -1 and the rest is 0. The place of an empty pattern is
 * [0, 0), and so is that of a pattern that Z must exclude. For STRICLCS_SEQ_IC, the place is that
 * of the earliest symbols of Z that spell the pattern: pattern_start is the first one's offset, and
 * the intervals span them all. */
typedef struct striclcs_match {
    int32_t length;
    int32_t pattern_start;        /* the pattern's offset in Z */
    striclcs_interval a_interval; /* the minimal interval of A that holds the pattern */
    striclcs_interval b_interval;
} striclcs_match;

/* What a call used. A cell is a table entry, which for the packed engine is one bit. This struct
 * will not grow. */
typedef struct striclcs_stats {
    uint64_t peak_bytes;        /* the most held from the allocator at one time */
    uint64_t needed_bytes;      /* after STRICLCS_MEMORY_LIMIT: the call needs at least this */
    uint64_t cells_stored;      /* summed over every table or saved row */
    uint64_t cells_read;        /* cells read by prefix and suffix queries */
    uint64_t candidates_scored; /* pairs of minimal intervals that were scored */
    int32_t algorithm;          /* the striclcs_algorithm that ran */
    int32_t simd;               /* the striclcs_simd chosen */
} striclcs_stats;

/* Start from STRICLCS_OPTIONS_INIT; a NULL options pointer means the same. Later versions only
 * append fields, and give the defaults to the fields past `size`, so old binaries keep working. If
 * the caller's struct is longer than this one, its extra fields must be zero, or the status is
 * STRICLCS_INVALID_OPTION. */
typedef struct striclcs_options {
    size_t size;          /* sizeof(striclcs_options) */
    int32_t algorithm;    /* a striclcs_algorithm */
    int32_t simd;         /* a striclcs_simd */
    int32_t score_cutoff; /* >= 0; a shorter answer counts as none, and the search may end early */
    int32_t threads;      /* 1 to STRICLCS_MAX_THREADS; at most one for each core is used */
    size_t max_span;      /* P must be matched within this many symbols of A, and of B */
    size_t max_memory;    /* bytes that may be held from the allocator at one time */

    /* Set both, or neither for malloc and free. Memory must be aligned as malloc's is. `release` is
     * told the size that was asked for. With threads above 1, the functions under "Many pairs" and
     * striclcs_avoiding_matrix call both from several threads at once. Every other function calls
     * them only on the thread that called it. */
    void *(*allocate)(void *allocator_state, size_t bytes);
    void (*release)(void *allocator_state, void *memory, size_t bytes);
    void *allocator_state;

    /* `progress` may be NULL. It is called on the caller's thread after every few milliseconds of
     * work, so a short call may never report. `fraction` is an estimate in [0, 1] that does not
     * fall. Return non-zero to cancel. */
    int (*progress)(void *progress_state, double fraction);
    void *progress_state;

    striclcs_stats *stats; /* may be NULL; written on failure too, if the options are valid */

    size_t constraint; /* a striclcs_constraint; a size_t, so that no padding follows it */

    /* These two outputs may be NULL. Like the stats, they are written on failure too, if the
     * options are valid. The functions that certify write neither. */
    const char **route;    /* a static name for the method that gave the last answer, or "" */
    int32_t *plain_length; /* l, if a call on one pair found it on the way; otherwise -1 */
} striclcs_options;

#define STRICLCS_OPTIONS_INIT                                                                      \
    {                                                                                              \
        sizeof(striclcs_options), STRICLCS_AUTO, STRICLCS_SIMD_AUTO, 0, 1, STRICLCS_NO_LIMIT,      \
            STRICLCS_NO_LIMIT, NULL, NULL, NULL, NULL, NULL, NULL, STRICLCS_STR_IC, NULL, NULL     \
    }

/* ---- One pair ---- */

/* Sets *length to l', or to -1. Only `options` may be NULL. */
STRICLCS_API striclcs_status striclcs_length(const striclcs_sequence *a, const striclcs_sequence *b,
                                             const striclcs_sequence *pattern,
                                             const striclcs_options *options, int32_t *length);

/* Finds Z as well as its length. The witness is Z's positions: for k < match->length,
 * Z[k] = A[a_positions[k]] = B[b_positions[k]]. Each array needs room for min(m, n) entries, and
 * may be NULL if that is 0. The same input and algorithm give the same witness on every CPU and
 * thread count. The witness is tidy: matches are moved next to their neighbours where they can be,
 * though the gaps are not always the fewest. */
STRICLCS_API striclcs_status striclcs_solve(const striclcs_sequence *a, const striclcs_sequence *b,
                                            const striclcs_sequence *pattern,
                                            const striclcs_options *options, striclcs_match *match,
                                            int32_t *a_positions, int32_t *b_positions);

/* Sets matches[k] for patterns[k], k < count, as striclcs_solve would. What does not depend on the
 * pattern is computed once; Algorithm III shares nothing, since its tables do depend on it. Both
 * arrays may be NULL if count is 0. */
STRICLCS_API striclcs_status striclcs_locate(const striclcs_sequence *a, const striclcs_sequence *b,
                                             const striclcs_sequence *patterns, size_t count,
                                             const striclcs_options *options,
                                             striclcs_match *matches);

/* Judges an answer in striclcs_solve's form, with proved code that shares nothing with the engines.
 * STRICLCS_OK means that the witness is a solution within max_span, and that none is longer. For a
 * length of -1, STRICLCS_OK means that no solution reaches score_cutoff, and the arrays may be
 * NULL. The options algorithm, simd and threads are not read, and of the stats only the bytes are
 * counted. The inputs are read in place, and the verdict is proved only if they do not change
 * meanwhile.
 *
 * The check takes O(m (m + n - 2 l') / 64) time. An answer below l takes twice that, then
 * O((m + n) r), and then a step for each cell of the band: the cells (i, j) that some common
 * subsequence longer than l' passes through. The check always fits in 4 m + 16 n + 8 r + 28 bytes,
 * but is many times faster with room for its masks and its band.
 *
 * Under a constraint other than STRICLCS_STR_IC, only the length and the positions are judged, not
 * the match's other fields. Each cell of the band then takes r + 1 steps, and each of its columns
 * takes 16 (r + 1) bytes. */
STRICLCS_API striclcs_status striclcs_certify(
    const striclcs_sequence *a, const striclcs_sequence *b, const striclcs_sequence *pattern,
    const striclcs_options *options, const striclcs_match *match, const int32_t *a_positions,
    const int32_t *b_positions);

/* ---- Anchors ----
 *
 * An anchor has candidate intervals in A and in B. For every anchor, a solution takes one candidate
 * in each input. The intervals taken are in order and do not overlap, but may touch. They cut both
 * inputs into 2 count + 1 pieces, and the solution's length is the sum of the pieces' plain LCS
 * lengths.
 *
 * max_span and the constraint must keep their defaults, and the algorithm must be STRICLCS_AUTO or
 * STRICLCS_PACKED. */

/* An anchor's two lists of candidates. Each interval must have 0 <= begin <= end <= its sequence's
 * length. A list may be in any order, may repeat an interval, and may be NULL if its count is 0. No
 * count may pass STRICLCS_MAX_LENGTH. */
typedef struct striclcs_anchor {
    const striclcs_interval *in_a;
    size_t a_count;
    const striclcs_interval *in_b;
    size_t b_count;
} striclcs_anchor;

typedef struct striclcs_place {
    striclcs_interval a_interval;
    striclcs_interval b_interval;
} striclcs_place;

/* Sets *length to the best solution's length, or to -1. `anchors` may be NULL if count is 0. */
STRICLCS_API striclcs_status striclcs_anchored_length(const striclcs_sequence *a,
                                                      const striclcs_sequence *b,
                                                      const striclcs_anchor *anchors, size_t count,
                                                      const striclcs_options *options,
                                                      int32_t *length);

/* As striclcs_anchored_length. If there is a solution, it also sets places[k] to the k-th anchor's
 * two intervals, and the positions as striclcs_solve does. No match joins one piece to another. */
STRICLCS_API striclcs_status striclcs_anchored_solve(const striclcs_sequence *a,
                                                     const striclcs_sequence *b,
                                                     const striclcs_anchor *anchors, size_t count,
                                                     const striclcs_options *options,
                                                     int32_t *length, striclcs_place *places,
                                                     int32_t *a_positions, int32_t *b_positions);

/* As striclcs_certify, for an answer in striclcs_anchored_solve's form. For an answer below l, each
 * cell of the band takes count + 1 steps. Each candidate of B takes 8 bytes for each candidate of A
 * that overlaps another, or for every candidate of A if A's lists are not sorted by beginning. */
STRICLCS_API striclcs_status striclcs_anchored_certify(
    const striclcs_sequence *a, const striclcs_sequence *b, const striclcs_anchor *anchors,
    size_t count, const striclcs_options *options, int32_t length, const striclcs_place *places,
    const int32_t *a_positions, const int32_t *b_positions);

/* ---- Sites to avoid ----
 *
 * Z must have the pattern as a substring, and none of the sites. The sites are avoided in Z, not in
 * A or B. Each function acts as the one of the same name without "avoiding", and takes `count`
 * sites besides.
 *
 * max_span and the constraint must keep their defaults, and the algorithm must be STRICLCS_AUTO or
 * STRICLCS_PACKED. The sites become an automaton, which may have STRICLCS_MAX_STATES states, and
 * one more for each symbol of the pattern. Literal sites need at most one state for each of their
 * symbols, or two with a pattern. The automaton may have 2^24 moves, and its states may stand for
 * 2^24 site prefixes in all. */

/* A site is a run of places, each of which allows `choices` symbols. `symbols` lists those of the
 * first place, then those of the second, and so on, and a place may repeat a symbol. So
 * symbols.length must be a multiple of choices, and neither may be 0. GGWCC is {"GGGGATCCCC", 2},
 * and a literal has choices = 1. In the functions below, `sites` may be NULL if count is 0. */
typedef struct striclcs_site {
    striclcs_sequence symbols;
    size_t choices;
} striclcs_site;

STRICLCS_API striclcs_status striclcs_avoiding_length(
    const striclcs_sequence *a, const striclcs_sequence *b, const striclcs_sequence *pattern,
    const striclcs_site *sites, size_t count, const striclcs_options *options, int32_t *length);

/* The match's intervals span the pattern's matched symbols, and need not be minimal. */
STRICLCS_API striclcs_status striclcs_avoiding_solve(
    const striclcs_sequence *a, const striclcs_sequence *b, const striclcs_sequence *pattern,
    const striclcs_site *sites, size_t count, const striclcs_options *options,
    striclcs_match *match, int32_t *a_positions, int32_t *b_positions);

STRICLCS_API striclcs_status striclcs_avoiding_locate(
    const striclcs_sequence *a, const striclcs_sequence *b, const striclcs_sequence *patterns,
    size_t pattern_count, const striclcs_site *sites, size_t count, const striclcs_options *options,
    striclcs_match *matches);

STRICLCS_API striclcs_status striclcs_avoiding_matrix(
    const striclcs_sequence *queries, size_t query_count, const striclcs_sequence *choices,
    size_t choice_count, const striclcs_sequence *pattern, const striclcs_site *sites, size_t count,
    const striclcs_options *options, int32_t *lengths);

/* The array of sites is read in place, and must not change during the call. */
STRICLCS_API striclcs_status striclcs_avoiding_certify(
    const striclcs_sequence *a, const striclcs_sequence *b, const striclcs_sequence *pattern,
    const striclcs_site *sites, size_t count, const striclcs_options *options,
    const striclcs_match *match, const int32_t *a_positions, const int32_t *b_positions);

/* ---- Many pairs ----
 *
 * In a list of queries or of choices, a sequence whose width is STRICLCS_MISSING stands for a
 * missing value. Its other fields are not read, and its pairs have no solution. A list may have up
 * to INT32_MAX sequences, and may be NULL if it has none. Threads share out the pairs, and split
 * max_memory evenly. */

#define STRICLCS_MISSING SIZE_MAX

/* Sets lengths[q * choice_count + c] to l' of queries[q] and choices[c], or to -1. If both lists
 * are the same array, only half the pairs are computed. `lengths` may be NULL if a count is 0. */
STRICLCS_API striclcs_status striclcs_matrix(const striclcs_sequence *queries, size_t query_count,
                                             const striclcs_sequence *choices, size_t choice_count,
                                             const striclcs_sequence *pattern,
                                             const striclcs_options *options, int32_t *lengths);

/* A list of choices, with the pattern and the sites that hold for each of their pairs. */
typedef struct striclcs_choices {
    const striclcs_sequence *items;
    size_t count;
    striclcs_sequence pattern;
    const striclcs_site *sites; /* may be NULL if site_count is 0 */
    size_t site_count;
} striclcs_choices;

/* Sets lengths[k] to l' of queries[k] and choices->items[k], or to -1, for k < choices->count. */
STRICLCS_API striclcs_status striclcs_pairwise(const striclcs_sequence *queries,
                                               const striclcs_choices *choices,
                                               const striclcs_options *options, int32_t *lengths);

/* Says which choices are a query's neighbors. A pair's distance is d = m + n - 2 l'. Its ratio is
 * 1 - d / (m + n), computed in doubles, or 1 if both are empty. A neighbor has a solution, and
 * meets min_ratio, max_distance and the option score_cutoff. Start from STRICLCS_SELECTION_INIT,
 * which selects every pair with a solution. */
typedef struct striclcs_selection {
    double min_ratio;    /* from 0 to 1 */
    size_t max_distance; /* or STRICLCS_NO_LIMIT */
    /* With STRICLCS_NO_LIMIT, a query gets all its neighbors, in the order of the choices.
     * Otherwise it gets at most this many: those of the highest ratio, best first, and the earlier
     * choice first on a tie. */
    size_t limit;
} striclcs_selection;

#define STRICLCS_SELECTION_INIT                                                                    \
    { 0.0, STRICLCS_NO_LIMIT, STRICLCS_NO_LIMIT }

typedef struct striclcs_neighbor {
    int32_t query, choice; /* their indices in the two lists */
    int32_t length;        /* l' */
    int32_t distance;
} striclcs_neighbor;

/* Receives all the neighbors that a call found, in the order of the queries. It is called once, on
 * the caller's thread, and the array is valid only until it returns. Return non-zero to cancel. */
typedef int (*striclcs_neighbor_taker)(void *state, const striclcs_neighbor *neighbors,
                                       size_t count);

/* Finds one query's neighbors, by reading the choices in place. For more than a few queries, an
 * index is faster. */
STRICLCS_API striclcs_status striclcs_neighbors(const striclcs_sequence *query,
                                                const striclcs_choices *choices,
                                                const striclcs_selection *selection,
                                                const striclcs_options *options,
                                                striclcs_neighbor_taker take, void *state);

/* A copy of some choices, prepared so that exact filters can rule out most pairs. Once built it is
 * only read, so threads may share it. */
typedef struct striclcs_index striclcs_index;

/* Builds an index, in time and space linear in the choices. The options algorithm, constraint and
 * max_span hold for every search of it. *index is NULL after a failure. The caller must pass it to
 * striclcs_index_free, and the allocator must stay usable until then. */
STRICLCS_API striclcs_status striclcs_index_new(const striclcs_choices *choices,
                                                const striclcs_options *options,
                                                striclcs_index **index);

/* Frees the index. `index` may be NULL. */
STRICLCS_API void striclcs_index_free(striclcs_index *index);

/* Finds each query's neighbors. If `queries` is NULL and query_count is STRICLCS_NO_LIMIT, the
 * queries are the choices themselves, and each is compared with itself too. The options algorithm,
 * constraint and max_span must keep their defaults, or be those of the index. The search holds a copy of the queries, and up to about 50 bytes for each neighbor. If memory allows, it also sorts some hashes of each short text. It never holds a matrix. */
STRICLCS_API striclcs_status striclcs_index_search(const striclcs_index *index,
                                                   const striclcs_sequence *queries,
                                                   size_t query_count,
                                                   const striclcs_selection *selection,
                                                   const striclcs_options *options,
                                                   striclcs_neighbor_taker take, void *state);

/* ---- Finding a query inside texts ----
 *
 * A window is a substring of a text. Its distance from a query of m symbols is m + w - 2 l', where
 * w is the window's length and l' is the length of the longest solution for the two. The distance
 * thus counts the symbols of either that stay unmatched, so a substitution counts as 2. A
 * window with no solution, or with a distance of m or more, is never a hit. Windows are ranked
 * by distance, then by the earlier end, then by the later begin. Going down that ranking, each
 * window within max_distance is a hit unless it overlaps an earlier hit.
 *
 * max_span limits the pattern in the query and in the window. The options score_cutoff,
 * algorithm and constraint must keep their defaults, and the search runs on the caller's thread.
 * It takes O(n ceil(m / 63)) time for n symbols of text, and much less where hits are rare. A
 * pattern or an exact part adds O(m) for each of its occurrences near a hit. Memory is O(m)
 * bits for each distinct symbol of the query, and O(1) for each symbol of the longest stretch of
 * text that is crowded with windows within max_distance. */

#define STRICLCS_BEST_WINDOW (-1) /* as max_distance: the one hit is the first of the ranking */

typedef struct striclcs_query {
    striclcs_sequence symbols; /* `choices` for each of the m places, as in a striclcs_site */
    size_t choices;            /* 1 for a literal query; an empty query has no hits */
    striclcs_sequence pattern;
    /* These places must stand in the window unchanged, and match themselves there. The interval
     * must lie within [0, m), and be empty if there is a pattern. */
    striclcs_interval exact;
    int32_t max_distance; /* >= 0, or STRICLCS_BEST_WINDOW */
} striclcs_query;

typedef struct striclcs_hit {
    int32_t query, text; /* their indices in the call's arrays */
    int32_t begin, end;  /* the window */
    int32_t distance;
} striclcs_hit;

/* Sets *count to the number of hits, and writes the first `capacity` of them in the text's order.
 * `hits` may be NULL if capacity is 0. */
STRICLCS_API striclcs_status striclcs_find(const striclcs_query *query,
                                           const striclcs_sequence *text,
                                           const striclcs_options *options, striclcs_hit *hits,
                                           size_t capacity, size_t *count);

/* Receives some hits, which are valid only until it returns. Return non-zero to cancel. */
typedef int (*striclcs_hit_taker)(void *state, const striclcs_hit *hits, size_t count);

/* Searches each text for each query. `take` gets every hit, in order of query, text and position.
 * Neither count may exceed STRICLCS_MAX_LENGTH, and an array with no entries may be NULL. */
STRICLCS_API striclcs_status striclcs_find_many(const striclcs_query *queries, size_t query_count,
                                                const striclcs_sequence *texts, size_t text_count,
                                                const striclcs_options *options,
                                                striclcs_hit_taker take, void *state);

/* ---- Circular inputs ---- */

/* Sets *rotation to the least k that maximises lcs(A, B[k, n) B[0, k)), and *length, if it is not
 * NULL, to that maximum. For an empty B, k is 0. O(m n) time at worst, and O(m + n) space. The
 * options score_cutoff, max_span, algorithm and constraint must keep their defaults. */
STRICLCS_API striclcs_status striclcs_best_rotation(const striclcs_sequence *a,
                                                    const striclcs_sequence *b,
                                                    const striclcs_options *options,
                                                    size_t *rotation, int32_t *length);

/* ---- The parts ---- */

/* Finds the minimal intervals of `text`: those that have the pattern as a subsequence while no
 * shorter interval inside them does. Those wider than max_span are left out. *count is set to their
 * number, which is at most max(1, text->length), and the first `capacity` of them are written, in
 * order. `intervals` may be NULL if capacity is 0. O(n ceil(r / 64)) time. */
STRICLCS_API striclcs_status striclcs_minimal_intervals(const striclcs_sequence *text,
                                                        const striclcs_sequence *pattern,
                                                        const striclcs_options *options,
                                                        striclcs_interval *intervals,
                                                        size_t capacity, size_t *count);

/* Nakatsu's four sparse tables of a pair. Once built they are only read, so threads may share
 * them. Cell (s, i) of F_A is the least j with lcs(A[0, i), B[0, j)) = s. */
typedef struct striclcs_tables striclcs_tables;

typedef enum striclcs_table {
    STRICLCS_F_A = 0,
    STRICLCS_F_B = 1,
    STRICLCS_F_A_REVERSED = 2,
    STRICLCS_F_B_REVERSED = 3
} striclcs_table;

#define STRICLCS_CELL_UNDEFINED (-1)      /* the table does not hold this cell */
#define STRICLCS_CELL_INFINITE 2147483647 /* the table holds this cell, and there is no such j */

/* Builds the tables, in O(n (n - l + 1)) time and O((l + 1)(n - l + 1)) space. *tables is NULL
 * after a failure. The caller must pass it to striclcs_tables_free, and the allocator must stay
 * usable until then. */
STRICLCS_API striclcs_status striclcs_tables_new(const striclcs_sequence *a,
                                                 const striclcs_sequence *b,
                                                 const striclcs_options *options,
                                                 striclcs_tables **tables);

/* Frees the tables. `tables` may be NULL. */
STRICLCS_API void striclcs_tables_free(striclcs_tables *tables);

/* Set *length to lcs(A[0, i), B[0, j)) and to lcs(A[i, m), B[j, n)) respectively, for i <= m and
 * j <= n, in O(log n) time. */
STRICLCS_API striclcs_status striclcs_tables_prefix_lcs(const striclcs_tables *tables, size_t i,
                                                        size_t j, int32_t *length);
STRICLCS_API striclcs_status striclcs_tables_suffix_lcs(const striclcs_tables *tables, size_t i,
                                                        size_t j, int32_t *length);

/* Sets *value to cell (s, i) of a striclcs_table, in O(1) time. As in the paper, s and i run from 1
 * to the length of the table's own sequence. */
STRICLCS_API striclcs_status striclcs_tables_cell(const striclcs_tables *tables, int32_t table,
                                                  size_t s, size_t i, int32_t *value);

/* ---- About the library. These return static strings. ---- */

/* Returns the STRICLCS_VERSION that the library was built with. */
STRICLCS_API const char *striclcs_version(void);

/* Returns one line of English for the status, even for an unknown value. */
STRICLCS_API const char *striclcs_status_message(striclcs_status status);

/* Returns the name of the row step that a striclcs_simd selects on this machine: "scalar", "avx2",
 * "avx512" or "neon". Returns NULL if that step cannot run here. */
STRICLCS_API const char *striclcs_simd_name(int32_t simd);

#ifdef __cplusplus
}
#endif

#endif
