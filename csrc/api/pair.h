/* One pair's length, for a call that has many pairs. */
#ifndef SLC_API_PAIR_H
#define SLC_API_PAIR_H

#include "../base/context.h"

/* Does what striclcs_length does, in a context that is already open. Keeps no memory. */
bool slc_length_in_context(slc_context *context, const striclcs_sequence *a,
                           const striclcs_sequence *b, const striclcs_sequence *pattern,
                           int32_t *length);

#endif
