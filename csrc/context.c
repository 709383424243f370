#include "context.h"

#include <string.h>

#include "team.h"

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

static bool are_valid(const striclcs_options *given) {
    return given->size >= sizeof *given && given->size <= LARGEST_OPTIONS &&
           !has_unknown_fields(given) && given->algorithm >= STRICLCS_AUTO &&
           given->algorithm <= STRICLCS_DEOROWICZ && given->simd >= STRICLCS_SIMD_AUTO &&
           given->simd <= STRICLCS_SIMD_NEON && given->score_cutoff >= 0 && given->threads >= 1 &&
           given->threads <= STRICLCS_MAX_THREADS && !given->allocate == !given->release;
}

bool slc_options_are_plain(const striclcs_options *options) {
    if (options &&
        (!are_valid(options) || options->algorithm > STRICLCS_PACKED || options->score_cutoff > 0 ||
         options->max_span != STRICLCS_NO_LIMIT || options->stats)) {
        return false;
    }
    return slc_row_step_for(slc_choose_simd(options ? options->simd : STRICLCS_SIMD_AUTO)) != NULL;
}

static void default_to(int32_t *size, int32_t value) {
    if (*size == 0) {
        *size = value;
    }
}

/* The sizes of the saved rows stay 0: they follow from the input and the memory limit. */
static void default_sizes(striclcs_probe *probe) {
    default_to(&probe->block_rows, 128);
    default_to(&probe->band_words, 32);
    default_to(&probe->strip_words, 256);
    default_to(&probe->short_words, 16);
    default_to(&probe->dense_symbols, 256);
    default_to(&probe->diagonal_length, 4096);
    default_to(&probe->progress_work, 1 << 23);
}

bool slc_context_open(slc_context *context, const striclcs_options *options,
                      const striclcs_probe *probe) {
    static const striclcs_options defaults = STRICLCS_OPTIONS_INIT;
    memset(context, 0, sizeof *context);
    context->options = defaults;
    context->task.size = 1;
    if (options && !are_valid(options)) {
        return slc_fail(context, STRICLCS_INVALID_OPTION);
    }
    if (options) {
        context->options = *options;
    }
    if (probe) {
        context->probe = *probe;
    }
    default_sizes(&context->probe);
    context->stats.simd = slc_choose_simd(context->options.simd);
    context->row_step = slc_row_step_for(context->stats.simd);
    if (!context->row_step) {
        return slc_fail(context, STRICLCS_UNSUPPORTED_SIMD);
    }
    return context->options.threads == 1 || slc_team_open(context);
}

striclcs_status slc_context_close(slc_context *context) {
    slc_team_close(context);
    slc_release(context, 0);
    if (context->status != STRICLCS_MEMORY_LIMIT) {
        context->stats.needed_bytes = 0;
    }
    if (context->options.stats) {
        *context->options.stats = context->stats;
    }
    return context->status;
}

bool slc_report(slc_context *context, double share_of_stage) {
    const double share_of_task = context->stage.start + context->stage.size * share_of_stage;
    const double fraction = context->task.start + context->task.size * share_of_task;
    context->unreported_work = 0;
    if (fraction > context->fraction) {
        context->fraction = fraction;
    }
    if (context->options.progress &&
        context->options.progress(context->options.progress_state, context->fraction) != 0) {
        return slc_fail(context, STRICLCS_CANCELLED);
    }
    return true;
}
