#include "quick.h"

#include <string.h>

#include "interrupts.h"
#include "keywords.h"
#include "listings.h"
#include "sequences.h"

/* configure_quick_calls sets these once, at import. */
static struct {
    PyObject *length, *solve; /* the Python functions that the built-ins fall back on */
    PyObject *settings;       /* the globals of _kernel, whose "simd" is read at each call */
    PyObject *simd_key, *buffer_info_key;
    PyObject *default_limit;
    PyObject *one_position; /* array("i", [0]) */
    PyObject *build_result;
    PyObject *algorithm_names;
} python;

typedef struct {
    request asked;
    striclcs_sequence sequences[3];
    reading read;
    listener heard;
} quick_call;

/* Returns the call's size in symbols, weighted by its work. The paper's algorithms fill quadratic
 * tables, and under a constraint other than STR-IC the time also grows with the pattern. */
static inline double size_of_call(const quick_call *call) {
    const double symbols = (double)call->read.total;
    if (call->asked.options.algorithm > STRICLCS_PACKED) {
        return symbols * symbols / 64;
    }
    const size_t weight = 1 + call->sequences[2].length / 2;
    return call->asked.options.constraint == STRICLCS_STR_IC ? symbols : symbols * (double)weight;
}

/* Converts the arguments. Returns false if Python must take the call, or with an exception set.
 * After success the caller releases call->read.owner. */
static inline bool open_call(PyObject *const *arguments, Py_ssize_t count, PyObject *names,
                             quick_call *call, striclcs_stats *stats) {
    striclcs_options *options = &call->asked.options;
    PyObject *simd = PyDict_GetItemWithError(python.settings, python.simd_key);
    if (!simd || !read_request(arguments, count, names, &call->asked) ||
        (options->simd = (int32_t)PyLong_AsLong(simd)) <= 0 ||
        !read_objects(call->asked.objects, call->sequences, 3, &call->read)) {
        return false;
    }
    options->stats = options->max_memory != STRICLCS_NO_LIMIT ? stats : NULL;
    call->heard.progress = call->asked.progress;
    if (!limit_memory(python.default_limit, size_of_call(call), options)) {
        Py_XDECREF(call->read.owner);
        return false;
    }
    return true;
}

static inline void release_gil(quick_call *call) {
    start_listening(&call->heard, size_of_call(call), &call->asked.options);
}

/* Passes a built-in's arguments on to `function`, unless an exception is already set. */
static PyObject *call_python(PyObject *function, PyObject *const *arguments, Py_ssize_t count,
                             PyObject *names) {
    PyObject *positional = PyErr_Occurred() ? NULL : PyTuple_New(count);
    PyObject *named = positional ? PyDict_New() : NULL;
    bool is_packed = named != NULL;
    for (Py_ssize_t k = 0; is_packed && k < count + (names ? Py_SIZE(names) : 0); k++) {
        is_packed = (k < count ? PyTuple_SetItem(positional, k, Py_NewRef(arguments[k]))
                               : PyDict_SetItem(named, PyTuple_GetItem(names, k - count),
                                                arguments[k])) == 0;
    }
    PyObject *returned = is_packed ? PyObject_Call(function, positional, named) : NULL;
    Py_XDECREF(positional);
    Py_XDECREF(named);
    return returned;
}

static PyObject *quick_length(PyObject *self, PyObject *const *arguments, Py_ssize_t count,
                              PyObject *names) {
    uint32_t on_stack[STACK_SYMBOLS];
    striclcs_stats stats;
    quick_call call;
    (void)self;
    call.read.on_stack = on_stack;
    if (open_call(arguments, count, names, &call, &stats)) {
        const striclcs_sequence *inputs = call.sequences;
        int32_t length;
        release_gil(&call);
        const bool is_answered =
            stop_listening(&call.heard, striclcs_length(inputs, inputs + 1, inputs + 2,
                                                        &call.asked.options, &length));
        Py_XDECREF(call.read.owner);
        if (is_answered) {
            return PyLong_FromLong(length);
        }
    }
    return call_python(python.length, arguments, count, names);
}

/* Returns a new array("i") of `room` items, and sets *positions to their address. No other code has
 * the array yet, so nothing can resize it and move them. */
static PyObject *new_positions(Py_ssize_t room, int32_t **positions) {
    PyObject *array = PySequence_Repeat(python.one_position, room);
    PyObject *place =
        array ? PyObject_CallMethodObjArgs(array, python.buffer_info_key, NULL) : NULL;
    if (!place) {
        Py_XDECREF(array);
        return NULL;
    }
    *positions = PyLong_AsVoidPtr(PyTuple_GetItem(place, 0));
    Py_DECREF(place);
    return array;
}

/* Returns the matched symbols of a str or of bytes. Returns None for a list or a tuple, whose
 * matched symbols the Python code picks out. */
static PyObject *take_symbols(const quick_call *call, const int32_t *positions, Py_ssize_t length) {
    const striclcs_sequence a = call->sequences[0];
    if (call->read.kind == ITEMS_KIND) {
        return Py_NewRef(Py_None);
    }
    PyObject *bytes = PyBytes_FromStringAndSize(NULL, length * (Py_ssize_t)a.width);
    char *out = bytes ? PyBytes_AsString(bytes) : NULL;
    if (out && a.width == 1) {
        take_bytes(a.data, positions, (size_t)length, out);
    }
    for (Py_ssize_t k = 0; out && a.width == 4 && k < length; k++) {
        memcpy(out + 4 * k, (const uint32_t *)a.data + positions[k], 4);
    }
    if (!bytes || call->read.kind == BYTES_KIND) {
        return bytes;
    }
    int order = PY_LITTLE_ENDIAN ? -1 : 1;
    PyObject *text = a.width == 1 ? PyUnicode_DecodeASCII(out, length, NULL)
                                  : PyUnicode_DecodeUTF32(out, 4 * length, "surrogatepass", &order);
    Py_DECREF(bytes);
    return text;
}

/* Returns a Result, None if there is no solution, or NULL if the call failed. The caller releases
 * the two arrays of positions in every case. */
static PyObject *solve_call(quick_call *call, striclcs_stats *stats, PyObject **arrays) {
    const striclcs_sequence *inputs = call->sequences;
    const Py_ssize_t m = (Py_ssize_t)inputs[0].length;
    const Py_ssize_t n = (Py_ssize_t)inputs[1].length;
    const char *route;
    int32_t *positions[2];
    striclcs_match match;
    if (!(arrays[0] = new_positions(m < n ? m : n, &positions[0])) ||
        !(arrays[1] = new_positions(m < n ? m : n, &positions[1]))) {
        return NULL;
    }
    call->asked.options.stats = stats;
    call->asked.options.route = &route;
    release_gil(call);
    if (!stop_listening(&call->heard,
                        striclcs_solve(inputs, inputs + 1, inputs + 2, &call->asked.options, &match,
                                       positions[0], positions[1]))) {
        return NULL;
    }
    if (match.length < 0) {
        return Py_NewRef(Py_None);
    }
    PyObject *symbols = take_symbols(call, positions[0], match.length);
    if (!symbols) {
        return NULL;
    }
    /* The format N would leak `symbols` if Python ran out of memory for the arguments. */
    PyObject *result = PyObject_CallFunction(
        python.build_result, "OOiOOi(ii)(ii)(nn)(OKKKKs)", call->asked.objects[0], symbols,
        match.length, arrays[0], arrays[1], match.pattern_start, match.a_interval.begin,
        match.a_interval.end, match.b_interval.begin, match.b_interval.end, m, n,
        PyTuple_GetItem(python.algorithm_names, stats->algorithm),
        (unsigned long long)stats->peak_bytes, (unsigned long long)stats->cells_stored,
        (unsigned long long)stats->cells_read, (unsigned long long)stats->candidates_scored, route);
    Py_DECREF(symbols);
    return result;
}

static PyObject *quick_solve(PyObject *self, PyObject *const *arguments, Py_ssize_t count,
                             PyObject *names) {
    uint32_t on_stack[STACK_SYMBOLS];
    striclcs_stats stats;
    quick_call call;
    PyObject *result = NULL;
    (void)self;
    call.read.on_stack = on_stack;
    if (open_call(arguments, count, names, &call, &stats)) {
        PyObject *arrays[2] = {NULL, NULL};
        result = solve_call(&call, &stats, arrays);
        Py_XDECREF(arrays[0]);
        Py_XDECREF(arrays[1]);
        Py_XDECREF(call.read.owner);
    }
    return result ? result : call_python(python.solve, arguments, count, names);
}

PyObject *configure_quick_calls(PyObject *self, PyObject *arguments) {
    static PyMethodDef methods[2] = {
        {"length", (PyCFunction)(void (*)(void))quick_length, METH_FASTCALL | METH_KEYWORDS, NULL},
        {"solve", (PyCFunction)(void (*)(void))quick_solve, METH_FASTCALL | METH_KEYWORDS, NULL}};
    PyObject *module;
    PyObject *constraints;
    (void)self;
    if (!PyArg_ParseTuple(arguments, "UOOO!OOOO!O!ss", &module, &python.length, &python.solve,
                          &PyDict_Type, &python.settings, &python.default_limit,
                          &python.one_position, &python.build_result, &PyTuple_Type, &constraints,
                          &PyTuple_Type, &python.algorithm_names, &methods[0].ml_doc,
                          &methods[1].ml_doc)) {
        return NULL;
    }
    Py_INCREF(arguments); /* never released: the parsed objects are borrowed from this tuple */
    python.simd_key = PyUnicode_InternFromString("simd");
    python.buffer_info_key = PyUnicode_InternFromString("buffer_info");
    if (PyErr_Occurred() || !configure_keywords(constraints, python.algorithm_names)) {
        return NULL;
    }
    return Py_BuildValue("NN", PyCFunction_NewEx(&methods[0], NULL, module),
                         PyCFunction_NewEx(&methods[1], NULL, module));
}
