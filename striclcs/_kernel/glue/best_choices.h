/* `extract` with its default options, on str or on bytes. With few choices, the Python code would otherwise take ten times as long as the search. */
#ifndef GLUE_BEST_CHOICES_H
#define GLUE_BEST_CHOICES_H

#include <Python.h>

/* Python's best_choices(query, choices, pattern, limit, score_cutoff, simd, resolve, default_limit)
 * returns (choice, ratio, index) for the best choices that have a solution. `resolve` is a
 * column_reader's. It returns None unless the arguments are plainly valid and the kernel answers:
 * _api/extract.py then accepts the call or names its fault. */
PyObject *best_choices(PyObject *self, PyObject *const *arguments, Py_ssize_t count);

#endif
