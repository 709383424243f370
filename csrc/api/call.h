/* The beginning and the end of every public call. */
#ifndef SLC_API_CALL_H
#define SLC_API_CALL_H

#include "../base/problem.h"

/* `options` and `probe` may be NULL. The context must be closed even if this fails. */
bool slc_context_open(slc_context *context, const striclcs_options *options,
                      const striclcs_probe *probe);

/* Frees whatever the context still holds, writes the caller's stats, and returns the call's
 * status. */
striclcs_status slc_context_close(slc_context *context);

/* Closes the context, but keeps its blocks for an object that outlives the call, unless `kept` is
 * NULL. The object later gives *kept to slc_free_kept, which frees the blocks even if *kept lies in
 * one of them. */
striclcs_status slc_context_close_into(slc_context *context, slc_context *kept);
void slc_free_kept(const slc_context *kept);

static inline bool slc_require(slc_context *context, bool condition) {
    return condition || slc_fail(context, STRICLCS_INVALID_ARGUMENT);
}

/* Whether the caller gave both arrays of the witness, as it must unless an input is empty. */
static inline bool slc_has_positions(const slc_witness *witness, const striclcs_sequence *a,
                                     const striclcs_sequence *b) {
    return a->length == 0 || b->length == 0 ||
           (witness->positions[SLC_A] && witness->positions[SLC_B]);
}

#endif
