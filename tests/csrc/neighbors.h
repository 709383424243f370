/* Shared by the tests of many pairs: seeded lists of texts, and their neighbors by the oracles. */
#ifndef TESTS_NEIGHBORS_H
#define TESTS_NEIGHBORS_H

#include "avoiding.h"

#define MOST_ORIGINALS 20
#define NO_ORIGINAL MOST_ORIGINALS /* that of a missing item */

typedef struct {
    size_t count;
    striclcs_sequence *items;
    size_t *originals;
} item_list;

/* The oracles are quadratic, so each item is a copy of one of a few originals. A batch points into
 * itself, so it must not be copied. */
typedef struct {
    size_t original_count;
    striclcs_sequence originals[MOST_ORIGINALS];
    int32_t answers[MOST_ORIGINALS + 1][MOST_ORIGINALS + 1];
    item_list queries, choices;
    uint32_t pattern[4];
    site_set sites;
    striclcs_choices given;
    striclcs_options options;
} batch;

/* Returns a copy of the text with some indels. A new symbol is one of the text's own, or now and
 * then a wide one with the same low byte. */
static inline striclcs_sequence with_indels(const striclcs_sequence *text, uint32_t indels,
                                            uint64_t *seed) {
    uint32_t *symbols = calloc(text->length + indels + 1, sizeof *symbols);
    uint32_t n = (uint32_t)text->length;
    for (uint32_t k = 0; k < n; k++) {
        symbols[k] = symbol_of(text, k);
    }
    for (; indels > 0; indels--) {
        const uint32_t at = draw(seed, n + 1);
        if (at < n && draw(seed, 2)) {
            memmove(symbols + at, symbols + at + 1, (--n - at) * sizeof *symbols);
            continue;
        }
        const uint32_t symbol = symbols[draw(seed, n + 1)];
        memmove(symbols + at + 1, symbols + at, (n++ - at) * sizeof *symbols);
        symbols[at] = symbol + (draw(seed, 8 * indels) ? 0 : 256);
    }
    return sequence_of(symbols, n, 4);
}

/* The originals are near copies of each other, with a few that are far off, short or empty. */
static inline void draw_originals(const striclcs_sequence *base, uint64_t *seed, batch *made) {
    const uint32_t n = (uint32_t)base->length;
    const uint32_t indels[] = {1, 1, 1, 2, 2, 2, 3, 6, n / 8, n / 2, 2 * n};
    made->originals[0] = with_indels(base, 0, seed);
    for (uint32_t k = 1; k < made->original_count; k++) {
        const striclcs_sequence *parent = &made->originals[draw(seed, 2) ? 0 : draw(seed, k)];
        const uint32_t count = indels[draw(seed, COUNT(indels))];
        striclcs_sequence *own = &made->originals[k];
        *own = with_indels(parent, count, seed);
        if (draw(seed, 8) == 0) {
            own->length = draw(seed, 2) ? 0 : draw(seed, (uint32_t)own->length + 1);
        }
    }
}

/* Copies a text in either width that fits it. The copy is unaligned, and ends where its block ends,
 * so that a sanitizer sees any read past it. */
static inline striclcs_sequence item_from(const striclcs_sequence *text, uint64_t *seed) {
    striclcs_sequence item = {NULL, text->length, draw(seed, 4) ? 1 : 4};
    for (size_t k = 0; k < text->length; k++) {
        item.width = symbol_of(text, k) > 255 ? 4 : item.width;
    }
    if (text->length > 0) {
        uint8_t *bytes = (uint8_t *)malloc(1 + text->length * item.width) + 1;
        item.data = memcpy(bytes, text->data, text->length * item.width);
        for (size_t k = 0; item.width == 1 && k < text->length; k++) {
            bytes[k] = (uint8_t)symbol_of(text, k);
        }
    }
    return item;
}

static inline item_list draw_items(const batch *from, size_t count, uint64_t *seed) {
    const striclcs_sequence missing = {NULL, SIZE_MAX, STRICLCS_MISSING};
    const item_list list = {count, calloc(count + 1, sizeof *list.items),
                            calloc(count + 1, sizeof *list.originals)};
    const uint32_t has_gaps = draw(seed, 2);
    for (size_t k = 0; k < count; k++) {
        const int is_missing = has_gaps && draw(seed, 8) == 0;
        list.originals[k] = is_missing ? NO_ORIGINAL : draw(seed, (uint32_t)from->original_count);
        list.items[k] = is_missing ? missing : item_from(&from->originals[list.originals[k]], seed);
    }
    return list;
}

/* Draws the pattern, the sites and the options. Long texts get only the packed engine's STR-IC,
 * since the rest would take too long. */
static inline void draw_problem(uint64_t *seed, batch *made) {
    const striclcs_options defaults = STRICLCS_OPTIONS_INIT;
    const striclcs_sequence *source = &made->originals[draw(seed, (uint32_t)made->original_count)];
    const uint32_t kind = draw(seed, made->originals[0].length > 200 ? 6 : 12);
    const int is_empty = kind < 3 || (kind >= 10 && draw(seed, 2)) || source->length == 0;
    const size_t r = is_empty ? 0 : 1 + draw(seed, COUNT(made->pattern));
    const size_t start = draw(seed, (uint32_t)source->length + 1);
    for (size_t k = 0; k < r; k++) {
        made->pattern[k] = symbol_of(source, (start + k) % source->length);
    }
    const striclcs_choices given = {made->choices.items, made->choices.count,
                                    sequence_of(made->pattern, r, 4), NULL, 0};
    made->given = given;
    made->options = defaults;
    if (kind == 5) {
        made->options.max_span = r + draw(seed, 5);
    } else if (kind >= 6 && kind <= 9) {
        made->options.constraint = kind == 6 ? STRICLCS_STR_IC : kind - 6;
    }
    if (kind == 6 || kind == 10) {
        made->options.algorithm = (int32_t)(1 + draw(seed, 5));
    } else if (kind == 11) {
        const triple input = {*source, *source, given.pattern};
        draw_sites(&input, seed, &made->sites);
        made->given.sites = made->sites.sites;
        made->given.site_count = made->sites.count;
    }
}

typedef struct {
    size_t originals, queries, choices;
} batch_size;

/* Draws a batch around one text. Its answers are left to solve_batch. */
static inline void draw_batch(const striclcs_sequence *base, batch_size size, uint64_t *seed,
                              batch *made) {
    made->original_count = size.originals;
    draw_originals(base, seed, made);
    made->queries = draw_items(made, size.queries, seed);
    made->choices = draw_items(made, size.choices, seed);
    draw_problem(seed, made);
}

static inline void solve_batch(batch *all) {
    memset(all->answers, 0xFF, sizeof all->answers);
    for (size_t x = 0; x < all->original_count; x++) {
        for (size_t y = 0; y <= x; y++) {
            const triple pair = {all->originals[x], all->originals[y], all->given.pattern};
            all->answers[x][y] = all->answers[y][x] =
                all->given.sites          ? avoiding_oracle(&pair, &all->sites)
                : all->options.constraint ? related_oracle(&pair, all->options.constraint)
                                          : oracle(&pair, all->options.max_span);
        }
    }
}

static inline void free_items(const item_list *list) {
    for (size_t k = 0; k < list->count; k++) {
        free(list->items[k].data ? (char *)list->items[k].data - 1 : NULL);
    }
    free(list->items);
    free(list->originals);
}

static inline void free_batch(const batch *all) {
    for (size_t k = 0; k < all->original_count; k++) {
        free((void *)all->originals[k].data);
    }
    free_items(&all->queries);
    free_items(&all->choices);
}

/* ---- Neighbors ---- */

typedef struct {
    striclcs_neighbor *items;
    size_t count;
} neighbor_list;

static inline int collect_neighbors(void *state, const striclcs_neighbor *items, size_t count) {
    neighbor_list *list = state;
    CHECK(items && !list->items); /* a taker is called only once */
    list->items = memcpy(malloc(count * sizeof *items + 1), items, count * sizeof *items);
    list->count = count;
    return 0;
}

static inline int32_t total_of(const striclcs_neighbor *pair) {
    return most(1, pair->distance + 2 * pair->length);
}

static inline double ratio_of(const striclcs_neighbor *pair) {
    const double share = (double)pair->distance / total_of(pair);
    return 1 - share;
}

static inline int best_first(const void *first, const void *second) {
    const striclcs_neighbor *x = first;
    const striclcs_neighbor *y = second;
    const int32_t order = x->distance * total_of(y) - y->distance * total_of(x);
    return order ? order : x->choice - y->choice;
}

/* Returns the pair of two originals as a neighbor. Its length is -1 if it has no solution. */
static inline striclcs_neighbor pair_of(const batch *all, size_t x, size_t y) {
    striclcs_neighbor pair = {0, 0, all->answers[x][y], 0};
    if (pair.length >= 0) {
        pair.distance =
            (int32_t)(all->originals[x].length + all->originals[y].length) - 2 * pair.length;
    }
    return pair;
}

typedef struct {
    striclcs_selection selection;
    striclcs_options options;
} request;

/* Draws thresholds that some pair just meets or just misses, or small distances for the joins. */
static inline request draw_request(const batch *all, uint64_t *seed) {
    static const size_t limits[] = {0, 1, 1, 2, 3, 7, 1000};
    request asked = {STRICLCS_SELECTION_INIT, all->options};
    const size_t x = draw(seed, (uint32_t)all->original_count);
    const striclcs_neighbor edge = pair_of(all, x, draw(seed, (uint32_t)all->original_count));
    const uint32_t kind = draw(seed, 8);
    if (kind == 0 || kind == 1 || kind == 6) {
        asked.selection.min_ratio = ratio_of(&edge) + (edge.distance > 0 && kind == 1 ? 1e-12 : 0);
    }
    if (kind == 2 || kind == 6) {
        asked.options.score_cutoff = most(0, edge.length);
    }
    if (kind >= 3 && kind <= 5) {
        asked.selection.max_distance = kind == 3 ? (size_t)edge.distance : draw(seed, 4);
    }
    if (draw(seed, 3) == 0) {
        asked.selection.limit = limits[draw(seed, COUNT(limits))];
    }
    asked.options.threads = draw(seed, 6) ? 1 : 2;
    return asked;
}

/* Holds a search's neighbors to their definition, and frees them. */
static inline void check_found(const batch *all, const item_list *queries, const request *asked,
                               neighbor_list *found) {
    const striclcs_selection *selection = &asked->selection;
    striclcs_neighbor *row = malloc(all->choices.count * sizeof *row + 1);
    size_t seen = 0;
    CHECK(found->items);
    for (size_t q = 0; q < queries->count; q++) {
        size_t count = 0;
        for (size_t c = 0; c < all->choices.count; c++) {
            row[count] = pair_of(all, queries->originals[q], all->choices.originals[c]);
            row[count].query = (int32_t)q;
            row[count].choice = (int32_t)c;
            count += row[count].length >= asked->options.score_cutoff &&
                     ratio_of(&row[count]) >= selection->min_ratio &&
                     (size_t)row[count].distance <= selection->max_distance;
        }
        if (selection->limit != STRICLCS_NO_LIMIT) {
            qsort(row, count, sizeof *row, best_first);
            count = count < selection->limit ? count : selection->limit;
        }
        CHECK(seen + count <= found->count);
        CHECK(memcmp(found->items + seen, row, count * sizeof *row) == 0);
        seen += count;
    }
    CHECK(seen == found->count);
    free(row);
    free(found->items);
    found->items = NULL;
}

/* Searches for the queries, or for the choices themselves, with the filters off, as usual, and
 * forced. */
static inline void check_index(const batch *all, const striclcs_index *index, uint64_t *seed) {
    const request asked = draw_request(all, seed);
    const int is_own = all->choices.count < 100 && draw(seed, 3) == 0;
    const striclcs_sequence *queries = is_own ? NULL : all->queries.items;
    const size_t count = is_own ? STRICLCS_NO_LIMIT : all->queries.count;
    striclcs_probe probe = {.cores = 2, .short_words = draw(seed, 12) ? 0 : -1};
    neighbor_list found = {NULL, 0};
    for (probe.pair_filters = -1; probe.pair_filters <= 1; probe.pair_filters++) {
        CHECK(striclcs_probe_search(index, queries, count, &asked.selection, &asked.options, &probe,
                                    collect_neighbors, &found) == STRICLCS_OK);
        check_found(all, is_own ? &all->choices : &all->queries, &asked, &found);
    }
}

static inline void check_one_query(const batch *all, size_t q, uint64_t *seed) {
    const request asked = draw_request(all, seed);
    const item_list query = {1, &all->queries.items[q], &all->queries.originals[q]};
    neighbor_list found = {NULL, 0};
    CHECK(striclcs_neighbors(query.items, &all->given, &asked.selection, &asked.options,
                             collect_neighbors, &found) == STRICLCS_OK);
    check_found(all, &query, &asked, &found);
}

/* ---- A length for each pair ---- */

static inline int32_t cell_of(const batch *all, size_t x, size_t y, const request *asked) {
    return all->answers[x][y] < asked->options.score_cutoff ? -1 : all->answers[x][y];
}

static inline void check_pairwise(const batch *all, uint64_t *seed) {
    const request asked = draw_request(all, seed);
    const item_list queries = draw_items(all, all->choices.count, seed);
    int32_t *lengths = malloc(queries.count * sizeof *lengths + 1);
    memset(lengths, 0x55, queries.count * sizeof *lengths);
    CHECK(striclcs_pairwise(queries.items, &all->given, &asked.options, lengths) == STRICLCS_OK);
    for (size_t k = 0; k < queries.count; k++) {
        CHECK(lengths[k] == cell_of(all, queries.originals[k], all->choices.originals[k], &asked));
    }
    free(lengths);
    free_items(&queries);
}

static inline void check_cells(const batch *all, const item_list *rows, const item_list *columns,
                               uint64_t *seed) {
    const request asked = draw_request(all, seed);
    const striclcs_choices *given = &all->given;
    const size_t cells = rows->count * columns->count;
    int32_t *lengths = memset(malloc(cells * sizeof *lengths + 1), 0x55, cells * sizeof *lengths);
    const striclcs_status status =
        given->sites ? striclcs_avoiding_matrix(rows->items, rows->count, columns->items,
                                                columns->count, &given->pattern, given->sites,
                                                given->site_count, &asked.options, lengths)
                     : striclcs_matrix(rows->items, rows->count, columns->items, columns->count,
                                       &given->pattern, &asked.options, lengths);
    CHECK(status == STRICLCS_OK);
    for (size_t k = 0; k < cells; k++) {
        CHECK(lengths[k] == cell_of(all, rows->originals[k / columns->count],
                                    columns->originals[k % columns->count], &asked));
    }
    free(lengths);
}

/* Holds every function for many pairs to the oracles, each under `rounds` requests. */
static inline void check_batch(const striclcs_sequence *base, batch_size size, int rounds,
                               uint64_t *seed) {
    batch all;
    striclcs_index *index;
    draw_batch(base, size, seed, &all);
    solve_batch(&all);
    CHECK(striclcs_index_new(&all.given, &all.options, &index) == STRICLCS_OK);
    for (; rounds > 0; rounds--) {
        const uint32_t shape = draw(seed, size.choices < 100 ? 3 : 2);
        check_index(&all, index, seed);
        check_pairwise(&all, seed);
        check_cells(&all, shape ? &all.choices : &all.queries,
                    shape == 1 ? &all.queries : &all.choices, seed);
        if (size.queries > 0) {
            check_one_query(&all, draw(seed, (uint32_t)size.queries), seed);
        }
    }
    striclcs_index_free(index);
    free_batch(&all);
}

/* Returns a text of n symbols, which lives in `room`. The largest alphabet makes it wide. */
static inline striclcs_sequence draw_base(uint32_t *room, uint32_t n, uint64_t *seed) {
    static const uint32_t alphabets[] = {2, 4, 4, 26, 26, 256, 100000};
    const uint32_t alphabet = alphabets[draw(seed, COUNT(alphabets))];
    for (uint32_t k = 0; k < n; k++) {
        room[k] = draw(seed, alphabet);
    }
    return sequence_of(room, n, 4);
}

#endif
