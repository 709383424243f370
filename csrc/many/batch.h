/* A batch is many pairs under one problem. This is what all its pairs share. */
#ifndef SLC_MANY_BATCH_H
#define SLC_MANY_BATCH_H

#include "../api/sites.h"
#include "../base/alphabet.h"

/* A batch must not be copied, since `avoidance` may point at one of its own automata. */
typedef struct {
    slc_dictionary names; /* for the wide symbols of the pattern, the sites and one list */
    slc_text pattern;
    const slc_automaton *avoidance; /* for the sites and the pattern; NULL if there are no sites */
    slc_automaton automata[2];      /* for the sites alone, and with the pattern */
    int32_t classified;             /* the automata have a class for each symbol below this */
    bool needs_pattern;             /* a text that lacks the pattern has no solution */
    bool is_str_ic;                 /* STR-IC or plain, so the lanes and a path can solve it */
    bool is_plain;                  /* the answer is the plain LCS, by any method */
} slc_batch;

/* Copies the pattern, and builds any automaton. `sites` is NULL in a call that takes none. */
bool slc_open_batch(slc_context *context, const striclcs_sequence *pattern,
                    const slc_site_list *sites, slc_batch *batch);

/* Does slc_open_batch for the choices' pattern and sites. Fails if `choices` is NULL. */
bool slc_open_batch_of(slc_context *context, const striclcs_choices *choices, slc_batch *batch);

#endif
