/* Several short pairs at once (Hyyro, Fredriksson and Navarro, 2005): one text against a member in
 * each field of a few vectors. The forward pass gives l, and keeps a row for each of the text's
 * intervals. The backward pass scores those intervals, and stops once every field has reached its
 * l. Rows of several words are computed only in the Ukkonen band of the lowest floor. */
#include "lanes.h"

#include <string.h>

#include "../base/memory.h"
#include "../base/progress.h"
#include "../rows/step.h"
#include "lane_counts.h"

#define WORD_COLUMNS (SLC_WORD_BITS - 1)
#define ALL_PARTS (-1)

int32_t slc_lane_class(int32_t length) {
    return length < 32 ? length / 16
                       : slc_min(SLC_LANE_CLASSES - 1, 1 + slc_ceil_div(length, WORD_COLUMNS));
}

int32_t slc_lanes_for(int32_t lane_class) {
    return lane_class == SLC_LANE_CLASSES - 1 ? 1 : SLC_LANE_WORDS << (2 - slc_min(2, lane_class));
}

/* What each inlined copy of the passes is specialised for. All but first_chunk are constants. */
typedef struct {
    const slc_lane_arithmetic *math;
    int32_t field_bits;
    bool has_wide_vectors;
    bool has_many_words;
    int first_chunk, chunks; /* the part of each lane word that is computed */
} lane_shape;

#define EACH_CHUNK(k, shape)                                                                       \
    for (int(k) = (shape).first_chunk; (k) - (shape).first_chunk < (shape).chunks; (k)++)

/* A word with `count` in each field. */
static inline uint64_t in_each_field(int32_t field_bits, uint64_t count) {
    return count * (SLC_ALL_ONES / (slc_low_bits(field_bits) | 1));
}

static inline uint64_t all_columns(lane_shape shape) {
    return in_each_field(shape.field_bits, slc_low_bits(shape.field_bits - 1));
}

static inline int32_t words_of(const slc_lane_set *lanes, lane_shape shape) {
    return shape.has_many_words ? lanes->masks.words : 1;
}

/* Some consecutive symbols of the text, and the words of the row that they step. */
typedef struct {
    slc_text text;
    int direction;
    slc_lane_word *masks;
    const uint32_t *slots;
    int32_t from, to;
    int32_t first_word, last_word;
    bool
        is_banded; /* if not, no word after the last is ever stepped, so its top bit may stay set */
} lane_span;

SLC_INLINE slc_lane_word *match_in(const lane_span *span, int32_t i) {
    const int32_t position = span->direction == SLC_PREFIX ? i : span->text.length - 1 - i;
    return span->masks + span->slots[slc_symbol(&span->text, position)];
}

#define STEPS(name) chunk_##name
#define STEPS_VECTOR slc_chunk
#include "lane_steps.h"

#ifdef SLC_HAS_AVX2_LANES
typedef uint64_t wide_vector __attribute__((vector_size(64), aligned(16), may_alias));
#define STEPS(name) wide_##name
#define STEPS_VECTOR wide_vector
#include "lane_steps.h"
#else
#define wide_step_span chunk_step_span
#endif

SLC_INLINE void step_lanes(const lane_span *span, lane_shape shape, slc_lane_word *row) {
    if (shape.has_wide_vectors) {
        wide_step_span(span, shape, row);
    } else {
        chunk_step_span(span, shape, row);
    }
}

SLC_INLINE void copy_lane_word(lane_shape shape, const slc_lane_word *from, slc_lane_word *to) {
    EACH_CHUNK(k, shape) { to->chunks[k] = from->chunks[k]; }
}

SLC_INLINE void start_lanes(const slc_lane_set *lanes, lane_shape shape, slc_lane_word *row) {
    for (int32_t w = 0; w < words_of(lanes, shape); w++) {
        copy_lane_word(shape, &lanes->first_row, row + w);
    }
}

/* Whether some lane may still reach its floor, after `read` rows. For any column j, a lane's length
 * is at most its row's value at j, plus the rows or the columns left, whichever are more. Here j is
 * the column from which the longest member has as many columns left as there are rows. */
SLC_INLINE bool may_reach_floors(const slc_lane_set *lanes, lane_shape shape,
                                 const slc_lane_word *row, int32_t rows_left) {
    const int32_t j = lanes->masks.longest - rows_left;
    bool may_reach = j <= 0 || rows_left >= lanes->least_floor;
    EACH_CHUNK(k, shape) {
        if (may_reach) {
            break;
        }
        slc_chunk most = {0};
        for (int32_t w = 0; w * WORD_COLUMNS < j; w++) {
            const slc_chunk zeros =
                ~row[w].chunks[k] & slc_low_bits(slc_min(WORD_COLUMNS, j - w * WORD_COLUMNS));
            shape.math->count_bits(&most, &zeros);
        }
        shape.math->sum_fields(&most, shape.field_bits);
        most += (uint64_t)rows_left;
        may_reach = shape.math->both_exceed(&most, &most, &lanes->below_floors.chunks[k]);
    }
    return may_reach;
}

/* Reads the text's symbols [from, to), counted in this direction. The forward pass returns false,
 * with the row unfinished, once no lane can reach its floor. */
SLC_INLINE bool advance_lanes(const slc_lane_set *lanes, lane_shape shape, const slc_text *text,
                              int direction, int32_t from, int32_t to, slc_lane_word *row) {
    const slc_lane_masks *masks = &lanes->masks;
    lane_span span = {.text = *text,
                      .direction = direction,
                      .masks = masks->match[direction],
                      .slots = masks->members.slots,
                      .from = from,
                      .to = to,
                      .last_word = words_of(lanes, shape) - 1};
    if (!shape.has_many_words || lanes->least_floor == 0) {
        step_lanes(&span, shape, row);
        return true;
    }
    span.is_banded = true;
    for (; span.from < to; span.from = span.to) {
        span.to = slc_min(to, (span.from / SLC_LANE_SPAN_ROWS + 1) * SLC_LANE_SPAN_ROWS);
        const int32_t first_column = span.from - (text->length - lanes->least_floor);
        const int32_t last_column = span.to - 1 + (masks->longest - lanes->least_floor);
        span.first_word = slc_max(0, first_column) / WORD_COLUMNS;
        span.last_word = slc_min(masks->words - 1, last_column / WORD_COLUMNS);
        SLC_ASSERT(span.first_word <= span.last_word);
        step_lanes(&span, shape, row);
        if (direction == SLC_PREFIX && span.to % SLC_LANE_SPAN_ROWS == 0 &&
            !may_reach_floors(lanes, shape, row, text->length - span.to)) {
            return false;
        }
    }
    return true;
}

/* Sets *values to each field's number of zero bits, in the row's k-th chunk. Only the columns of
 * `flank` count, or all columns if it is NULL. */
SLC_INLINE void rank_lanes(const slc_lane_set *lanes, lane_shape shape, const slc_lane_word *row,
                           const slc_lane_word *flank, int k, slc_chunk *values) {
    const slc_chunk none = {0};
    *values = none;
    for (int32_t w = 0; w < words_of(lanes, shape); w++) {
        const slc_chunk zeros =
            ~row[w].chunks[k] & (flank ? flank[w].chunks[k] : none + all_columns(shape));
        shape.math->count_bits(values, &zeros);
    }
    shape.math->sum_fields(values, shape.field_bits);
}

/* Scores one interval of the text with the members' intervals, from the last one back, and raises
 * `best` to those scores. The prefixes only get shorter, so the loop stops once even a whole suffix
 * could not raise any field. */
SLC_INLINE void score_lanes(slc_lane_set *lanes, lane_shape shape, const slc_lane_word *prefix,
                            const slc_lane_word *suffix, const slc_lane_word *lcs,
                            slc_lane_word *best) {
    const slc_lane_masks *masks = &lanes->masks;
    const uint64_t r = in_each_field(shape.field_bits, (uint64_t)masks->members.pattern_length);
    slc_lane_word most_after;
    EACH_CHUNK(k, shape) { rank_lanes(lanes, shape, suffix, NULL, k, &most_after.chunks[k]); }
    bool may_gain = true;
    int32_t y = 0;
    for (; may_gain && y < masks->intervals; y++) {
        const size_t offset = (size_t)y * (size_t)words_of(lanes, shape);
        may_gain = false;
        EACH_CHUNK(k, shape) {
            slc_chunk before;
            slc_chunk after;
            rank_lanes(lanes, shape, prefix, masks->flanks[SLC_PREFIX] + offset, k, &before);
            rank_lanes(lanes, shape, suffix, masks->flanks[SLC_SUFFIX] + offset, k, &after);
            before += r;
            after += before;
            before += most_after.chunks[k];
            shape.math->raise(&best->chunks[k], &after);
            may_gain |= shape.math->both_exceed(&before, &lcs->chunks[k], &best->chunks[k]);
        }
    }
    lanes->scored += (uint64_t)y;
}

SLC_INLINE bool is_below_lcs(lane_shape shape, const slc_lane_word *lcs,
                             const slc_lane_word *best) {
    bool is_below = false;
    EACH_CHUNK(k, shape) {
        is_below |= shape.math->both_exceed(&lcs->chunks[k], &lcs->chunks[k], &best->chunks[k]);
    }
    return is_below;
}

/* Sets lanes->lengths. With a pattern they start just below the floors, so that the backward pass
 * spends nothing on a lane that cannot reach its floor. */
SLC_INLINE void measure_lanes(slc_lane_set *lanes, lane_shape shape, const slc_text *text,
                              const slc_intervals *intervals) {
    const int32_t count = intervals->count;
    const int32_t words = words_of(lanes, shape);
    /* A wider interval passes over too many of the text's symbols for any floor. */
    const int32_t widest = text->length - lanes->least_floor + lanes->masks.members.pattern_length;
    slc_lane_word in_registers;
    slc_lane_word *row = shape.has_many_words ? lanes->row : &in_registers;
    slc_lane_word *kept = lanes->row + words;
    slc_lane_word lcs;
    slc_lane_word best;
    int32_t read = 0;
    bool may_reach = true;
    start_lanes(lanes, shape, row);
    for (int32_t x = 0; may_reach && x < count; x++) {
        const striclcs_interval one = intervals->items[x];
        if (one.end - one.begin <= widest) {
            may_reach = advance_lanes(lanes, shape, text, SLC_PREFIX, read, one.begin, row);
            read = one.begin;
            for (int32_t w = 0; w < words; w++) {
                copy_lane_word(shape, row + w, kept++);
            }
        }
    }
    if (!may_reach || !advance_lanes(lanes, shape, text, SLC_PREFIX, read, text->length, row)) {
        copy_lane_word(shape, &lanes->below_floors, &lanes->lengths);
        return;
    }
    EACH_CHUNK(k, shape) {
        rank_lanes(lanes, shape, row, NULL, k, &lcs.chunks[k]);
        best.chunks[k] = count > 0 ? lanes->below_floors.chunks[k] : lcs.chunks[k];
    }
    if (count > 0) {
        start_lanes(lanes, shape, row);
    }
    read = 0;
    for (int32_t x = count - 1; x >= 0 && is_below_lcs(shape, &lcs, &best); x--) {
        const striclcs_interval one = intervals->items[x];
        if (one.end - one.begin <= widest) {
            advance_lanes(lanes, shape, text, SLC_SUFFIX, read, text->length - one.end, row);
            read = text->length - one.end;
            kept -= words;
            score_lanes(lanes, shape, kept, row, &lcs, &best);
        }
    }
    copy_lane_word(shape, &best, &lanes->lengths);
}

SLC_INLINE void store_fields(slc_lane_set *lanes, lane_shape shape, int32_t cutoff, int32_t *cells,
                             const int32_t *places, size_t stride) {
    const size_t fields = (size_t)(SLC_WORD_BITS / shape.field_bits);
    const size_t count = (size_t)lanes->masks.members.count;
    const uint64_t *words = slc_lanes_of(&lanes->lengths);
    size_t k = 0;
    for (; k + fields <= count; k += fields) {
        const uint64_t word = words[k / fields];
        for (size_t field = 0; field < fields; field++) {
            const int32_t length = (int32_t)(word >> field * (size_t)shape.field_bits & 0xFFFF);
            cells[(size_t)places[k + field] * stride] = cutoff > 0 && length < cutoff ? -1 : length;
        }
    }
    for (; k < count; k++) {
        const int32_t length = slc_lane_length(lanes, (int32_t)k);
        cells[(size_t)places[k] * stride] = length < cutoff ? -1 : length;
    }
}

/* The commonest case, a row with no cutoff, gets its own copy of the loop. */
SLC_INLINE void store_cells(slc_lane_set *lanes, lane_shape shape, const slc_lane_cells *out,
                            int32_t k) {
    const size_t number = (size_t)out->text_numbers[k];
    int32_t *cells = out->cells + number * out->text_stride;
    if (out->cutoff == 0 && out->member_stride == 1) {
        store_fields(lanes, shape, 0, cells, out->member_numbers, 1);
    } else {
        store_fields(lanes, shape, out->cutoff, cells, out->member_numbers, out->member_stride);
    }
    if (k < out->mirrored) {
        store_fields(lanes, shape, out->cutoff, out->cells + number * out->member_stride,
                     out->member_numbers, out->text_stride);
    }
}

/* Each text's cells are in another row of the matrix, and so in memory that is not cached. */
SLC_INLINE void prefetch_cells(const slc_lane_cells *out, int32_t k, int32_t members) {
    const int32_t *row = out->cells + (size_t)out->text_numbers[k] * out->text_stride;
    SLC_PREFETCH(row + (size_t)out->member_numbers[0] * out->member_stride);
    SLC_PREFETCH(row + (size_t)out->member_numbers[members - 1] * out->member_stride);
}

SLC_INLINE void measure_run(slc_lane_set *lanes, lane_shape shape, const slc_lane_run *given) {
    static const slc_intervals none;
    const slc_lane_run run = *given;
    for (int32_t k = 0; k < run.count; k++) {
        if (run.out && k + 1 < run.count) {
            prefetch_cells(run.out, k + 1, lanes->masks.members.count);
        }
        measure_lanes(lanes, shape, &run.texts[k],
                      lanes->masks.intervals > 0 ? &run.intervals[k] : &none);
        if (shape.chunks == SLC_LANE_CHUNKS && run.out) {
            store_cells(lanes, shape, run.out, k);
        }
    }
}

SLC_INLINE void measure_by_shape(slc_lane_set *lanes, const slc_lane_run *run, int part,
                                 const slc_lane_arithmetic *math, bool is_wide) {
    const int part_chunks = SLC_LANE_PART / SLC_CHUNK_WORDS;
    const lane_shape shapes[5] = {{math, 16, is_wide, false, 0, SLC_LANE_CHUNKS},
                                  {math, 32, is_wide, false, 0, SLC_LANE_CHUNKS},
                                  {math, 64, is_wide, false, 0, SLC_LANE_CHUNKS},
                                  {math, 64, is_wide, true, 0, SLC_LANE_CHUNKS},
                                  {math, 64, false, true, part * part_chunks, part_chunks}};
    if (lanes->masks.field_bits == 16) {
        measure_run(lanes, shapes[0], run);
    } else if (lanes->masks.field_bits == 32) {
        measure_run(lanes, shapes[1], run);
    } else if (lanes->masks.words == 1) {
        measure_run(lanes, shapes[2], run);
    } else if (part == ALL_PARTS) {
        measure_run(lanes, shapes[3], run);
    } else {
        measure_run(lanes, shapes[4], run);
    }
}

static void measure_portably(slc_lane_set *lanes, const slc_lane_run *run, int part) {
    static const slc_lane_arithmetic math = {slc_count_bits, slc_sum_fields, slc_raise,
                                             slc_both_exceed};
    measure_by_shape(lanes, run, part, &math, false);
}

#ifdef SLC_HAS_AVX2_LANES
static const slc_lane_arithmetic avx2_math = {slc_count_bits_avx2, slc_sum_fields_avx2,
                                              slc_raise_avx2, slc_both_exceed_avx2};

SLC_FOR_AVX2 static void measure_on_avx2(slc_lane_set *lanes, const slc_lane_run *run, int part) {
    measure_by_shape(lanes, run, part, &avx2_math, false);
}

/* The rows are stepped in 512-bit vectors, and counted as on AVX2. So that this can be tested on
 * any CPU with AVX2, a build with SLC_WIDE_LANES_ON_AVX2 runs it there, on pairs of vectors. */
#ifdef SLC_WIDE_LANES_ON_AVX2
#define WIDE_LANES_SIMD STRICLCS_SIMD_AVX2
SLC_FOR_AVX2
#else
#define WIDE_LANES_SIMD STRICLCS_SIMD_AVX512
__attribute__((target("avx512f,popcnt"), flatten))
#endif
static void measure_on_avx512(slc_lane_set *lanes, const slc_lane_run *run, int part) {
    measure_by_shape(lanes, run, part, &avx2_math, true);
}
#endif

bool slc_open_lanes(slc_context *context, const slc_lane_members *members, slc_lane_set *lanes) {
    memset(lanes, 0, sizeof *lanes);
    lanes->measure = measure_portably;
#ifdef SLC_HAS_AVX2_LANES
    if (slc_has_avx2(context)) {
        lanes->measure =
            context->stats.simd == WIDE_LANES_SIMD ? measure_on_avx512 : measure_on_avx2;
    }
#endif
    lanes->kept_rows = -1;
    if (!slc_lane_masks_new(context, members, &lanes->masks)) {
        return false;
    }
    SLC_ASSERT(lanes->masks.words <=
               SLC_MOST_LANE_WORDS); /* so a byte can count its zeros over a row */
    const lane_shape shape = {.field_bits = lanes->masks.field_bits};
    for (int k = 0; k < SLC_LANE_WORDS; k++) {
        slc_lanes_of(&lanes->first_row)[k] = all_columns(shape);
    }
    return true;
}

void slc_close_lanes(slc_context *context, const slc_lane_set *lanes) {
    const uint64_t pairs = lanes->scored * (uint64_t)lanes->masks.members.count;
    context->stats.candidates_scored += pairs;
    context->stats.cells_read += 2 * pairs;
    slc_free(context, lanes->row);
    slc_lane_masks_free(context, &lanes->masks);
}

void slc_set_lane_floors(slc_lane_set *lanes, const int32_t *floors) {
    const int32_t field_bits = lanes->masks.field_bits;
    int32_t member = 0;
    lanes->least_floor = SLC_CLOSED_LANE;
    for (int w = 0; w < SLC_LANE_WORDS; w++) {
        uint64_t word = 0;
        uint64_t below = 0;
        for (int32_t shift = 0; shift < SLC_WORD_BITS; shift += field_bits, member++) {
            const int32_t floor = member < lanes->masks.members.count
                                      ? slc_min(floors[member], SLC_CLOSED_LANE)
                                      : SLC_CLOSED_LANE;
            lanes->least_floor = slc_min(lanes->least_floor, floor);
            word |= (uint64_t)floor << shift;
            below |= (uint64_t)slc_max(0, floor - 1) << shift;
        }
        slc_lanes_of(&lanes->floors)[w] = word;
        slc_lanes_of(&lanes->below_floors)[w] = below;
    }
}

static int32_t kept_rows_for(const slc_lane_set *lanes, const slc_lane_run *run, int32_t k) {
    return lanes->masks.intervals > 0 ? run->intervals[k].count : 0;
}

int32_t slc_suiting_lanes(const slc_context *context, const slc_lane_set *lanes,
                          const slc_lane_run *run) {
    const int32_t most_rows = context->probe.short_words * SLC_SHORT_ROWS_PER_WORD;
    int32_t k = 0;
    while (k < run->count && run->texts[k].length <= most_rows &&
           (int64_t)lanes->masks.intervals * kept_rows_for(lanes, run, k) <=
               SLC_MOST_LANE_PAIRS * ((int64_t)run->texts[k].length + 1)) {
        k++;
    }
    return k;
}

static bool make_room_for_rows(slc_context *context, slc_lane_set *lanes, int32_t kept_rows) {
    slc_free(context, lanes->row);
    lanes->row = slc_allocate(context, (1 + (uint64_t)kept_rows) * (uint64_t)lanes->masks.words,
                              sizeof *lanes->row);
    lanes->kept_rows = lanes->row ? kept_rows : -1;
    return lanes->row != NULL;
}

bool slc_run_lanes(slc_context *context, slc_lane_set *lanes, const slc_lane_run *run,
                   uint64_t wanted) {
    const uint64_t words = (uint64_t)lanes->masks.words;
    const uint64_t scored_before = lanes->scored;
    uint64_t rows = 0;
    uint64_t kept_rows = 0;
    int32_t most_kept = 0;
    for (int32_t k = 0; k < run->count; k++) {
        rows += (uint64_t)run->texts[k].length + 8;
        kept_rows += (uint64_t)kept_rows_for(lanes, run, k);
        most_kept = slc_max(most_kept, kept_rows_for(lanes, run, k));
    }
    if (most_kept > lanes->kept_rows && !make_room_for_rows(context, lanes, most_kept)) {
        return false;
    }
    uint64_t parts = words > 1 && !run->out ? slc_parts_with(wanted) : 0;
    if (parts == 0 || slc_popcount(parts) * SLC_LANE_PART_COST >= SLC_LANE_WORD_COST) {
        lanes->measure(lanes, run, ALL_PARTS);
        parts = 0;
    }
    for (; parts != 0; parts &= parts - 1) {
        lanes->measure(lanes, run, slc_lowest_bit(parts) / SLC_LANE_PART);
    }
    context->stats.cells_stored += kept_rows * words * SLC_LANE_WORDS * SLC_WORD_BITS;
    return slc_spend(context, 4 * words * (rows + 2 * (lanes->scored - scored_before)));
}

/* The subtraction leaves a field's sign set if its length reaches its floor, and the multiplication
 * gathers a word's signs into its top bits. */
SLC_INLINE uint64_t reaching_in_fields(slc_lane_set *lanes, int32_t field_bits, uint64_t gather) {
    const int32_t fields = SLC_WORD_BITS / field_bits;
    const uint64_t ones = in_each_field(field_bits, 1);
    uint64_t reaching = 0;
    for (int w = 0; w < SLC_LANE_WORDS; w++) {
        const uint64_t signs =
            (slc_lanes_of(&lanes->lengths)[w] | ones << 15) - slc_lanes_of(&lanes->floors)[w];
        reaching |= (signs >> 15 & ones) * gather >> (SLC_WORD_BITS - fields) << w * fields;
    }
    return reaching;
}

uint64_t slc_reaching_lanes(slc_lane_set *lanes) {
    switch (lanes->masks.field_bits) {
    case 16:
        return reaching_in_fields(lanes, 16, 0x1000200040008000U);
    case 32:
        return reaching_in_fields(lanes, 32, 0x4000000080000000U);
    default:
        return reaching_in_fields(lanes, 64, 0x8000000000000000U);
    }
}
