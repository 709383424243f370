#include "singles.h"

#include <string.h>

#include "../api/route.h"
#include "../api/search.h"
#include "../base/memory.h"
#include "../base/progress.h"
#include "../plain/masks.h"
#include "../short/one_word.h"

#define WORK_PER_SINGLE 128

void slc_end_singles(slc_singles *singles) {
    slc_context *context = &singles->worker->context;
    if (singles->is_renamed) {
        slc_forget_symbols(&singles->renaming, singles->source);
        slc_release_between(context, singles->marks[0], singles->marks[1]);
    }
    if (singles->masks) {
        slc_release_between(context, singles->mask_marks[0], singles->mask_marks[1]);
    }
    singles->source = NULL;
    singles->is_renamed = false;
    singles->masks = NULL;
    singles->pairs = 0;
}

/* Gives the automaton a new array of classes, indexed by the renamed symbols. Only B's symbols can
 * be matched, so the others keep class 0. */
static bool rename_classes(slc_context *context, slc_singles *singles) {
    const slc_batch *batch = singles->batch;
    int32_t *classes =
        slc_allocate_zeroed(context, (uint64_t)singles->renaming.alphabet, sizeof *classes);
    for (int32_t k = 0; classes && k < singles->b.length; k++) {
        const uint32_t symbol = slc_symbol(singles->source, k);
        classes[slc_symbol(&singles->b, k)] =
            symbol < (uint32_t)batch->classified ? batch->avoidance->classes[symbol] : 0;
    }
    singles->avoidance = *batch->avoidance;
    singles->avoidance.classes = classes;
    return classes != NULL;
}

static bool keep_b(slc_singles *singles, const slc_text *b, bool is_renamed) {
    slc_context *context = &singles->worker->context;
    const slc_batch *batch = singles->batch;
    slc_end_singles(singles);
    singles->source = b;
    singles->b = *b;
    singles->pattern = batch->pattern;
    if (!is_renamed) {
        return true;
    }
    singles->renaming.names = slc_table_of(singles->worker, SLC_NEW_NAMES);
    if (!singles->renaming.names) {
        return false;
    }
    slc_name_symbols(&singles->renaming, b);
    singles->is_renamed = true;
    singles->marks[0] = slc_mark(context);
    const bool is_kept =
        slc_rename(context, &singles->renaming, b, &singles->b) &&
        slc_rename(context, &singles->renaming, &batch->pattern, &singles->pattern) &&
        (!batch->avoidance || rename_classes(context, singles));
    singles->marks[1] = slc_mark(context);
    return is_kept;
}

/* B's shared masks are not built until its second pair, since B often has only one pair. If they pass the memory
 * limit, the search falls back on a thriftier algorithm. */
static bool share_masks(slc_context *context, slc_singles *singles) {
    const bool needs_masks =
        singles->b.length > SLC_FEW_WORDS * SLC_WORD_BITS || !singles->batch->is_str_ic;
    if (++singles->pairs != 2 || !needs_masks || context->options.algorithm > STRICLCS_PACKED) {
        return true;
    }
    singles->mask_marks[0] = slc_mark(context);
    singles->masks = slc_masks_new(context, &singles->b);
    singles->mask_marks[1] = slc_mark(context);
    return singles->masks || slc_recover(context, singles->mask_marks[0]);
}

static bool take_a(slc_context *context, const slc_singles *singles, const slc_item *a,
                   slc_text *text) {
    *text = *a->text;
    if (singles->is_renamed) {
        return slc_rename(context, &singles->renaming, a->text, text);
    }
    if (a->is_borrowed) {
        void *copy = slc_allocate(context, (uint64_t)text->length, 1);
        text->narrow = copy ? memcpy(copy, text->narrow, (size_t)text->length) : NULL;
    }
    return text->narrow != NULL;
}

static bool search_pair(slc_singles *singles, const slc_item *a, const slc_item *b, int32_t floor,
                        int32_t *length) {
    static const slc_intervals unknown;
    slc_context *context = &singles->worker->context;
    const slc_batch *batch = singles->batch;
    const bool is_renamed = !(a->text->narrow && b->text->narrow && batch->pattern.narrow);
    const bool is_kept = singles->source == b->text && singles->is_renamed >= is_renamed;
    if ((!is_kept && !keep_b(singles, b->text, is_renamed)) || !share_masks(context, singles)) {
        return false;
    }
    const uint64_t mark = slc_mark(context);
    slc_text text;
    slc_pair pair = {.context = context,
                     .texts = {&text, &singles->b},
                     .cutoff = floor,
                     .index_of_b = singles->masks};
    const slc_problem problem = {.pattern = &singles->pattern,
                                 .intervals = {a->intervals ? *a->intervals : unknown,
                                               b->intervals ? *b->intervals : unknown},
                                 .length_only = true,
                                 .avoidance = batch->avoidance && singles->is_renamed
                                                  ? &singles->avoidance
                                                  : batch->avoidance};
    striclcs_match match;
    if (!take_a(context, singles, a, &text) || !slc_search(&pair, &problem, 1, &match)) {
        return false;
    }
    slc_release(context, mark);
    *length = match.length;
    return true;
}

bool slc_measure_singly(slc_singles *singles, const slc_item *a, const slc_item *b, int32_t floor,
                        int32_t *length) {
    slc_context *context = &singles->worker->context;
    const slc_batch *batch = singles->batch;
    const int32_t longer = slc_max(a->text->length, b->text->length);
    *length = -1;
    if (!slc_spend(context, WORK_PER_SINGLE + 4 * (uint64_t)longer)) {
        return false;
    }
    if (batch->is_plain && longer <= SLC_WORD_BITS && !a->is_borrowed) {
        uint64_t *masks = slc_table_of(singles->worker, SLC_WORD_MASKS);
        const int32_t lcs = masks ? slc_one_word_lcs(masks, a->text, b->text) : -1;
        *length = lcs < floor ? -1 : lcs;
        return slc_credit(context, SLC_ROUTE_ONE_WORD, slc_ran(masks != NULL)) == SLC_ANSWERED;
    }
    return (batch->needs_pattern && !a->intervals &&
            !slc_has_subsequence(a->text, &batch->pattern)) ||
           search_pair(singles, a, b, floor, length);
}
