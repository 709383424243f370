/* striclcs_matrix. The choices are the members, so that the lanes write along a row. If there are very few queries, they are the members instead. */
#include <string.h>

#include "../api/call.h"
#include "../base/memory.h"
#include "../base/progress.h"
#include "copies.h"
#include "schedule.h"

static bool fill_with_no_solution(slc_context *context, int32_t *cells, size_t count) {
    for (size_t done = 0; done < count; done += SLC_CELLS_PER_TICK) {
        const size_t part = slc_least(count - done, SLC_CELLS_PER_TICK);
        memset(cells + done, 0xFF, part * sizeof *cells);
        if (!slc_spend(context, part)) {
            return false;
        }
    }
    return true;
}

/* Profiles are only an aid, and are of use only with a cutoff, on texts that are long enough. */
static bool add_matrix_profiles(slc_context *context, slc_collection *members,
                                slc_collection *stream) {
    const uint64_t texts = (uint64_t)members->count + (uint64_t)stream->count;
    slc_signature_scheme scheme;
    if (context->options.score_cutoff < SLC_LEAST_PROFILED_LENGTH ||
        slc_min(members->count, stream->count) < SLC_LEAST_PROFILED_SIDE ||
        !slc_can_spare(context, texts * sizeof(slc_profile) + SLC_SIGNATURE_SCHEME_BYTES)) {
        return true;
    }
    return slc_choose_signature_scheme(context, members->texts, members->count, &scheme) &&
           slc_add_profiles(context, &scheme, members) &&
           (stream == members || slc_add_profiles(context, &scheme, stream));
}

/* `lists` has the members and then the stream. */
static void fill_matrix(slc_context *context, slc_batch *batch, const slc_sequence_list *lists,
                        slc_pairing *pairing) {
    slc_collection members;
    slc_collection others;
    slc_collection *stream = pairing->is_half ? &members : &others;
    const bool is_in_place =
        !pairing->is_half && lists[0].count <= SLC_MOST_SCANS && lists[0].count > 0;
    const int32_t cutoff = pairing->cutoff;
    const slc_order order = cutoff < SLC_LEAST_PROFILED_LENGTH ? SLC_BY_LANE_CLASS : SLC_BY_LENGTH;
    if (!slc_collect(context, batch, slc_copy_and_enter(context, &batch->names, lists[0]),
                     lists[0].count, cutoff, order, &members)) {
        return;
    }
    if (!is_in_place && !pairing->is_half &&
        !slc_collect(context, batch, slc_copy_and_look_up(context, &batch->names, lists[1]),
                     lists[1].count, cutoff, order, &others)) {
        return;
    }
    /* With no members, the stream is never read, and its faults would go unseen. */
    if (members.count == 0 && !slc_check_items(context, lists[1])) {
        return;
    }
    pairing->members = &members;
    pairing->stream = is_in_place ? NULL : stream;
    pairing->unprepared = lists[1];
    /* Only the lanes write every cell. The other routes leave out a pair with no solution. */
    const bool has_gaps = is_in_place || cutoff > 0 || !batch->is_str_ic ||
                          (size_t)members.count < lists[0].count ||
                          (size_t)stream->count < lists[1].count;
    if ((is_in_place ? slc_check_list(context, lists[1])
                     : add_matrix_profiles(context, &members, stream)) &&
        fill_with_no_solution(context, pairing->cells,
                              has_gaps ? lists[0].count * lists[1].count : 0) &&
        pairing->cells) {
        slc_run_pairing(context, pairing, NULL);
    }
    pairing->members = pairing->stream = NULL;
}

static striclcs_status solve_matrix(slc_sequence_list rows, slc_sequence_list columns,
                                    const striclcs_sequence *pattern, const slc_site_list *sites,
                                    const striclcs_options *options, int32_t *lengths) {
    const bool is_turned = rows.count <= SLC_MOST_SCANS && rows.count < columns.count;
    const slc_sequence_list lists[2] = {is_turned ? rows : columns, is_turned ? columns : rows};
    slc_context context;
    slc_batch batch;
    if (slc_context_open(&context, options, NULL) &&
        slc_require(&context, columns.count == 0 ||
                                  (rows.count <= SIZE_MAX / sizeof *lengths / columns.count &&
                                   (rows.count == 0 || lengths))) &&
        slc_open_batch(&context, pattern, sites, &batch)) {
        slc_pairing pairing = {.batch = &batch,
                               .selection = STRICLCS_SELECTION_INIT,
                               .cutoff = context.options.score_cutoff,
                               .is_half =
                                   rows.items == columns.items && rows.count == columns.count,
                               .member_stride = is_turned ? columns.count : 1,
                               .stream_stride = is_turned ? 1 : columns.count};
        pairing.cells = lengths;
        fill_matrix(&context, &batch, lists, &pairing);
    }
    return slc_context_close(&context);
}

striclcs_status striclcs_matrix(const striclcs_sequence *queries, size_t query_count,
                                const striclcs_sequence *choices, size_t choice_count,
                                const striclcs_sequence *pattern, const striclcs_options *options,
                                int32_t *lengths) {
    const slc_sequence_list rows = {queries, query_count};
    const slc_sequence_list columns = {choices, choice_count};
    return solve_matrix(rows, columns, pattern, NULL, options, lengths);
}

striclcs_status striclcs_avoiding_matrix(const striclcs_sequence *queries, size_t query_count,
                                         const striclcs_sequence *choices, size_t choice_count,
                                         const striclcs_sequence *pattern,
                                         const striclcs_site *sites, size_t count,
                                         const striclcs_options *options, int32_t *lengths) {
    const slc_sequence_list rows = {queries, query_count};
    const slc_sequence_list columns = {choices, choice_count};
    const slc_site_list list = {sites, count};
    return solve_matrix(rows, columns, pattern, &list, options, lengths);
}
