/* Picks a row step at run time. Nothing is cached, so there is no global state to race on. */
#ifndef SLC_ROWS_DISPATCH_H
#define SLC_ROWS_DISPATCH_H

#include "step.h"

/* Resolves STRICLCS_SIMD_AUTO. */
int32_t slc_choose_simd(int32_t requested);

/* NULL for what cannot run here. */
slc_row_step *slc_row_step_for(int32_t simd);

const char *slc_simd_name(int32_t simd);

#endif
