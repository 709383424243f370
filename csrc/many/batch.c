#include "batch.h"

#include "../api/call.h"
#include "../base/memory.h"
#include "copies.h"

static bool build_automata(slc_context *context, const slc_site_list *given, slc_batch *batch) {
    striclcs_sequence *sequences = slc_allocate(context, given->count, sizeof *sequences);
    slc_site *sites = sequences ? slc_allocate(context, given->count, sizeof *sites) : NULL;
    const slc_sequence_list list = {sequences, given->count};
    slc_text *texts = sites && slc_copy_sites(context, given, sequences, sites)
                          ? slc_copy_and_enter(context, &batch->names, list)
                          : NULL;
    if (!texts) {
        return false;
    }
    batch->classified = slc_alphabet_of(&batch->names);
    for (size_t k = 0; k < given->count; k++) {
        texts[k].alphabet = batch->classified;
        sites[k].symbols = &texts[k];
    }
    const bool has_pattern = batch->pattern.length > 0;
    batch->avoidance = &batch->automata[has_pattern];
    return slc_avoid_sites(context, sites, (int32_t)given->count, &batch->pattern, 1,
                           batch->automata) &&
           (!has_pattern ||
            slc_require_pattern(context, batch->automata, &batch->pattern, &batch->automata[1]));
}

bool slc_open_batch(slc_context *context, const striclcs_sequence *pattern,
                    const slc_site_list *sites, slc_batch *batch) {
    static const slc_dictionary no_names;
    const striclcs_options *options = &context->options;
    const striclcs_status status = slc_check_sequence(pattern);
    const slc_sequence_list list = {pattern, 1};
    batch->names = no_names;
    batch->avoidance = NULL;
    if (!slc_allows_sites(context, sites) ||
        (status != STRICLCS_OK && !slc_fail(context, status))) {
        return false;
    }
    const slc_text *copy = slc_copy_and_enter(context, &batch->names, list);
    if (!copy) {
        return false;
    }
    const bool has_sites = sites && sites->count > 0;
    const bool is_packed = options->algorithm <= STRICLCS_PACKED && !has_sites;
    batch->pattern = *copy;
    batch->needs_pattern = copy->length > 0 && options->constraint <= STRICLCS_SEQ_IC;
    batch->is_plain = is_packed && copy->length == 0;
    batch->is_str_ic = batch->is_plain || (is_packed && options->constraint == STRICLCS_STR_IC);
    context->stats.algorithm = slc_max(STRICLCS_PACKED, options->algorithm);
    return !has_sites || build_automata(context, sites, batch);
}

bool slc_open_batch_of(slc_context *context, const striclcs_choices *choices, slc_batch *batch) {
    if (!choices) {
        return slc_fail(context, STRICLCS_INVALID_ARGUMENT);
    }
    const slc_site_list sites = {choices->sites, choices->site_count};
    return slc_open_batch(context, &choices->pattern, sites.count > 0 ? &sites : NULL, batch);
}
