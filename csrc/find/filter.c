/* The filter computes a lower bound on the distance of each block of ends. It takes only the last
 * places of the query, folds the alphabet to eight symbols, ignores the constraint, and joins the
 * texts end to end. None of these can raise a distance, so no window within the limit is missed.
 *
 * The joined texts are copied to a stage, a piece at a time, and the stage is cut into one part for
 * each lane. A lane warms up on the symbols before its part, as many as a window can hold. If a
 * stage passes too many blocks, it is filtered again with more of the query. */
#include "filter.h"

#include <string.h>

#include "../base/bits.h"
#include "../base/memory.h"
#include "../base/progress.h"
#include "lane_scan.h"

/* A position in the joined texts. */
typedef struct {
    int32_t text;
    int64_t text_start; /* where that text begins in the joined texts */
} text_cursor;

typedef struct {
    slc_finder *finder;
    slc_text_run texts;
    int32_t lanes;
    slc_lane_scan scan;
    int32_t most_blocks; /* the blocks for each lane that the scan's memory can hold */
    uint8_t *stage;
    text_cursor read, flagged;
    int32_t waiting_text;
    striclcs_interval waiting; /* passed ends, not yet settled: the next ones may extend them */
} filter_run;

static int32_t most_lane_words(const slc_query *query) {
    return slc_ceil_div(query->length, SLC_ROWS_PER_LANE_WORD);
}

int32_t slc_limit_for_words(const slc_query *query, int32_t words) {
    const int32_t most = most_lane_words(query);
    const int32_t usual =
        SLC_FIRST_WORD_DISTANCE + (slc_min(words, most) - 1) * SLC_DISTANCE_PER_WORD;
    return words < 2 * most ? slc_min(usual, query->length - 1) : query->length - 1;
}

static int32_t words_for_limit(const slc_finder *finder) {
    const int32_t beyond = slc_max(0, finder->limit - SLC_FIRST_WORD_DISTANCE);
    return slc_min(1 + slc_ceil_div(beyond, SLC_DISTANCE_PER_WORD),
                   most_lane_words(finder->stretch.query));
}

static int32_t blocks_for(int64_t symbols, int32_t lanes) {
    const int64_t blocks = (symbols - 1) / ((int64_t)lanes * SLC_BLOCK_SYMBOLS) + 1;
    return blocks < INT32_MAX ? (int32_t)blocks : INT32_MAX;
}

/* Returns the 32-bit words of memory that a scan of this shape needs: its columns, carries, masks,
 * minima and stage, in that order. */
static uint64_t scan_size(const slc_lane_scan *scan, int32_t lanes) {
    const uint64_t blocks = (uint64_t)scan->blocks * (uint64_t)lanes;
    const uint64_t carries = (uint64_t)lanes * 2 * SLC_BLOCK_SYMBOLS;
    return (uint64_t)scan->words * (uint64_t)(2 * lanes + SLC_MASKS_PER_WORD) + carries + blocks +
           (blocks + (uint64_t)scan->warm_blocks) * (SLC_BLOCK_SYMBOLS / sizeof(uint32_t));
}

/* Gives `scan` the sizes for this many words. Returns false if no memory can be spared for it. */
static bool shape_scan(const slc_finder *finder, int64_t symbols, int32_t words,
                       slc_lane_scan *scan) {
    const slc_context *context = finder->stretch.context;
    const slc_query *query = finder->stretch.query;
    const int32_t lanes = slc_scan_lanes(context->stats.simd);
    const int32_t rows = slc_min(query->length, words * SLC_ROWS_PER_LANE_WORD);
    scan->words = words;
    scan->padding = words * SLC_ROWS_PER_LANE_WORD - rows;
    scan->fold_shift = query->fold_shift;
    scan->warm_blocks = slc_ceil_div(rows + finder->limit, SLC_BLOCK_SYMBOLS);
    const int32_t usual = slc_max(SLC_LANE_BLOCKS, SLC_BLOCKS_PER_WARM_BLOCK * scan->warm_blocks);
    const int32_t asked = slc_ceil_div(context->probe.lane_symbols, SLC_BLOCK_SYMBOLS);
    scan->blocks = slc_min(asked > 0 ? asked : usual, blocks_for(symbols, lanes));
    while (!slc_can_spare(context, sizeof(uint32_t) * scan_size(scan, lanes))) {
        if (scan->blocks <= scan->warm_blocks) {
            return false;
        }
        scan->blocks /= 2;
    }
    return true;
}

bool slc_suits_filter(const slc_finder *finder, slc_text_run texts) {
    const int32_t asked = finder->stretch.context->probe.lane_symbols;
    slc_lane_scan scan;
    const bool is_long =
        texts.symbols >= SLC_LEAST_FILTERED_SYMBOLS + 4 * (int64_t)slc_reach(finder);
    return (asked == 0 ? is_long : asked > 0 && texts.symbols > 0) &&
           shape_scan(finder, texts.symbols, words_for_limit(finder), &scan);
}

/* Replaces the run's scan by one of this shape. */
static bool adopt_scan(filter_run *run, slc_lane_scan scan) {
    slc_context *context = run->finder->stretch.context;
    const slc_query *query = run->finder->stretch.query;
    const int32_t rows = scan.words * SLC_ROWS_PER_LANE_WORD;
    slc_free(context, run->scan.columns);
    scan.columns = slc_allocate(context, scan_size(&scan, run->lanes), sizeof(uint32_t));
    if (!scan.columns) {
        return false;
    }
    scan.carries = scan.columns + (size_t)scan.words * 2 * (size_t)run->lanes;
    uint32_t *masks = scan.carries + (size_t)run->lanes * 2 * SLC_BLOCK_SYMBOLS;
    memset(masks, 0, (size_t)scan.words * SLC_MASKS_PER_WORD * sizeof *masks);
    for (int32_t row = 0; row < rows; row++) {
        const uint32_t folds =
            row < scan.padding ? UINT8_MAX : query->folds[query->length - rows + row];
        uint32_t *own = masks + (size_t)(row / SLC_ROWS_PER_LANE_WORD) * SLC_MASKS_PER_WORD;
        for (int k = 0; k < SLC_MASKS_PER_WORD; k++) {
            own[k] |= (folds >> k % SLC_FOLDS & 1) << row % SLC_ROWS_PER_LANE_WORD;
        }
    }
    scan.masks = masks;
    scan.minima = masks + (size_t)scan.words * SLC_MASKS_PER_WORD;
    scan.stage = run->stage = (uint8_t *)(scan.minima + (size_t)scan.blocks * (size_t)run->lanes);
    run->most_blocks = scan.blocks;
    run->scan = scan;
    return true;
}

/* Moves the cursor on to the text that holds this position, and returns the position in that
 * text. */
static int32_t seek_text(const filter_run *run, text_cursor *cursor, int64_t position) {
    const striclcs_sequence *texts = run->finder->texts;
    while (position >= cursor->text_start + (int64_t)texts[cursor->text].length) {
        cursor->text_start += (int64_t)texts[cursor->text++].length;
    }
    return (int32_t)(position - cursor->text_start);
}

/* Copies the joined texts from `position` on to the stage, and returns how many symbols fitted. The
 * warm-up before them comes only from the text at `position`, since no window spans two texts. */
static int64_t fill_stage(filter_run *run, int64_t position) {
    const int32_t warm = run->scan.warm_blocks * SLC_BLOCK_SYMBOLS;
    const int64_t left = run->texts.symbols - position;
    run->scan.blocks = slc_min(run->most_blocks, blocks_for(left, run->lanes));
    const int64_t room = (int64_t)run->scan.blocks * run->lanes * SLC_BLOCK_SYMBOLS;
    const int64_t held = left < room ? left : room;
    int32_t begin = seek_text(run, &run->read, position);
    const int32_t earlier = slc_min(warm, begin);
    const striclcs_sequence *text = &run->finder->texts[run->read.text];
    memset(run->stage, 0, (size_t)(warm - earlier));
    begin -= earlier;
    for (int64_t filled = -earlier; filled < held; text++, begin = 0) {
        const int64_t rest = (int64_t)text->length - begin;
        const int32_t count = (int32_t)(rest < held - filled ? rest : held - filled);
        slc_fold_bytes(text, begin, count, run->stage + (warm + filled));
        filled += count;
    }
    memset(run->stage + warm + held, 0, (size_t)(room - held));
    return held;
}

/* Estimates the time of the exact scans that the stage's passed blocks need, in word steps. */
static int64_t cost_of_passes(const filter_run *run) {
    const uint32_t limit = (uint32_t)run->finder->limit;
    const uint32_t *minima = run->scan.minima;
    const int64_t count = (int64_t)run->scan.blocks * run->lanes;
    int32_t passed = 0;
    int32_t runs = 0;
    for (int64_t k = 0; k < count; k++) {
        passed += minima[k] <= limit;
    }
    for (int64_t k = 0; passed > 0 && k < count; k++) {
        runs += minima[k] <= limit && (k < run->lanes || minima[k - run->lanes] > limit);
    }
    const int64_t symbols =
        (int64_t)passed * SLC_BLOCK_SYMBOLS + (int64_t)runs * slc_reach(run->finder);
    return symbols * run->finder->stretch.query->words;
}

static bool settle_waiting(filter_run *run) {
    const striclcs_interval ends = run->waiting;
    run->waiting.begin = ends.end;
    return slc_settle(run->finder, run->waiting_text, ends);
}

/* Adds the ends of the symbols [begin, end) of the joined texts to the waiting range. Settles that
 * range first if it is in another text, or too far back to share a window with them. */
static bool pass_symbols(filter_run *run, int64_t begin, int64_t end) {
    const slc_finder *finder = run->finder;
    while (begin < end) {
        const int32_t first = seek_text(run, &run->flagged, begin);
        const int32_t rest = (int32_t)finder->texts[run->flagged.text].length - first;
        const int32_t count = slc_min(rest, (int32_t)(end - begin));
        /* A search for the best window settles soon, so that its limit falls soon. */
        const bool is_due =
            finder->wants_best && run->waiting.end - run->waiting.begin > slc_reach(finder);
        if (is_due || run->flagged.text != run->waiting_text ||
            first - run->waiting.end >= slc_reach(finder)) {
            if (!settle_waiting(run)) {
                return false;
            }
            run->waiting_text = run->flagged.text;
            run->waiting.begin = first;
        }
        run->waiting.end = first + count;
        begin += count;
    }
    return true;
}

static bool pass_blocks(filter_run *run, int64_t position, int64_t held) {
    const int64_t end = position + held;
    for (int32_t lane = 0; lane < run->lanes; lane++) {
        const uint32_t *minima = run->scan.minima + lane;
        for (int32_t b = 0; b < run->scan.blocks; b++, position += SLC_BLOCK_SYMBOLS) {
            const int64_t last =
                position + SLC_BLOCK_SYMBOLS < end ? position + SLC_BLOCK_SYMBOLS : end;
            if ((int32_t)minima[(size_t)b * (size_t)run->lanes] <= run->finder->limit &&
                !pass_symbols(run, position, last)) {
                return false;
            }
        }
    }
    return true;
}

bool slc_filter_and_settle(slc_finder *finder, slc_text_run texts) {
    slc_context *context = finder->stretch.context;
    const slc_query *query = finder->stretch.query;
    const slc_share whole = context->task;
    filter_run run = {.finder = finder,
                      .texts = texts,
                      .waiting_text = -1,
                      .lanes = slc_scan_lanes(context->stats.simd),
                      .read = {texts.first, 0},
                      .flagged = {texts.first, 0}};
    slc_lane_scan shape = {0};
    shape_scan(finder, texts.symbols, words_for_limit(finder), &shape);
    if (!adopt_scan(&run, shape)) {
        return false;
    }
    /* The word steps that exact scans may take before the filter adds words. The allowance starts
     * with some for true hits, and each stage adds the time that filtering it took. */
    int64_t allowance = texts.symbols * shape.words / (4 * SLC_LANE_STEPS_PER_STEP) +
                        4 * (int64_t)slc_reach(finder) * query->words;
    for (int64_t position = 0; position < texts.symbols && finder->limit >= 0;) {
        const double done = (double)position / (double)texts.symbols;
        const int64_t held = fill_stage(&run, position);
        const int32_t words = run.scan.words;
        slc_run_lane_scan(context->stats.simd, &run.scan);
        slc_begin_part(context, whole, done, done);
        if (!slc_spend(context, (uint64_t)(held * words) / 2)) {
            return false;
        }
        const int64_t cost = cost_of_passes(&run);
        allowance += held * words / SLC_LANE_STEPS_PER_STEP;
        const int32_t more = slc_min(words + (words + 1) / 2, most_lane_words(query));
        const bool needs_more =
            cost > allowance && more > words && shape_scan(finder, texts.symbols, more, &shape);
        if (!(needs_more ? adopt_scan(&run, shape)
                         : cost == 0 || pass_blocks(&run, position, held))) {
            return false;
        }
        allowance -= needs_more || cost > allowance ? 0 : cost;
        position += needs_more ? 0 : held;
    }
    slc_free(context, run.scan.columns);
    const bool is_settled = settle_waiting(&run);
    context->task = whole;
    return is_settled;
}
