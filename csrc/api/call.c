#include "call.h"

#include <string.h>

#include "../base/memory.h"
#include "../base/thread_pool.h"
#include "../rows/dispatch.h"
#include "options.h"

/* The probe's checkpoints, fan_out and queue_rows stay 0 here: the engines derive them from the
 * input and the memory limit. */
static const slc_context fresh_context = {.options = STRICLCS_OPTIONS_INIT,
                                          .probe = {.block_rows = SLC_BLOCK_ROWS,
                                                    .band_words = SLC_BAND_WORDS,
                                                    .strip_words = SLC_STRIP_WORDS,
                                                    .short_words = SLC_SHORT_WORDS,
                                                    .dense_symbols = SLC_DENSE_SYMBOLS,
                                                    .diagonal_length = SLC_DIAGONAL_LENGTH,
                                                    .seed_length = SLC_SEED_LENGTH,
                                                    .chunk_seeds = SLC_CHUNK_SEEDS,
                                                    .flank_length = SLC_FLANK_LENGTH,
                                                    .wide_pattern = SLC_WIDE_PATTERN,
                                                    .stretch_ends = SLC_STRETCH_ENDS,
                                                    .progress_work = SLC_PROGRESS_WORK},
                                          .route = "",
                                          .plain_length = -1,
                                          .task = {0, 1}};

/* Takes the given probe, with the default for each size that is 0 in it. The loop relies on the
 * sizes being the probe's first fields, and all int32_t. */
static void override_sizes(striclcs_probe *own, const striclcs_probe *given) {
    const striclcs_probe defaults = *own;
    *own = *given;
    for (size_t k = 0; k <= offsetof(striclcs_probe, progress_work); k += sizeof(int32_t)) {
        int32_t *size = (int32_t *)(void *)((char *)own + k);
        if (*size == 0) {
            memcpy(size, (const char *)&defaults + k, sizeof *size);
        }
    }
}

bool slc_context_open(slc_context *context, const striclcs_options *options,
                      const striclcs_probe *probe) {
    *context = fresh_context;
    if (options && !slc_options_are_valid(options)) {
        return slc_fail(context, STRICLCS_INVALID_OPTION);
    }
    if (options && options->size >= sizeof *options) {
        context->options = *options;
    } else if (options) {
        memcpy(&context->options, options, options->size);
    }
    context->options.size = sizeof *options;
    if (probe) {
        override_sizes(&context->probe, probe);
    }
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

striclcs_status slc_context_close_into(slc_context *context, slc_context *kept) {
    slc_pool_close(context);
    if (kept) {
        *kept = *context;
        context->newest = NULL;
    }
    return slc_context_close(context);
}

void slc_free_kept(const slc_context *kept) {
    slc_context context = *kept;
    slc_release(&context, 0);
}
