/* Shared by the tests of anchors: seeded candidates, and an oracle. */
#ifndef TESTS_ANCHORED_H
#define TESTS_ANCHORED_H

#include "support.h"

#define MOST_ANCHORS 4
#define MOST_CANDIDATES 12

/* An anchor_set points into itself, so it must not be copied. */
typedef struct {
    size_t count;
    striclcs_anchor anchors[MOST_ANCHORS];
    striclcs_interval lists[MOST_ANCHORS][2][MOST_CANDIDATES];
} anchor_set;

typedef struct {
    int32_t length;
    striclcs_place places[MOST_ANCHORS];
    int32_t *positions[2];
} chained;

/* Draws anchors whose candidates are unsorted, and may repeat, overlap, nest or be empty. Half the
 * time, each anchor's candidates lie in its own share of the text, so that the anchors can be taken
 * in order. */
static inline void draw_anchors(const triple *input, uint64_t *seed, anchor_set *set) {
    set->count = draw(seed, MOST_ANCHORS + 1);
    const uint32_t shares = draw(seed, 2) ? (uint32_t)set->count : 1;
    for (size_t t = 0; t < set->count; t++) {
        const int is_single = draw(seed, 5) == 0;
        const uint32_t widest = draw(seed, 6) ? 5 : 90;
        size_t counts[2];
        for (int side = 0; side < 2; side++) {
            const uint32_t length = (uint32_t)(side ? input->b.length : input->a.length);
            const uint32_t from = shares > 1 ? (uint32_t)t * length / shares : 0;
            const uint32_t to = shares > 1 ? ((uint32_t)t + 1) * length / shares : length;
            counts[side] = is_single ? 1 : draw(seed, 60) ? 1 + draw(seed, MOST_CANDIDATES) : 0;
            for (size_t k = 0; k < counts[side]; k++) {
                const uint32_t begin = from + draw(seed, to - from + 1);
                const uint32_t end = begin + draw(seed, widest);
                set->lists[t][side][k].begin = (int32_t)begin;
                set->lists[t][side][k].end = (int32_t)(end < to ? end : to);
            }
        }
        const striclcs_anchor anchor = {set->lists[t][0], counts[0], set->lists[t][1], counts[1]};
        set->anchors[t] = anchor;
    }
}

/* Runs the LCS recurrence over a rectangle of the table, from the scores that are in it. -1 means
 * no path. */
static inline void spread_scores(const triple *input, int32_t *table, striclcs_interval rows,
                                 striclcs_interval columns) {
    const size_t w = input->b.length + 1;
    for (int32_t i = rows.begin; i <= rows.end; i++) {
        for (int32_t j = columns.begin; j <= columns.end; j++) {
            int32_t *cell = table + (size_t)i * w + (size_t)j;
            *cell = most(*cell, i > rows.begin ? *(cell - w) : -1);
            *cell = most(*cell, j > columns.begin ? cell[-1] : -1);
            if (i > rows.begin && j > columns.begin && *(cell - w - 1) >= 0 &&
                symbol_of(&input->a, (size_t)i - 1) == symbol_of(&input->b, (size_t)j - 1)) {
                *cell = most(*cell, *(cell - w - 1) + 1);
            }
        }
    }
}

/* Returns the answer, by dynamic programming with a whole table for each piece. */
static inline int32_t anchored_oracle(const triple *input, const anchor_set *set) {
    const size_t w = input->b.length + 1;
    const size_t cells = (input->a.length + 1) * w;
    const striclcs_interval rows = {0, (int32_t)input->a.length};
    const striclcs_interval columns = {0, (int32_t)input->b.length};
    int32_t *table = calloc(3 * cells, sizeof *table);
    int32_t *next = table + cells;
    int32_t *piece = next + cells;
    spread_scores(input, table, rows, columns);
    for (const striclcs_anchor *one = set->anchors; one < set->anchors + set->count; one++) {
        memset(next, 0xFF, cells * sizeof *next);
        for (size_t k = 0; k < one->a_count * one->b_count; k++) {
            const striclcs_interval x = one->in_a[k / one->b_count];
            const striclcs_interval y = one->in_b[k % one->b_count];
            const size_t begin = (size_t)x.begin * w + (size_t)y.begin;
            const size_t end = (size_t)x.end * w + (size_t)y.end;
            memset(piece + begin, 0xFF, (end - begin + 1) * sizeof *piece);
            piece[begin] = table[begin];
            spread_scores(input, piece, x, y);
            next[end] = most(next[end], piece[end]);
        }
        memcpy(table, next, cells * sizeof *next);
        spread_scores(input, table, rows, columns);
    }
    const int32_t best = table[cells - 1];
    free(table);
    return best;
}

static inline int is_among(striclcs_interval one, const striclcs_interval *list, size_t count) {
    while (count > 0 && (list[count - 1].begin != one.begin || list[count - 1].end != one.end)) {
        count--;
    }
    return count > 0;
}

static inline int is_chain(const triple *input, const anchor_set *set, const chained *claim) {
    int holds = is_common(input, claim->length, claim->positions);
    striclcs_place last = {{0, 0}, {0, 0}};
    for (size_t t = 0; holds && t < set->count; last = claim->places[t++]) {
        const striclcs_interval x = claim->places[t].a_interval;
        const striclcs_interval y = claim->places[t].b_interval;
        holds = is_among(x, set->anchors[t].in_a, set->anchors[t].a_count) &&
                is_among(y, set->anchors[t].in_b, set->anchors[t].b_count) &&
                last.a_interval.end <= x.begin && last.b_interval.end <= y.begin;
        for (int32_t k = 0; holds && k < claim->length; k++) {
            const int32_t i = claim->positions[0][k];
            const int32_t j = claim->positions[1][k];
            holds = (i >= x.begin) + (i >= x.end) == (j >= y.begin) + (j >= y.end);
        }
    }
    return holds;
}

/* Solves the anchored problem. The caller frees both arrays of positions. */
static inline striclcs_status chain(const triple *input, const anchor_set *set,
                                    const striclcs_options *options, const striclcs_probe *probe,
                                    chained *found) {
    allocate_positions(input, found->positions);
    return striclcs_probe_anchored(&input->a, &input->b, set->anchors, set->count, options, probe,
                                   &found->length, found->places, found->positions[0],
                                   found->positions[1]);
}

static inline striclcs_status certify_chain(const triple *input, const anchor_set *set,
                                            const striclcs_options *options, const chained *claim) {
    return striclcs_anchored_certify(&input->a, &input->b, set->anchors, set->count, options,
                                     claim->length, claim->places, claim->positions[0],
                                     claim->positions[1]);
}

static inline void spoil_chain(const anchor_set *set, chained *claim, uint64_t *seed) {
    const size_t t = draw(seed, MOST_ANCHORS);
    const int32_t k = (int32_t)draw(seed, (uint32_t)most(1, claim->length));
    const uint32_t side = draw(seed, 2);
    const uint32_t kind = draw(seed, 6);
    striclcs_interval *place = side ? &claim->places[t].b_interval : &claim->places[t].a_interval;
    if (kind == 0 || claim->length <= 0) {
        claim->length = claim->length < 0 ? -2 : -1;
    } else if (kind == 1) {
        claim->positions[side][k] += draw(seed, 2) ? 1 : -1;
    } else if (kind == 2 && t < set->count) {
        *(draw(seed, 2) ? &place->begin : &place->end) += 1;
    } else if (kind == 3 && t < set->count) {
        const size_t count = side ? set->anchors[t].b_count : set->anchors[t].a_count;
        *place = set->lists[t][side][draw(seed, (uint32_t)count)];
        claim->length = draw(seed, 2) ? claim->length : 0;
    } else {
        drop_position(claim->positions, &claim->length, k);
    }
}

/* Holds the engine to the oracle. Then tries the certifier on the right answer and on a spoiled
 * one, and returns what judge_verdicts does. */
static inline striclcs_status check_anchors(const triple *input, uint64_t *seed) {
    striclcs_options options = STRICLCS_OPTIONS_INIT;
    const striclcs_probe probe = random_probe(seed);
    anchor_set set;
    chained found;
    int32_t length;
    draw_anchors(input, seed, &set);
    const int32_t best = anchored_oracle(input, &set);
    if (draw(seed, 4) == 0) {
        options.score_cutoff = most(0, best + 3 - (int32_t)draw(seed, 7));
    }
    options.threads = draw(seed, 16) == 0 ? 3 : 1;
    const int32_t expected = best < options.score_cutoff ? -1 : best;
    CHECK(striclcs_probe_anchored(&input->a, &input->b, set.anchors, set.count, &options, &probe,
                                  &length, NULL, NULL, NULL) == STRICLCS_OK);
    CHECK(length == expected);
    CHECK(chain(input, &set, &options, &probe, &found) == STRICLCS_OK);
    CHECK(found.length == expected && (expected < 0 || is_chain(input, &set, &found)));
    const striclcs_status of_right = certify_chain(input, &set, &options, &found);
    spoil_chain(&set, &found, seed);
    const striclcs_status verdict = certify_chain(input, &set, &options, &found);
    const striclcs_status deserved = found.length != -1 && !is_chain(input, &set, &found)
                                         ? STRICLCS_INVALID_WITNESS
                                     : found.length == expected ? STRICLCS_OK
                                                                : STRICLCS_NOT_LONGEST;
    free(found.positions[0]);
    free(found.positions[1]);
    return judge_verdicts(of_right, verdict, deserved);
}

#endif
