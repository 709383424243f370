#include "best_choices.h"

#include <string.h>

#include "columns.h"
#include "interrupts.h"
#include "keywords.h"

enum { QUERY, CHOICES, PATTERN, LIMIT, CUTOFF, SIMD, RESOLVE, DEFAULT_LIMIT, ARGUMENTS };

/* The kernel is asked for a ratio this much below the cutoff, for the reason that
 * _api/ratios.py gives. */
#define ROUNDING 1e-15

typedef struct {
    striclcs_neighbor *items; /* with room for the limit */
    size_t count;
} best_list;

static int copy_neighbors(void *state, const striclcs_neighbor *neighbors, size_t count) {
    best_list *best = state;
    memcpy(best->items, neighbors, count * sizeof *neighbors);
    best->count = count;
    return 0;
}

/* Lists the neighbors that pass the cutoff, by the rule of `reaches` in _api/ratios.py. */
static PyObject *list_choices(PyObject *choices, const best_list *best, double cutoff) {
    PyObject *list = PyList_New(0);
    for (const striclcs_neighbor *one = best->items; list && one < best->items + best->count;
         one++) {
        const double total =
            one->length + one->distance > 0 ? 2.0 * one->length + one->distance : 1;
        const double share = one->distance / total;
        const double ratio = 1 - share;
        if (ratio < cutoff && 2.0 * one->length / total < cutoff) {
            continue;
        }
        PyObject *score = PyFloat_FromDouble(ratio);
        PyObject *index = score ? PyLong_FromLong(one->choice) : NULL;
        PyObject *row =
            index ? PyTuple_Pack(3, PyTuple_GetItem(choices, one->choice), score, index) : NULL;
        if (!row || PyList_Append(list, row) != 0) {
            Py_CLEAR(list);
        }
        Py_XDECREF(score);
        Py_XDECREF(index);
        Py_XDECREF(row);
    }
    return list;
}

/* Returns a negative number unless the value is None or a plain number from 0 to 1. */
static double cutoff_in(PyObject *value) {
    const double cutoff = value == Py_None            ? 0
                          : PyFloat_CheckExact(value) ? PyFloat_AsDouble(value)
                                                      : (double)small_integer(value, 1);
    return cutoff <= 1 ? cutoff : -1;
}

/* `sequences` has room for the choices, and `best` for the limit. Returns NULL, perhaps with no
 * exception, if there is no answer. */
static PyObject *search_choices(PyObject *const *arguments, PyObject *tuple, size_t limit,
                                striclcs_sequence *sequences, best_list *best) {
    const double cutoff = cutoff_in(arguments[CUTOFF]);
    const striclcs_selection selection = {cutoff > ROUNDING ? cutoff - ROUNDING : 0,
                                          STRICLCS_NO_LIMIT, limit};
    column_reader reader = {.is_text = PyUnicode_Check(arguments[QUERY]),
                            .resolve = arguments[RESOLVE]};
    striclcs_options options = STRICLCS_OPTIONS_INIT;
    striclcs_choices choices = {sequences, (size_t)Py_SIZE(tuple), {NULL, 0, 1}, NULL, 0};
    striclcs_sequence query;
    PyObject *pattern = arguments[PATTERN];
    PyObject *list = NULL;
    options.simd = (int32_t)small_integer(arguments[SIMD], INT32_MAX);
    if (cutoff >= 0 && options.simd > 0 && read_column_item(&reader, arguments[QUERY], &query) &&
        ((PyUnicode_CheckExact(pattern) && PyUnicode_GetLength(pattern) == 0) ||
         (Py_TYPE(pattern) == Py_TYPE(arguments[QUERY]) &&
          read_column_item(&reader, pattern, &choices.pattern))) &&
        read_column_items(&reader, tuple, sequences) &&
        limit_memory(arguments[DEFAULT_LIMIT], reader.symbols, &options)) {
        listener heard = {NULL, NULL};
        start_listening(&heard, reader.symbols, &options);
        if (stop_listening(&heard, striclcs_neighbors(&query, &choices, &selection, &options,
                                                      copy_neighbors, best))) {
            list = list_choices(tuple, best, cutoff);
        }
    }
    Py_XDECREF(reader.kept);
    return list;
}

PyObject *best_choices(PyObject *self, PyObject *const *arguments, Py_ssize_t count) {
    (void)self;
    if (count != ARGUMENTS ||
        !(PyUnicode_Check(arguments[QUERY]) || PyBytes_Check(arguments[QUERY])) ||
        !(PyList_CheckExact(arguments[CHOICES]) || PyTuple_CheckExact(arguments[CHOICES]))) {
        return Py_NewRef(Py_None);
    }
    const long long asked = arguments[LIMIT] == Py_None
                                ? PY_SSIZE_T_MAX
                                : small_integer(arguments[LIMIT], PY_SSIZE_T_MAX);
    /* The tuple keeps the choices alive, whatever another thread or `resolve` does to a list. */
    PyObject *tuple = asked >= 0 ? PySequence_Tuple(arguments[CHOICES]) : NULL;
    const size_t size = tuple ? (size_t)Py_SIZE(tuple) : 0;
    const size_t limit = (size_t)asked < size ? (size_t)asked : size;
    striclcs_sequence *sequences =
        tuple ? PyMem_Malloc(size * sizeof *sequences + limit * sizeof(striclcs_neighbor)) : NULL;
    PyObject *list = NULL;
    if (sequences) {
        best_list best = {(striclcs_neighbor *)(void *)(sequences + size), 0};
        list = search_choices(arguments, tuple, limit, sequences, &best);
    }
    PyMem_Free(sequences);
    Py_XDECREF(tuple);
    return list || PyErr_Occurred() ? list : Py_NewRef(Py_None);
}
