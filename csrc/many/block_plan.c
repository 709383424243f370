/* The plain LCS is never shorter than an answer. So where a route finds only the plain LCS, it
 * serves as one more filter, and the pairs that pass it are solved singly. */
#include "block_plan.h"

#include "../api/route.h"
#include "../base/memory.h"
#include "../base/progress.h"
#include "../packed/on_path.h"
#include "../plain/diagonal_transition.h"
#include "../short/one_word.h"

static void visitor_at(const slc_text_block *block, int32_t k, slc_visitor *visitor) {
    visitor->item.text = &block->texts[k];
    visitor->item.intervals = block->intervals ? &block->intervals[k] : NULL;
    visitor->item.is_borrowed = block->is_borrowed;
    visitor->number = block->numbers[k];
    visitor->is_mirrored = k < block->mirrored;
}

static bool solve_singly(slc_group *group, int32_t member, const slc_visitor *visitor) {
    const slc_intervals *all = group->pairing->members->intervals;
    const slc_item own = {&group->texts[member], all ? &all[group->first + member] : NULL, false};
    const int32_t floor = slc_floor_of(group, member, visitor->item.text->length);
    int32_t length;
    return slc_measure_singly(&group->singles, &visitor->item, &own, floor, &length) &&
           (length < 0 || slc_record_pair(group, member, visitor, length));
}

/* Records `length` if it is the pair's answer. Otherwise it is only the plain LCS length, and the pair is solved singly. */
static inline bool settle(slc_group *group, int32_t member, const slc_visitor *visitor,
                          int32_t length, bool is_answer) {
    return is_answer ? slc_record_pair(group, member, visitor, length)
                     : solve_singly(group, member, visitor);
}

/* ---- One member of one word ---- */

static bool suits_one_word(const slc_group *group) {
    const slc_pairing *pairing = group->pairing;
    const bool has_floor = group->ratios[0] > 0 || pairing->cutoff > 0 ||
                           pairing->selection.max_distance != STRICLCS_NO_LIMIT;
    return group->count == 1 && group->texts->length <= SLC_WORD_BITS &&
           group->worker->context.probe.short_words > 0 && (pairing->batch->is_plain || has_floor);
}

static void store_row(const slc_group *group, const slc_text_block *block, const int32_t *lengths) {
    const slc_pairing *pairing = group->pairing;
    const size_t stride = pairing->stream_stride;
    const int32_t cutoff = pairing->cutoff;
    int32_t *cells =
        pairing->cells + (size_t)pairing->members->numbers[group->first] * pairing->member_stride;
    for (uint64_t left = block->any; left != 0; left &= left - 1) {
        const int32_t k = slc_lowest_bit(left);
        cells[(size_t)block->numbers[k] * stride] = lengths[k] < cutoff ? -1 : lengths[k];
    }
}

/* Appends the block's neighbors to the worker's list. The texts have one length and there is no min_ratio, so one floor decides exactly. */
static bool append_row(slc_group *group, const slc_text_block *block, const int32_t *lengths) {
    const slc_pairing *pairing = group->pairing;
    const int32_t query = pairing->members->numbers[group->first];
    const int32_t total = group->texts->length + group->aim;
    const int32_t floor = group->floors[0];
    striclcs_neighbor row[SLC_BLOCK_TEXTS];
    int32_t count = 0;
    for (uint64_t left = block->any; left != 0; left &= left - 1) {
        const int32_t k = slc_lowest_bit(left);
        const striclcs_neighbor neighbor = {query, block->numbers[k], lengths[k],
                                            total - 2 * lengths[k]};
        row[count] = neighbor;
        count += lengths[k] >= floor;
    }
    /* With no threshold every text is a neighbor, so the list need not grow step by step. */
    const bool takes_all =
        pairing->selection.max_distance == STRICLCS_NO_LIMIT && pairing->cutoff == 0;
    slc_worker *worker = group->worker;
    return slc_reserve_neighbors(&worker->context, &worker->found,
                                 takes_all && !worker->found.items ? pairing->stream->count : 0) &&
           slc_append_neighbors(&worker->context, &worker->found, row, count);
}

static bool settle_row(slc_group *group, const slc_text_block *block, const int32_t *lengths) {
    const slc_pairing *pairing = group->pairing;
    const bool is_simple = pairing->batch->is_plain && block->mirrored <= 0;
    if (is_simple && pairing->cells) {
        store_row(group, block, lengths);
        return true;
    }
    if (is_simple && pairing->stream && !slc_is_ranked(pairing) && !(group->ratios[0] > 0)) {
        return append_row(group, block, lengths);
    }
    for (uint64_t left = block->any; left != 0; left &= left - 1) {
        const int32_t k = slc_lowest_bit(left);
        if (lengths[k] >= slc_floor_of(group, 0, block->texts[k].length)) {
            slc_visitor visitor;
            visitor_at(block, k, &visitor);
            if (!settle(group, 0, &visitor, lengths[k], pairing->batch->is_plain)) {
                return false;
            }
        }
    }
    return true;
}

static bool solve_in_one_word(slc_group *group, const slc_text_block *block) {
    slc_context *context = &group->worker->context;
    int32_t lengths[SLC_BLOCK_TEXTS];
    if (!group->word_masks) {
        group->word_masks = slc_table_of(group->worker, SLC_WORD_MASKS);
        if (!group->word_masks) {
            return false;
        }
        slc_set_word_masks(group->word_masks, group->texts[0]);
    }
    const uint64_t symbols =
        slc_one_word_lengths(context, group->word_masks, block->texts, block->any, lengths);
    slc_credit(context, SLC_ROUTE_ONE_WORD, SLC_ANSWERED);
    return settle_row(group, block, lengths) && slc_spend(context, symbols + 8 * SLC_BLOCK_TEXTS);
}

/* ---- The lanes ---- */

/* Whether the lanes find the answers themselves. With a pattern, they need both texts' intervals. */
static bool do_lanes_answer(const slc_pairing *pairing) {
    return pairing->batch->is_plain || (pairing->batch->is_str_ic && pairing->stream);
}

static bool may_use_lanes(const slc_group *group) {
    return group->lane_state != SLC_LANES_REFUSED && group->worker->context.probe.short_words > 0 &&
           group->words <= SLC_MOST_LANE_WORDS &&
           (do_lanes_answer(group->pairing) || group->least_floor > 0);
}

/* A large alphabet may need a mask for each symbol of the members. To repay that, the stream must
 * have at least as many symbols. */
static bool are_masks_repaid(const slc_group *group) {
    const slc_pairing *pairing = group->pairing;
    uint64_t wide_symbols = 0;
    for (int32_t member = 0; member < group->count; member++) {
        wide_symbols += group->texts[member].wide ? (uint64_t)group->texts[member].length : 0;
    }
    return pairing->batch->names.count <= SLC_BYTE_VALUES ||
           wide_symbols <= (pairing->stream ? pairing->stream->symbols : pairing->unprepared.count);
}

/* Gives up the lanes for this task. Returns SLC_FAILED unless that is for want of memory. */
static slc_outcome refuse_lanes(slc_group *group) {
    slc_context *context = &group->worker->context;
    if (group->lane_state == SLC_LANES_OPEN) {
        slc_close_lanes(context, &group->lanes);
    }
    group->lane_state = SLC_LANES_REFUSED;
    return context->status == STRICLCS_OK || slc_recover(context, slc_mark(context))
               ? SLC_HANDED_BACK
               : SLC_FAILED;
}

static bool open_group_lanes(slc_group *group) {
    const slc_pairing *pairing = group->pairing;
    const slc_intervals *intervals = do_lanes_answer(pairing) ? pairing->members->intervals : NULL;
    const slc_lane_members members = {
        group->texts, intervals ? intervals + group->first : NULL, group->count,
        pairing->batch->pattern.length,
        are_masks_repaid(group) ? slc_table_of(group->worker, SLC_LANE_SLOTS) : NULL};
    if (!members.slots) {
        return false;
    }
    group->lane_state = SLC_LANES_OPEN;
    group->have_lanes_floors = false;
    return slc_open_lanes(&group->worker->context, &members, &group->lanes);
}

static bool read_lanes(slc_group *group, const slc_visitor *visitor, uint64_t members) {
    const bool are_answers = do_lanes_answer(group->pairing);
    for (members &= slc_reaching_lanes(&group->lanes); members != 0; members &= members - 1) {
        const int32_t member = slc_lowest_bit(members);
        if (!settle(group, member, visitor, slc_lane_length(&group->lanes, member), are_answers)) {
            return false;
        }
    }
    return true;
}

/* Runs the lanes on as many of the run's first texts as suit them, and lowers its count to that. */
static slc_outcome try_run(slc_group *group, slc_lane_run *run, uint64_t members) {
    slc_context *context = &group->worker->context;
    if (!may_use_lanes(group)) {
        return SLC_HANDED_BACK;
    }
    if (group->lane_state == SLC_LANES_UNTRIED && !open_group_lanes(group)) {
        return refuse_lanes(group);
    }
    run->count = slc_suiting_lanes(context, &group->lanes, run);
    if (run->count == 0) {
        return SLC_HANDED_BACK;
    }
    if (!group->have_lanes_floors) {
        slc_set_lane_floors(&group->lanes, group->floors);
        group->have_lanes_floors = true;
    }
    return slc_run_lanes(context, &group->lanes, run, members)
               ? slc_credit(context, SLC_ROUTE_LANES, SLC_ANSWERED)
               : refuse_lanes(group);
}

static slc_outcome try_lanes(slc_group *group, const slc_visitor *visitor, uint64_t members) {
    slc_lane_run run = {visitor->item.text, visitor->item.intervals, 1, NULL};
    const slc_outcome outcome = try_run(group, &run, members);
    return outcome == SLC_ANSWERED ? slc_ran(read_lanes(group, visitor, members)) : outcome;
}

/* In a matrix, the lanes write whole cells for a run of texts that no filter has touched, from the
 * block's k-th on. A run ends where diagonal transition is next due. Sets *done to its count. */
static slc_outcome try_filling(slc_group *group, const slc_text_block *block, int32_t k,
                               int32_t *done) {
    const slc_pairing *pairing = group->pairing;
    const uint64_t filtered = ~(block->all >> k);
    const int32_t whole = filtered != 0 ? slc_lowest_bit(filtered) : SLC_BLOCK_TEXTS;
    const slc_lane_cells out = {
        pairing->cells,         block->numbers + k,     pairing->members->numbers + group->first,
        pairing->stream_stride, pairing->member_stride, pairing->cutoff,
        block->mirrored - k};
    slc_lane_run run = {block->texts + k, block->intervals ? block->intervals + k : NULL,
                        group->words > 1 ? slc_min(whole, group->pause) : whole, &out};
    if (run.count == 0 || group->count <= SLC_LANE_PART || !do_lanes_answer(pairing)) {
        return SLC_HANDED_BACK;
    }
    const slc_outcome outcome = try_run(group, &run, group->open);
    *done = run.count;
    group->pause -= outcome == SLC_ANSWERED && group->words > 1 ? run.count : 0;
    return outcome;
}

uint64_t slc_cost_of_visit(const slc_group *group, uint64_t members) {
    const int32_t longest = group->texts[group->count - 1].length;
    const int32_t band = slc_max(0, longest + group->aim - 2 * group->least_floor);
    const uint64_t steps =
        (uint64_t)slc_min(group->words, band / SLC_WORD_BITS + 2) * (uint64_t)group->aim;
    if (!may_use_lanes(group) || (group->count == 1 && group->words == 1)) {
        return steps * SLC_ROW_WORD_COST * (uint64_t)slc_popcount(members);
    }
    const int32_t by_parts = slc_popcount(slc_parts_with(members)) * SLC_LANE_PART_COST;
    return steps * (uint64_t)(group->words > 1 ? slc_min(by_parts, SLC_LANE_WORD_COST)
                                               : SLC_LANE_WORD_COST);
}

/* ---- Near copies ---- */

/* Runs diagonal transition on one pair, within a budget of indels. */
static slc_outcome try_diagonals(slc_group *group, int32_t member, const slc_visitor *visitor,
                                 int32_t budget) {
    slc_context *context = &group->worker->context;
    const slc_batch *batch = group->pairing->batch;
    const slc_pair pair = {.context = context,
                           .texts = {visitor->item.text, &group->texts[member]},
                           .indel_budget = budget};
    if (!pair.texts[SLC_A]->narrow != !pair.texts[SLC_B]->narrow) {
        return SLC_HANDED_BACK;
    }
    const bool may_answer = batch->is_str_ic && (batch->is_plain || !batch->pattern.narrow ==
                                                                        !pair.texts[SLC_A]->narrow);
    const uint64_t mark = slc_mark(context);
    slc_problem problem = {.pattern = &batch->pattern, .length_only = true, .best = {.length = -1}};
    slc_path path;
    if (!slc_diagonal_transition(&pair,
                                 may_answer && !batch->is_plain ? SLC_FOR_PATH : SLC_FOR_LENGTH,
                                 group->floors[member], &path) ||
        (path.length != SLC_UNKNOWN && may_answer && !slc_solve_on_path(&pair, &path, &problem))) {
        return slc_recover(context, mark) ? SLC_HANDED_BACK : SLC_FAILED;
    }
    slc_release(context, mark);
    /* If the pattern is not on the path, the lanes' band is the quickest way to the answer. */
    const bool is_for_lanes =
        problem.best.length < 0 && do_lanes_answer(group->pairing) && may_use_lanes(group);
    if (!path.is_below_cutoff && (path.length == SLC_UNKNOWN || is_for_lanes)) {
        return SLC_HANDED_BACK;
    }
    slc_credit(context, SLC_ROUTE_NEAR_COPIES, SLC_ANSWERED);
    return slc_ran(path.is_below_cutoff ||
                   settle(group, member, visitor, path.length, problem.best.length >= 0));
}

/* Tries diagonal transition on each pair, for as long as the pair's share of the row steps would take, and removes the settled pairs from *members. It stops at the first failure, since the lanes must then run anyway. */
static bool try_near_copies(slc_group *group, const slc_visitor *visitor, uint64_t *members) {
    const uint64_t entries = slc_cost_of_visit(group, *members) / (uint64_t)slc_popcount(*members) /
                             SLC_FRONT_ENTRY_COST;
    const int32_t budget = 2 * slc_square_root((int32_t)slc_least(entries, (size_t)1 << 28)) + 1;
    const bool is_useful = group->pairing->batch->is_str_ic || group->least_floor > 0;
    for (; is_useful && *members != 0; *members &= *members - 1) {
        const int32_t member = slc_lowest_bit(*members);
        const int32_t distance =
            group->texts[member].length + group->aim - 2 * group->floors[member];
        /* Stop if the budget may not settle the pair, and either it is tiny or the plan for a single pair will try diagonal transition itself. */
        if (distance > budget && (budget < SLC_LEAST_NEAR_COPY_INDELS || !may_use_lanes(group))) {
            break;
        }
        const slc_outcome outcome = try_diagonals(group, member, visitor, budget);
        if (outcome != SLC_ANSWERED) {
            return outcome == SLC_HANDED_BACK;
        }
    }
    return true;
}

/* Most lists have no near copies, so each failure earns diagonal transition a longer rest. */
static bool try_near_copies_at_times(slc_group *group, const slc_visitor *visitor,
                                     uint64_t *members) {
    if (group->pause > 0) {
        group->pause--;
        return true;
    }
    const bool ran = try_near_copies(group, visitor, members);
    group->pause = *members != 0 ? group->next_pause : 0;
    group->next_pause =
        *members != 0 ? slc_min(2 * group->next_pause + 1, SLC_LONGEST_NEAR_COPY_REST) : 0;
    return ran;
}

/* ---- The plan ---- */

static bool solve_visitor(slc_group *group, const slc_visitor *visitor, uint64_t members) {
    if (members != 0 && group->words > 1 && !try_near_copies_at_times(group, visitor, &members)) {
        return false;
    }
    const slc_outcome outcome = members != 0 ? try_lanes(group, visitor, members) : SLC_ANSWERED;
    for (; outcome == SLC_HANDED_BACK && members != 0; members &= members - 1) {
        if (!solve_singly(group, slc_lowest_bit(members), visitor)) {
            return false;
        }
    }
    return outcome != SLC_FAILED;
}

/* Lanes of one word cost the same however many are wanted, so they take every open member. */
static uint64_t members_for(const slc_group *group, const slc_text_block *block, int32_t k) {
    if (block->all >> k & 1 || (group->words == 1 && group->lane_state == SLC_LANES_OPEN)) {
        return group->open;
    }
    uint64_t members = 0;
    for (int32_t member = 0; member < group->count; member++) {
        members |= (block->wanted[member] >> k & 1) << member;
    }
    return members & group->open;
}

bool slc_solve_block(slc_group *group, const slc_text_block *block) {
    if (suits_one_word(group)) {
        return solve_in_one_word(group, block);
    }
    for (uint64_t left = block->any; left != 0;) {
        const int32_t k = slc_lowest_bit(left);
        int32_t done = 1;
        /* For short texts, setting the floors anew would cost more than the pairs that it saves. */
        if (group->words > 1 || block->is_borrowed) {
            slc_aim_group(group, block->texts[k].length);
        }
        slc_outcome outcome =
            group->pairing->cells ? try_filling(group, block, k, &done) : SLC_HANDED_BACK;
        if (outcome == SLC_HANDED_BACK) {
            slc_visitor visitor;
            visitor_at(block, k, &visitor);
            outcome = slc_ran(solve_visitor(group, &visitor, members_for(group, block, k)));
            done = 1;
        }
        if (outcome == SLC_FAILED) {
            return false;
        }
        left &= ~slc_low_bits(k + done);
    }
    return true;
}
