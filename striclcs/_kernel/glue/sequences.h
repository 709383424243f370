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

/* Prepares the functions below, at import. */
void find_str_is_ascii(void);

/* Make the sequence a view of a str or of bytes. A str that is not ASCII gets only its length, and
 * NULL for its data. view_text returns false with an exception set if it fails. */
bool view_text(PyObject *text, striclcs_sequence *sequence);
void view_bytes(PyObject *bytes, striclcs_sequence *sequence);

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
