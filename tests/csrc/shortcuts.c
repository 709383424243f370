/* Usage: shortcuts ROUNDS. Each round tries the lengths on both sides of every edge: of a block, a
 * word, a lane's field, and a route's threshold. */
#include "shortcuts.h"

static const uint32_t edges[] = {1, 8, 16, 32, 64, 126, 128, 189, 192, 256, 512, 1024};

/* Draws a text of exactly n symbols, a copy of it with some edits, and a pattern. Each is a block
 * of its own, so that a sanitizer sees any read past it. */
static triple edited_triple(uint32_t n, uint64_t *seed) {
    static const uint32_t alphabets[] = {2, 4, 4, 4, 20, 256, 4000};
    static const uint32_t edit_counts[] = {0, 1, 1, 2, 3, 8, 30, 3000};
    static const uint32_t pattern_lengths[] = {0, 0, 1, 2, 4, 16, 16, 17, 40, 70};
    const uint32_t alphabet = alphabets[draw(seed, COUNT(alphabets))];
    const uint32_t edits = edit_counts[draw(seed, COUNT(edit_counts))];
    const size_t width = alphabet > 256 || draw(seed, 6) == 0 ? 4 : 1;
    const uint32_t scale = width == 4 ? 1U << draw(seed, 20) : 1;
    uint32_t *symbols[3] = {calloc(2 * n + 1, 4), calloc(n + 1, 4), NULL};
    uint32_t m = 0;
    uint32_t edited_at = 0;
    for (uint32_t j = 0; j < n; j++) {
        symbols[1][j] = scale * draw(seed, alphabet);
        const int is_edited = draw(seed, n) < edits;
        edited_at = is_edited ? m : edited_at;
        for (uint32_t k = is_edited ? draw(seed, 3) : 1; k > 0; k--) {
            symbols[0][m++] = is_edited && k == 1 ? scale * draw(seed, alphabet) : symbols[1][j];
        }
    }
    uint32_t r = pattern_lengths[draw(seed, COUNT(pattern_lengths))];
    r = r < m ? r : m;
    /* Half the patterns lie across an edit. */
    uint32_t start = draw(seed, 2) ? draw(seed, m + 1) : edited_at - draw(seed, r + 1);
    start = start <= m - r ? start : m - r;
    symbols[2] = memcpy(calloc(r + 1, 4), symbols[0] + start, 4 * (size_t)r);
    striclcs_sequence made[3] = {sequence_of(symbols[0], m, width),
                                 sequence_of(symbols[1], n, width),
                                 sequence_of(symbols[2], r, width)};
    for (int k = 0; k < 3; k++) {
        made[k].data = realloc(symbols[k], made[k].length ? made[k].length * width : 1);
    }
    const uint32_t side = draw(seed, 2);
    const triple input = {made[side], made[!side], made[2]};
    return input;
}

typedef struct {
    const triple *input;
    uint64_t *seed;
} vandal;

static void scramble(const vandal *state) {
    const striclcs_sequence *all[3] = {&state->input->a, &state->input->b, &state->input->pattern};
    const striclcs_sequence *one = all[draw(state->seed, 3)];
    const size_t bytes = one->length * one->width;
    for (size_t k = draw(state->seed, (uint32_t)bytes + 1); k < bytes;
         k += 1 + draw(state->seed, 3)) {
        ((uint8_t *)one->data)[k] = (uint8_t)draw(state->seed, 4);
    }
}

static int scramble_on_report(void *state, double fraction) {
    scramble(state);
    return fraction < 0;
}

static void *scramble_on_allocation(void *state, size_t bytes) {
    scramble(state);
    return malloc(bytes);
}

static void release(void *state, void *memory, size_t bytes) {
    (void)state;
    (void)bytes;
    free(memory);
}

/* Inputs that change between any two steps of a call may spoil its answer, but nothing else. */
static void check_changing_inputs(const triple *input, uint64_t *seed) {
    vandal state = {input, seed};
    striclcs_options options = STRICLCS_OPTIONS_INIT;
    const striclcs_probe probe = {.progress_work = draw(seed, 2) ? 1 : 200};
    striclcs_match match;
    options.progress = draw(seed, 2) ? scramble_on_report : NULL;
    options.allocate = scramble_on_allocation;
    options.release = release;
    options.progress_state = options.allocator_state = &state;
    CHECK(striclcs_probe_solve(&input->a, &input->b, &input->pattern, &options, &probe, &match,
                               NULL, NULL) == STRICLCS_OK);
    CHECK(match.length >= -1 && match.length <= (int32_t)input->a.length);
}

static void check_unaligned(const triple *input) {
    const size_t bytes = input->a.length * input->a.width;
    char *room = malloc(bytes + 1);
    const striclcs_sequence moved = {memcpy(room + 1, input->a.data, bytes), input->a.length,
                                     input->a.width};
    int32_t lengths[2];
    CHECK(striclcs_length(&moved, &input->b, &input->pattern, NULL, lengths) == STRICLCS_OK);
    CHECK(striclcs_length(&input->a, &input->b, &input->pattern, NULL, lengths + 1) == STRICLCS_OK);
    CHECK(lengths[0] == lengths[1]);
    free(room);
}

/* Tries a piece from each position of A as the pattern, so that some end at an edit and some just
 * past one. A small alphabet has many LCSs, and the pattern may lie on one that was not found. */
static void check_every_piece(uint32_t alphabet, uint64_t *seed) {
    uint8_t a[96];
    uint8_t b[sizeof a];
    for (size_t k = 0; k < sizeof a; k++) {
        a[k] = b[k] = (uint8_t)draw(seed, alphabet);
    }
    for (size_t k = 1; k < sizeof a; k += 12 + draw(seed, 30)) {
        b[k] = (uint8_t)draw(seed, alphabet);
    }
    b[0] = b[sizeof b - 1] = 0xFF; /* no common affix */
    for (size_t start = 0; start + 8 <= sizeof a; start++) {
        const triple input = {
            {a, sizeof a, 1}, {b, sizeof b, 1}, {a + start, 4 + draw(seed, 5), 1}};
        int32_t length;
        CHECK(striclcs_length(&input.a, &input.b, &input.pattern, NULL, &length) == STRICLCS_OK);
        CHECK(length == oracle(&input, STRICLCS_NO_LIMIT));
    }
}

int main(int argc, char **argv) {
    CHECK(argc == 2);
    for (uint64_t round = strtoul(argv[1], NULL, 10); round > 0; round--) {
        uint64_t seed = round;
        for (size_t k = 0; k < 3 * COUNT(edges); k++) {
            const uint32_t n = edges[k / 3] - 1 + (uint32_t)k % 3;
            if (n > 300 && draw(&seed, 3)) { /* the oracle is quadratic */
                continue;
            }
            const triple input = edited_triple(n, &seed);
            check_shortcuts(&input, &seed);
            check_unaligned(&input);
            if (n < 300 && draw(&seed, 3) == 0) {
                check_lanes(&input, 1 + draw(&seed, n < 40 ? MOST_MEMBERS : 18), n, &seed);
            }
            if (n < 70) {
                check_lanes(&input, 1, n, &seed);
            }
            check_changing_inputs(&input, &seed);
            free_triple(&input);
        }
        check_every_piece(2, &seed);
        check_every_piece(4, &seed);
        /* The longest choice either just fits the widest lanes, or is one symbol too long for
         * them. */
        const triple input = edited_triple(1100, &seed);
        if (round % 4 == 1) {
            check_lanes(&input, 2, 1071 + draw(&seed, 2), &seed);
        }
        free_triple(&input);
    }
    return 0;
}
