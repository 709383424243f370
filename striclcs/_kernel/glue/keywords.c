#include "keywords.h"

enum {
    PATTERN_KEYWORD,
    CUTOFF_KEYWORD,
    SPAN_KEYWORD,
    MEMORY_KEYWORD,
    THREADS_KEYWORD,
    CONSTRAINT_KEYWORD,
    ALGORITHM_KEYWORD,
    PROGRESS_KEYWORD,
    ANCHORS_KEYWORD,
    KEYWORDS
};

static const char *const keyword_texts[KEYWORDS] = {"pattern",    "score_cutoff", "max_span",
                                                    "max_memory", "threads",      "constraint",
                                                    "algorithm",  "progress",     "anchors"};

/* configure_keywords sets these once, at import. */
static PyObject *keywords[KEYWORDS], *constraint_names, *algorithm_names, *empty_pattern;

bool configure_keywords(PyObject *constraints, PyObject *algorithms) {
    constraint_names = constraints;
    algorithm_names = algorithms;
    for (int k = 0; k < KEYWORDS; k++) {
        keywords[k] = PyUnicode_InternFromString(keyword_texts[k]);
        if (!keywords[k]) {
            return false;
        }
    }
    empty_pattern = PyBytes_FromString("");
    return empty_pattern != NULL;
}

long long small_integer(PyObject *value, long long most) {
    int overflow = 0;
    const long long number =
        PyLong_CheckExact(value) ? PyLong_AsLongLongAndOverflow(value, &overflow) : -1;
    return number < 0 || number > most ? -1 : number;
}

/* Returns -1 if the tuple `names` does not hold the value. */
static long long index_of_name(PyObject *names, PyObject *value) {
    for (Py_ssize_t k = 0; PyUnicode_CheckExact(value) && k < PyTuple_Size(names); k++) {
        if (PyUnicode_Compare(value, PyTuple_GetItem(names, k)) == 0) {
            return k;
        }
    }
    return -1;
}

static bool read_keyword(request *call, int keyword, PyObject *value) {
    striclcs_options *options = &call->options;
    long long number = -1;
    if (value == Py_None) {
        return keyword != PATTERN_KEYWORD &&
               (keyword < THREADS_KEYWORD || keyword > ALGORITHM_KEYWORD);
    }
    switch (keyword) {
    case PATTERN_KEYWORD:
        number = call->objects[2] ? -1 : 0;
        call->objects[2] = value;
        break;
    case CUTOFF_KEYWORD:
        options->score_cutoff = (int32_t)(number = small_integer(value, INT32_MAX));
        break;
    case SPAN_KEYWORD:
        options->max_span = (size_t)(number = small_integer(value, INT32_MAX));
        break;
    case MEMORY_KEYWORD:
        options->max_memory = (size_t)(number = small_integer(value, PY_SSIZE_T_MAX));
        break;
    case THREADS_KEYWORD:
        options->threads = (int32_t)(number = small_integer(value, STRICLCS_MAX_THREADS));
        break;
    case CONSTRAINT_KEYWORD:
        options->constraint = (size_t)(number = index_of_name(constraint_names, value));
        break;
    case ALGORITHM_KEYWORD:
        options->algorithm = (int32_t)(number = index_of_name(algorithm_names, value));
        break;
    case PROGRESS_KEYWORD:
        number = PyCallable_Check(value) ? 0 : -1;
        call->progress = value;
        break;
    default:
        break;
    }
    return number >= 0;
}

/* Returns KEYWORDS if no keyword has this name. */
static int keyword_named(PyObject *name) {
    int k = 0;
    while (k < KEYWORDS && name != keywords[k]) {
        k++;
    }
    /* A name that was built at run time is not interned, so its text must be compared. */
    for (int other = 0; k == KEYWORDS && other < KEYWORDS; other++) {
        k = PyUnicode_Compare(name, keywords[other]) == 0 ? other : k;
    }
    return k;
}

bool read_request(PyObject *const *arguments, Py_ssize_t count, PyObject *names, request *call) {
    const striclcs_options defaults = STRICLCS_OPTIONS_INIT;
    if (count != 2 && count != 3) {
        return false;
    }
    call->objects[0] = arguments[0];
    call->objects[1] = arguments[1];
    call->objects[2] = count == 3 ? arguments[2] : NULL;
    call->progress = NULL;
    call->options = defaults;
    for (Py_ssize_t k = 0; names && k < Py_SIZE(names); k++) {
        const int keyword = keyword_named(PyTuple_GetItem(names, k));
        if (keyword == KEYWORDS || !read_keyword(call, keyword, arguments[count + k])) {
            return false;
        }
    }
    call->objects[2] = call->objects[2] ? call->objects[2] : empty_pattern;
    return true;
}
