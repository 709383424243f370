/* Reads a column of str, or one of bytes, an item at a time, so that an odd item costs only itself.
 * Bytes and ASCII text are read in place. Other text is copied, as bytes if its code points fit. */
#ifndef GLUE_COLUMNS_H
#define GLUE_COLUMNS_H

#include <Python.h>
#include <stdbool.h>

#include "striclcs.h"

/* Set the first two fields, and leave the rest zero. Release `kept` after the sequences' last use. */
typedef struct {
    bool is_text;
    /* A Python function that converts an item of another type. It returns the column's type, None for a missing value, or anything else if it cannot convert the item. */
    PyObject *resolve;
    PyObject *kept; /* a list of the copies and of what `resolve` returned, or NULL */
    char *room;     /* the unused end of the latest copies' buffer */
    size_t room_bytes;
    double symbols; /* in all the items so far */
} column_reader;

/* Both functions return false if an item cannot be read, with an exception set only if that is for
 * another reason than its type or length. */
bool read_column_item(column_reader *reader, PyObject *item, striclcs_sequence *sequence);
bool read_column_items(column_reader *reader, PyObject *tuple, striclcs_sequence *sequences);

/* Python's read_column(items, is_text, resolve) returns None if an item of the tuple cannot be read.
 * Otherwise it returns a bytearray that holds the striclcs_sequence array, and `kept` or None. The
 * tuple and `kept` must outlive any use of the array. */
PyObject *read_column(PyObject *self, PyObject *arguments);

#endif
