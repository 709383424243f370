/* The row step in plain C. */
#ifndef SLC_ROWS_PORTABLE_H
#define SLC_ROWS_PORTABLE_H

#include "step.h"

slc_row_step slc_row_step_portable;

#endif
