/* What a caller's options may hold. */
#ifndef SLC_API_OPTIONS_H
#define SLC_API_OPTIONS_H

#include <stdbool.h>

#include "../striclcs.h"

bool slc_options_are_valid(const striclcs_options *given);

/* Whether the options ask for STR-IC with no max_span, and for none of the paper's algorithms. */
bool slc_options_are_plain(const striclcs_options *options);

/* Whether the options ask for STR-IC, and for none of the paper's algorithms. */
static inline bool slc_is_packed_str_ic(const striclcs_options *options) {
    return options->algorithm <= STRICLCS_PACKED && options->constraint == STRICLCS_STR_IC;
}

#endif
