/* What a caller's options may hold. */
#ifndef SLC_API_OPTIONS_H
#define SLC_API_OPTIONS_H

#include <stdbool.h>

#include "../striclcs.h"

bool slc_options_are_valid(const striclcs_options *given);

bool slc_options_suit_anchors(const striclcs_options *options);

#endif
