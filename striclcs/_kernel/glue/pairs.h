/* The loop of `cpdist`. A loop in Python would cost more than the lengths of short pairs do. */
#ifndef GLUE_PAIRS_H
#define GLUE_PAIRS_H

#include "striclcs.h"

/* Sets lengths[k] to the answer for queries[k] and choices[k], for each k below `count`, and stops
 * at the first failure. The options must have a progress callback. */
striclcs_status measure_pairs(const striclcs_sequence *queries, const striclcs_sequence *choices,
                              size_t count, const striclcs_sequence *pattern,
                              const striclcs_site *sites, size_t site_count,
                              const striclcs_options *options, int32_t *lengths);

#endif
