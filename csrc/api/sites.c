#include "sites.h"

#include "../automaton/avoidance.h"
#include "../base/memory.h"
#include "call.h"
#include "options.h"

/* Checks and copies the sites. Each is read only once, in case the caller changes it meanwhile. */
static bool copy_sites(slc_context *context, const slc_site_list *given,
                       striclcs_sequence *sequences, slc_site *sites) {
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
                                size_t list_count, size_t pattern_list, const slc_site_list *sites,
                                const slc_automaton **avoidance) {
    *avoidance = NULL;
    if (sites && !slc_options_are_plain(&context->options)) {
        slc_fail(context, STRICLCS_INVALID_OPTION);
        return NULL;
    }
    if (!sites || sites->count == 0) {
        return slc_encode(context, lists, list_count);
    }
    if (!slc_require(context, sites->items && sites->count <= STRICLCS_MAX_LENGTH)) {
        return NULL;
    }
    striclcs_sequence *sequences = slc_allocate(context, sites->count, sizeof *sequences);
    slc_site *own = sequences ? slc_allocate(context, sites->count, sizeof *own) : NULL;
    slc_automaton *automaton = own ? slc_allocate(context, 1, sizeof *automaton) : NULL;
    if (!automaton || !copy_sites(context, sites, sequences, own)) {
        return NULL;
    }
    slc_sequence_list all[4];
    size_t first_pattern = 0;
    size_t first_site = 0;
    for (size_t k = 0; k < list_count; k++) {
        all[k] = lists[k];
        first_pattern = k == pattern_list ? first_site : first_pattern;
        first_site += lists[k].count;
    }
    all[list_count].items = sequences;
    all[list_count].count = sites->count;
    slc_text *texts = slc_encode(context, all, list_count + 1);
    for (size_t k = 0; texts && k < sites->count; k++) {
        own[k].symbols = &texts[first_site + k];
    }
    if (!texts || !slc_avoid_sites(context, own, (int32_t)sites->count, texts + first_pattern,
                                   lists[pattern_list].count, automaton)) {
        return NULL;
    }
    slc_free(context, sequences);
    slc_free(context, own);
    *avoidance = automaton;
    return texts;
}
