/* The binding's C as one translation unit, so that a short call is inlined across its files. Each
 * of these files also compiles by itself. */
#include <Python.h>

/* NOLINTBEGIN(bugprone-suspicious-include) */
#include "best_choices.c"
#include "columns.c"
#include "exports.c"
#include "interrupts.c"
#include "keywords.c"
#include "listings.c"
#include "numbering.c"
#include "quick.c"
#include "sequences.c"
/* NOLINTEND(bugprone-suspicious-include) */
