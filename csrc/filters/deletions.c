/* A key is a remainder's hash, then a bit for its side, then its text's index. The hash of a string
 * is the sum of its symbols, each times the weight of its position. So with prefix sums, the hash
 * of any remainder takes constant time. */
#include "deletions.h"

#include "../base/bits.h"
#include "../base/memory.h"
#include "../base/progress.h"
#include "../base/sort.h"

#define SECOND_SIDE 0x80000000U
#define BITMAP_BITS_PER_KEY 32
#define MOST_KEYS (SLC_LONGEST_JOINED * SLC_LONGEST_JOINED / 2) /* of one text */

typedef struct {
    slc_context *context;
    const slc_join_side *sides[2]; /* the one with fewer deletions first */
    bool is_one_list;
    uint64_t weights[SLC_MOST_DELETIONS + SLC_LONGEST_JOINED];
    uint64_t *keys;
    int32_t count, room;
    /* If the second side has more deletions, its keys are kept only where the first side's hashes
     * have set a bit here. */
    uint64_t *bitmap;
    int32_t bitmap_shift;
    /* If both sides have a deletion: by side and index, the hash of the whole text. */
    uint32_t *wholes[2];
} deletion_join;

static uint64_t remainders_of(const slc_join_side *side) {
    const uint64_t n = (uint64_t)side->texts->length;
    const uint64_t each = side->deletions == 0 ? 1 : side->deletions == 1 ? n + 1 : n * (n - 1) / 2;
    return each * (uint64_t)side->count;
}

uint64_t slc_sorted_deletions(const slc_join_side *sides) {
    if (sides[0].deletions != sides[1].deletions) {
        return remainders_of(&sides[sides[0].deletions > 0]) +
               slc_probed_deletions(sides) / BITMAP_BITS_PER_KEY;
    }
    return remainders_of(sides) + (sides[0].texts == sides[1].texts ? 0 : remainders_of(sides + 1));
}

uint64_t slc_probed_deletions(const slc_join_side *sides) {
    return sides[0].deletions == sides[1].deletions
               ? 0
               : remainders_of(&sides[sides[0].deletions == 0]);
}

/* Makes room for as many keys as one text can have. */
static bool make_room_for_keys(deletion_join *join) {
    if (join->room - join->count >= MOST_KEYS) {
        return join->keys != NULL;
    }
    if (join->room > INT32_MAX / 2) {
        return slc_fail(join->context, STRICLCS_TOO_LONG);
    }
    join->room *= 2;
    join->keys =
        slc_enlarge(join->context, join->keys, join->count, join->room, sizeof *join->keys);
    return join->keys != NULL;
}

static inline uint64_t key_of(uint64_t hash, uint32_t owner) {
    return (hash & ~(uint64_t)UINT32_MAX) | owner;
}

static inline uint64_t is_in_bitmap(const uint64_t *bitmap, int32_t shift, uint64_t hash) {
    return bitmap[hash >> shift >> 6] >> (hash >> shift) % SLC_WORD_BITS & 1;
}

/* sums[d][k] is the hash of the text's first k symbols, each moved d places to the left. */
typedef uint64_t prefix_sums[SLC_MOST_DELETIONS + 1][SLC_LONGEST_JOINED + 1];

static void add_up_prefixes(const deletion_join *join, slc_text text, int32_t deletions,
                            prefix_sums sums) {
    for (int32_t d = 0; d <= deletions; d++) {
        const uint64_t *weights = join->weights + SLC_MOST_DELETIONS - d;
        sums[d][0] = 0;
        for (int32_t k = 0; k < text.length; k++) {
            sums[d][k + 1] = sums[d][k] + (slc_symbol(&text, k) + (uint64_t)1) * weights[k];
        }
    }
}

/* Writes the keys of the remainders whose last deletion is at `from` or later, and returns where
 * they end. `before + sums[0][j]` is the hash of the symbols that remain before position j. Deleting any
 * symbol of a run gives the same remainder, so only the first is deleted. */
static inline uint64_t *list_last_deletions(const deletion_join *join, slc_text text, int32_t from,
                                            uint64_t before,
                                            uint64_t (*sums)[SLC_LONGEST_JOINED + 1],
                                            uint32_t owner, uint64_t *next) {
    const uint64_t *bitmap = join->bitmap;
    const int32_t shift = join->bitmap_shift;
    for (int32_t j = from; j < text.length; j++) {
        const uint64_t hash = before + sums[0][j] + sums[1][text.length] - sums[1][j + 1];
        const uint64_t is_new = j == from || slc_symbol(&text, j) != slc_symbol(&text, j - 1);
        *next = key_of(hash, owner);
        next += is_new & (bitmap ? is_in_bitmap(bitmap, shift, hash) : 1);
    }
    return next;
}

static void list_keys_of(deletion_join *join, int side, int32_t index) {
    const slc_text text = join->sides[side]->texts[index];
    const int32_t deletions = join->sides[side]->deletions;
    const uint32_t owner = (uint32_t)index | (side ? SECOND_SIDE : 0);
    uint64_t *next = join->keys + join->count;
    prefix_sums sums;
    add_up_prefixes(join, text, deletions, sums);
    if (deletions == 0 || join->wholes[side]) {
        *next++ = key_of(sums[0][text.length], owner);
    }
    if (join->wholes[side]) {
        join->wholes[side][index] = (uint32_t)(sums[0][text.length] >> 32);
    }
    if (deletions == 1) {
        next = list_last_deletions(join, text, 0, 0, sums, owner, next);
    }
    for (int32_t i = 0; deletions == 2 && i < text.length; i++) {
        if (i == 0 || slc_symbol(&text, i) != slc_symbol(&text, i - 1)) {
            next = list_last_deletions(join, text, i + 1, sums[0][i] - sums[1][i + 1], sums + 1,
                                       owner, next);
        }
    }
    join->count = (int32_t)(next - join->keys);
}

static bool list_keys(deletion_join *join, int side) {
    const slc_join_side *own = join->sides[side];
    const uint64_t work = 4 * remainders_of(own) / (uint64_t)own->count + 16;
    if (join->sides[0]->deletions == 1) {
        join->wholes[side] = slc_allocate(join->context, (uint64_t)own->count, sizeof(uint32_t));
    }
    for (int32_t index = 0; join->context->status == STRICLCS_OK && index < own->count; index++) {
        if (make_room_for_keys(join) && slc_spend(join->context, work)) {
            list_keys_of(join, side, index);
        }
    }
    return join->context->status == STRICLCS_OK;
}

static bool fill_bitmap(deletion_join *join) {
    const int32_t bits =
        slc_min(32, slc_highest_bit((uint64_t)join->count * 2 * BITMAP_BITS_PER_KEY));
    uint64_t *bitmap =
        slc_allocate_zeroed(join->context, (uint64_t)1 << (bits - 6), sizeof *bitmap);
    join->bitmap_shift = SLC_WORD_BITS - bits;
    for (int32_t k = 0; bitmap && k < join->count; k++) {
        const uint64_t bit = join->keys[k] >> join->bitmap_shift;
        bitmap[bit / SLC_WORD_BITS] |= (uint64_t)1 << bit % SLC_WORD_BITS;
    }
    join->bitmap = bitmap;
    return bitmap != NULL;
}

/* Visits the pairs of a run of keys with one hash. Equal texts share every remainder, so a pair
 * whose whole texts have one hash is visited only in the run of that hash. */
static bool visit_run(const deletion_join *join, const uint64_t *keys, int32_t count,
                      bool is_swapped, slc_pair_visitor *visit, void *state) {
    const uint32_t *const wholes[2] = {join->wholes[0], join->wholes[!join->is_one_list]};
    int32_t firsts = 0;
    while (firsts < count && !(keys[firsts] & SECOND_SIDE)) {
        firsts++;
    }
    for (int32_t k = join->is_one_list ? 1 : firsts; k < count; k++) {
        const int32_t second = (int32_t)(keys[k] & (SECOND_SIDE - 1));
        const int32_t partners = k > 0 && keys[k] == keys[k - 1] ? 0 : slc_min(k, firsts);
        for (int32_t other = 0; other < partners; other++) {
            const int32_t first = slc_minor(keys[other]);
            const bool is_elsewhere = wholes[0] && wholes[0][first] == wholes[1][second] &&
                                      wholes[0][first] != keys[k] >> 32;
            if (!is_elsewhere &&
                !visit(state, is_swapped ? second : first, is_swapped ? first : second)) {
                return false;
            }
        }
        if (!slc_spend(join->context, (uint64_t)partners)) {
            return false;
        }
    }
    return true;
}

static bool visit_pairs(const deletion_join *join, bool is_swapped, slc_pair_visitor *visit,
                        void *state) {
    const uint64_t *keys = join->keys;
    bool goes_on = true;
    for (int32_t x = 0; goes_on && join->is_one_list && x < join->sides[0]->count; x++) {
        goes_on = visit(state, x, x);
    }
    for (int32_t begin = 0, end = 1; goes_on && end <= join->count; end++) {
        if (end == join->count || keys[end] >> 32 != keys[begin] >> 32) {
            goes_on = end - begin == 1 ||
                      visit_run(join, keys + begin, end - begin, is_swapped, visit, state);
            begin = end;
        }
    }
    return goes_on;
}

bool slc_join_by_deletion(slc_context *context, const slc_join_side *sides, slc_pair_visitor *visit,
                          void *state) {
    const bool is_one_list = sides[0].texts == sides[1].texts;
    const bool is_swapped = is_one_list || sides[0].deletions > sides[1].deletions;
    deletion_join join = {.context = context,
                          .sides = {&sides[is_swapped], &sides[!is_swapped]},
                          .is_one_list = is_one_list};
    SLC_ASSERT(sides[0].deletions + sides[1].deletions <= SLC_MOST_DELETIONS);
    SLC_ASSERT(slc_sorted_deletions(sides) <= INT32_MAX / 2);
    uint64_t weight = 1;
    for (size_t k = 0; k < sizeof join.weights / sizeof *join.weights; k++) {
        weight = (weight ^ weight >> 31) * 0x9E3779B97F4A7C15U + 1;
        join.weights[k] = weight | 1;
    }
    const uint64_t mark = slc_mark(context);
    join.keys = slc_allocate(context, slc_sorted_deletions(sides) + MOST_KEYS, sizeof *join.keys);
    join.room = (int32_t)slc_sorted_deletions(sides) + MOST_KEYS;
    if (!join.keys || !list_keys(&join, 0) ||
        (sides[0].deletions != sides[1].deletions && !fill_bitmap(&join)) ||
        (!is_one_list && !list_keys(&join, 1)) ||
        !slc_sort_by_major(context, join.keys, join.count)) {
        return false;
    }
    const uint64_t later_mark = slc_mark(context);
    const bool visited = visit_pairs(&join, is_swapped, visit, state);
    slc_release_between(context, mark, later_mark);
    return visited;
}
