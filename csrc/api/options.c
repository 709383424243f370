#include "options.h"

#include "../rows/dispatch.h"

/* A larger `size` is an uninitialised struct, not a later version. */
#define LARGEST_OPTIONS 4096

static bool has_unknown_fields(const striclcs_options *given) {
    const unsigned char *bytes = (const unsigned char *)given;
    for (size_t k = sizeof *given; k < given->size; k++) {
        if (bytes[k] != 0) {
            return true;
        }
    }
    return false;
}

bool slc_options_are_valid(const striclcs_options *given) {
    return given->size >= sizeof *given && given->size <= LARGEST_OPTIONS &&
           !has_unknown_fields(given) && given->algorithm >= STRICLCS_AUTO &&
           given->algorithm <= STRICLCS_DEOROWICZ && given->simd >= STRICLCS_SIMD_AUTO &&
           given->simd <= STRICLCS_SIMD_NEON && given->score_cutoff >= 0 && given->threads >= 1 &&
           given->threads <= STRICLCS_MAX_THREADS && !given->allocate == !given->release;
}

bool slc_options_are_plain(const striclcs_options *options) {
    if (options &&
        (!slc_options_are_valid(options) || options->algorithm > STRICLCS_PACKED ||
         options->score_cutoff > 0 || options->max_span != STRICLCS_NO_LIMIT || options->stats)) {
        return false;
    }
    return slc_row_step_for(slc_choose_simd(options ? options->simd : STRICLCS_SIMD_AUTO)) != NULL;
}

bool slc_options_suit_anchors(const striclcs_options *options) {
    return options->algorithm <= STRICLCS_PACKED && options->max_span == STRICLCS_NO_LIMIT;
}
