/* A cheap lower bound on l. */
#ifndef SLC_PACKED_BAND_H
#define SLC_PACKED_BAND_H

#include "window.h"

bool slc_band_estimate(const slc_pass *pass, int32_t *value);

#endif
