#include "columns.h"

#include "sequences.h"

/* Copies share buffers of at least this size, so that most need no allocation of their own. */
#define BUFFER_BYTES 16384

/* Takes over the reference to `object`, which is NULL after a failure. */
static bool keep_object(column_reader *reader, PyObject *object) {
    reader->kept = reader->kept || !object ? reader->kept : PyList_New(0);
    const bool is_kept = object && reader->kept && PyList_Append(reader->kept, object) == 0;
    Py_XDECREF(object);
    return is_kept;
}

static bool copy_text(column_reader *reader, PyObject *text, striclcs_sequence *sequence) {
    const size_t length = sequence->length;
    if (reader->room_bytes < 4 * length) {
        const size_t bytes = 4 * length < BUFFER_BYTES ? BUFFER_BYTES : 4 * length;
        PyObject *buffer = PyByteArray_FromStringAndSize(NULL, (Py_ssize_t)bytes);
        if (!keep_object(reader, buffer)) {
            return false;
        }
        reader->room = PyByteArray_AsString(buffer);
        reader->room_bytes = bytes;
    }
    uint32_t *symbols = (uint32_t *)(void *)reader->room;
    uint32_t all_bits = 0;
    if (!PyUnicode_AsUCS4(text, symbols, (Py_ssize_t)length, 0)) {
        return false;
    }
    for (size_t k = 0; k < length; k++) {
        all_bits |= symbols[k];
    }
    sequence->data = symbols;
    sequence->width = all_bits < 256 ? 1 : 4;
    for (size_t k = 0; all_bits < 256 && k < length; k++) {
        ((uint8_t *)symbols)[k] = (uint8_t)symbols[k];
    }
    const size_t used = (sequence->width * length + 3) / 4 * 4;
    reader->room += used;
    reader->room_bytes -= used;
    return true;
}

static inline bool is_of_column(const column_reader *reader, PyObject *item) {
    return reader->is_text ? PyUnicode_CheckExact(item) || PyUnicode_Check(item)
                           : PyBytes_Check(item);
}

bool read_column_item(column_reader *reader, PyObject *item, striclcs_sequence *sequence) {
    static const striclcs_sequence missing = {NULL, 0, STRICLCS_MISSING};
    if (!is_of_column(reader, item)) {
        if (item != Py_None) {
            item = PyObject_CallFunctionObjArgs(reader->resolve, item, NULL);
            if (!keep_object(reader, item)) {
                return false;
            }
        }
        if (!is_of_column(reader, item)) {
            *sequence = missing;
            return item == Py_None;
        }
    }
    if (!reader->is_text) {
        view_bytes(item, sequence);
    } else if (!view_text(item, sequence)) {
        return false;
    }
    reader->symbols += (double)sequence->length;
    return sequence->length <= STRICLCS_MAX_LENGTH &&
           (sequence->data || copy_text(reader, item, sequence));
}

bool read_column_items(column_reader *reader, PyObject *tuple, striclcs_sequence *sequences) {
    const Py_ssize_t count = Py_SIZE(tuple);
    for (Py_ssize_t k = 0; k < count; k++) {
        if (!read_column_item(reader, PyTuple_GetItem(tuple, k), &sequences[k])) {
            return false;
        }
    }
    return true;
}

PyObject *read_column(PyObject *self, PyObject *arguments) {
    column_reader reader = {0};
    PyObject *tuple;
    int is_text;
    (void)self;
    if (!PyArg_ParseTuple(arguments, "O!pO", &PyTuple_Type, &tuple, &is_text, &reader.resolve)) {
        return NULL;
    }
    reader.is_text = is_text;
    PyObject *array =
        PyByteArray_FromStringAndSize(NULL, Py_SIZE(tuple) * (Py_ssize_t)sizeof(striclcs_sequence));
    PyObject *both = NULL;
    if (array && read_column_items(&reader, tuple, (void *)PyByteArray_AsString(array))) {
        both = PyTuple_Pack(2, array, reader.kept ? reader.kept : Py_None);
    } else if (!PyErr_Occurred()) {
        both = Py_NewRef(Py_None);
    }
    Py_XDECREF(array);
    Py_XDECREF(reader.kept);
    return both;
}
