/* The C half of the binding. cffi compiles it after Python.h. */
#include "base/probe.h"

#include "_quick.h"

static void default_options(striclcs_options *options) {
    const striclcs_options defaults = STRICLCS_OPTIONS_INIT;
    *options = defaults;
}

/* cffi cannot declare functions on Python objects, so this appends them to the list at
 * `address`. */
static void export_functions(uintptr_t address) {
    static PyMethodDef methods[] = {{"configure", configure_quick_calls, METH_VARARGS, NULL},
                                    {"read_sequences", read_many_sequences, METH_O, NULL}};
    const PyGILState_STATE state = PyGILState_Ensure();
    find_str_is_ascii();
    for (size_t k = 0; k < sizeof methods / sizeof *methods; k++) {
        PyObject *function = PyCFunction_New(&methods[k], NULL);
        if (!function || PyList_Append((PyObject *)address, function) != 0) {
            PyErr_Clear(); /* the list stays short, which its owner reports */
        }
        Py_XDECREF(function);
    }
    PyGILState_Release(state);
}
