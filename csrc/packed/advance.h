/* Moving a row down. */
#ifndef SLC_PACKED_ADVANCE_H
#define SLC_PACKED_ADVANCE_H

#include "window.h"

/* Takes a working row down to `index`, within its window. */
bool slc_advance(const slc_pass *pass, slc_row *row, int32_t index);

#endif
