/* The binding's C as one translation unit, so that a short call is inlined across its files. Each
 * of these files also compiles by itself. */
#include <Python.h>

/* NOLINTBEGIN(bugprone-suspicious-include) */
#include "exports.c"
#include "keywords.c"
#include "listings.c"
#include "numbering.c"
#include "pairs.c"
#include "quick.c"
#include "sequences.c"
/* NOLINTEND(bugprone-suspicious-include) */
