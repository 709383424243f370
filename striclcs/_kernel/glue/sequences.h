/* Turns Python's commonest sequences into the kernel's: all str, all bytes, or all lists and
 * tuples. Bytes and ASCII text are read in place. Other inputs are left to _base/symbols.py. */
#ifndef GLUE_SEQUENCES_H
#define GLUE_SEQUENCES_H

#include <Python.h>
#include <stdbool.h>

#include "striclcs.h"

#define STACK_SYMBOLS 2048

typedef enum { OTHER_KIND, TEXT_KIND, BYTES_KIND, ITEMS_KIND } sequence_kind;

typedef struct {
    uint32_t *on_stack; /* the caller's room for STACK_SYMBOLS converted symbols, or NULL */
    PyObject *owner;    /* a bytearray of the converted symbols if on_stack is too small, or NULL */
    size_t total;       /* the number of symbols in all the sequences */
    sequence_kind kind;
} reading;

/* Prepares read_objects and read_sequences, at import. */
void find_str_is_ascii(void);

/* Fills `sequences` from `count` objects of one kind. The last object is the pattern, which may be
 * of another kind if it is empty. Returns false, with no exception, if it cannot read them. The
 * caller sets state->on_stack first, and after success releases state->owner. */
bool read_objects(PyObject *const *objects, striclcs_sequence *sequences, size_t count,
                  reading *state);

/* Python's read_sequences((*texts, pattern)) returns None if read_objects cannot read the tuple.
 * Otherwise it returns a bytearray that holds the striclcs_sequence array, and the owner of the
 * converted symbols or None. The tuple and the owner must outlive any use of the array. */
PyObject *read_sequences(PyObject *self, PyObject *tuple);

#endif
