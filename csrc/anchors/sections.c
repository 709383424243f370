/* An anchor with only one candidate in each input cuts the problem into two sections. A section is
 * settled if a plain LCS of it passes through its own anchors. Only the other sections need the
 * layered pass. */
#include "sections.h"

#include "../base/band_doubling.h"
#include "../base/memory.h"
#include "../base/progress.h"
#include "../base/tidy.h"
#include "../base/witness.h"
#include "../plain/lcs.h"
#include "../plain/traceback.h"
#include "layered_pass.h"
#include "nearby.h"

/* A solution for the prefixes of A and B that end at `corner`. */
typedef struct {
    const slc_pair *pair;
    const slc_witness *witness; /* NULL if it is not wanted */
    slc_share task;             /* the share of progress for the whole pair */
    int32_t corner[2];
    int32_t length;
} partial;

/* The parts of A and B from a partial solution's corner to a later one, and the room for their
 * matches. */
typedef struct {
    slc_text texts[2];
    slc_pair pair;
    slc_witness room;
    const slc_witness *witness; /* points to `room`, or is NULL if no witness is wanted */
    uint64_t mark;
} section;

static void open_section(const partial *so_far, int32_t i, int32_t j, section *part) {
    slc_context *context = so_far->pair->context;
    const double whole = 1.0 + so_far->pair->texts[SLC_A]->length;
    const slc_pair pair = {.context = context, .texts = {&part->texts[0], &part->texts[1]}};
    for (int side = SLC_A; side <= SLC_B; side++) {
        int32_t *positions = so_far->witness ? so_far->witness->positions[side] : NULL;
        part->texts[side] =
            slc_slice(so_far->pair->texts[side], so_far->corner[side], side == SLC_A ? i : j);
        part->room.positions[side] = positions ? positions + so_far->length : NULL;
    }
    part->pair = pair;
    part->witness = so_far->witness ? &part->room : NULL;
    part->mark = slc_mark(context);
    slc_begin_part(context, so_far->task, so_far->corner[SLC_A] / whole, i / whole);
}

static void close_section(partial *so_far, const section *part, int32_t length) {
    for (int side = SLC_A; side <= SLC_B; side++) {
        for (int32_t k = 0; part->witness && k < length; k++) {
            part->room.positions[side][k] += so_far->corner[side];
        }
        so_far->corner[side] += part->texts[side].length;
    }
    so_far->length += length;
    slc_release(so_far->pair->context, part->mark);
}

static bool find_tidy_lcs(slc_pair *pair, const slc_witness *witness, int32_t *length) {
    const uint64_t mark = slc_mark(pair->context);
    slc_pair own = *pair;
    if (!slc_plain_witness(&own, witness, length)) {
        return false;
    }
    slc_tidy(pair, witness, *length, 0, *length);
    slc_release(pair->context, mark);
    return true;
}

static bool add_piece(partial *so_far, int32_t i, int32_t j) {
    section part;
    int32_t length;
    open_section(so_far, i, j, &part);
    if (part.witness ? !find_tidy_lcs(&part.pair, part.witness, &length)
                     : (length = slc_lcs_of(part.pair.context, &part.texts[SLC_A],
                                            &part.texts[SLC_B])) < 0) {
        return false;
    }
    close_section(so_far, &part, length);
    return true;
}

/* Solves every piece that the anchors' `chosen` cut the section into, and sets *length to their
 * sum. */
static bool join_pieces(const section *part, const slc_anchor *anchors, int32_t count,
                        int32_t *length) {
    partial so_far = {&part->pair, part->witness, part->pair.context->task, {0, 0}, 0};
    bool is_joined = true;
    for (int32_t t = 0; is_joined && t < count; t++) {
        const striclcs_interval *chosen = anchors[t].chosen;
        is_joined = add_piece(&so_far, chosen[SLC_A].begin, chosen[SLC_B].begin) &&
                    add_piece(&so_far, chosen[SLC_A].end, chosen[SLC_B].end);
    }
    is_joined =
        is_joined && add_piece(&so_far, part->texts[SLC_A].length, part->texts[SLC_B].length);
    *length = so_far.length;
    return is_joined;
}

/* Sets *lcs to the section's plain LCS length. Then finds a solution near a plain LCS, sets *length
 * to its length, and writes any witness. */
static bool solve_nearby(section *part, slc_anchor *anchors, int32_t count, int32_t *lcs,
                         int32_t *length) {
    slc_context *context = part->pair.context;
    const slc_share whole = context->task;
    const uint64_t mark = slc_mark(context);
    slc_witness path = part->room;
    bool is_on_path;
    slc_begin_part(context, whole, 0, 0.5);
    if ((!part->witness && !slc_witness_new(&part->pair, &path)) ||
        !find_tidy_lcs(&part->pair, &path, lcs) ||
        !slc_choose_nearby(context, anchors, count, &path, *lcs, &is_on_path)) {
        return false;
    }
    slc_release(context, mark);
    slc_begin_part(context, whole, 0.5, 1);
    *length = *lcs;
    return is_on_path || join_pieces(part, anchors, count, length);
}

/* Sets *length to the section's best length. If that is below `cutoff`, *length may be any length
 * below it. */
static bool solve_section(section *part, slc_anchor *anchors, int32_t count, int32_t cutoff,
                          int32_t *length) {
    slc_context *context = part->pair.context;
    const slc_share whole = context->task;
    int32_t lcs;
    int32_t better = -1;
    slc_begin_part(context, whole, 0, 0.3);
    if (!solve_nearby(part, anchors, count, &lcs, length)) {
        return false;
    }
    const int32_t safe = slc_max(cutoff, *length + 1);
    if (safe > lcs) {
        return true;
    }
    slc_begin_part(context, whole, 0.3, 0.9);
    const int32_t shorter = slc_min(part->texts[SLC_A].length, part->texts[SLC_B].length);
    for (slc_band_doubling band = slc_doubling_below(shorter, lcs);;) {
        const int32_t target = slc_next_target(&band, safe);
        if (!slc_run_layered_pass(&part->pair, anchors, count, target, part->witness != NULL,
                                  &better)) {
            return false;
        }
        if (better >= 0 || target == safe) {
            break;
        }
    }
    slc_begin_part(context, whole, 0.9, 1);
    *length = slc_max(*length, better);
    return better < 0 || !part->witness || join_pieces(part, anchors, count, length);
}

static void shift_interval(striclcs_interval *interval, int32_t distance) {
    interval->begin += distance;
    interval->end += distance;
}

/* Extends the partial solution to the corner (i, j), through anchors that all lie before that
 * corner. */
static bool add_section(partial *so_far, slc_anchor *anchors, int32_t count, int32_t i, int32_t j,
                        int32_t cutoff) {
    if (count == 0) {
        return add_piece(so_far, i, j);
    }
    section part;
    int32_t length;
    open_section(so_far, i, j, &part);
    for (int32_t k = 0; k < 2 * count; k++) {
        const slc_candidates *list = &anchors[k / 2].in[k % 2];
        for (int32_t x = 0; x < list->count; x++) {
            shift_interval(&list->items[x], -so_far->corner[k % 2]);
        }
    }
    const int32_t most_later =
        slc_min(so_far->pair->texts[SLC_A]->length - i, so_far->pair->texts[SLC_B]->length - j);
    if (!solve_section(&part, anchors, count, cutoff - so_far->length - most_later, &length)) {
        return false;
    }
    for (int32_t k = 0; k < 2 * count; k++) {
        shift_interval(&anchors[k / 2].chosen[k % 2], so_far->corner[k % 2]);
    }
    close_section(so_far, &part, length);
    return true;
}

static bool is_in_reach(const partial *so_far, int32_t cutoff) {
    const slc_text *const *texts = so_far->pair->texts;
    return so_far->length + slc_min(texts[SLC_A]->length - so_far->corner[SLC_A],
                                    texts[SLC_B]->length - so_far->corner[SLC_B]) >=
           cutoff;
}

bool slc_solve_anchored(const slc_pair *pair, slc_anchor *anchors, int32_t count,
                        const slc_witness *witness, int32_t *length) {
    const int32_t cutoff = pair->cutoff;
    partial so_far = {pair, witness, pair->context->task, {0, 0}, 0};
    int32_t first = 0;
    *length = -1;
    if (count > 0 && (anchors->in[SLC_A].count == 0 || anchors->in[SLC_B].count == 0)) {
        return true;
    }
    for (int32_t t = 0; t < count && is_in_reach(&so_far, cutoff); t++) {
        if (anchors[t].in[SLC_A].count == 1 && anchors[t].in[SLC_B].count == 1) {
            const striclcs_interval in_a = anchors[t].chosen[SLC_A] = *anchors[t].in[SLC_A].items;
            const striclcs_interval in_b = anchors[t].chosen[SLC_B] = *anchors[t].in[SLC_B].items;
            if (!add_section(&so_far, anchors + first, t - first, in_a.begin, in_b.begin, cutoff) ||
                !add_piece(&so_far, in_a.end, in_b.end)) {
                return false;
            }
            first = t + 1;
        }
    }
    if (!is_in_reach(&so_far, cutoff)) {
        return true;
    }
    if (!add_section(&so_far, anchors + first, count - first, pair->texts[SLC_A]->length,
                     pair->texts[SLC_B]->length, cutoff)) {
        return false;
    }
    *length = so_far.length >= cutoff ? so_far.length : -1;
    return true;
}
