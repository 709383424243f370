/* The row step on NEON, where targets.h says that it can be built. */
#ifndef SLC_ROWS_NEON_H
#define SLC_ROWS_NEON_H

#include "step.h"

slc_row_step slc_row_step_neon;

#endif
