/* The C half of the binding. cffi compiles it after Python.h. */
#include "base/probe.h"

/* Up to this many symbols in all, a call takes milliseconds and kilobytes: it needs neither a
 * memory limit nor a way to be interrupted. */
#define QUICK_SYMBOLS 8192
/* Up to this many, it ends sooner than another thread could take the GIL. */
#define INSTANT_SYMBOLS 192

static void default_options(striclcs_options *options) {
    const striclcs_options defaults = STRICLCS_OPTIONS_INIT;
    *options = defaults;
}

/* False unless the object is a short bytes, or a short str of ASCII. */
static int read_short(PyObject *object, striclcs_sequence *sequence) {
    Py_ssize_t length = -1;
    Py_ssize_t bytes = -2;
    if (PyUnicode_CheckExact(object) && (length = PyUnicode_GetLength(object)) <= QUICK_SYMBOLS) {
        sequence->data = PyUnicode_AsUTF8AndSize(object, &bytes);
        if (!sequence->data) {
            PyErr_Clear(); /* a lone surrogate */
            return 0;
        }
    } else if (PyBytes_CheckExact(object)) {
        sequence->data = PyBytes_AsString(object);
        bytes = length = PyBytes_Size(object);
    }
    sequence->length = (size_t)length;
    sequence->width = 1;
    return bytes == length && length <= QUICK_SYMBOLS;
}

/* An unknown name gives a number that the kernel refuses. */
static size_t read_constraint(PyObject *name) {
    static const char *const names[] = {"str-ic", "seq-ic", "str-ec", "seq-ec"};
    size_t k = PyUnicode_CheckExact(name) ? 0 : STRICLCS_SEQ_EC + 1;
    while (k <= STRICLCS_SEQ_EC && PyUnicode_CompareWithASCIIString(name, names[k]) != 0) {
        k++;
    }
    return k;
}

/* quick_length(a, b, pattern, simd, constraint): the length, or None where the usual way must be
 * taken. On short inputs, cffi's conversions would cost more than the search. */
static PyObject *quick_length(PyObject *self, PyObject *const *arguments, Py_ssize_t count) {
    striclcs_sequence inputs[3];
    striclcs_options options = STRICLCS_OPTIONS_INIT;
    size_t symbols = 0;
    int32_t length;
    (void)self;
    for (int k = 0; k < 3; k++) {
        if (count != 5 || Py_TYPE(arguments[k]) != Py_TYPE(arguments[0]) ||
            !read_short(arguments[k], &inputs[k])) {
            Py_RETURN_NONE;
        }
        symbols += inputs[k].length;
    }
    options.simd = (int32_t)PyLong_AsLong(arguments[3]);
    options.constraint = read_constraint(arguments[4]);
    /* The related problems' time grows with the pattern's length too. */
    const size_t weight = options.constraint == STRICLCS_STR_IC ? 1 : 1 + inputs[2].length / 2;
    symbols *= weight;
    if (symbols > QUICK_SYMBOLS || options.simd <= 0) {
        return PyErr_Occurred() ? NULL : Py_NewRef(Py_None);
    }
    PyThreadState *released = symbols > INSTANT_SYMBOLS ? PyEval_SaveThread() : NULL;
    const striclcs_status status =
        striclcs_length(inputs, inputs + 1, inputs + 2, &options, &length);
    if (released) {
        PyEval_RestoreThread(released);
    }
    return status == STRICLCS_OK ? PyLong_FromLong(length) : Py_NewRef(Py_None);
}

/* cffi cannot declare a function on Python objects, so this appends one to the list at `address`.
 */
static void export_quick_length(uintptr_t address) {
    static PyMethodDef method = {"quick_length", (PyCFunction)(void (*)(void))quick_length,
                                 METH_FASTCALL, NULL};
    const PyGILState_STATE state = PyGILState_Ensure();
    PyObject *function = PyCFunction_New(&method, NULL);
    if (!function || PyList_Append((PyObject *)address, function) != 0) {
        PyErr_Clear(); /* the list stays empty, which its owner reports */
    }
    Py_XDECREF(function);
    PyGILState_Release(state);
}
