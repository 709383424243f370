/* The row steps of the lanes, written once over the vector's width. lanes.c includes this file for
 * each width, after it has defined:
 *
 *   STEPS(name)    this width's own name for a function
 *   STEPS_VECTOR   the type of a vector of words
 */
#ifdef STEPS

#define STEPS_WORDS ((int)(sizeof(STEPS_VECTOR) / sizeof(uint64_t)))
#define MOST_VECTORS (SLC_LANE_WORDS / STEPS_WORDS)

/* Views the part of a lane word that the shape covers as vectors. */
SLC_INLINE STEPS_VECTOR *STEPS(vectors_of)(lane_shape shape, slc_lane_word *word) {
    return (STEPS_VECTOR *)(void *)(word->chunks + shape.first_chunk);
}

/* Steps a row of one word, which stays in registers, by the span's symbols. With 64-bit fields
 * nothing reads the top bit, so it is not cleared. */
SLC_INLINE void STEPS(step_one_word)(const lane_span *span, lane_shape shape, slc_lane_word *row) {
    const uint64_t columns = shape.field_bits == SLC_WORD_BITS ? SLC_ALL_ONES : all_columns(shape);
    STEPS_VECTOR *vectors = STEPS(vectors_of)(shape, row);
    for (int32_t i = span->from; i < span->to; i++) {
        const STEPS_VECTOR *match = STEPS(vectors_of)(shape, match_in(span, i));
        for (int v = 0; v < MOST_VECTORS; v++) {
            STEPS_VECTOR carry = {0};
            SLC_FIELD_STEP(STEPS_VECTOR, vectors[v], match[v], columns, carry);
        }
    }
}

/* The masks of up to two symbols that are stepped together, and each one's carries between
 * words. */
typedef struct {
    slc_lane_word *match[2];
    STEPS_VECTOR carry[2][MOST_VECTORS];
} STEPS(rows);

SLC_INLINE void STEPS(step_word)(STEPS(rows) * rows, int count, lane_shape shape, uint64_t columns,
                                 int32_t w, slc_lane_word *row) {
    for (int v = 0; v < shape.chunks * SLC_CHUNK_WORDS / STEPS_WORDS; v++) {
        STEPS_VECTOR vector = STEPS(vectors_of)(shape, row + w)[v];
        for (int i = 0; i < count; i++) {
            SLC_FIELD_STEP(STEPS_VECTOR, vector, STEPS(vectors_of)(shape, rows->match[i] + w)[v],
                           columns, rows->carry[i][v]);
        }
        STEPS(vectors_of)(shape, row + w)[v] = vector;
    }
}

/* Steps the span's words by `count` symbols. The first and last words stand outside the loop, so
 * that no carry is computed into the first or out of the last. */
SLC_INLINE void STEPS(step_rows)(STEPS(rows) * rows, int count, const lane_span *span,
                                 lane_shape shape, slc_lane_word *row) {
    STEPS(step_word)(rows, count, shape, all_columns(shape), span->first_word, row);
    for (int32_t w = span->first_word + 1; w < span->last_word; w++) {
        STEPS(step_word)(rows, count, shape, all_columns(shape), w, row);
    }
    if (!span->is_banded || span->first_word < span->last_word) {
        STEPS(step_word)
        (rows, count, shape, span->is_banded ? all_columns(shape) : SLC_ALL_ONES, span->last_word,
         row);
    }
}

/* Steps a row by the span's symbols. A row of several words is in memory, so two symbols share
 * each load and store. */
SLC_INLINE void STEPS(step_span)(const lane_span *span, lane_shape shape, slc_lane_word *row) {
    if (!shape.has_many_words) {
        STEPS(step_one_word)(span, shape, row);
        return;
    }
    int32_t i = span->from;
    for (; i + 1 < span->to; i += 2) {
        STEPS(rows) two = {.match = {match_in(span, i), match_in(span, i + 1)}};
        STEPS(step_rows)(&two, 2, span, shape, row);
    }
    if (i < span->to) {
        STEPS(rows) one = {.match = {match_in(span, i)}};
        STEPS(step_rows)(&one, 1, span, shape, row);
    }
}

#undef MOST_VECTORS
#undef STEPS_WORDS
#undef STEPS
#undef STEPS_VECTOR

#endif
