/* Lets Python hear of a kernel call's progress, and cancel it, whether or not it holds the GIL. */
#ifndef GLUE_INTERRUPTS_H
#define GLUE_INTERRUPTS_H

#include <Python.h>
#include <stdbool.h>

#include "striclcs.h"

/* A call of at most this size takes milliseconds and kilobytes, so it needs no memory limit. */
#define QUICK_SYMBOLS 8192
/* A call of at most this size keeps the GIL: it ends before another thread could take it. */
#define INSTANT_SYMBOLS 1024

typedef struct {
    PyObject *progress;      /* borrowed; NULL if the call has no callback */
    PyThreadState *released; /* NULL if the call keeps the GIL */
} listener;

/* Makes the listener the call's progress callback, and releases the GIL unless the call is instant.
 * `size` is in symbols. The callback runs signal handlers, so Ctrl-C cancels even with no
 * `progress`. */
void start_listening(listener *heard, double size, striclcs_options *options);

/* Takes the GIL back, and returns whether the call succeeded. If it failed, either an exception is
 * set, or the Python code must repeat the call to raise one. */
bool stop_listening(listener *heard, striclcs_status status);

/* Sets max_memory to what Python's `default_limit` returns, unless the call has a limit or is too
 * small to need one. Returns false with an exception set if that function raises one. */
bool limit_memory(PyObject *default_limit, double size, striclcs_options *options);

#endif
