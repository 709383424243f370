#include "signature.h"

#include <string.h>

#include "../base/bits.h"
#include "../base/memory.h"
#include "../base/progress.h"
#include "../base/targets.h"

#define MOST_COUNTED 255 /* occurrences of one symbol; a longer text relies on its profile */
#define COMMON_SHARE 64  /* a symbol is common if it makes up 1 / this of the sample */

/* above[c][t] is the number of sampled texts in which the low byte c occurs more than t times. */
typedef uint16_t count_table[MOST_COUNTED + 1];

/* Adds one text to the table, and returns the number of its symbols that were counted. */
static int32_t count_occurrences(const slc_text *text, count_table *above, int32_t *totals) {
    uint8_t seen[SLC_BYTE_VALUES] = {0};
    const int32_t length = slc_min(text->length, MOST_COUNTED * SLC_BYTE_VALUES);
    for (int32_t k = 0; k < length; k++) {
        const uint8_t c = (uint8_t)slc_symbol(text, k);
        totals[c]++;
        if (seen[c] < MOST_COUNTED) {
            above[c][seen[c]++]++;
        }
    }
    return length;
}

static int32_t evenness(const uint16_t *above, int32_t t, int32_t samples) {
    return t < 0 || t >= MOST_COUNTED ? 0 : slc_min(above[t], samples - above[t]);
}

/* A bit is most useful if half the texts set it. A symbol's best bits therefore form a run around its median count. Each round adds the best bit beside any run. */
static void grow_runs(count_table *above, int32_t samples, const uint8_t *symbols, int32_t count,
                      slc_signature_scheme *scheme) {
    for (int32_t bit = 0; bit < SLC_WORD_BITS; bit++) {
        int32_t best = 0;
        uint8_t winner = 0;
        bool grows_down = false;
        for (int32_t k = 0; k < count; k++) {
            const uint8_t c = symbols[k];
            const int32_t below = evenness(above[c], scheme->base[c] - 1, samples);
            const int32_t beyond = evenness(above[c], scheme->base[c] + scheme->width[c], samples);
            if (slc_max(below, beyond) > best) {
                best = slc_max(below, beyond);
                winner = c;
                grows_down = below > beyond;
            }
        }
        scheme->base[winner] = (uint8_t)(scheme->base[winner] - grows_down);
        scheme->width[winner] = (uint8_t)(scheme->width[winner] + (best > 0));
    }
}

bool slc_choose_signature_scheme(slc_context *context, const slc_text *texts, int32_t count,
                                 slc_signature_scheme *scheme) {
    const int32_t samples = slc_min(count, SLC_SIGNATURE_SAMPLES);
    count_table *above = slc_allocate_zeroed(context, SLC_BYTE_VALUES, sizeof *above);
    int32_t totals[SLC_BYTE_VALUES] = {0};
    int32_t total = 0;
    for (int32_t k = 0; above && k < samples; k++) {
        total += count_occurrences(&texts[(int64_t)k * count / samples], above, totals);
    }
    uint8_t symbols[SLC_BYTE_VALUES];
    int32_t distinct = 0;
    memset(scheme, 0, sizeof *scheme);
    for (int c = 0; above && c < SLC_BYTE_VALUES; c++) {
        while (2 * above[c][scheme->base[c]] > samples) {
            scheme->base[c]++;
        }
        symbols[distinct] = (uint8_t)c;
        distinct += totals[c] > 0;
        scheme->common_symbols += totals[c] > total / COMMON_SHARE;
    }
    grow_runs(above, samples, symbols, distinct, scheme);
    for (int c = 1; c < SLC_BYTE_VALUES; c++) {
        scheme->shift[c] = (uint8_t)(scheme->shift[c - 1] + scheme->width[c - 1]);
    }
    slc_free(context, above);
    return above && slc_spend(context, (uint64_t)total);
}

/* `seen` is all zeros between calls. */
static uint64_t signature_of(const slc_signature_scheme *scheme, slc_text text, uint32_t *seen) {
    uint64_t signature = 0;
    for (int32_t k = 0; k < text.length; k++) {
        const uint8_t c = (uint8_t)slc_symbol(&text, k);
        const uint32_t bit = seen[c]++ - scheme->base[c];
        signature |= (uint64_t)(bit < scheme->width[c]) << (scheme->shift[c] + bit) % SLC_WORD_BITS;
    }
    for (int32_t k = 0; k < text.length; k++) {
        seen[(uint8_t)slc_symbol(&text, k)] = 0;
    }
    return signature;
}

uint64_t *slc_signatures_new(slc_context *context, const slc_signature_scheme *scheme,
                             const slc_text *texts, int32_t count) {
    uint64_t *signatures = slc_allocate(context, (uint64_t)count, sizeof *signatures);
    uint32_t seen[SLC_BYTE_VALUES] = {0};
    for (int32_t k = 0; signatures && k < count; k++) {
        signatures[k] = signature_of(scheme, texts[k], seen);
        if (!slc_spend(context, 2 * (uint64_t)texts[k].length + 4)) {
            return NULL;
        }
    }
    return signatures;
}

static inline uint64_t compare_signatures(uint64_t signature, const uint64_t *others, int32_t count,
                                          int32_t distance) {
    uint64_t near = 0;
    for (int32_t k = count - 1; k >= 0; k--) {
        near = 2 * near + (uint64_t)(slc_popcount(signature ^ others[k]) <= distance);
    }
    return near;
}

SLC_FOR_AVX2 static uint64_t compare_signatures_avx2(uint64_t signature, const uint64_t *others,
                                                     int32_t count, int32_t distance) {
    return compare_signatures(signature, others, count, distance);
}

uint64_t slc_near_signatures(const slc_context *context, uint64_t signature, const uint64_t *others,
                             int32_t count, int32_t distance) {
    return (slc_has_avx2(context) ? compare_signatures_avx2 : compare_signatures)(signature, others,
                                                                                  count, distance);
}
