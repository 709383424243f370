/* `length` and `solve` as built-in functions: on short inputs, a Python frame and cffi's
 * conversions would cost more than the search. The built-ins only convert arguments and results.
 * A call that they cannot convert, or that the kernel refuses, goes to the Python function of the
 * same name in _api/pair.py, which defines the behaviour. */
#ifndef GLUE_QUICK_H
#define GLUE_QUICK_H

#include <Python.h>

/* Returns the built-in `length` and `solve`; _api/quick.py calls this once, at import. The
 * arguments are the name of the built-ins' module, the Python `length` and `solve`, the globals of
 * _kernel, default_limit, array("i", [0]), the function that builds a Result, the names of the
 * constraints and of the algorithms, and the two docstrings. */
PyObject *configure_quick_calls(PyObject *self, PyObject *arguments);

#endif
