/* The public functions that find a query inside texts. */
#include <string.h>

#include "../base/bits.h"
#include "../base/memory.h"
#include "../base/progress.h"
#include "../find/filter.h"
#include "call.h"
#include "route.h"

static bool scan_texts(slc_finder *finder, slc_text_run texts) {
    slc_context *context = finder->stretch.context;
    const slc_share whole = context->task;
    for (int32_t k = 0; k < texts.count; k++) {
        const striclcs_interval ends = {0, (int32_t)finder->texts[texts.first + k].length};
        slc_begin_part(context, whole, (double)k / texts.count, (k + 1.0) / texts.count);
        if (!slc_settle(finder, texts.first + k, ends)) {
            return false;
        }
    }
    return true;
}

/* Finds the windows within the finder's limit. */
static bool plan_find(slc_finder *finder, slc_text_run texts) {
    const bool is_filtered = slc_suits_filter(finder, texts);
    const bool ran = is_filtered ? slc_filter_and_settle(finder, texts) : scan_texts(finder, texts);
    slc_credit(finder->stretch.context, is_filtered ? SLC_ROUTE_FILTERED_SCAN : SLC_ROUTE_SCAN,
               slc_ran(ran));
    return ran;
}

/* A low limit makes the filter quick, so the limit starts low and grows until a window is
 * found. */
static bool find_best_window(slc_finder *finder, int32_t text) {
    const slc_query *query = finder->stretch.query;
    const slc_text_run alone = {text, 1, (int64_t)finder->texts[text].length};
    finder->best.distance = -1;
    for (int32_t words = 1;; words *= SLC_BEST_WINDOW_GROWTH) {
        finder->limit = slc_limit_for_words(query, words);
        finder->limit = slc_suits_filter(finder, alone) ? finder->limit : query->length - 1;
        const bool is_last = finder->limit == query->length - 1;
        if (!plan_find(finder, alone)) {
            return false;
        }
        if (finder->best.distance >= 0) {
            return slc_emit_hit(finder->stretch.context, finder->sink, &finder->best);
        }
        if (is_last) {
            return true;
        }
    }
}

static bool find_query(slc_context *context, const striclcs_query *given, slc_finder *finder,
                       slc_text_run texts) {
    const slc_share whole = context->task;
    slc_query query;
    if (!slc_prepare_query(context, given, &query) ||
        !slc_open_stretch(context, &query, &finder->stretch)) {
        return false;
    }
    if (query.kept > 0 && query.part_count == 0) {
        return true;
    }
    finder->backward = slc_allocate(context, 2 * (uint64_t)query.length + 1, sizeof(int32_t));
    finder->wants_best = given->max_distance == STRICLCS_BEST_WINDOW;
    finder->limit = slc_min(given->max_distance, query.length - 1);
    if (!finder->backward || !finder->wants_best) {
        return finder->backward && plan_find(finder, texts);
    }
    for (int32_t text = 0; text < texts.count; text++) {
        slc_begin_part(context, whole, (double)text / texts.count, (text + 1.0) / texts.count);
        if (!find_best_window(finder, text)) {
            return false;
        }
    }
    return true;
}

static bool require_sequence(slc_context *context, const striclcs_sequence *sequence) {
    const striclcs_status status = slc_check_sequence(sequence);
    return status == STRICLCS_OK || slc_fail(context, status);
}

static bool require_query(slc_context *context, const striclcs_query *query) {
    const striclcs_interval exact = query->exact;
    const bool has_places = query->choices > 0 && query->symbols.length % query->choices == 0;
    const bool has_room = has_places && 0 <= exact.begin && exact.begin <= exact.end &&
                          (size_t)exact.end <= query->symbols.length / query->choices;
    return require_sequence(context, &query->symbols) &&
           require_sequence(context, &query->pattern) &&
           slc_require(context, has_room && query->max_distance >= STRICLCS_BEST_WINDOW &&
                                    (exact.begin == exact.end || query->pattern.length == 0));
}

static void find_all(slc_context *context, const striclcs_query *queries, int32_t query_count,
                     slc_finder *finder, slc_text_run texts) {
    const striclcs_options *options = &context->options;
    const slc_share whole = context->task;
    bool goes_on = (options->score_cutoff == 0 && options->algorithm == STRICLCS_AUTO &&
                    options->constraint == STRICLCS_STR_IC) ||
                   slc_fail(context, STRICLCS_INVALID_OPTION);
    for (int32_t q = 0; goes_on && q < query_count; q++) {
        goes_on = require_query(context, &queries[q]);
    }
    for (int32_t t = 0; goes_on && t < texts.count; t++) {
        goes_on = require_sequence(context, &finder->texts[t]);
        texts.symbols += goes_on ? (int64_t)finder->texts[t].length : 0;
    }
    context->stats.algorithm = STRICLCS_PACKED;
    for (int32_t q = 0; goes_on && q < query_count; q++) {
        const uint64_t mark = slc_mark(context);
        slc_begin_part(context, whole, (double)q / query_count, (q + 1.0) / query_count);
        finder->query_index = q;
        goes_on =
            slc_spend(context, (uint64_t)texts.count + queries[q].symbols.length) &&
            (queries[q].symbols.length == 0 || find_query(context, &queries[q], finder, texts));
        slc_release(context, mark);
    }
    if (goes_on) {
        slc_flush_hits(context, finder->sink);
    }
}

striclcs_status striclcs_probe_find(const striclcs_query *queries, size_t query_count,
                                    const striclcs_sequence *texts, size_t text_count,
                                    const striclcs_options *options, const striclcs_probe *probe,
                                    striclcs_hit_taker take, void *state) {
    slc_context context;
    if (slc_context_open(&context, options, probe) &&
        slc_require(&context, take && (queries || query_count == 0) && (texts || text_count == 0) &&
                                  query_count <= STRICLCS_MAX_LENGTH &&
                                  text_count <= STRICLCS_MAX_LENGTH)) {
        slc_hit_sink sink;
        slc_finder finder = {.texts = texts, .sink = &sink};
        const slc_text_run all = {0, (int32_t)text_count, 0};
        sink.take = take;
        sink.state = state;
        sink.count = 0;
        find_all(&context, queries, (int32_t)query_count, &finder, all);
    }
    return slc_context_close(&context);
}

striclcs_status striclcs_find_many(const striclcs_query *queries, size_t query_count,
                                   const striclcs_sequence *texts, size_t text_count,
                                   const striclcs_options *options, striclcs_hit_taker take,
                                   void *state) {
    return striclcs_probe_find(queries, query_count, texts, text_count, options, NULL, take, state);
}

typedef struct {
    striclcs_hit *hits;
    size_t capacity, count;
} hit_array;

static int keep_hits(void *state, const striclcs_hit *hits, size_t count) {
    hit_array *kept = state;
    if (kept->count < kept->capacity) {
        const size_t room = kept->capacity - kept->count;
        memcpy(kept->hits + kept->count, hits, (count < room ? count : room) * sizeof *hits);
    }
    kept->count += count;
    return 0;
}

striclcs_status striclcs_find(const striclcs_query *query, const striclcs_sequence *text,
                              const striclcs_options *options, striclcs_hit *hits, size_t capacity,
                              size_t *count) {
    hit_array kept = {hits, capacity, 0};
    /* With no taker the call is refused, and still writes the stats as every call does. */
    striclcs_hit_taker take = count && (hits || capacity == 0) ? keep_hits : NULL;
    const striclcs_status status = striclcs_find_many(query, 1, text, 1, options, take, &kept);
    if (count) {
        *count = kept.count;
    }
    return status;
}
