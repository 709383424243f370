/* Numbers the symbols of lists and tuples from 0, by hash and then equality, as a dict would. */
#ifndef GLUE_NUMBERING_H
#define GLUE_NUMBERING_H

#include <Python.h>

#include "striclcs.h"

/* Writes the numbers of the `total` symbols of `count` sequences end to end, and returns how many
 * symbols are distinct. Only built-in types whose comparison runs no Python code are taken, so that
 * no list can change meanwhile. Returns -1 for other symbols, which _base/symbols.py numbers. */
int64_t number_symbols(PyObject *const *objects, const striclcs_sequence *sequences, size_t count,
                       size_t total, uint32_t *numbers);

#endif
