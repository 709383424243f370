/* The targets for a search whose cost grows with the symbols that its target lets it skip.
 *
 * They start just under the plain LCS length and double the skips each time, down to a safe one:
 * the cutoff, or the length of a known solution. So the failures cost less than the last attempt. */
#ifndef SLC_BASE_AIM_H
#define SLC_BASE_AIM_H

#include <stdint.h>

typedef struct {
    int32_t shorter; /* min(m, n) */
    int32_t safe;
    int32_t target;
} slc_aim;

/* A bold target must promise to halve the work. */
static inline void slc_allow_skips(slc_aim *aim, int32_t skips) {
    aim->target = aim->shorter - aim->safe <= 2 * skips ? aim->safe : aim->shorter - skips;
}

static inline slc_aim slc_first_aim(int32_t shorter, int32_t lcs, int32_t safe) {
    slc_aim aim = {shorter, safe, 0};
    slc_allow_skips(&aim, shorter - lcs + (shorter - lcs) / 8 + 1);
    return aim;
}

static inline void slc_aim_lower(slc_aim *aim) {
    slc_allow_skips(aim, 2 * (aim->shorter - aim->target));
}

#endif
