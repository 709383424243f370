/* Usage: finding CASES LONGEST LONG_TEXTS. Holds both routes of striclcs_find_many to the oracle,
 * on queries of up to LONGEST places. Then holds the filter to the unfiltered scan on long texts. */
#include "finding.h"

/* Symbols are first + step * k, for k below the size. */
typedef struct {
    uint32_t size, first, step;
} alphabet;

static uint32_t draw_symbol(const alphabet *letters, uint64_t *seed) {
    return letters->first + letters->step * draw(seed, letters->size);
}

/* With a step of 16 or 256, symbols share their low bits, which a table lookup could confuse. */
static alphabet draw_alphabet(uint64_t *seed) {
    static const alphabet alphabets[] = {
        {1, 0, 1},    {2, 0, 1},    {2, 127, 128}, {3, 'a', 1},      {4, 0, 1},
        {4, 'A', 2},  {4, 'A', 16}, {4, 254, 1},   {4, 7, 256},      {4, UINT32_MAX - 3, 1},
        {9, 'a', 3},  {20, 'A', 1}, {16, 15, 16},  {256, 0, 1},      {300, 0, 1},
        {5000, 0, 1}, {40, 0, 256}, {90, ' ', 1},  {5000, 0, 858993}};
    return alphabets[draw(seed, COUNT(alphabets))];
}

/* Draws a number of places. The filter's words hold 31 places, and the scan's hold 63. */
static uint32_t draw_places(uint32_t longest, uint64_t *seed) {
    static const uint32_t edges[] = {1, 31, 62, 63, 93, 124, 126, 189, 252};
    const uint32_t edge = edges[draw(seed, COUNT(edges))];
    const uint32_t near_edge = edge - 1 + draw(seed, 3);
    return near_edge <= longest && draw(seed, 3) ? near_edge : draw(seed, longest + 1);
}

/* Draws a pattern, which the query holds either unbroken, or spread out, or only by chance. */
static striclcs_sequence draw_pattern(const striclcs_query *query, const alphabet *letters,
                                      uint64_t *seed) {
    const uint32_t m = (uint32_t)places_of(query);
    const uint32_t r = 1 + draw(seed, draw(seed, 5) ? 5 : m + 1);
    const uint32_t stride = 1 + draw(seed, 2) * 2;
    uint32_t place = draw(seed, 8) && r <= m ? draw(seed, m - r + 1) : m;
    uint32_t *symbols = malloc(r * sizeof *symbols);
    for (uint32_t k = 0; k < r; k++, place += 1 + draw(seed, stride)) {
        const size_t at = place * query->choices + draw(seed, (uint32_t)query->choices);
        symbols[k] = place < m ? symbol_of(&query->symbols, at) : draw_symbol(letters, seed);
    }
    return sequence_of(symbols, r, 4);
}

static striclcs_query draw_query(uint32_t m, const alphabet *letters, uint64_t *seed) {
    const uint32_t choices = draw(seed, 4) ? 1 : 2 + draw(seed, 3);
    uint32_t *symbols = calloc(m * choices + 1, sizeof *symbols);
    for (uint32_t k = 0; k < m * choices; k++) {
        symbols[k] = k % choices && draw(seed, 3) ? symbols[k - 1] : draw_symbol(letters, seed);
    }
    if (draw(seed, 6) == 0) {
        repeat_start(symbols, m * choices, choices * (1 + draw(seed, 7)));
    }
    striclcs_query query = {{symbols, m * choices, 4}, choices, {NULL, 0, 1}, {0, 0}, 0};
    const uint32_t kind = draw(seed, 3);
    if (kind == 1) {
        query.pattern = draw_pattern(&query, letters, seed);
    } else if (kind == 2) {
        query.exact = draw_exact(m, seed);
    }
    return query;
}

/* Overwrites part of a text with an edited copy of the query. The copy may lie at either end of the
 * text, and is cut short if it does not fit. */
static void plant_copy(const striclcs_query *query, const alphabet *letters, uint32_t *text,
                       uint32_t n, uint64_t *seed) {
    static const uint32_t edit_odds[] = {3, 8, 8, 20, 60, 1000};
    const uint32_t odds = edit_odds[draw(seed, COUNT(edit_odds))];
    const size_t m = places_of(query);
    uint32_t *copy = malloc((2 * m + 1) * sizeof *copy);
    uint32_t length = 0;
    for (size_t place = 0; place < m; place++) {
        if (draw(seed, odds) != 0) {
            const size_t choice = draw(seed, (uint32_t)query->choices);
            copy[length++] = symbol_of(&query->symbols, place * query->choices + choice);
            continue;
        }
        for (uint32_t k = draw(seed, 3); k > 0; k--) {
            copy[length++] = draw_symbol(letters, seed);
        }
    }
    length = length < n ? length : n;
    const uint32_t anywhere = draw(seed, n - length + 1);
    const uint32_t at = draw(seed, 2) ? anywhere : draw(seed, 2) * (n - length);
    memcpy(text + at, copy, length * sizeof *copy);
    free(copy);
}

/* Draws a text with up to `copies` copies of the queries. A part of it may repeat with a period,
 * which makes long runs of tied windows. */
static striclcs_sequence draw_text(const search *task, const alphabet *letters, uint32_t n,
                                   uint32_t copies, uint64_t *seed) {
    uint32_t *text = calloc(n + 1, sizeof *text);
    for (uint32_t k = 0; k < n; k++) {
        text[k] = draw_symbol(letters, seed);
    }
    for (uint32_t k = draw(seed, copies + 1); k > 0; k--) {
        plant_copy(&task->queries[draw(seed, (uint32_t)task->query_count)], letters, text, n, seed);
    }
    if (draw(seed, 4) == 0) {
        const uint32_t from = draw(seed, 2) ? 0 : draw(seed, n + 1);
        const uint32_t length = draw(seed, n - from + 1);
        const uint32_t longest_period = draw(seed, 2) ? 7 : (uint32_t)places_of(task->queries) + 2;
        repeat_start(text + from, length, 1 + draw(seed, longest_period));
    }
    return sequence_of(text, n, 4);
}

static void free_search(const search *task) {
    for (size_t k = 0; k < task->query_count; k++) {
        free((void *)task->queries[k].symbols.data);
        free((void *)task->queries[k].pattern.data);
    }
    for (size_t k = 0; k < task->text_count; k++) {
        free((void *)task->texts[k].data);
    }
}

static void check_drawn_search(uint64_t seed, uint32_t longest, route_counts *routes) {
    const alphabet letters = draw_alphabet(&seed);
    search task = {.max_span = STRICLCS_NO_LIMIT};
    task.query_count = draw(&seed, 4) ? 1 : 1 + draw(&seed, MOST_QUERIES);
    task.text_count = draw(&seed, 2) ? 1 : 1 + draw(&seed, draw(&seed, 2) ? 4 : MOST_TEXTS);
    for (size_t k = 0; k < task.query_count; k++) {
        task.queries[k] = draw_query(draw_places(longest, &seed), &letters, &seed);
    }
    if (draw(&seed, 3) == 0) {
        task.max_span = task.queries[0].pattern.length + draw(&seed, 12);
        task.max_span -= task.max_span > 0;
    }
    /* The oracle takes O(m^2) for each symbol of text, so only some cases fill every lane. */
    const uint32_t total = draw(&seed, 6) ? 4 * longest : 1500 + 4 * longest;
    for (size_t k = 0; k < task.text_count; k++) {
        const uint32_t n =
            draw(&seed, 12) ? draw(&seed, total / (uint32_t)task.text_count + 40) : 0;
        task.texts[k] = draw_text(&task, &letters, n, 4, &seed);
    }
    check_search(&task, 6, &seed, routes);
    free_search(&task);
}

/* Runs every row step at the default sizes, on a text that is too long for the oracle. */
static void check_long_text(uint64_t seed, route_counts *routes) {
    const striclcs_probe no_filter = {.lane_symbols = -1};
    const alphabet letters = draw_alphabet(&seed);
    search task = {.query_count = 1, .text_count = 1, .max_span = STRICLCS_NO_LIMIT};
    const uint32_t m = 20 + draw_places(130, &seed);
    task.queries[0] = draw_query(m, &letters, &seed);
    task.queries[0].max_distance =
        draw(&seed, 4) ? (int32_t)draw(&seed, m / 3) : STRICLCS_BEST_WINDOW;
    task.texts[0] = draw_text(&task, &letters, 150000 + draw(&seed, 450001), 300, &seed);
    if (letters.first + (uint64_t)letters.step * (letters.size - 1) < 256) {
        task.texts[0] = sequence_of((uint32_t *)task.texts[0].data, task.texts[0].length, 1);
    }
    hit_list expected = {0};
    CHECK(striclcs_probe_find(task.queries, 1, task.texts, 1, NULL, &no_filter, collect_hits,
                              &expected) == STRICLCS_OK);
    for (int32_t simd = STRICLCS_SIMD_SCALAR; simd <= STRICLCS_SIMD_NEON; simd++) {
        if (striclcs_simd_name(simd)) {
            check_hits(&task, simd, NULL, &expected, routes);
        }
    }
    free(expected.hits);
    free_search(&task);
}

static striclcs_query literal_query(const char *symbols) {
    const striclcs_query query = {bytes_of(symbols), 1, bytes_of(""), {0, 0}, 0};
    return query;
}

static striclcs_status status_of(const striclcs_query *query, const striclcs_sequence *text,
                                 const striclcs_options *options) {
    size_t count;
    return striclcs_find(query, text, options, NULL, 0, &count);
}

static void check_bad_queries(void) {
    const striclcs_sequence text = bytes_of("abcd");
    const striclcs_query bad[] = {{{"abcd", 4, 1}, 0, {NULL, 0, 1}, {0, 0}, 0},
                                  {{"abcd", 4, 1}, 3, {NULL, 0, 1}, {0, 0}, 0},
                                  {{"abcd", 4, 1}, 1, {NULL, 0, 1}, {0, 0}, -2},
                                  {{"abcd", 4, 1}, 1, {NULL, 0, 1}, {-1, 2}, 0},
                                  {{"abcd", 4, 1}, 1, {NULL, 0, 1}, {3, 2}, 0},
                                  {{"abcd", 4, 1}, 1, {NULL, 0, 1}, {0, 5}, 0},
                                  {{"abcd", 4, 1}, 2, {NULL, 0, 1}, {0, 3}, 0},
                                  {{"abcd", 4, 1}, 1, {"abcd", 4, 1}, {0, 1}, 0},
                                  {{NULL, 4, 1}, 1, {NULL, 0, 1}, {0, 0}, 0},
                                  {{"abcd", 2, 2}, 1, {NULL, 0, 1}, {0, 0}, 0},
                                  {{"abcd", 4, 1}, 1, {NULL, 1, 1}, {0, 0}, 0},
                                  {{"abcd", 4, 1}, 1, {"ab", 1, 2}, {0, 0}, 0}};
    for (size_t k = 0; k < COUNT(bad); k++) {
        CHECK(status_of(&bad[k], &text, NULL) == STRICLCS_INVALID_ARGUMENT);
    }
}

static void check_bad_arguments(void) {
    const striclcs_sequence text = bytes_of("abcd");
    const striclcs_sequence missing = {NULL, 1, 1};
    const striclcs_sequence too_long = {"", STRICLCS_MAX_LENGTH + 1, 1};
    const size_t too_many = STRICLCS_MAX_LENGTH + 1;
    striclcs_query query = literal_query("bc");
    hit_list found = {0};
    size_t count;
    CHECK(status_of(&query, &text, NULL) == STRICLCS_OK);
    CHECK(status_of(NULL, &text, NULL) == STRICLCS_INVALID_ARGUMENT);
    CHECK(status_of(&query, NULL, NULL) == STRICLCS_INVALID_ARGUMENT);
    CHECK(status_of(&query, &missing, NULL) == STRICLCS_INVALID_ARGUMENT);
    CHECK(status_of(&query, &too_long, NULL) == STRICLCS_TOO_LONG);
    CHECK(striclcs_find(&query, &text, NULL, NULL, 1, &count) == STRICLCS_INVALID_ARGUMENT);
    CHECK(striclcs_find(&query, &text, NULL, NULL, 0, NULL) == STRICLCS_INVALID_ARGUMENT);
    CHECK(striclcs_find_many(&query, 1, &text, 1, NULL, NULL, NULL) == STRICLCS_INVALID_ARGUMENT);
    CHECK(striclcs_find_many(&query, too_many, &text, 1, NULL, collect_hits, &found) ==
          STRICLCS_INVALID_ARGUMENT);
    CHECK(striclcs_find_many(&query, 1, &text, too_many, NULL, collect_hits, &found) ==
          STRICLCS_INVALID_ARGUMENT);
    CHECK(striclcs_find_many(NULL, 0, &text, 1, NULL, collect_hits, &found) == STRICLCS_OK);
    CHECK(striclcs_find_many(&query, 1, NULL, 0, NULL, collect_hits, &found) == STRICLCS_OK);
    CHECK(found.count == 0);
    for (int k = 0; k < 4; k++) {
        striclcs_options options = STRICLCS_OPTIONS_INIT;
        options.score_cutoff = k == 0;
        options.algorithm = k == 1;
        options.constraint = k == 2;
        options.threads = k != 3;
        CHECK(status_of(&query, &text, &options) == STRICLCS_INVALID_OPTION);
    }
    query.pattern = too_long;
    CHECK(status_of(&query, &text, NULL) == STRICLCS_TOO_LONG);
    query = literal_query("");
    query.symbols = too_long;
    CHECK(status_of(&query, &text, NULL) == STRICLCS_TOO_LONG);
}

static int cancel_at_zero(void *state, const striclcs_hit *hits, size_t count) {
    int *calls_left = state;
    CHECK(*calls_left > 0 && hits && count > 0);
    return --*calls_left == 0;
}

/* Cancels at each call of the taker, which must not be called again. */
static void check_cancelling_taker(int32_t max_distance) {
    static char letters[3000];
    draw_bytes(letters, sizeof letters, 2);
    const striclcs_sequence texts[] = {{letters, sizeof letters, 1}, {letters, 50, 1}};
    const striclcs_query queries[] = {{{letters, 2, 1}, 1, {NULL, 0, 1}, {0, 0}, max_distance},
                                      {{letters, 3, 1}, 1, {NULL, 0, 1}, {0, 0}, max_distance}};
    int calls_left = 0;
    for (int k = 1; calls_left == 0; k++) {
        calls_left = k;
        const striclcs_status status =
            striclcs_find_many(queries, 2, texts, 2, NULL, cancel_at_zero, &calls_left);
        CHECK(status == (calls_left == 0 ? STRICLCS_CANCELLED : STRICLCS_OK));
        CHECK(calls_left < k);
    }
}

int main(int argc, char **argv) {
    CHECK(argc == 4);
    route_counts routes = {0};
    for (uint64_t number = strtoul(argv[1], NULL, 10); number > 0; number--) {
        check_drawn_search(number, (uint32_t)strtoul(argv[2], NULL, 10), &routes);
    }
    CHECK(routes.filtered && routes.unfiltered);
    route_counts long_routes = {0};
    const uint64_t long_texts = strtoul(argv[3], NULL, 10);
    for (uint64_t number = long_texts; number > 0; number--) {
        check_long_text(number, &long_routes);
    }
    CHECK(long_routes.filtered || long_texts == 0);
    check_bad_queries();
    check_bad_arguments();
    check_cancelling_taker(0);
    check_cancelling_taker(STRICLCS_BEST_WINDOW);
    return 0;
}
