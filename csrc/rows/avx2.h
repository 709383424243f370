/* The row step on AVX2, where targets.h says that it can be built. */
#ifndef SLC_ROWS_AVX2_H
#define SLC_ROWS_AVX2_H

#include "step.h"

slc_row_step slc_row_step_avx2;

#endif
