/* Holds the functions that find a query to the header's definition, applied to every window. */
#ifndef TESTS_FINDING_H
#define TESTS_FINDING_H

#include "support.h"

#define MOST_QUERIES 3
#define MOST_TEXTS 40
#define NO_SOLUTION (-1000000) /* a length that stays negative after any number of matches */

typedef struct {
    striclcs_query queries[MOST_QUERIES];
    striclcs_sequence texts[MOST_TEXTS];
    size_t query_count, text_count;
    size_t max_span;
} search;

typedef struct {
    striclcs_hit *hits;
    size_t count, room;
} hit_list;

typedef struct {
    unsigned filtered, unfiltered;
} route_counts;

static inline void append_hit(hit_list *list, const striclcs_hit *hit) {
    if (list->count == list->room) {
        list->room = 2 * list->room + 16;
        list->hits = realloc(list->hits, list->room * sizeof *hit);
    }
    list->hits[list->count++] = *hit;
}

static inline int collect_hits(void *list, const striclcs_hit *hits, size_t count) {
    for (size_t k = 0; k < count; k++) {
        append_hit(list, &hits[k]);
    }
    return 0;
}

static inline int are_same_hits(const striclcs_hit *x, const striclcs_hit *y, size_t count) {
    return count == 0 || memcmp(x, y, count * sizeof *x) == 0;
}

static inline size_t places_of(const striclcs_query *query) {
    return query->symbols.length / query->choices;
}

static inline int place_allows(const striclcs_query *query, size_t place, uint32_t symbol) {
    int allows = 0;
    for (size_t k = 0; k < query->choices; k++) {
        allows |= symbol_of(&query->symbols, place * query->choices + k) == symbol;
    }
    return allows;
}

/* The part that every solution must hold: the pattern, or the exact places. Entry k of an array is
 * where a match of that part ends if it begins at k, or 0 if none may begin there. */
typedef struct {
    size_t length;
    size_t *query_ends, *text_ends;
} required_part;

static inline required_part place_pattern(const striclcs_query *query,
                                          const striclcs_sequence *text, size_t max_span) {
    const size_t m = places_of(query);
    const required_part part = {query->pattern.length, calloc(m + 1, sizeof(size_t)),
                                greedy_ends(text, &query->pattern, max_span)};
    for (size_t begin = 0; begin < m; begin++) {
        size_t end = begin;
        size_t k = 0;
        for (; k < part.length && end < m; end++) {
            k += (size_t)place_allows(query, end, symbol_of(&query->pattern, k));
        }
        part.query_ends[begin] = k == part.length && end - begin <= max_span ? end : 0;
    }
    return part;
}

static inline required_part place_exact(const striclcs_query *query,
                                        const striclcs_sequence *text) {
    const size_t first = (size_t)query->exact.begin;
    const required_part part = {(size_t)query->exact.end - first,
                                calloc(places_of(query) + 1, sizeof(size_t)),
                                calloc(text->length + 1, sizeof(size_t))};
    part.query_ends[first] = first + part.length;
    for (size_t begin = 0; part.length > 0 && begin + part.length <= text->length; begin++) {
        size_t k = 0;
        while (k < part.length && place_allows(query, first + k, symbol_of(text, begin + k))) {
            k++;
        }
        part.text_ends[begin] = k == part.length ? begin + k : 0;
    }
    return part;
}

/* Raises a column of LCS lengths to what the column before it and one more symbol of text allow. */
static inline void extend_column(const int32_t *last, const uint8_t *matches, size_t m,
                                 int32_t *column) {
    for (size_t i = 1; i <= m; i++) {
        column[i] = most(most(column[i], column[i - 1]), most(last[i], last[i - 1] + matches[i]));
    }
}

/* Appends every window whose distance is below m. Such a window is shorter than 2 m.
 *
 * For one begin, cell (j, i) of `plain` is the LCS length of the window's first j symbols and the
 * query's first i places. The same cell of `whole` counts only solutions with the required part. */
static inline void list_windows(const striclcs_query *query, const striclcs_sequence *text,
                                size_t max_span, hit_list *windows) {
    const size_t m = places_of(query);
    const size_t n = text->length;
    const size_t w = m + 1;
    const required_part part =
        query->pattern.length ? place_pattern(query, text, max_span) : place_exact(query, text);
    uint8_t *matches = malloc(n * w + 1);
    int32_t *plain = calloc(2 * w * w, sizeof *plain);
    int32_t *whole = calloc(2 * w * w, sizeof *whole);
    for (size_t j = 0; j < n; j++) {
        for (size_t i = 0; i < m; i++) {
            matches[j * w + i + 1] = (uint8_t)place_allows(query, i, symbol_of(text, j));
        }
    }
    for (size_t i = 0; i <= m; i++) {
        whole[i] = NO_SOLUTION;
    }
    for (size_t begin = 0; begin < n; begin++) {
        for (size_t j = 1; j < 2 * m && begin + j <= n; j++) {
            const uint8_t *last_matches = matches + (begin + j - 1) * w;
            int32_t *column = memset(plain + j * w, 0, w * sizeof *plain);
            extend_column(column - w, last_matches, m, column);
            if (part.length > 0) {
                column = memcpy(whole + j * w, whole, w * sizeof *whole);
                for (size_t from = 0; from < j; from++) {
                    for (size_t i = 0; part.text_ends[begin + from] == begin + j && i < m; i++) {
                        const size_t end = part.query_ends[i];
                        const int32_t length = plain[from * w + i] + (int32_t)part.length;
                        column[end] = most(column[end], end ? length : NO_SOLUTION);
                    }
                }
                extend_column(column - w, last_matches, m, column);
            }
            const striclcs_hit window = {0, 0, (int32_t)begin, (int32_t)(begin + j),
                                         (int32_t)(m + j) - 2 * column[m]};
            if (window.distance < (int32_t)m) {
                append_hit(windows, &window);
            }
        }
    }
    free(part.query_ends);
    free(part.text_ends);
    free(matches);
    free(plain);
    free(whole);
}

static inline int compare_ranks(const void *first, const void *second) {
    const striclcs_hit *x = first;
    const striclcs_hit *y = second;
    if (x->distance != y->distance) {
        return x->distance - y->distance;
    }
    return x->end != y->end ? x->end - y->end : y->begin - x->begin;
}

static inline int compare_begins(const void *first, const void *second) {
    return ((const striclcs_hit *)first)->begin - ((const striclcs_hit *)second)->begin;
}

/* Returns the hits under an unlimited max_distance, best first. A lower max_distance stops the same
 * walk down the ranking sooner, so its hits are a prefix of these. */
static inline hit_list ranked_hits(const striclcs_query *query, const striclcs_sequence *text,
                                   size_t max_span) {
    hit_list windows = {0};
    hit_list taken = {0};
    list_windows(query, text, max_span, &windows);
    if (windows.count > 0) {
        qsort(windows.hits, windows.count, sizeof *windows.hits, compare_ranks);
    }
    for (size_t k = 0; k < windows.count; k++) {
        const striclcs_hit *window = &windows.hits[k];
        int overlaps = 0;
        for (size_t t = 0; !overlaps && t < taken.count; t++) {
            overlaps = window->begin < taken.hits[t].end && taken.hits[t].begin < window->end;
        }
        if (!overlaps) {
            append_hit(&taken, window);
        }
    }
    free(windows.hits);
    return taken;
}

/* Returns what striclcs_find_many should give. `ranked` has ranked_hits for each query and text. */
static inline hit_list expected_hits(const search *task, const hit_list *ranked) {
    hit_list expected = {0};
    for (size_t pair = 0; pair < task->query_count * task->text_count; pair++) {
        const int32_t limit = task->queries[pair / task->text_count].max_distance;
        const size_t start = expected.count;
        for (size_t k = 0; k < ranked[pair].count; k++) {
            striclcs_hit hit = ranked[pair].hits[k];
            hit.query = (int32_t)(pair / task->text_count);
            hit.text = (int32_t)(pair % task->text_count);
            if (limit == STRICLCS_BEST_WINDOW ? k == 0 : hit.distance <= limit) {
                append_hit(&expected, &hit);
            }
        }
        if (expected.count > start) {
            qsort(expected.hits + start, expected.count - start, sizeof *expected.hits,
                  compare_begins);
        }
    }
    return expected;
}

typedef struct {
    void *blocks[2 * MOST_QUERIES + MOST_TEXTS];
    size_t count;
} heap_blocks;

/* Replaces a sequence with a copy that ends where its heap block does, so that a sanitizer sees any
 * overrun. The copy's alignment is drawn, and so is its width if every symbol fits in a byte. */
static inline void move_to_heap(striclcs_sequence *sequence, uint64_t *seed, heap_blocks *heap) {
    size_t width = draw(seed, 6) ? 1 : 4;
    for (size_t k = 0; k < sequence->length; k++) {
        width = symbol_of(sequence, k) > 255 ? 4 : width;
    }
    const size_t offset = width == 4 ? draw(seed, 4) : 0;
    uint8_t *data = NULL;
    if (sequence->length > 0) {
        data = heap->blocks[heap->count++] = malloc(offset + sequence->length * width);
        data += offset;
    }
    for (size_t k = 0; k < sequence->length; k++) {
        const uint32_t symbol = symbol_of(sequence, k);
        if (width == 4) {
            memcpy(data + 4 * k, &symbol, 4);
        } else {
            data[k] = (uint8_t)symbol;
        }
    }
    sequence->data = data;
    sequence->width = width;
}

/* Draws a max_distance. Half of the draws are low, since only then can the filter discard much. */
static inline int32_t draw_max_distance(uint32_t m, uint64_t *seed) {
    if (draw(seed, 5) == 0) {
        return draw(seed, 8) ? STRICLCS_BEST_WINDOW : INT32_MAX;
    }
    return (int32_t)draw(seed, draw(seed, 2) ? m + 3 : m / 5 + 2);
}

static inline striclcs_probe random_find_probe(uint64_t *seed) {
    static const int32_t lane_symbols[] = {-1, 0, 32, 32, 64, 96};
    striclcs_probe probe = {.lane_symbols = lane_symbols[draw(seed, COUNT(lane_symbols))]};
    probe.stretch_ends = (int32_t)draw(seed, draw(seed, 2) ? 5 : 200);
    probe.dense_symbols = (int32_t)draw(seed, 4);
    probe.wide_pattern = (int32_t)draw(seed, 2);
    return probe;
}

static inline void print_hit(const char *name, const hit_list *list, size_t k) {
    if (k < list->count) {
        const striclcs_hit *hit = &list->hits[k];
        fprintf(stderr, "%s: query %d, text %d, [%d, %d) at distance %d\n", name, (int)hit->query,
                (int)hit->text, (int)hit->begin, (int)hit->end, (int)hit->distance);
    }
}

/* Runs a search, through striclcs_find_many if `probe` is NULL, and compares its hits. */
static inline void check_hits(const search *task, int32_t simd, const striclcs_probe *probe,
                              const hit_list *expected, route_counts *routes) {
    striclcs_options options = STRICLCS_OPTIONS_INIT;
    const char *route = NULL;
    hit_list found = {0};
    options.simd = simd;
    options.max_span = task->max_span;
    options.route = &route;
    const striclcs_status status =
        probe ? striclcs_probe_find(task->queries, task->query_count, task->texts, task->text_count,
                                    &options, probe, collect_hits, &found)
              : striclcs_find_many(task->queries, task->query_count, task->texts, task->text_count,
                                   &options, collect_hits, &found);
    CHECK(status == STRICLCS_OK);
    size_t same = 0;
    while (same < found.count && same < expected->count &&
           are_same_hits(found.hits + same, expected->hits + same, 1)) {
        same++;
    }
    print_hit("expected", expected, same);
    print_hit("found", &found, same);
    CHECK(same == found.count && same == expected->count);
    const int is_filtered = strcmp(route, "filtered-scan") == 0;
    CHECK(!(is_filtered && probe && probe->lane_symbols < 0));
    routes->filtered += (unsigned)is_filtered;
    routes->unfiltered += strcmp(route, "scan") == 0;
    free(found.hits);
}

/* Checks striclcs_find on the first query and text, with room for a drawn number of hits. */
static inline void check_first_pair(const search *task, const hit_list *expected, uint64_t *seed) {
    size_t total = 0;
    while (total < expected->count && !expected->hits[total].query && !expected->hits[total].text) {
        total++;
    }
    const size_t capacity = draw(seed, (uint32_t)total + 3);
    striclcs_hit *hits = capacity ? malloc(capacity * sizeof *hits) : NULL;
    striclcs_options options = STRICLCS_OPTIONS_INIT;
    size_t count = SIZE_MAX;
    options.max_span = task->max_span;
    CHECK(striclcs_find(task->queries, task->texts, &options, hits, capacity, &count) ==
          STRICLCS_OK);
    CHECK(count == total);
    CHECK(are_same_hits(hits, expected->hits, capacity < total ? capacity : total));
    free(hits);
}

/* Holds every entry point and row step to the oracle. Each round draws new values of max_distance,
 * a new probe, and new widths. The search needs a query and a text, all aligned. */
static inline void check_search(const search *original, unsigned rounds, uint64_t *seed,
                                route_counts *routes) {
    const size_t pairs = original->query_count * original->text_count;
    hit_list ranked[MOST_QUERIES * MOST_TEXTS];
    for (size_t pair = 0; pair < pairs; pair++) {
        ranked[pair] =
            ranked_hits(&original->queries[pair / original->text_count],
                        &original->texts[pair % original->text_count], original->max_span);
    }
    for (; rounds > 0; rounds--) {
        search task = *original;
        heap_blocks heap = {.count = 0};
        for (size_t k = 0; k < task.query_count; k++) {
            striclcs_query *query = &task.queries[k];
            query->max_distance = draw_max_distance((uint32_t)places_of(query), seed);
            move_to_heap(&query->symbols, seed, &heap);
            move_to_heap(&query->pattern, seed, &heap);
        }
        for (size_t k = 0; k < task.text_count; k++) {
            move_to_heap(&task.texts[k], seed, &heap);
        }
        const hit_list expected = expected_hits(&task, ranked);
        const striclcs_probe probe = random_find_probe(seed);
        for (int32_t simd = STRICLCS_SIMD_SCALAR; simd <= STRICLCS_SIMD_NEON; simd++) {
            if (striclcs_simd_name(simd)) {
                check_hits(&task, simd, &probe, &expected, routes);
            }
        }
        check_hits(&task, STRICLCS_SIMD_AUTO, NULL, &expected, routes);
        check_first_pair(&task, &expected, seed);
        free(expected.hits);
        while (heap.count > 0) {
            free(heap.blocks[--heap.count]);
        }
    }
    for (size_t pair = 0; pair < pairs; pair++) {
        free(ranked[pair].hits);
    }
}

static inline striclcs_interval draw_exact(uint32_t m, uint64_t *seed) {
    const uint32_t length = draw(seed, (m < 6 || draw(seed, 4) == 0 ? m : 6) + 1);
    const uint32_t anywhere = draw(seed, m - length + 1);
    const uint32_t begin = draw(seed, 2) ? anywhere : draw(seed, 2) * (m - length);
    const striclcs_interval exact = {(int32_t)begin, (int32_t)(begin + length)};
    return exact;
}

/* Searches B for the start of A, which is read as having one or two choices at each place. */
static inline void check_finding(const triple *input, size_t most_places, uint64_t *seed) {
    search task = {.query_count = 1, .text_count = 1, .max_span = STRICLCS_NO_LIMIT};
    striclcs_query *query = &task.queries[0];
    route_counts routes = {0};
    query->choices = draw(seed, 4) ? 1 : 2;
    const size_t places = input->a.length / query->choices;
    const size_t m = places < most_places ? places : most_places;
    query->symbols = input->a;
    query->symbols.length = m * query->choices;
    query->pattern = input->pattern;
    if (draw(seed, 2)) {
        query->pattern.length = 0;
        query->exact = draw_exact((uint32_t)m, seed);
    } else if (draw(seed, 3) == 0) {
        task.max_span = input->pattern.length + draw(seed, 12);
    }
    task.texts[0] = input->b;
    check_search(&task, 2, seed, &routes);
}

#endif
