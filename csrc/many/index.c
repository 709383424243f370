/* The public functions that find neighbors, with an index or without. */
#include "../api/call.h"
#include "../base/memory.h"
#include "copies.h"
#include "schedule.h"

/* The context is kept for its options, and for its list of blocks to free, which includes this
 * struct's own block. */
struct striclcs_index {
    slc_context context;
    slc_batch batch;
    slc_collection choices;
    slc_signature_scheme scheme;
};

/* The filters only save time, so a collection goes without them under a tight memory limit. */
static bool can_spare_filters(const slc_context *context, const slc_collection *collection,
                              size_t more_bytes) {
    const uint64_t most_profiles = slc_least(
        (size_t)collection->count, (size_t)(collection->symbols / SLC_LEAST_PROFILED_LENGTH));
    return slc_can_spare(context, (uint64_t)collection->count * sizeof(uint64_t) +
                                      most_profiles * sizeof(slc_profile) + more_bytes);
}

static bool add_filters(slc_context *context, const slc_signature_scheme *scheme,
                        slc_collection *collection) {
    return slc_add_signatures(context, scheme, collection) &&
           slc_add_profiles(context, scheme, collection);
}

static bool choose_filters(slc_context *context, striclcs_index *index) {
    slc_collection *own = &index->choices;
    return !can_spare_filters(context, own, SLC_SIGNATURE_SCHEME_BYTES) ||
           (slc_choose_signature_scheme(context, own->texts, own->count, &index->scheme) &&
            add_filters(context, &index->scheme, own));
}

static striclcs_index *new_index(slc_context *context, const striclcs_choices *choices) {
    striclcs_index *index = slc_allocate(context, 1, sizeof *index);
    if (!index || !slc_open_batch_of(context, choices, &index->batch)) {
        return NULL;
    }
    const slc_sequence_list list = {choices->items, choices->count};
    slc_collection *own = &index->choices;
    return slc_collect(context, &index->batch,
                       slc_copy_and_enter(context, &index->batch.names, list), list.count, 0,
                       SLC_BY_LENGTH, own) &&
                   choose_filters(context, index)
               ? index
               : NULL;
}

striclcs_status striclcs_index_new(const striclcs_choices *choices, const striclcs_options *options,
                                   striclcs_index **index) {
    slc_context context;
    striclcs_index *built = NULL;
    if (slc_context_open(&context, options, NULL) && slc_require(&context, index != NULL)) {
        built = new_index(&context, choices);
    }
    if (index) {
        *index = built;
    }
    return slc_context_close_into(&context, built ? &built->context : NULL);
}

void striclcs_index_free(striclcs_index *index) {
    if (index) {
        slc_free_kept(&index->context);
    }
}

/* Reads the selection once, in case the caller changes it meanwhile. */
static bool open_search(slc_context *context, const striclcs_selection *selection,
                        striclcs_neighbor_taker take, slc_pairing *pairing) {
    if (!selection || !take) {
        return slc_fail(context, STRICLCS_INVALID_ARGUMENT);
    }
    pairing->selection = *selection;
    pairing->cutoff = context->options.score_cutoff;
    return slc_require(context,
                       pairing->selection.min_ratio >= 0 && pairing->selection.min_ratio <= 1);
}

static void deliver(slc_context *context, slc_pairing *pairing, striclcs_neighbor_taker take,
                    void *state) {
    static const striclcs_neighbor none[1];
    slc_neighbor_list found = {NULL, 0, 0};
    const size_t limit = pairing->selection.limit;
    if ((limit == 0 || slc_run_pairing(context, pairing, &found)) &&
        slc_order_neighbors(context, &found, limit) &&
        take(state, found.items ? found.items : none, (size_t)found.count) != 0) {
        slc_fail(context, STRICLCS_CANCELLED);
    }
}

striclcs_status striclcs_neighbors(const striclcs_sequence *query, const striclcs_choices *choices,
                                   const striclcs_selection *selection,
                                   const striclcs_options *options, striclcs_neighbor_taker take,
                                   void *state) {
    const slc_sequence_list list = {query, 1};
    slc_context context;
    slc_batch batch;
    slc_collection members;
    slc_pairing pairing = {.batch = &batch, .members = &members};
    if (slc_context_open(&context, options, NULL) &&
        open_search(&context, selection, take, &pairing) &&
        slc_open_batch_of(&context, choices, &batch)) {
        pairing.unprepared.items = choices->items;
        pairing.unprepared.count = choices->count;
        if (slc_check_list(&context, pairing.unprepared) &&
            slc_collect(&context, &batch, slc_copy_and_enter(&context, &batch.names, list), 1, 0,
                        SLC_BY_LENGTH, &members)) {
            deliver(&context, &pairing, take, state);
        }
    }
    return slc_context_close(&context);
}

/* Gives the call the options that state the index's problem, unless the caller chose others. */
static bool take_problem_of(slc_context *context, const striclcs_index *index) {
    const striclcs_options *built = &index->context.options;
    striclcs_options *own = &context->options;
    const bool agrees =
        (own->algorithm == STRICLCS_AUTO || own->algorithm == built->algorithm) &&
        (own->constraint == STRICLCS_STR_IC || own->constraint == built->constraint) &&
        (own->max_span == STRICLCS_NO_LIMIT || own->max_span == built->max_span);
    own->algorithm = built->algorithm;
    own->constraint = built->constraint;
    own->max_span = built->max_span;
    context->stats.algorithm = index->context.stats.algorithm;
    return agrees || slc_fail(context, STRICLCS_INVALID_OPTION);
}

static void search_index(slc_context *context, const striclcs_index *index, slc_sequence_list list,
                         slc_pairing pairing, striclcs_neighbor_taker take, void *state) {
    const bool is_own = !list.items && list.count == STRICLCS_NO_LIMIT;
    const slc_batch *batch = &index->batch;
    slc_collection queries;
    pairing.batch = batch;
    pairing.members = is_own ? &index->choices : &queries;
    pairing.stream = &index->choices;
    pairing.is_half = is_own && !slc_is_ranked(&pairing);
    if (is_own || (slc_collect(context, batch, slc_copy_and_look_up(context, &batch->names, list),
                               list.count, 0, SLC_BY_LENGTH, &queries) &&
                   (!index->choices.signatures || !can_spare_filters(context, &queries, 0) ||
                    add_filters(context, &index->scheme, &queries)))) {
        deliver(context, &pairing, take, state);
    }
}

striclcs_status striclcs_probe_search(const striclcs_index *index, const striclcs_sequence *queries,
                                      size_t query_count, const striclcs_selection *selection,
                                      const striclcs_options *options, const striclcs_probe *probe,
                                      striclcs_neighbor_taker take, void *state) {
    const slc_sequence_list list = {queries, query_count};
    slc_context context;
    slc_pairing pairing = {0};
    if (slc_context_open(&context, options, probe) && slc_require(&context, index != NULL) &&
        index && open_search(&context, selection, take, &pairing) &&
        take_problem_of(&context, index)) {
        search_index(&context, index, list, pairing, take, state);
    }
    return slc_context_close(&context);
}

striclcs_status striclcs_index_search(const striclcs_index *index, const striclcs_sequence *queries,
                                      size_t query_count, const striclcs_selection *selection,
                                      const striclcs_options *options, striclcs_neighbor_taker take,
                                      void *state) {
    return striclcs_probe_search(index, queries, query_count, selection, options, NULL, take,
                                 state);
}
