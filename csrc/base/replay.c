#include "replay.h"

#include "bits.h"
#include "memory.h"

bool slc_replay_new(slc_context *context, int32_t spacing, int32_t fan_out, slc_replay *replay) {
    const slc_replay fresh = {.spacing = spacing, .fan_out = fan_out};
    *replay = fresh;
    /* Each level cuts the gap by the fan-out, and saves at most that many states. */
    for (int32_t gap = spacing; gap > 1; gap = slc_ceil_div(gap, fan_out)) {
        replay->slots += slc_min(gap, fan_out);
    }
    replay->steps = slc_allocate(context, (uint64_t)replay->slots, sizeof *replay->steps);
    return replay->steps != NULL;
}

bool slc_replay_to(slc_replay *replay, int32_t step, const slc_replay_moves *moves, void *owner) {
    while (replay->depth > 0 && replay->steps[replay->depth - 1] > step) {
        replay->depth--;
    }
    int32_t at = replay->depth ? replay->steps[replay->depth - 1] : step - step % replay->spacing;
    moves->load(owner, replay->depth ? replay->depth - 1 : SLC_CHECKPOINT);
    for (int32_t stride = INT32_MAX; at < step;) {
        if (stride > step - at) {
            stride = slc_ceil_div(step - at + 1, replay->fan_out);
        }
        at += stride;
        if (!moves->advance(owner, at)) {
            return false;
        }
        if (at < step) {
            SLC_ASSERT(replay->depth < replay->slots);
            replay->steps[replay->depth] = at;
            if (!moves->save(owner, replay->depth++)) {
                return false;
            }
        }
    }
    return true;
}
