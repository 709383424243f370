/* What a caller's options may hold. */
#ifndef SLC_API_OPTIONS_H
#define SLC_API_OPTIONS_H

#include <stdbool.h>

#include "../striclcs.h"

bool slc_options_are_valid(const striclcs_options *given);

/* No span, no other constraint, and none of the paper's algorithms. */
bool slc_options_are_plain(const striclcs_options *options);

#endif
