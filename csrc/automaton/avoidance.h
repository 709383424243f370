/* The automaton for sites to avoid. */
#ifndef SLC_AUTOMATON_AVOIDANCE_H
#define SLC_AUTOMATON_AVOIDANCE_H

#include "automaton.h"

/* The kernel's own form of a striclcs_site. */
typedef struct {
    const slc_text *symbols;
    int32_t choices;
} slc_site;

/* Builds an automaton that accepts the strings with none of the sites, of which there must be at
 * least one. slc_require_pattern can later be given only the patterns that are listed here. */
bool slc_avoid_sites(slc_context *context, const slc_site *sites, int32_t count,
                     const slc_text *patterns, size_t pattern_count, slc_automaton *automaton);

/* Builds an automaton that accepts a string if `avoiding` does, and the string has the pattern as a
 * substring. The pattern must not be empty. The new automaton has its own table, and shares the
 * array of classes with `avoiding`. */
bool slc_require_pattern(slc_context *context, const slc_automaton *avoiding,
                         const slc_text *pattern, slc_automaton *automaton);

#endif
