/* The profile filter, after Ukkonen's q-gram distance (1992). Each gram of a text, which is a run
 * of q symbols, flips one bit of its profile. One indel takes away at most q grams and makes at most
 * q - 1, or the reverse. Two profiles therefore differ in at most 2 q - 1 bits for each indel. */
#ifndef SLC_FILTERS_PROFILE_H
#define SLC_FILTERS_PROFILE_H

#include "../base/text.h"

#define SLC_PROFILE_WORDS 16

typedef struct {
    uint64_t words[SLC_PROFILE_WORDS];
} slc_profile;

/* Returns a new array of the texts' profiles. `gram` is q, from 1 to 8. */
slc_profile *slc_profiles_new(slc_context *context, int32_t gram, const slc_text *texts,
                              int32_t count);

/* Returns the bits k of `wanted` for which others[k] allows a distance of at most `distance`. */
uint64_t slc_near_profiles(const slc_context *context, int32_t gram, const slc_profile *profile,
                           const slc_profile *others, uint64_t wanted, int32_t distance);

#endif
