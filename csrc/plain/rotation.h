/* Finds the rotation of B that has the longest LCS with A. The texts must not be empty, and `twice`
 * is B followed by B. */
#ifndef SLC_PLAIN_ROTATION_H
#define SLC_PLAIN_ROTATION_H

#include "../base/text.h"

typedef struct {
    int32_t rotation, length;
} slc_rotation;

/* Tries a few rotations, whose lengths bound the rest. Sets *gave_up if the best is still in doubt
 * after SLC_MOST_ROTATIONS_TRIED of them, or once they cost as much as slc_comb_rotations. */
bool slc_bisect_rotations(slc_context *context, const slc_text *a, const slc_text *twice,
                          slc_rotation *best, bool *gave_up);

bool slc_comb_rotations(slc_context *context, const slc_text *a, const slc_text *twice,
                        slc_rotation *best);

#endif
