#include "draft.h"

#include <string.h>

#include "../base/bits.h"
#include "../base/memory.h"

#define FIRST_DRAFT_STATES 8

static int32_t *bucket_for(const slc_draft *draft, uint32_t hash) {
    return &draft->states[(uint64_t)hash * (uint64_t)draft->capacity >> 32].bucket;
}

static void link_state(const slc_draft *draft, int32_t state) {
    int32_t *bucket = bucket_for(draft, draft->states[state].hash);
    draft->states[state].next = *bucket;
    *bucket = state;
}

static bool make_room_for_state(slc_draft *draft) {
    slc_context *context = draft->context;
    const int32_t most = slc_min(draft->most, SLC_MOST_MOVES / draft->classes);
    if (draft->count >= most) {
        return slc_fail(context, STRICLCS_TOO_MANY_STATES);
    }
    draft->capacity = slc_min(most, slc_max(FIRST_DRAFT_STATES, 2 * draft->capacity));
    draft->states =
        slc_enlarge(context, draft->states, draft->count, draft->capacity, sizeof *draft->states);
    if (!draft->states) {
        return false;
    }
    for (int32_t k = 0; k < draft->capacity; k++) {
        draft->states[k].bucket = -1;
    }
    for (int32_t k = 0; k < draft->count; k++) {
        link_state(draft, k);
    }
    draft->moves = slc_enlarge(context, draft->moves, draft->count, draft->capacity,
                               (size_t)draft->classes * sizeof *draft->moves);
    return draft->moves != NULL;
}

int32_t slc_state_for(slc_draft *draft, const int32_t *key, int32_t length) {
    const size_t bytes = (size_t)length * sizeof *key;
    uint32_t hash = 0;
    for (int32_t k = 0; k < length; k++) {
        hash = ((hash ^ hash >> 15) + (uint32_t)key[k]) * 0x9E3779B1U;
    }
    for (int32_t state = draft->count ? *bucket_for(draft, hash) : -1; state >= 0;
         state = draft->states[state].next) {
        if (draft->states[state].hash == hash && draft->states[state].length == length &&
            memcmp(slc_key_of(draft, state), key, bytes) == 0) {
            return state;
        }
    }
    if (draft->count == draft->capacity && !make_room_for_state(draft)) {
        return -1;
    }
    if (!draft->words || draft->used + length > draft->room) {
        draft->room = 2 * (draft->used + length);
        draft->words =
            slc_enlarge(draft->context, draft->words, draft->used, draft->room, sizeof *key);
        if (!draft->words) {
            return -1;
        }
    }
    slc_draft_state *fresh = &draft->states[draft->count];
    fresh->first = draft->used;
    fresh->length = length;
    fresh->hash = hash;
    memcpy(draft->words + draft->used, key, bytes);
    draft->used += length;
    link_state(draft, draft->count);
    return draft->count++;
}

void slc_draft_free(slc_draft *draft) {
    slc_free(draft->context, draft->states);
    slc_free(draft->context, draft->moves);
    slc_free(draft->context, draft->words);
}
