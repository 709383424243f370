#include "joins.h"

#include "../api/route.h"
#include "../base/memory.h"
#include "../base/thread_pool.h"
#include "singles.h"

#define MOST_JOINS ((SLC_LONGEST_JOINED + 1) * (2 * SLC_MOST_DELETIONS + 1))

/* Sets the join's two sides, and returns its pairs' floor. */
static int32_t sides_of(const slc_pairing *pairing, const slc_join *join, slc_join_side *sides) {
    const slc_collection *const lists[2] = {pairing->members, pairing->stream};
    const int32_t floor = slc_floor_for(pairing, pairing->selection.min_ratio,
                                        join->buckets[0]->length + join->buckets[1]->length);
    for (int side = 0; side < 2; side++) {
        const slc_bucket *bucket = join->buckets[side];
        sides[side].texts = lists[side]->texts + bucket->begin;
        sides[side].count = bucket->end - bucket->begin;
        sides[side].deletions = bucket->length - floor;
    }
    return floor;
}

static bool is_worth_joining(slc_context *context, const slc_pairing *pairing,
                             const slc_join *join) {
    slc_join_side sides[2];
    sides_of(pairing, join, sides);
    if (slc_min(sides[0].deletions, sides[1].deletions) < 0 ||
        sides[0].deletions + sides[1].deletions > SLC_MOST_DELETIONS) {
        return false;
    }
    const uint64_t sorted = slc_sorted_deletions(sides);
    const double pairs =
        (double)sides[0].count * sides[1].count / (sides[0].texts == sides[1].texts ? 2 : 1);
    const double symbols = ((double)sides[0].count + sides[1].count) * join->buckets[0]->length;
    const double cost = (double)sorted * SLC_SORTED_KEY_COST +
                        ((double)slc_probed_deletions(sides) + symbols) * SLC_PROBED_KEY_COST;
    /* The keys, the sort's copy of them and the bitmap each take up to 8 bytes a key. */
    const uint64_t bytes = (24 * sorted + 65536) * (uint64_t)slc_pool_size(context);
    return sorted <= INT32_MAX / 2 && slc_can_spare(context, bytes) &&
           (context->probe.pair_filters > 0 || cost < pairs * SLC_SIGNATURE_COST);
}

bool slc_plan_joins(slc_context *context, slc_pairing *pairing, slc_join **joins, size_t *count) {
    const slc_collection *members = pairing->members;
    const slc_collection *stream = pairing->stream;
    *joins = NULL;
    *count = 0;
    if (!stream || pairing->cells || slc_is_ranked(pairing) || context->probe.pair_filters < 0) {
        return true;
    }
    for (int32_t x = 0;
         x < members->bucket_count && members->buckets[x].length <= SLC_LONGEST_JOINED; x++) {
        const int32_t m = members->buckets[x].length;
        const int32_t longest =
            slc_min(SLC_LONGEST_JOINED, pairing->is_half ? m : m + SLC_MOST_DELETIONS);
        for (int32_t y = 0; y < stream->bucket_count && stream->buckets[y].length <= longest; y++) {
            const slc_join join = {{&members->buckets[x], &stream->buckets[y]}};
            const int32_t n = stream->buckets[y].length;
            if (n < m - SLC_MOST_DELETIONS || !is_worth_joining(context, pairing, &join)) {
                continue;
            }
            *joins = *joins ? *joins : slc_allocate(context, MOST_JOINS, sizeof join);
            if (!*joins) {
                return false;
            }
            (*joins)[(*count)++] = join;
            pairing->joined[m] |= (uint8_t)(1 << (SLC_MOST_DELETIONS + n - m));
            pairing->joined[n] |= (uint8_t)(pairing->is_half << (SLC_MOST_DELETIONS + m - n));
        }
    }
    return true;
}

typedef struct {
    const slc_pairing *pairing;
    const slc_join *join;
    slc_singles singles;
    int32_t floor;
} join_state;

static bool solve_candidate(void *argument, int32_t x, int32_t y) {
    join_state *state = argument;
    const slc_pairing *pairing = state->pairing;
    const slc_collection *const lists[2] = {pairing->members, pairing->stream};
    const int32_t at[2] = {state->join->buckets[0]->begin + x, state->join->buckets[1]->begin + y};
    slc_item items[2];
    for (int side = 0; side < 2; side++) {
        items[side].text = &lists[side]->texts[at[side]];
        items[side].intervals = lists[side]->intervals ? &lists[side]->intervals[at[side]] : NULL;
        items[side].is_borrowed = false;
    }
    int32_t length;
    if (!slc_measure_singly(&state->singles, &items[0], &items[1], state->floor, &length)) {
        return false;
    }
    slc_worker *worker = state->singles.worker;
    const striclcs_neighbor neighbor = {lists[0]->numbers[at[0]], lists[1]->numbers[at[1]], length,
                                        items[0].text->length + items[1].text->length - 2 * length};
    return length < 0 || slc_keep_neighbor(&worker->context, pairing, &neighbor,
                                           pairing->is_half && at[0] != at[1], &worker->found);
}

bool slc_run_join(const slc_pairing *pairing, slc_worker *worker, const slc_join *join) {
    slc_join_side sides[2];
    join_state state = {
        pairing, join, {.worker = worker, .batch = pairing->batch}, sides_of(pairing, join, sides)};
    const bool ran = slc_join_by_deletion(&worker->context, sides, solve_candidate, &state);
    slc_end_singles(&state.singles);
    return slc_credit(&worker->context, SLC_ROUTE_SYMMETRIC_DELETION, slc_ran(ran)) == SLC_ANSWERED;
}
