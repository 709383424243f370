#include "stream.h"

#include "../base/memory.h"
#include "../base/progress.h"
#include "block_plan.h"
#include "copies.h"

/* ---- A prepared stream ---- */

/* Signatures are compared only if that costs under half of what it could save. */
static bool are_signatures_repaid(const slc_group *group) {
    const int32_t forced = group->worker->context.probe.pair_filters;
    const uint64_t cost = (uint64_t)slc_popcount(group->open) * SLC_SIGNATURE_COST;
    return group->pairing->members->signatures && forced >= 0 &&
           (forced > 0 || 2 * cost < slc_cost_of_visit(group, group->open));
}

/* Returns a bit for each of `count` texts, from the position `begin` on, that the filters cannot
 * rule out for this member. */
static uint64_t sift(const slc_group *group, int32_t member, int32_t begin, int32_t count,
                     bool has_signatures) {
    const slc_context *context = &group->worker->context;
    const slc_collection *members = group->pairing->members;
    const slc_collection *stream = group->pairing->stream;
    const int32_t own = group->first + member;
    const int32_t distance = group->texts[member].length + group->aim - 2 * group->floors[member];
    uint64_t near = slc_low_bits(count);
    if (has_signatures && group->floors[member] > 0 && distance <= SLC_MOST_SIGNATURE_DISTANCE) {
        near = slc_near_signatures(context, members->signatures[own], stream->signatures + begin,
                                   count, distance);
    }
    if (own >= members->first_profiled && begin >= stream->first_profiled && near != 0 &&
        context->probe.pair_filters >= 0) {
        near = slc_near_profiles(context, stream->gram,
                                 &members->profiles[own - members->first_profiled],
                                 &stream->profiles[begin - stream->first_profiled], near, distance);
    }
    return near;
}

static bool read_block(slc_group *group, int32_t begin, int32_t count) {
    const slc_pairing *pairing = group->pairing;
    const slc_collection *stream = pairing->stream;
    const bool has_signatures = are_signatures_repaid(group);
    slc_text_block block;
    block.texts = stream->texts + begin;
    block.intervals = stream->intervals ? stream->intervals + begin : NULL;
    block.numbers = stream->numbers + begin;
    block.mirrored = pairing->is_half ? group->first - begin : 0;
    block.is_borrowed = false;
    block.any = 0;
    block.all = SLC_ALL_ONES;
    for (int32_t member = 0; member < group->count; member++) {
        block.wanted[member] =
            group->open >> member & 1 ? sift(group, member, begin, count, has_signatures) : 0;
        block.any |= block.wanted[member];
        block.all &= block.wanted[member];
    }
    return slc_spend(&group->worker->context, (uint64_t)group->count * (uint64_t)(count + 4)) &&
           (block.any == 0 || slc_solve_block(group, &block));
}

/* Reads the slice's texts in one bucket. */
static bool read_bucket(slc_group *group, const slc_stream_slice *slice, const slc_bucket *bucket) {
    const int64_t end =
        group->pairing->is_half ? slc_min(bucket->end, group->first + group->count) : bucket->end;
    const int32_t first_run = bucket->begin / slice->run;
    const int32_t skipped =
        (slice->number - first_run % slice->count + slice->count) % slice->count;
    slc_aim_group(group, bucket->length);
    for (int64_t start = ((int64_t)first_run + skipped) * slice->run;
         start < end && group->open != 0; start += (int64_t)slice->count * slice->run) {
        const int32_t begin = slc_max(bucket->begin, (int32_t)start);
        const int32_t count =
            (int32_t)(start + slice->run < end ? start + slice->run : end) - begin;
        if (count > 0 && !read_block(group, begin, count)) {
            return false;
        }
        slc_aim_group(group, bucket->length);
    }
    return slc_spend(&group->worker->context, 4 * (uint64_t)group->count);
}

static int32_t first_bucket_from(const slc_collection *stream, int32_t length) {
    int32_t low = 0;
    int32_t high = stream->bucket_count;
    while (low < high) {
        const int32_t middle = low + (high - low) / 2;
        if (stream->buckets[middle].length < length) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

/* Goes outward from the members' own lengths, where the best neighbors are likeliest, so that the
 * floors rise early. This is the length filter: once a length outside the members' range cannot reach any floor, no length further out can. */
static bool read_prepared(slc_group *group, const slc_stream_slice *slice) {
    const slc_pairing *pairing = group->pairing;
    const slc_collection *stream = pairing->stream;
    const int32_t shortest = group->texts[0].length;
    const int32_t longest = group->texts[group->count - 1].length;
    int32_t up =
        pairing->cells ? 0 : first_bucket_from(stream, group->texts[group->count / 2].length);
    int32_t down = up - 1;
    while (up < stream->bucket_count || down >= 0) {
        if (up < stream->bucket_count) {
            const slc_bucket *bucket = &stream->buckets[up++];
            if (!read_bucket(group, slice, bucket)) {
                return false;
            }
            const bool is_past_half =
                pairing->is_half && bucket->end >= group->first + group->count;
            up = is_past_half || (!group->has_room && bucket->length > longest)
                     ? stream->bucket_count
                     : up;
        }
        if (down >= 0) {
            const slc_bucket *bucket = &stream->buckets[down--];
            if (!read_bucket(group, slice, bucket)) {
                return false;
            }
            down = !group->has_room && bucket->length < shortest ? -1 : down;
        }
    }
    return true;
}

/* ---- A stream that is read in place, for a group of one ---- */

typedef struct {
    slc_text_block block;
    slc_text texts[SLC_BLOCK_TEXTS];
    int32_t numbers[SLC_BLOCK_TEXTS];
    int32_t count;
    uint32_t *room; /* for the renamed copies of the block's wide texts */
    size_t used, capacity;
} gathered_block;

static bool solve_gathered(slc_group *group, gathered_block *own) {
    own->block.any = own->block.all = own->block.wanted[0] = slc_low_bits(own->count);
    own->count = 0;
    own->used = 0;
    return own->block.any == 0 || slc_solve_block(group, &own->block);
}

/* The copies in use cannot move, so their texts are solved before the room grows. */
SLC_COLD static bool make_room_for_copy(slc_group *group, gathered_block *own, size_t length) {
    slc_context *context = &group->worker->context;
    if (!solve_gathered(group, own)) {
        return false;
    }
    if (own->capacity < length || !own->room) {
        slc_free(context, own->room);
        own->capacity = length + SLC_BLOCK_TEXTS * SLC_WORD_BITS / 2;
        own->room = slc_allocate(context, own->capacity, sizeof *own->room);
    }
    return own->room != NULL;
}

static inline bool gather_item(slc_group *group, gathered_block *own, striclcs_sequence item,
                               int32_t number) {
    if (!slc_check_item(&group->worker->context, &item)) {
        return false;
    }
    const int32_t n = (int32_t)item.length;
    if (item.width == STRICLCS_MISSING ||
        slc_floor_of(group, 0, n) > slc_min(n, group->texts->length)) {
        return true;
    }
    if (item.width == 1) {
        const slc_text view = {n > 0 ? item.data : "", NULL, n, SLC_BYTE_VALUES};
        own->texts[own->count] = view;
    } else {
        if (own->capacity - own->used <= item.length &&
            !make_room_for_copy(group, own, item.length)) {
            return false;
        }
        slc_look_up_in(&group->pairing->batch->names, &item, own->room + own->used,
                       &own->texts[own->count]);
        own->used += item.length;
    }
    own->numbers[own->count++] = number;
    return own->count < SLC_BLOCK_TEXTS || solve_gathered(group, own);
}

static bool read_unprepared(slc_group *group, const slc_stream_slice *slice) {
    const slc_sequence_list list = group->pairing->unprepared;
    const size_t run = (size_t)slice->run;
    gathered_block own;
    own.block.texts = own.texts;
    own.block.intervals = NULL;
    own.block.numbers = own.numbers;
    own.block.mirrored = own.count = 0;
    own.block.is_borrowed = true;
    own.room = NULL;
    own.used = own.capacity = 0;
    for (size_t start = (size_t)slice->number * run; start < list.count;
         start += (size_t)slice->count * run) {
        for (size_t k = start; k < slc_least(start + run, list.count); k++) {
            if (!gather_item(group, &own, list.items[k], (int32_t)k)) {
                return false;
            }
        }
        if (!slc_spend(&group->worker->context, 4 * run)) {
            return false;
        }
    }
    const bool solved = solve_gathered(group, &own);
    slc_free(&group->worker->context, own.room);
    return solved;
}

bool slc_read_stream(slc_group *group, const slc_stream_slice *slice) {
    return group->pairing->stream ? read_prepared(group, slice) : read_unprepared(group, slice);
}
