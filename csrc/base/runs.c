#include "runs.h"

#include "blocks.h"
#include "tuning.h"

#define TWO_BLOCKS (2 * SLC_BLOCK_BYTES)

static inline uint32_t unequal_in_two_blocks(const uint8_t *x, const uint8_t *y) {
    return ~(slc_equal_in_blocks(x, y) |
             slc_equal_in_blocks(x + SLC_BLOCK_BYTES, y + SLC_BLOCK_BYTES) << SLC_BLOCK_BYTES);
}

/* Counts the equal bytes from x and y on, up to `limit`. The `behind` bytes before x and y must be
 * readable too: the last comparison steps back over them, or over bytes already compared, so that
 * the tail needs no loop. */
static inline size_t equal_bytes_after(const uint8_t *x, const uint8_t *y, size_t limit,
                                       size_t behind) {
    size_t run = 0;
    for (; run + TWO_BLOCKS <= limit; run += TWO_BLOCKS) {
        const uint32_t unequal = unequal_in_two_blocks(x + run, y + run);
        if (unequal) {
            return run + (size_t)slc_lowest_bit(unequal);
        }
    }
    if (behind + limit >= TWO_BLOCKS) {
        const uint64_t unequal =
            unequal_in_two_blocks(x + limit - TWO_BLOCKS, y + limit - TWO_BLOCKS);
        return run + (size_t)slc_lowest_bit((unequal | (uint64_t)1 << TWO_BLOCKS) >>
                                            (run + TWO_BLOCKS - limit));
    }
    if (limit >= SLC_BLOCK_BYTES) {
        const size_t last = limit - SLC_BLOCK_BYTES;
        return (size_t)slc_lowest_bit(slc_unequal_in_blocks(x, y) |
                                      (slc_unequal_in_blocks(x + last, y + last) | 0x10000U)
                                          << last);
    }
    while (run < limit && x[run] == y[run]) {
        run++;
    }
    return run;
}

static inline size_t equal_bytes_before(const uint8_t *x, const uint8_t *y, size_t limit) {
    size_t run = 0;
    for (; run + TWO_BLOCKS <= limit; run += TWO_BLOCKS) {
        const uint32_t unequal = unequal_in_two_blocks(x - run - TWO_BLOCKS, y - run - TWO_BLOCKS);
        if (unequal) {
            return run + TWO_BLOCKS - 1 - (size_t)slc_highest_bit(unequal);
        }
    }
    if (limit >= SLC_BLOCK_BYTES) {
        /* Only the `left` bytes furthest back are not compared yet. The added bit 0 stops the run
         * at the limit. */
        const size_t left = limit - run;
        const size_t last = left > SLC_BLOCK_BYTES ? left - SLC_BLOCK_BYTES : 0;
        const uint64_t unequal = slc_unequal_in_blocks(x - limit, y - limit) |
                                 slc_unequal_in_blocks(x - limit + last, y - limit + last) << last;
        return limit - (size_t)slc_highest_bit((unequal & slc_low_bits((int32_t)left)) << 1 | 1);
    }
    while (run < limit && *(x - run - 1) == *(y - run - 1)) {
        run++;
    }
    return run;
}

int32_t slc_common_run(const slc_text *a, int32_t i, const slc_text *b, int32_t j, int32_t limit) {
    const size_t behind = (size_t)slc_min(i, j);
    if (a->narrow) {
        return (int32_t)equal_bytes_after(a->narrow + i, b->narrow + j, (size_t)limit, behind);
    }
    return (int32_t)(equal_bytes_after((const uint8_t *)(a->wide + i),
                                       (const uint8_t *)(b->wide + j), 4 * (size_t)limit,
                                       4 * behind) /
                     4);
}

int32_t slc_common_suffix(const slc_text *a, const slc_text *b, int32_t limit) {
    if (a->narrow) {
        return (int32_t)equal_bytes_before(a->narrow + a->length, b->narrow + b->length,
                                           (size_t)limit);
    }
    return (int32_t)(equal_bytes_before((const uint8_t *)(a->wide + a->length),
                                        (const uint8_t *)(b->wide + b->length), 4 * (size_t)limit) /
                     4);
}

static bool stands_at(const slc_text *text, int32_t position, const slc_text *pattern,
                      int64_t *allowance) {
    const int32_t run = slc_common_run(text, position, pattern, 0, pattern->length);
    *allowance -= slc_max(0, run - SLC_WORD_BITS);
    return run == pattern->length;
}

/* Compares a few of the pattern's symbols at 16 places of the text at once, and the whole pattern
 * only where they all match (Mula, 2016). */
static int32_t find_by_blocks(const slc_text *text, int32_t begin, int32_t last,
                              const slc_text *pattern, int64_t *allowance) {
    const int32_t far = pattern->length - 1;
    int32_t offsets[SLC_FILTER_SYMBOLS];
    uint8_t symbols[SLC_FILTER_SYMBOLS];
    for (int s = 0; s < SLC_FILTER_SYMBOLS; s++) {
        offsets[s] = far * s / (SLC_FILTER_SYMBOLS - 1);
        symbols[s] = pattern->narrow[offsets[s]];
    }
    const uint8_t *bytes = text->narrow;
    const int32_t last_block = text->length - far - SLC_BLOCK_BYTES;
    for (; begin <= last; begin += SLC_BLOCK_BYTES) {
        /* Near the text's end the block steps back, so as to read nothing past it. */
        const int32_t start = slc_min(begin, last_block);
        uint32_t places = slc_places_of_all(bytes + start, offsets, symbols, SLC_FILTER_SYMBOLS);
        for (places >>= begin - start; places != 0; places &= places - 1) {
            const int32_t position = begin + slc_lowest_bit(places);
            if (position > last || *allowance < 0) {
                return -1;
            }
            if (stands_at(text, position, pattern, allowance)) {
                return position;
            }
        }
    }
    return -1;
}

int32_t slc_find_substring(const slc_text *text, striclcs_interval stretch, const slc_text *pattern,
                           int64_t *allowance) {
    const int32_t far = pattern->length - 1;
    const int32_t last = stretch.end - pattern->length;
    SLC_ASSERT(far >= 0 && stretch.begin >= 0 && stretch.end <= text->length);
    if (text->narrow && text->length >= far + SLC_BLOCK_BYTES) {
        return stretch.begin <= last ? find_by_blocks(text, stretch.begin, last, pattern, allowance)
                                     : -1;
    }
    const uint32_t ends[2] = {slc_symbol(pattern, 0), slc_symbol(pattern, far)};
    for (int32_t i = stretch.begin; i <= last && *allowance >= 0; i++) {
        if (((slc_symbol(text, i) ^ ends[0]) | (slc_symbol(text, i + far) ^ ends[1])) == 0 &&
            stands_at(text, i, pattern, allowance)) {
            return i;
        }
    }
    return -1;
}
