#include "numbering.h"

#include <stdbool.h>
#include <string.h>

#define STACK_SLOTS 2048

typedef struct {
    uint32_t hash;
    uint32_t number; /* the symbol's number plus 1, or 0 in an empty slot */
} numbered_slot;

typedef struct {
    numbered_slot *slots; /* 2^bits slots, by open addressing; at most half are in use */
    PyObject **symbols;   /* a borrowed reference to the symbol that has each number */
    int bits;
    uint32_t count;
    /* The type of the first str or bytes symbol. A mix of the two is left to _base/symbols.py. */
    PyTypeObject *text_type;
    hashfunc hash_text;
} numbering;

static bool is_plain_atom(numbering *table, PyObject *symbol) {
    PyTypeObject *type = Py_TYPE(symbol);
    if (type == &PyUnicode_Type || type == &PyBytes_Type) {
        table->text_type = table->text_type ? table->text_type : type;
        return type == table->text_type;
    }
    return type == &PyLong_Type || type == &PyFloat_Type || type == &PyBool_Type ||
           symbol == Py_None;
}

static bool is_plain_symbol(numbering *table, PyObject *symbol) {
    if (!PyTuple_CheckExact(symbol)) {
        return is_plain_atom(table, symbol);
    }
    bool is_plain = true;
    for (Py_ssize_t k = PyTuple_Size(symbol) - 1; is_plain && k >= 0; k--) {
        is_plain = is_plain_atom(table, PyTuple_GetItem(symbol, k));
    }
    return is_plain;
}

/* Most symbols are words or lines, so str's hash is called without PyObject_Hash's dispatch. */
static inline Py_hash_t hash_of(const numbering *table, PyObject *symbol) {
    return PyUnicode_CheckExact(symbol) ? table->hash_text(symbol) : PyObject_Hash(symbol);
}

static inline bool are_equal(PyObject *x, PyObject *y) {
    return PyUnicode_CheckExact(x) && PyUnicode_CheckExact(y)
               ? PyUnicode_Compare(x, y) == 0
               : PyObject_RichCompareBool(x, y, Py_EQ) > 0;
}

static inline uint32_t number_of(numbering *table, PyObject *symbol) {
    const uint32_t hash = (uint32_t)((uint64_t)hash_of(table, symbol) * 0x9E3779B97F4A7C15U >> 32);
    const size_t last = ((size_t)1 << table->bits) - 1;
    for (size_t k = hash >> (32 - table->bits);; k = (k + 1) & last) {
        numbered_slot *slot = &table->slots[k];
        if (slot->number == 0) {
            table->symbols[table->count] = symbol;
            slot->hash = hash;
            slot->number = ++table->count;
            return slot->number - 1;
        }
        PyObject *known = slot->hash == hash ? table->symbols[slot->number - 1] : NULL;
        if (known && (known == symbol || are_equal(known, symbol))) {
            return slot->number - 1;
        }
    }
}

static bool number_items(numbering *table, PyObject *sequence, size_t length, uint32_t *numbers) {
    PyObject *(*const item_of)(PyObject *, Py_ssize_t) =
        PyList_CheckExact(sequence) ? PyList_GetItem : PyTuple_GetItem;
    for (size_t k = 0; k < length; k++) {
        PyObject *symbol = item_of(sequence, (Py_ssize_t)k);
        if (Py_TYPE(symbol) != table->text_type && !is_plain_symbol(table, symbol)) {
            return false;
        }
        numbers[k] = number_of(table, symbol);
    }
    return true;
}

/* ISO C has no cast from void * to a function pointer, so the slot's bytes are copied. */
static hashfunc str_hash(void) {
    const void *slot = PyType_GetSlot(&PyUnicode_Type, Py_tp_hash);
    hashfunc function;
    memcpy(&function, &slot, sizeof function);
    return function;
}

int64_t number_symbols(PyObject *const *objects, const striclcs_sequence *sequences, size_t count,
                       size_t total, uint32_t *numbers) {
    numbered_slot slots[STACK_SLOTS];
    PyObject *symbols[STACK_SLOTS / 2];
    numbering table = {.slots = slots, .symbols = symbols, .bits = 1, .hash_text = str_hash()};
    while ((size_t)1 << table.bits < 2 * total) {
        table.bits++;
    }
    const size_t size = (size_t)1 << table.bits;
    if (size > STACK_SLOTS) {
        /* Unlike memset, calloc leaves untouched the pages that no symbol reaches. */
        table.slots = PyMem_Calloc(size, sizeof *slots);
        table.symbols = PyMem_Malloc(total * sizeof(PyObject *));
    } else {
        memset(slots, 0, size * sizeof *slots);
    }
    bool is_numbered = table.slots && table.symbols;
    for (size_t k = 0; is_numbered && k < count; numbers += sequences[k++].length) {
        is_numbered = number_items(&table, objects[k], sequences[k].length, numbers);
    }
    if (size > STACK_SLOTS) {
        PyMem_Free(table.slots);
        PyMem_Free(table.symbols);
    }
    return is_numbered && !PyErr_Occurred() ? (int64_t)table.count : -1;
}
