#include "collection.h"

#include "../base/memory.h"
#include "../base/progress.h"
#include "../base/sort.h"
#include "../short/lanes.h"
#include "renaming.h"

/* Finds the pattern's minimal intervals in one text. The renaming is the pattern's, and is set up
 * when a wide text or a wide pattern first needs it. */
static bool find_intervals_of(slc_context *context, const slc_batch *batch, slc_renaming *renaming,
                              const slc_text *text, slc_intervals *intervals) {
    if (text->narrow && batch->pattern.narrow) {
        return slc_find_intervals(context, text, &batch->pattern, intervals);
    }
    if (!renaming->names) {
        renaming->names = slc_allocate_zeroed(context, (uint64_t)slc_alphabet_of(&batch->names),
                                              sizeof(uint32_t));
        if (!renaming->names) {
            return false;
        }
        slc_name_symbols(renaming, &batch->pattern);
    }
    const uint64_t mark = slc_mark(context);
    slc_text renamed[2];
    if (!slc_rename(context, renaming, text, &renamed[0]) ||
        !slc_rename(context, renaming, &batch->pattern, &renamed[1])) {
        return false;
    }
    const uint64_t later_mark = slc_mark(context);
    const bool found = slc_find_intervals(context, &renamed[0], &renamed[1], intervals);
    slc_release_between(context, mark, later_mark);
    return found;
}

static int32_t sorting_length(int32_t length, slc_order order) {
    return order == SLC_BY_LANE_CLASS ? slc_lane_class(length) : length;
}

/* Writes a sort key for each text that stays, and counts them. Sets intervals[k] for each such
 * copies[k], unless `intervals` is NULL. */
static bool list_members(slc_context *context, const slc_batch *batch, const slc_text *copies,
                         size_t count, int32_t cutoff, slc_order order, slc_intervals *intervals,
                         uint64_t *keys, int32_t *kept) {
    slc_renaming renaming = {NULL, 0};
    for (size_t k = 0; k < count; k++) {
        const slc_text *text = &copies[k];
        bool stays = text->length >= cutoff;
        if (stays && intervals) {
            stays = slc_has_subsequence(text, &batch->pattern);
            if (!slc_spend(context, (uint64_t)text->length + 64) ||
                (stays && !find_intervals_of(context, batch, &renaming, text, &intervals[k]))) {
                return false;
            }
            stays = stays && intervals[k].count > 0;
        }
        if (stays) {
            keys[(*kept)++] = slc_sort_key(sorting_length(text->length, order), (int32_t)k);
        }
    }
    slc_free(context, renaming.names);
    return true;
}

static bool lay_out(slc_context *context, const slc_text *copies, const slc_intervals *intervals,
                    const uint64_t *keys, slc_collection *own) {
    const uint64_t count = (uint64_t)own->count;
    uint64_t buckets = count > 0;
    for (int32_t k = 1; k < own->count; k++) {
        buckets += slc_major(keys[k]) != slc_major(keys[k - 1]);
    }
    /* The arrays share one block, in falling order of alignment. */
    const size_t interval_bytes = intervals ? sizeof *intervals : 0;
    own->texts = slc_allocate(context,
                              count * (sizeof *own->texts + interval_bytes + sizeof *own->numbers) +
                                  buckets * sizeof *own->buckets,
                              1);
    if (!own->texts) {
        return false;
    }
    slc_intervals *after_texts = (slc_intervals *)(void *)(own->texts + count);
    own->intervals = intervals ? after_texts : NULL;
    own->numbers = (int32_t *)(void *)(after_texts + (intervals ? count : 0));
    own->buckets = (slc_bucket *)(void *)(own->numbers + count);
    for (int32_t k = 0; k < own->count; k++) {
        const int32_t number = own->numbers[k] = slc_minor(keys[k]);
        own->texts[k] = copies[number];
        own->symbols += (uint64_t)copies[number].length;
        if (intervals) {
            after_texts[k] = intervals[number];
        }
        if (k == 0 || slc_major(keys[k]) != slc_major(keys[k - 1])) {
            const slc_bucket fresh = {k, k, 0};
            own->buckets[own->bucket_count++] = fresh;
        }
        slc_bucket *bucket = &own->buckets[own->bucket_count - 1];
        bucket->end++;
        bucket->length = slc_max(bucket->length, copies[number].length);
    }
    return true;
}

bool slc_collect(slc_context *context, const slc_batch *batch, slc_text *copies, size_t count,
                 int32_t cutoff, slc_order order, slc_collection *collection) {
    static const slc_collection empty;
    *collection = empty;
    const size_t interval_bytes = batch->needs_pattern ? sizeof(slc_intervals) : 0;
    uint64_t *keys = copies ? slc_allocate(context, count, sizeof *keys + interval_bytes) : NULL;
    slc_intervals *intervals = keys && interval_bytes ? (void *)(keys + count) : NULL;
    if (!keys ||
        !list_members(context, batch, copies, count, cutoff, order, intervals, keys,
                      &collection->count) ||
        !slc_sort_by_major(context, keys, collection->count) ||
        !lay_out(context, copies, intervals, keys, collection)) {
        return false;
    }
    collection->first_profiled = collection->count;
    slc_free(context, keys);
    slc_free(context, copies);
    return true;
}

bool slc_add_signatures(slc_context *context, const slc_signature_scheme *scheme,
                        slc_collection *collection) {
    collection->signatures =
        slc_signatures_new(context, scheme, collection->texts, collection->count);
    return collection->signatures != NULL;
}

bool slc_add_profiles(slc_context *context, const slc_signature_scheme *scheme,
                      slc_collection *collection) {
    int32_t first = collection->count;
    while (first > 0 && collection->texts[first - 1].length >= SLC_LEAST_PROFILED_LENGTH) {
        first--;
    }
    collection->gram =
        scheme->common_symbols <= SLC_FEW_COMMON_SYMBOLS ? SLC_LONG_GRAM : SLC_SHORT_GRAM;
    collection->profiles = slc_profiles_new(context, collection->gram, collection->texts + first,
                                            collection->count - first);
    collection->first_profiled = collection->profiles ? first : collection->count;
    return collection->profiles != NULL;
}
