/* Finds where a motif occurs in a text of bytes. */
#ifndef SLC_BASE_MOTIF_SEARCH_H
#define SLC_BASE_MOTIF_SEARCH_H

#include "../striclcs.h"

typedef struct {
    uint8_t cost[256]; /* by byte: 0 to match, 1 to substitute, NO_MATCH if it is no residue */
    int32_t least, most;
    int32_t edge; /* a position at which the element may be left out; -1 for none */
} slc_motif_element;

typedef struct {
    const uint8_t *text;
    int32_t length;
    const slc_motif_element *elements;
    int32_t element_count;
    int32_t mismatches;
    int32_t end;        /* where every occurrence must end; -1 for anywhere */
    uint64_t head[256]; /* by byte: bit k is set if it may stand at the motif's place k */
    int32_t head_width; /* the places that `head` covers; 0 if the motif has no fixed beginning */
    uint8_t *window;    /* scratch: as many bytes as the widest occurrence has, plus 2 */
    int32_t next, stop; /* the beginnings [next, stop) are still to be tried */
    int64_t most_steps; /* past this, the search ends and its results are void */
    int64_t steps;      /* the steps taken so far */
} slc_motif_search;

/* Writes occurrences in order, with their mismatches, and returns how many. The search pauses once
 * it has `enough`, or has taken `pause_at` steps. Both arrays need room for `enough` entries, plus
 * one for each byte of search->window. */
size_t slc_find_motif(slc_motif_search *search, size_t enough, int64_t pause_at,
                      striclcs_interval *found, uint8_t *mismatches);

#endif
