#include "profile.h"

#include "../base/bits.h"
#include "../base/memory.h"
#include "../base/progress.h"
#include "../base/targets.h"

#define PROFILE_BITS (SLC_PROFILE_WORDS * SLC_WORD_BITS)
#define HASH_SHIFT 54 /* leaves a number below PROFILE_BITS */

/* `window` holds the low bytes of the latest symbols, with the last one highest. The first grams
 * reach back before the text, where they read zeros, as if every text began with q - 1 of those. */
static void flip_grams(slc_text text, int32_t gram, slc_profile *profile) {
    const uint64_t in_gram = ~slc_low_bits(SLC_WORD_BITS - 8 * gram);
    uint64_t window = 0;
    for (int32_t k = 0; k < text.length; k++) {
        window = window >> 8 | (uint64_t)slc_symbol(&text, k) << 56;
        const uint64_t bytes = window & in_gram;
        const uint64_t bit = (bytes ^ bytes >> 29) * 0x9E3779B97F4A7C15U >> HASH_SHIFT;
        profile->words[bit / SLC_WORD_BITS] ^= (uint64_t)1 << bit % SLC_WORD_BITS;
    }
}

slc_profile *slc_profiles_new(slc_context *context, int32_t gram, const slc_text *texts,
                              int32_t count) {
    slc_profile *profiles = slc_allocate_zeroed(context, (uint64_t)count, sizeof *profiles);
    for (int32_t k = 0; profiles && k < count; k++) {
        flip_grams(texts[k], gram, &profiles[k]);
        if (!slc_spend(context, 2 * (uint64_t)texts[k].length)) {
            return NULL;
        }
    }
    return profiles;
}

static inline uint64_t compare_profiles(const slc_profile *profile, const slc_profile *others,
                                        uint64_t wanted, int32_t most_bits) {
    uint64_t near = 0;
    for (; wanted != 0; wanted &= wanted - 1) {
        const int32_t k = slc_lowest_bit(wanted);
        int32_t bits = 0;
        for (int w = 0; w < SLC_PROFILE_WORDS; w++) {
            bits += slc_popcount(profile->words[w] ^ others[k].words[w]);
        }
        near |= (uint64_t)(bits <= most_bits) << k;
    }
    return near;
}

SLC_FOR_AVX2 static uint64_t compare_profiles_avx2(const slc_profile *profile,
                                                   const slc_profile *others, uint64_t wanted,
                                                   int32_t most_bits) {
    return compare_profiles(profile, others, wanted, most_bits);
}

uint64_t slc_near_profiles(const slc_context *context, int32_t gram, const slc_profile *profile,
                           const slc_profile *others, uint64_t wanted, int32_t distance) {
    const int64_t most_bits = (int64_t)(2 * gram - 1) * distance;
    /* Even the profiles of unrelated texts agree in half their bits. */
    if (most_bits >= PROFILE_BITS / 2) {
        return wanted;
    }
    return (slc_has_avx2(context) ? compare_profiles_avx2
                                  : compare_profiles)(profile, others, wanted, (int32_t)most_bits);
}
