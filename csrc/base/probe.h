/* For this project's tests and audits: override tuning.h, and watch what the kernel builds.
 * This header is not installed, and may change in any version. */
#ifndef SLC_BASE_PROBE_H
#define SLC_BASE_PROBE_H

#include "../striclcs.h"

/* The events that an observer is shown, each with its fields. "side" is 0 for A and 1 for B;
 * "direction" is 0 for prefixes and 1 for suffixes. */
typedef enum striclcs_event {
    STRICLCS_EVENT_THETA = 0, /* side, position, index of the first interval from there on */
    STRICLCS_EVENT_W = 1,     /* side, column, row: each W entry when set or updated */
    STRICLCS_EVENT_QUERY = 2, /* direction, i, j, answer, side of the table that gave it or -1 */
    STRICLCS_EVENT_UKKONEN_BAND =
        3, /* direction, row, first column, its value, target; then the words */
    STRICLCS_EVENT_FORWARD_BACKWARD = 4, /* row, leftmost column, rightmost column, target */
    STRICLCS_EVENT_STRETCH = 5,          /* first interval, last interval, period */
    STRICLCS_EVENT_PIPELINE = 6,         /* stages, the first one's words, rows, rows in a batch */
    STRICLCS_EVENT_SEED_HEURISTIC = 7    /* row, least indels from there on, least target served */
} striclcs_event;

/* Overrides for one call. A field that is 0 keeps its default. */
typedef struct striclcs_probe {
    int32_t block_rows;      /* rows between two trims of the window */
    int32_t checkpoints;     /* rows that a pass keeps as checkpoints */
    int32_t fan_out;         /* rows kept by each level of a replay */
    int32_t queue_rows;      /* suffix rows kept for open intervals */
    int32_t band_words;      /* words in the adaptive band */
    int32_t strip_words;     /* words that go through a batch of rows together */
    int32_t short_words;     /* most words of B on the short routes; -1 turns them off */
    int32_t dense_symbols;   /* most symbols that get a match mask */
    int32_t diagonal_length; /* 1 tries diagonal transition at every size, and -1 never */
    int32_t seed_length;     /* least m and n at which seeds are tried */
    int32_t chunk_seeds;     /* seeds in a chunk of the seed heuristic */
    int32_t flank_length;    /* least m and n at which flanks are solved apart */
    int32_t wide_pattern;    /* least r at which episode matching takes all states at once */
    int32_t automaton_band;  /* 1 runs an automaton in the band at any cost, and -1 never */
    int32_t lane_symbols;    /* symbols of text for each lane of the filter; -1 for no filter */
    int32_t stretch_ends;    /* ends of windows whose distances are held at once, at first */
    int32_t pair_filters;    /* 1 runs the filters for many pairs at any cost, and -1 never */
    int32_t stays_untidy;    /* if not 0, the witness is left as the engine found it */
    int32_t cores;           /* cores that the machine is taken to have */
    int32_t progress_work;   /* work between two progress calls */
    void (*observe)(void *state, int32_t event, const int32_t *fields, size_t field_count,
                    const uint64_t *words, size_t word_count);
    void *state;
} striclcs_probe;

/* Returns the name of the k-th route, in the order of docs/how-it-works.md, or NULL past the
 * last. */
STRICLCS_API const char *striclcs_probe_route(size_t k);

/* Does striclcs_solve under a probe. If a_positions is NULL, does striclcs_length instead, and only
 * the match's length is meaningful. */
STRICLCS_API striclcs_status striclcs_probe_solve(
    const striclcs_sequence *a, const striclcs_sequence *b, const striclcs_sequence *pattern,
    const striclcs_options *options, const striclcs_probe *probe, striclcs_match *match,
    int32_t *a_positions, int32_t *b_positions);

/* Does striclcs_avoiding_solve under a probe, or striclcs_avoiding_length if a_positions is
 * NULL. */
STRICLCS_API striclcs_status striclcs_probe_avoiding(
    const striclcs_sequence *a, const striclcs_sequence *b, const striclcs_sequence *pattern,
    const striclcs_site *sites, size_t count, const striclcs_options *options,
    const striclcs_probe *probe, striclcs_match *match, int32_t *a_positions, int32_t *b_positions);

/* Does striclcs_anchored_solve under a probe, or striclcs_anchored_length if a_positions is
 * NULL. */
STRICLCS_API striclcs_status striclcs_probe_anchored(
    const striclcs_sequence *a, const striclcs_sequence *b, const striclcs_anchor *anchors,
    size_t count, const striclcs_options *options, const striclcs_probe *probe, int32_t *length,
    striclcs_place *places, int32_t *a_positions, int32_t *b_positions);

/* Runs striclcs_find_many under a probe. If its lane_symbols is above 0, even short texts go
 * through the filter. */
STRICLCS_API striclcs_status striclcs_probe_find(const striclcs_query *queries, size_t query_count,
                                                 const striclcs_sequence *texts, size_t text_count,
                                                 const striclcs_options *options,
                                                 const striclcs_probe *probe,
                                                 striclcs_hit_taker take, void *state);

/* Runs striclcs_index_search under a probe. */
STRICLCS_API striclcs_status striclcs_probe_search(
    const striclcs_index *index, const striclcs_sequence *queries, size_t query_count,
    const striclcs_selection *selection, const striclcs_options *options,
    const striclcs_probe *probe, striclcs_neighbor_taker take, void *state);

#endif
