/* Picks a row step at run time. Nothing is cached, so there is no global state to race on. */
#ifndef SLC_ROWS_DISPATCH_H
#define SLC_ROWS_DISPATCH_H

#include "step.h"

/* Returns `requested`, unless it is STRICLCS_SIMD_AUTO. Then the environment's STRICLCS_SIMD
 * chooses, or else the widest step that can run. */
int32_t slc_choose_simd(int32_t requested);

/* Returns the row step for an instruction set, or NULL if that cannot run here. */
slc_row_step *slc_row_step_for(int32_t simd);

const char *slc_simd_name(int32_t simd);

#endif
