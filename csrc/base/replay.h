/* Checkpointed traceback (Grice, Hughey and Speck, 1997). A pass's states are wanted from the last
 * to the first, but can only be computed from the first to the last.
 *
 * So a state is computed again from the checkpoint before it. Up to `fan_out` states are saved on
 * the way, and serve as checkpoints for the next level. The caller, or owner, holds the states: one
 * that it works on, and some in numbered slots. */
#ifndef SLC_BASE_REPLAY_H
#define SLC_BASE_REPLAY_H

#include "context.h"

#define SLC_CHECKPOINT (-1) /* given to `load` in place of a slot: load the latest checkpoint */

typedef struct {
    void (*load)(void *owner, int32_t slot);
    bool (*advance)(void *owner, int32_t step); /* takes the working state to `step` */
    bool (*save)(void *owner, int32_t slot);
} slc_replay_moves;

typedef struct {
    int32_t spacing; /* steps between two checkpoints; the first is at step 0 */
    int32_t fan_out;
    int32_t slots;  /* how many slots the owner must have */
    int32_t depth;  /* slots in use */
    int32_t *steps; /* by slot: the step of the state saved there, in rising order */
} slc_replay;

bool slc_replay_new(slc_context *context, int32_t spacing, int32_t fan_out, slc_replay *replay);

/* Brings the owner's working state to `step`, which must be no later than in the call before. */
bool slc_replay_to(slc_replay *replay, int32_t step, const slc_replay_moves *moves, void *owner);

#endif
