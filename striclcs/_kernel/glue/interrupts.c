#include "interrupts.h"

#include "keywords.h"

/* Returns false if the caller's `progress` raised an exception. */
static bool tell_progress(const listener *heard, double fraction) {
    PyObject *returned =
        heard->progress ? PyObject_CallFunction(heard->progress, "d", fraction) : NULL;
    Py_XDECREF(returned);
    return returned || !heard->progress;
}

static int heed_python(void *state, double fraction) {
    listener *heard = state;
    if (heard->released) {
        PyEval_RestoreThread(heard->released);
    }
    const bool goes_on = PyErr_CheckSignals() == 0 && tell_progress(heard, fraction);
    heard->released = heard->released ? PyEval_SaveThread() : NULL;
    return !goes_on;
}

void start_listening(listener *heard, double size, striclcs_options *options) {
    options->progress = heed_python;
    options->progress_state = heard;
    heard->released = size > INSTANT_SYMBOLS ? PyEval_SaveThread() : NULL;
}

bool stop_listening(listener *heard, striclcs_status status) {
    if (heard->released) {
        PyEval_RestoreThread(heard->released);
    }
    return status == STRICLCS_OK && tell_progress(heard, 1.0);
}

bool limit_memory(PyObject *default_limit, double size, striclcs_options *options) {
    if (options->max_memory != STRICLCS_NO_LIMIT || size <= QUICK_SYMBOLS) {
        return true;
    }
    PyObject *limit = PyObject_CallNoArgs(default_limit);
    const long long bytes = limit ? small_integer(limit, PY_SSIZE_T_MAX) : -1;
    options->max_memory = bytes < 0 ? STRICLCS_NO_LIMIT : (size_t)bytes;
    Py_XDECREF(limit);
    return limit != NULL;
}
