/* The row step on AVX-512, where targets.h says that it can be built. */
#ifndef SLC_ROWS_AVX512_H
#define SLC_ROWS_AVX512_H

#include "step.h"

slc_row_step slc_row_step_avx512;

#endif
