/* Usage: neighbors ROUNDS. Holds the index, striclcs_neighbors, striclcs_pairwise and the matrix to
 * the oracles. Each round tries texts around every length at which the method changes. */
#include "neighbors.h"

/* A batch's texts lie within a few symbols of its length, on both sides. The longer they are, the
 * fewer. */
static const struct {
    uint32_t length;
    batch_size most;
} shapes[] = {{0, {6, 5, 9}},     {3, {20, 70, 70}},  {8, {20, 3, 40}},   {15, {20, 70, 40}},
              {16, {16, 2, 70}},  {31, {14, 40, 30}}, {32, {12, 9, 30}},  {63, {8, 20, 20}},
              {64, {8, 2, 20}},   {65, {8, 20, 20}},  {126, {6, 20, 12}}, {127, {6, 3, 12}},
              {300, {4, 18, 12}}, {5, {12, 3, 2100}}};

static size_t up_to(size_t most_items, uint64_t *seed) {
    return draw(seed, 2) ? most_items : draw(seed, (uint32_t)most_items + 1);
}

/* Checks the matrix of two lists in both orders, and the first query's best choice. */
static void check_lists(const striclcs_sequence *queries, const striclcs_choices *choices) {
    enum { SIDE = 3 };
    int32_t cells[2][SIDE * SIDE];
    striclcs_selection best = STRICLCS_SELECTION_INIT;
    neighbor_list found = {NULL, 0};
    best.limit = 1;
    CHECK(striclcs_matrix(queries, SIDE, choices->items, SIDE, &choices->pattern, NULL, cells[0]) ==
          STRICLCS_OK);
    CHECK(striclcs_matrix(choices->items, SIDE, queries, SIDE, &choices->pattern, NULL, cells[1]) ==
          STRICLCS_OK);
    for (size_t k = 0; k < SIDE * SIDE; k++) {
        const triple pair = {queries[k / SIDE], choices->items[k % SIDE], choices->pattern};
        CHECK(cells[0][k] == oracle(&pair, STRICLCS_NO_LIMIT));
        CHECK(cells[0][k] == cells[1][k % SIDE * SIDE + k / SIDE]);
    }
    CHECK(striclcs_neighbors(queries, choices, &best, NULL, collect_neighbors, &found) ==
          STRICLCS_OK);
    CHECK(found.count == 1 && found.items->length == cells[0][found.items->choice]);
    free(found.items);
}

/* Short texts against texts that are too long for the lanes, as rows or as members. With the large
 * alphabet, the long ones also have too many symbols to be renamed to bytes. */
static void check_lopsided(uint32_t alphabet, size_t r) {
    static uint32_t symbols[4100];
    uint64_t seed = alphabet;
    for (size_t k = 0; k < COUNT(symbols); k++) {
        symbols[k] = draw(&seed, alphabet);
    }
    const striclcs_sequence brief[3] = {{symbols, 20, 4}, {symbols, 9, 4}, {symbols + 1, 70, 4}};
    const striclcs_sequence lengthy[3] = {
        {symbols, 4100, 4}, {symbols, 1100, 4}, {symbols + 2, 400, 4}};
    const striclcs_choices choices = {lengthy, 3, {symbols + 3, r, 4}, NULL, 0};
    check_lists(brief, &choices);
}

int main(int argc, char **argv) {
    static uint32_t room[1072];
    CHECK(argc == 2);
    for (size_t r = 0; r <= 2; r += 2) {
        check_lopsided(4, r);
        check_lopsided(100000, r);
    }
    for (uint64_t round = strtoul(argv[1], NULL, 10); round > 0; round--) {
        uint64_t seed = round;
        for (size_t k = 0; k < COUNT(shapes); k++) {
            const striclcs_sequence base = draw_base(room, shapes[k].length, &seed);
            batch_size size = shapes[k].most;
            size.queries = up_to(size.queries, &seed);
            size.choices = up_to(size.choices, &seed);
            check_batch(&base, size, size.choices < 100 ? 3 : 1, &seed);
        }
        if (round % 4 == 1) { /* the widest lanes hold 1071 symbols */
            const striclcs_sequence base = draw_base(room, 1071 + (uint32_t)round / 4 % 2, &seed);
            const batch_size size = {3, 4, 4};
            check_batch(&base, size, 4, &seed);
        }
    }
    return 0;
}
