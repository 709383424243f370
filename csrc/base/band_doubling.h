/* Band doubling (Ukkonen, 1985) chooses the targets for a search whose band widens as its target
 * falls.
 *
 * The targets start near an upper bound, and fall ever faster to a safe target: the cutoff, or the
 * length of a known solution. So the passes that fail cost less than the last one. */
#ifndef SLC_BASE_BAND_DOUBLING_H
#define SLC_BASE_BAND_DOUBLING_H

#include "bits.h"
#include "tuning.h"

typedef struct {
    int32_t most;       /* the target that allows no indel */
    int64_t indels;     /* the indels that the next target allows */
    int32_t growth;     /* the factor by which `indels` grows from one target to the next */
    int32_t least_gain; /* a target's band must be this many times narrower than the safe one's */
} slc_band_doubling;

/* Returns the targets for a constraint that is likely to cost few of the plain LCS's matches. */
static inline slc_band_doubling slc_doubling_below(int32_t shorter, int32_t lcs) {
    const int32_t indels = shorter - lcs;
    const slc_band_doubling band = {shorter, indels + indels / SLC_FIRST_BAND_SHARE + 1,
                                    SLC_BAND_GROWTH, SLC_LEAST_BAND_GAIN};
    return band;
}

/* Returns the next target, which is never below `safe`. The caller may raise `safe` between
 * calls. */
static inline int32_t slc_next_target(slc_band_doubling *band, int32_t safe) {
    const int64_t indels = band->indels;
    if (band->most - safe <= band->least_gain * indels) {
        return safe;
    }
    band->indels = band->growth * (indels + 1) - 1;
    return band->most - (int32_t)indels;
}

#endif
