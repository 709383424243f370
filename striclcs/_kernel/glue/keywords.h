/* Reads the arguments of `length` and `solve` into the kernel's options. */
#ifndef GLUE_KEYWORDS_H
#define GLUE_KEYWORDS_H

#include <Python.h>
#include <stdbool.h>

#include "striclcs.h"

/* A request borrows its objects from the call's arguments. */
typedef struct {
    PyObject *objects[3]; /* a, b and the pattern */
    PyObject *progress;   /* NULL if the call has no callback */
    striclcs_options options;
} request;

/* Prepares read_request, at import. The two tuples of names come from _base/limits.py, and must
 * never be freed. Returns false with an exception set if memory runs out. */
bool configure_keywords(PyObject *constraints, PyObject *algorithms);

/* Returns the value if it is an int in [0, most], and otherwise -1. */
long long small_integer(PyObject *value, long long most);

/* Reads the arguments of a METH_FASTCALL function. Returns false, with no exception, unless all are
 * plainly valid: the Python of _problem/ then accepts the call or names its fault. */
bool read_request(PyObject *const *arguments, Py_ssize_t count, PyObject *names, request *call);

#endif
