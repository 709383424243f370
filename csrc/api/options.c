#include "options.h"

/* A larger `size` is an uninitialised struct, not a later version. */
#define LARGEST_OPTIONS 4096

static bool has_released_size(const striclcs_options *given) {
    return given->size == offsetof(striclcs_options, constraint) ||
           given->size == offsetof(striclcs_options, route) ||
           (given->size >= sizeof *given && given->size <= LARGEST_OPTIONS);
}

static bool has_unknown_fields(const striclcs_options *given) {
    const unsigned char *bytes = (const unsigned char *)given;
    for (size_t k = sizeof *given; k < given->size; k++) {
        if (bytes[k] != 0) {
            return true;
        }
    }
    return false;
}

/* The first release's struct ends before the field `constraint`. */
static size_t constraint_of(const striclcs_options *given) {
    return given->size == offsetof(striclcs_options, constraint) ? STRICLCS_STR_IC
                                                                 : given->constraint;
}

static bool has_no_span_or_engine(const striclcs_options *given) {
    return given->algorithm <= STRICLCS_PACKED && given->max_span == STRICLCS_NO_LIMIT;
}

bool slc_options_are_valid(const striclcs_options *given) {
    return has_released_size(given) && !has_unknown_fields(given) &&
           given->algorithm >= STRICLCS_AUTO && given->algorithm <= STRICLCS_DEOROWICZ &&
           given->simd >= STRICLCS_SIMD_AUTO && given->simd <= STRICLCS_SIMD_NEON &&
           given->score_cutoff >= 0 && given->threads >= 1 &&
           given->threads <= STRICLCS_MAX_THREADS && !given->allocate == !given->release &&
           (constraint_of(given) == STRICLCS_STR_IC ||
            (constraint_of(given) <= STRICLCS_SEQ_EC && has_no_span_or_engine(given)));
}

bool slc_options_are_plain(const striclcs_options *options) {
    return has_no_span_or_engine(options) && constraint_of(options) == STRICLCS_STR_IC;
}
