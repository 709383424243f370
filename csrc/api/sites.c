#include "sites.h"

#include "../base/memory.h"
#include "call.h"
#include "options.h"

bool slc_allows_sites(slc_context *context, const slc_site_list *sites) {
    return !sites ||
           ((slc_options_are_plain(&context->options) ||
             slc_fail(context, STRICLCS_INVALID_OPTION)) &&
            slc_require(context, sites->count == 0 ||
                                     (sites->items && sites->count <= STRICLCS_MAX_LENGTH)));
}

bool slc_copy_sites(slc_context *context, const slc_site_list *given, striclcs_sequence *sequences,
                    slc_site *sites) {
    for (size_t k = 0; k < given->count; k++) {
        const striclcs_site site = given->items[k];
        const striclcs_status status = slc_check_sequence(&site.symbols);
        if (status != STRICLCS_OK) {
            return slc_fail(context, status);
        }
        if (!slc_require(context, site.choices > 0 && site.symbols.length > 0 &&
                                      site.symbols.length % site.choices == 0)) {
            return false;
        }
        sequences[k] = site.symbols;
        sites[k].choices = (int32_t)site.choices;
    }
    return true;
}

slc_text *slc_encode_with_sites(slc_context *context, const slc_sequence_list *lists,
                                const slc_site_list *sites, const slc_automaton **avoidance) {
    *avoidance = NULL;
    if (!slc_allows_sites(context, sites)) {
        return NULL;
    }
    if (!sites || sites->count == 0) {
        return slc_encode(context, lists, 3);
    }
    striclcs_sequence *sequences = slc_allocate(context, sites->count, sizeof *sequences);
    slc_site *own = sequences ? slc_allocate(context, sites->count, sizeof *own) : NULL;
    slc_automaton *automaton = own ? slc_allocate(context, 1, sizeof *automaton) : NULL;
    if (!automaton || !slc_copy_sites(context, sites, sequences, own)) {
        return NULL;
    }
    const slc_sequence_list all[4] = {lists[0], lists[1], lists[2], {sequences, sites->count}};
    const size_t first_pattern = lists[0].count + lists[1].count;
    const size_t first_site = first_pattern + lists[2].count;
    slc_text *texts = slc_encode(context, all, 4);
    for (size_t k = 0; texts && k < sites->count; k++) {
        own[k].symbols = &texts[first_site + k];
    }
    if (!texts || !slc_avoid_sites(context, own, (int32_t)sites->count, texts + first_pattern,
                                   lists[2].count, automaton)) {
        return NULL;
    }
    slc_free(context, sequences);
    slc_free(context, own);
    *avoidance = automaton;
    return texts;
}
