#include "query.h"

#include <string.h>

#include "../base/bits.h"
#include "../base/memory.h"
#include "../base/progress.h"
#include "../base/sort.h"

#define FOLD_SHIFTS 6 /* the ways to take three adjacent bits of a byte */

static inline uint32_t wide_symbol_at(const striclcs_sequence *text, int32_t position) {
    uint32_t symbol;
    memcpy(&symbol, (const char *)text->data + sizeof symbol * (size_t)position, sizeof symbol);
    return symbol;
}

static inline uint8_t fold_byte(uint32_t symbol) {
    return (uint8_t)(symbol ^ symbol >> 8 ^ symbol >> 16 ^ symbol >> 24);
}

/* Returns a signed key with the symbols' order. */
static inline int32_t wide_key(uint32_t symbol) { return (int32_t)((int64_t)symbol + INT32_MIN); }

static inline uint32_t class_of_symbol(const slc_query *query, uint32_t symbol) {
    if (symbol < SLC_BYTE_VALUES) {
        return query->byte_classes[symbol];
    }
    const int32_t k = slc_count_below(query->wide_keys, query->wide_count, wide_key(symbol));
    const bool is_known = k < query->wide_count && query->wide_keys[k] == wide_key(symbol);
    return is_known ? (uint32_t)(query->classes - query->wide_count + k) : 0;
}

void slc_classify(const slc_query *query, const striclcs_sequence *text, int32_t begin,
                  int32_t count, uint32_t *classes) {
    const uint8_t *bytes = text->data;
    for (int32_t k = 0; text->width == 1 && k < count; k++) {
        classes[k] = query->byte_classes[bytes[begin + k]];
    }
    for (int32_t k = 0; text->width != 1 && k < count; k++) {
        classes[k] = class_of_symbol(query, wide_symbol_at(text, begin + k));
    }
}

void slc_fold_bytes(const striclcs_sequence *text, int32_t begin, int32_t count, uint8_t *bytes) {
    const striclcs_sequence own = *text;
    if (own.width == 1 && count > 0) {
        memcpy(bytes, (const uint8_t *)own.data + begin, (size_t)count);
    }
    for (int32_t k = 0; own.width != 1 && k < count; k++) {
        bytes[k] = fold_byte(wide_symbol_at(&own, begin + k));
    }
}

/* Gives a class to each of the symbols. */
static bool number_classes(slc_context *context, const uint32_t *symbols, int32_t count,
                           slc_query *query) {
    int32_t wide = 0;
    query->classes = 1;
    for (int32_t k = 0; k < count; k++) {
        if (symbols[k] >= SLC_BYTE_VALUES) {
            wide++;
        } else if (query->byte_classes[symbols[k]] == 0) {
            query->byte_classes[symbols[k]] = (uint32_t)query->classes++;
        }
    }
    if (wide == 0) {
        return true;
    }
    query->wide_keys = slc_allocate(context, (uint64_t)wide, sizeof *query->wide_keys);
    uint64_t *sorted =
        query->wide_keys ? slc_allocate(context, (uint64_t)wide, sizeof *sorted) : NULL;
    for (int32_t k = 0, next = 0; sorted && k < count; k++) {
        if (symbols[k] >= SLC_BYTE_VALUES) {
            sorted[next++] = symbols[k];
        }
    }
    if (!sorted || !slc_sort(context, sorted, wide)) {
        return false;
    }
    for (int32_t k = 0; k < wide; k++) {
        if (k == 0 || sorted[k] != sorted[k - 1]) {
            query->wide_keys[query->wide_count++] = wide_key((uint32_t)sorted[k]);
        }
    }
    query->classes += query->wide_count;
    slc_free(context, sorted);
    return true;
}

static inline uint64_t *word_of_row(const slc_query *query, int direction, uint32_t symbol_class,
                                    int32_t row) {
    return &query->masks[direction][(size_t)symbol_class * (size_t)query->words +
                                    (size_t)(row / SLC_ROWS_PER_WORD)];
}

static bool build_masks(slc_context *context, const uint32_t *symbols, int32_t choices,
                        slc_query *query) {
    const uint64_t size = (uint64_t)query->classes * (uint64_t)query->words;
    query->masks[SLC_PREFIX] = slc_allocate_zeroed(context, 2 * size, sizeof(uint64_t));
    if (!query->masks[SLC_PREFIX]) {
        return false;
    }
    query->masks[SLC_SUFFIX] = query->masks[SLC_PREFIX] + size;
    for (int direction = SLC_PREFIX; direction <= SLC_SUFFIX; direction++) {
        for (uint32_t each = 0; each < (uint32_t)query->classes; each++) {
            *word_of_row(query, direction, each, 0) = slc_low_bits(query->padding);
        }
        for (int32_t k = 0; k < query->length * choices; k++) {
            const int32_t place = direction ? query->length - 1 - k / choices : k / choices;
            const int32_t row = query->padding + place;
            *word_of_row(query, direction, class_of_symbol(query, symbols[k]), row) |=
                (uint64_t)1 << row % SLC_ROWS_PER_WORD;
        }
    }
    return true;
}

/* Chooses the three bits that tell the query's symbols apart best, and folds the query by them. */
static void fold_query(const uint32_t *symbols, int32_t choices, slc_query *query) {
    const int32_t count = query->length * choices;
    uint64_t fewest_collisions = UINT64_MAX;
    for (int shift = 0; shift < FOLD_SHIFTS; shift++) {
        uint64_t seen[SLC_FOLDS] = {0};
        uint64_t collisions = 0;
        for (int32_t k = 0; k < count; k++) {
            collisions += seen[(fold_byte(symbols[k]) >> shift) % SLC_FOLDS]++;
        }
        if (collisions < fewest_collisions) {
            fewest_collisions = collisions;
            query->fold_shift = shift;
        }
    }
    for (int32_t k = 0; k < count; k++) {
        query->folds[k / choices] |=
            (uint8_t)(1U << (fold_byte(symbols[k]) >> query->fold_shift) % SLC_FOLDS);
    }
}

static inline bool allows_class(const slc_query *query, int32_t place, uint32_t symbol_class) {
    const int32_t row = query->padding + place;
    return *word_of_row(query, SLC_PREFIX, symbol_class, row) >> row % SLC_ROWS_PER_WORD & 1;
}

static void add_part(slc_query *query, striclcs_interval places) {
    const striclcs_interval rows = {query->padding + places.begin, query->padding + places.end};
    query->parts[SLC_PREFIX][query->part_count++] = rows;
}

/* Finds the pattern's minimal intervals in the query. A place may allow several symbols, so
 * slc_find_intervals cannot serve. */
static bool add_pattern_parts(slc_context *context, slc_query *query) {
    const uint32_t *pattern = query->pattern.wide;
    for (striclcs_interval part = {0, 0};; part.end = ++part.begin) {
        int32_t matched = 0;
        for (; matched < query->kept && part.end < query->length; part.end++) {
            matched += allows_class(query, part.end, pattern[matched]);
        }
        if (matched < query->kept) {
            return true;
        }
        for (part.begin = part.end; matched > 0;) {
            matched -= allows_class(query, --part.begin, pattern[matched - 1]);
        }
        if ((size_t)(part.end - part.begin) <= context->options.max_span) {
            add_part(query, part);
        }
        if (!slc_spend(context, 4 * (uint64_t)(part.end - part.begin))) {
            return false;
        }
    }
}

static bool prepare_constraint(slc_context *context, const striclcs_query *given,
                               slc_query *query) {
    const int32_t r = (int32_t)given->pattern.length;
    const int32_t room = r > 0 ? query->length : 1;
    query->parts[SLC_PREFIX] = slc_allocate(context, 2 * (uint64_t)room, sizeof(striclcs_interval));
    uint32_t *pattern =
        query->parts[SLC_PREFIX] ? slc_allocate(context, (uint64_t)r, sizeof *pattern) : NULL;
    if (!pattern) {
        return false;
    }
    slc_classify(query, &given->pattern, 0, r, pattern);
    const slc_text in_classes = {NULL, pattern, r, query->classes};
    query->pattern = in_classes;
    if (r == 0) {
        add_part(query, query->exact);
    } else if (!add_pattern_parts(context, query)) {
        return false;
    }
    const int32_t mirror = 2 * query->padding + query->length;
    query->parts[SLC_SUFFIX] = query->parts[SLC_PREFIX] + room;
    for (int32_t k = 0; k < query->part_count; k++) {
        const striclcs_interval rows = query->parts[SLC_PREFIX][query->part_count - 1 - k];
        query->parts[SLC_SUFFIX][k].begin = mirror - rows.end;
        query->parts[SLC_SUFFIX][k].end = mirror - rows.begin;
    }
    return true;
}

bool slc_prepare_query(slc_context *context, const striclcs_query *given, slc_query *query) {
    const int32_t count = (int32_t)given->symbols.length;
    const int32_t choices = (int32_t)given->choices;
    memset(query, 0, sizeof *query);
    query->length = count / choices;
    query->words = slc_ceil_div(query->length, SLC_ROWS_PER_WORD);
    query->padding = query->words * SLC_ROWS_PER_WORD - query->length;
    query->exact = given->exact;
    query->kept = (int32_t)given->pattern.length + given->exact.end - given->exact.begin;
    query->folds = slc_allocate_zeroed(context, (uint64_t)query->length, 1);
    /* The symbols are read more than once, so a copy keeps them from changing in between. */
    uint32_t *symbols =
        query->folds ? slc_allocate(context, (uint64_t)count, sizeof *symbols) : NULL;
    for (int32_t k = 0; symbols && k < count; k++) {
        symbols[k] = given->symbols.width == 1 ? ((const uint8_t *)given->symbols.data)[k]
                                               : wide_symbol_at(&given->symbols, k);
    }
    if (!symbols || !number_classes(context, symbols, count, query) ||
        !build_masks(context, symbols, choices, query)) {
        return false;
    }
    fold_query(symbols, choices, query);
    slc_free(context, symbols);
    return query->kept == 0 || prepare_constraint(context, given, query);
}
