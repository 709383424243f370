/* What cffi cannot declare: a struct's initialiser, and functions on Python objects. */
#ifndef GLUE_EXPORTS_H
#define GLUE_EXPORTS_H

#include "striclcs.h"

void default_options(striclcs_options *options);

/* Appends claim_process, configure_quick_calls, read_sequences, read_column and best_choices to a Python list, as built-in functions. The list stays short if memory runs out. The caller must not hold the GIL. */
void export_functions(void *list);

#endif
