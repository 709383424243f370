#include "call.h"

#include <string.h>

#include "../base/memory.h"
#include "../base/thread_pool.h"
#include "../rows/dispatch.h"
#include "options.h"

static void default_to(int32_t *size, int32_t value) {
    if (*size == 0) {
        *size = value;
    }
}

/* The sizes of the saved rows stay 0: they follow from the input and the memory limit. */
static void default_sizes(striclcs_probe *probe) {
    default_to(&probe->block_rows, SLC_BLOCK_ROWS);
    default_to(&probe->band_words, SLC_BAND_WORDS);
    default_to(&probe->strip_words, SLC_STRIP_WORDS);
    default_to(&probe->short_words, SLC_SHORT_WORDS);
    default_to(&probe->dense_symbols, SLC_DENSE_SYMBOLS);
    default_to(&probe->diagonal_length, SLC_DIAGONAL_LENGTH);
    default_to(&probe->seed_length, SLC_SEED_LENGTH);
    default_to(&probe->chunk_seeds, SLC_CHUNK_SEEDS);
    default_to(&probe->flank_length, SLC_FLANK_LENGTH);
    default_to(&probe->wide_pattern, SLC_WIDE_PATTERN);
    default_to(&probe->progress_work, SLC_PROGRESS_WORK);
}

bool slc_context_open(slc_context *context, const striclcs_options *options,
                      const striclcs_probe *probe) {
    static const striclcs_options defaults = STRICLCS_OPTIONS_INIT;
    memset(context, 0, sizeof *context);
    context->options = defaults;
    context->route = "";
    context->plain_length = -1;
    context->task.size = 1;
    if (options && !slc_options_are_valid(options)) {
        return slc_fail(context, STRICLCS_INVALID_OPTION);
    }
    if (options) {
        memcpy(&context->options, options,
               options->size < sizeof *options ? options->size : sizeof *options);
        context->options.size = sizeof *options;
    }
    if (probe) {
        context->probe = *probe;
    }
    default_sizes(&context->probe);
    context->stats.simd = slc_choose_simd(context->options.simd);
    if (!slc_row_step_for(context->stats.simd)) {
        return slc_fail(context, STRICLCS_UNSUPPORTED_SIMD);
    }
    return context->options.threads == 1 || slc_pool_open(context);
}

striclcs_status slc_context_close(slc_context *context) {
    slc_pool_close(context);
    slc_release(context, 0);
    if (context->status != STRICLCS_MEMORY_LIMIT) {
        context->stats.needed_bytes = 0;
    }
    if (context->options.stats) {
        *context->options.stats = context->stats;
    }
    if (context->options.route) {
        *context->options.route = context->route;
    }
    if (context->options.plain_length) {
        *context->options.plain_length = context->plain_length;
    }
    return context->status;
}
