#include <Python.h>
#include <stdbool.h>

#include "best_choices.h"
#include "columns.h"
#include "exports.h"
#include "quick.h"
#include "sequences.h"

void default_options(striclcs_options *options) {
    const striclcs_options defaults = STRICLCS_OPTIONS_INIT;
    *options = defaults;
}

/* Raises ImportError unless this is the main interpreter's first import of the binding. The static
 * variables of this folder and cffi's progress callback exist once in a process, so a second import
 * would take them from the first. cffi can also lose a subinterpreter's callbacks. */
static PyObject *claim_process(PyObject *self, PyObject *nothing) {
    static bool is_claimed;
    (void)self;
    (void)nothing;
    if (PyInterpreterState_GetID(PyInterpreterState_Get()) != 0) {
        return PyErr_Format(PyExc_ImportError,
                            "striclcs cannot run in a subinterpreter. Use it in the main "
                            "interpreter, whose threads can call it at once, or in a new process.");
    }
    if (is_claimed) {
        return PyErr_Format(PyExc_ImportError,
                            "striclcs cannot be loaded twice in one process. Leave its modules in "
                            "sys.modules, or start a new process.");
    }
    is_claimed = true;
    find_str_is_ascii();
    return Py_NewRef(Py_None);
}

void export_functions(void *list) {
    static PyMethodDef methods[] = {
        {"claim_process", claim_process, METH_NOARGS, NULL},
        {"configure_quick_calls", configure_quick_calls, METH_VARARGS, NULL},
        {"read_sequences", read_sequences, METH_O, NULL},
        {"read_column", read_column, METH_VARARGS, NULL},
        {"best_choices", (PyCFunction)(void (*)(void))best_choices, METH_FASTCALL, NULL}};
    const PyGILState_STATE state = PyGILState_Ensure();
    for (size_t k = 0; k < sizeof methods / sizeof *methods; k++) {
        PyObject *function = PyCFunction_New(&methods[k], NULL);
        if (!function || PyList_Append(list, function) != 0) {
            PyErr_Clear();
        }
        Py_XDECREF(function);
    }
    PyGILState_Release(state);
}
