#include "sequences.h"

#include "numbering.h"

/* Inputs with more symbols than this in all are converted by _base/symbols.py, which may take less
 * memory, and whose time is then small beside the search's. */
#define MOST_CONVERTED_SYMBOLS (1 << 22)

/* The function behind str.isascii. The limited API's only other test would encode the string. */
static PyCFunction str_is_ascii;

static PyObject *ask_is_ascii(PyObject *text, PyObject *nothing) {
    (void)nothing;
    return PyObject_CallMethod(text, "isascii", NULL);
}

/* Calling str.isascii's C function directly is ten times as quick as calling the method. */
void find_str_is_ascii(void) {
    PyObject *text = PyUnicode_FromString("");
    PyObject *method = text ? PyObject_GetAttrString(text, "isascii") : NULL;
    const bool is_direct =
        method && PyCFunction_Check(method) && PyCFunction_GetFlags(method) == METH_NOARGS;
    str_is_ascii = is_direct ? PyCFunction_GetFunction(method) : ask_is_ascii;
    Py_XDECREF(method);
    Py_XDECREF(text);
    PyErr_Clear();
}

bool view_text(PyObject *text, striclcs_sequence *sequence) {
    PyObject *is_ascii = str_is_ascii(text, NULL);
    Py_ssize_t length = 0;
    sequence->data = NULL;
    sequence->width = 1;
    if (is_ascii == Py_True) {
        sequence->data = PyUnicode_AsUTF8AndSize(text, &length);
    } else {
        length = PyUnicode_GetLength(text);
    }
    Py_XDECREF(is_ascii);
    sequence->length = (size_t)length;
    return is_ascii != NULL;
}

void view_bytes(PyObject *bytes, striclcs_sequence *sequence) {
    sequence->data = PyBytes_AsString(bytes);
    sequence->length = (size_t)Py_SIZE(bytes);
    sequence->width = 1;
}

/* Sets the sequence's length, and its data if the object can be read in place. */
static inline sequence_kind measure_object(PyObject *object, striclcs_sequence *sequence) {
    if (PyUnicode_CheckExact(object)) {
        return view_text(object, sequence) ? TEXT_KIND : OTHER_KIND;
    }
    if (PyBytes_CheckExact(object)) {
        view_bytes(object, sequence);
        return BYTES_KIND;
    }
    sequence->data = NULL;
    sequence->width = 1;
#ifdef Py_GIL_DISABLED
    const bool has_items = PyTuple_CheckExact(object); /* another thread could change a list */
#else
    const bool has_items = PyTuple_CheckExact(object) || PyList_CheckExact(object);
#endif
    sequence->length = has_items ? (size_t)Py_SIZE(object) : 0;
    return has_items ? ITEMS_KIND : OTHER_KIND;
}

static bool widen_texts(PyObject *const *objects, const striclcs_sequence *sequences, size_t count,
                        uint32_t *symbols) {
    for (size_t k = 0; k < count; symbols += sequences[k++].length) {
        if (sequences[k].length > 0 &&
            !PyUnicode_AsUCS4(objects[k], symbols, (Py_ssize_t)sequences[k].length, 0)) {
            return false;
        }
    }
    return true;
}

static bool convert_objects(PyObject *const *objects, striclcs_sequence *sequences, size_t count,
                            reading *state) {
    uint32_t *symbols = state->on_stack;
    if (state->total > MOST_CONVERTED_SYMBOLS) {
        return false;
    }
    if (!symbols || state->total > STACK_SYMBOLS) {
        /* Making a bytearray cannot start the collector, whose finalizers could change a list. */
        state->owner = PyByteArray_FromStringAndSize(NULL, 4 * (Py_ssize_t)state->total + 4);
        symbols = state->owner ? (uint32_t *)(void *)PyByteArray_AsString(state->owner) : NULL;
    }
    int64_t alphabet = 1 << 21;
    if (!symbols ||
        (state->kind == TEXT_KIND
             ? !widen_texts(objects, sequences, count, symbols)
             : (alphabet = number_symbols(objects, sequences, count, state->total, symbols)) < 0)) {
        return false;
    }
    const size_t width = alphabet <= 256 ? 1 : 4;
    uint8_t *bytes = (uint8_t *)symbols;
    for (size_t k = 0; width == 1 && k < state->total; k++) {
        bytes[k] = (uint8_t)symbols[k];
    }
    for (size_t k = 0; k < count; bytes += width * sequences[k++].length) {
        sequences[k].data = bytes;
        sequences[k].width = width;
    }
    return true;
}

bool read_objects(PyObject *const *objects, striclcs_sequence *sequences, size_t count,
                  reading *state) {
    bool is_in_place = true;
    state->owner = NULL;
    state->total = 0;
    for (size_t k = 0; k < count; k++) {
        const sequence_kind kind = measure_object(objects[k], &sequences[k]);
        const bool is_free = k == count - 1 && sequences[k].length == 0;
        state->kind = k == 0 ? kind : state->kind;
        if (kind == OTHER_KIND || (kind != state->kind && !is_free) ||
            sequences[k].length > STRICLCS_MAX_LENGTH) {
            PyErr_Clear();
            return false;
        }
        is_in_place &= sequences[k].data || is_free;
        state->total += state->total < SIZE_MAX / 2 ? sequences[k].length : 0;
    }
    if (is_in_place || convert_objects(objects, sequences, count, state)) {
        return true;
    }
    Py_CLEAR(state->owner);
    PyErr_Clear();
    return false;
}

PyObject *read_sequences(PyObject *self, PyObject *tuple) {
    const Py_ssize_t count = PyTuple_Size(tuple);
    reading state = {NULL, NULL, 0, OTHER_KIND};
    (void)self;
    PyObject *array =
        count < 0
            ? NULL
            : PyByteArray_FromStringAndSize(NULL, count * (Py_ssize_t)sizeof(striclcs_sequence));
    if (!array) {
        return NULL;
    }
    PyObject **objects = PyMem_Malloc((size_t)count * sizeof(PyObject *));
    for (Py_ssize_t k = 0; objects && k < count; k++) {
        objects[k] = PyTuple_GetItem(tuple, k);
    }
    const bool is_read = objects && read_objects(objects, (void *)PyByteArray_AsString(array),
                                                 (size_t)count, &state);
    PyObject *both =
        is_read ? PyTuple_Pack(2, array, state.owner ? state.owner : Py_None) : Py_NewRef(Py_None);
    PyMem_Free(objects);
    Py_DECREF(array);
    Py_XDECREF(state.owner);
    return both;
}
