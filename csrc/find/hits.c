/* The hits are taken a distance at a time, and at each from left to right, which is the
 * ranking's order. A stretch's `distances` holds, for each end, the least distance of a window
 * that overlaps no hit. Taking a hit changes that only for the ends within reach after it. */
#include "hits.h"

#include "../base/bits.h"
#include "../base/memory.h"
#include "../base/progress.h"

/* In `distances`, an end inside a hit has IN_HIT, and the hit's own end has HIT_END plus its
 * distance. Both are above every distance. */
#define IN_HIT (1 << 30)
#define HIT_END (IN_HIT + 1)
/* choose_hits keeps a lower bound for each block of this many ends, so that it can skip blocks. */
#define BLOCK_ENDS 64

bool slc_flush_hits(slc_context *context, slc_hit_sink *sink) {
    const size_t count = sink->count;
    sink->count = 0;
    return count == 0 || sink->take(sink->state, sink->hits, count) == 0 ||
           slc_fail(context, STRICLCS_CANCELLED);
}

bool slc_emit_hit(slc_context *context, slc_hit_sink *sink, const striclcs_hit *hit) {
    sink->hits[sink->count++] = *hit;
    return sink->count < SLC_HITS_PER_BATCH || slc_flush_hits(context, sink);
}

/* Finds the latest begin of a window that ends at `end`, has that end's distance, and overlaps no
 * hit. The backward scan also counts windows that end earlier, but in its range those all have a
 * greater distance. */
static bool find_begin(slc_finder *finder, int32_t end, int32_t *begin) {
    slc_text_stretch *stretch = &finder->stretch;
    const int32_t distance = stretch->distances[end];
    const int32_t earliest = slc_max(0, end - stretch->query->length - distance);
    int32_t first = end;
    while (first > earliest && stretch->distances[first] < IN_HIT) {
        first--;
    }
    const slc_scan_range range = {SLC_SUFFIX, end, end - first, distance};
    if (!slc_scan(stretch, range, finder->backward)) {
        return false;
    }
    int32_t length = 1;
    while (length < range.count && finder->backward[length] > distance) {
        length++;
    }
    SLC_ASSERT(finder->backward[length] == distance);
    *begin = end - length;
    return true;
}

/* Marks the hit that has this end, and measures again the ends whose windows could overlap it. */
static bool take_hit(slc_finder *finder, int32_t end, int32_t last_end) {
    int32_t *distances = finder->stretch.distances;
    int32_t begin;
    if (!find_begin(finder, end, &begin)) {
        return false;
    }
    for (int32_t inside = begin + 1; inside < end; inside++) {
        distances[inside] = IN_HIT;
    }
    distances[end] += HIT_END;
    slc_scan_range range = {SLC_PREFIX, end, 0, finder->limit};
    const int32_t reach = slc_min(slc_reach(finder), last_end - end);
    for (int32_t k = 1; k <= reach && distances[end + k] < IN_HIT; k++) {
        range.count = distances[end + k] <= finder->limit ? k : range.count;
    }
    return range.count == 0 || slc_scan(&finder->stretch, range, distances + end);
}

static int32_t least_of_ends(const int32_t *distances, int32_t first, int32_t last) {
    int32_t least = IN_HIT;
    for (int32_t end = first; end <= last; end++) {
        least = slc_min(least, distances[end]);
    }
    return least;
}

/* Marks the hits among the ends up to last_end. `least` is the least of their distances. */
static bool choose_hits(slc_finder *finder, int32_t last_end, int32_t least) {
    slc_context *context = finder->stretch.context;
    const int32_t *distances = finder->stretch.distances;
    const int32_t blocks = last_end / BLOCK_ENDS + 1;
    /* Distances only rise, so each entry stays a lower bound on its block, as 0 is at first. */
    int32_t *bounds = slc_allocate_zeroed(context, (uint64_t)blocks, sizeof *bounds);
    for (int32_t distance = least; bounds && distance <= finder->limit;) {
        int32_t next = IN_HIT;
        for (int32_t block = 0; block < blocks; block++) {
            const int32_t first = block * BLOCK_ENDS;
            const int32_t last = slc_min(last_end, first + BLOCK_ENDS - 1);
            const bool is_due = bounds[block] <= distance;
            for (int32_t end = first; is_due && end <= last; end++) {
                if (distances[end] == distance && !take_hit(finder, end, last_end)) {
                    return false;
                }
            }
            bounds[block] = is_due ? least_of_ends(distances, first, last) : bounds[block];
            next = slc_min(next, bounds[block]);
            if (!slc_spend(context, is_due ? BLOCK_ENDS : 1)) {
                return false;
            }
        }
        SLC_ASSERT(next > distance);
        distance = next;
    }
    slc_free(context, bounds);
    return bounds != NULL;
}

/* `start` is the stretch's position in its text. */
static bool emit_hits(slc_finder *finder, int32_t text, int32_t start, int32_t last_end) {
    const int32_t *distances = finder->stretch.distances;
    striclcs_hit hit = {finder->query_index, text, start, 0, 0};
    for (int32_t end = 1; end <= last_end; end++) {
        if (distances[end] >= HIT_END) {
            hit.end = start + end;
            hit.distance = distances[end] - HIT_END;
            if (!slc_emit_hit(finder->stretch.context, finder->sink, &hit)) {
                return false;
            }
        }
        hit.begin = distances[end] == IN_HIT ? hit.begin : start + end;
    }
    return true;
}

static bool improve_best(slc_finder *finder, int32_t text, int32_t start, int32_t least) {
    striclcs_hit best = {finder->query_index, text, 0, 1, least};
    while (finder->stretch.distances[best.end] != least) {
        best.end++;
    }
    if (!find_begin(finder, best.end, &best.begin)) {
        return false;
    }
    best.begin += start;
    best.end += start;
    finder->best = best;
    finder->limit = least - 1;
    return true;
}

/* Returns the last end of the stretch that closes a run of slc_reach ends, all beyond the limit, or
 * 0. A run that reaches the stretch's start may be shorter. No hit that ends after the returned end
 * can overlap one that ends at or before it. */
static int32_t last_quiet_end(const slc_finder *finder) {
    const slc_text_stretch *stretch = &finder->stretch;
    int32_t quiet_end = stretch->length;
    for (int32_t end = stretch->length; end > 0 && quiet_end - end < slc_reach(finder); end--) {
        quiet_end = stretch->distances[end] <= finder->limit ? end - 1 : quiet_end;
    }
    return quiet_end;
}

/* Loads the text from `start` to ends.end, and computes the distances of `ends`. The ends up to
 * ends.begin get a distance above the limit. */
static bool measure_ends(slc_finder *finder, int32_t text, striclcs_interval ends, int32_t start) {
    slc_text_stretch *stretch = &finder->stretch;
    const slc_scan_range range = {SLC_PREFIX, 0, ends.end - start, finder->limit};
    if (!slc_load_stretch(stretch, &finder->texts[text], start, ends.end) ||
        !slc_scan(stretch, range, stretch->distances)) {
        return false;
    }
    for (int32_t end = 0; end <= ends.begin - start; end++) {
        stretch->distances[end] = finder->limit + 1;
    }
    return true;
}

bool slc_settle(slc_finder *finder, int32_t text, striclcs_interval ends) {
    slc_context *context = finder->stretch.context;
    const int64_t least_size = context->probe.stretch_ends;
    const int64_t first_size = least_size + least_size * slc_reach(finder) / SLC_REACH_PER_STRETCH;
    for (int64_t size = first_size; ends.begin < ends.end && finder->limit >= 0;) {
        const bool is_last = ends.end - ends.begin <= size;
        const striclcs_interval own = {ends.begin, is_last ? ends.end : ends.begin + (int32_t)size};
        const int32_t start = slc_max(0, own.begin + 1 - slc_reach(finder));
        const double done = own.begin / (double)finder->texts[text].length;
        slc_begin_stage(context, done, done);
        if (!measure_ends(finder, text, own, start)) {
            return false;
        }
        const int32_t last_end =
            is_last || finder->wants_best ? own.end - start : last_quiet_end(finder);
        if (start + last_end <= own.begin) { /* its windows may overlap those that end later */
            size *= 2;
            continue;
        }
        const int32_t least = least_of_ends(finder->stretch.distances, 1, last_end);
        if (least <= finder->limit &&
            !(finder->wants_best ? improve_best(finder, text, start, least)
                                 : choose_hits(finder, last_end, least) &&
                                       emit_hits(finder, text, start, last_end))) {
            return false;
        }
        ends.begin = start + last_end;
        size = first_size;
    }
    return true;
}
