/* A cheap lower bound on l, from a narrow band. */
#ifndef SLC_PLAIN_ADAPTIVE_BAND_H
#define SLC_PLAIN_ADAPTIVE_BAND_H

#include "window.h"

bool slc_adaptive_estimate(const slc_pass *pass, int32_t *value);

#endif
