/* The automaton for sites to avoid. */
#ifndef SLC_AUTOMATON_AVOIDANCE_H
#define SLC_AUTOMATON_AVOIDANCE_H

#include "automaton.h"

/* As in striclcs_site. */
typedef struct {
    const slc_text *symbols;
    int32_t choices;
} slc_site;

/* Accepts the strings that have none of the count > 0 sites. Only these patterns can be required
 * of it later. */
bool slc_avoid_sites(slc_context *context, const slc_site *sites, int32_t count,
                     const slc_text *patterns, size_t pattern_count, slc_automaton *automaton);

/* Accepts those that `avoiding` does, and that have the pattern, which is not empty, as a
 * substring. Its table is its own, and its classes are shared. */
bool slc_require_pattern(slc_context *context, const slc_automaton *avoiding,
                         const slc_text *pattern, slc_automaton *automaton);

#endif
