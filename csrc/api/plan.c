/* The routes for STR-IC form a ladder, which is the table near the end of this file. A question
 * goes down the ladder, and each rung that serves its kind and applies to it is run, until one
 * answers. A rung never changes what is asked, but may leave what it has learned for the rungs
 * below. */
#include "plan.h"

#include "../base/memory.h"
#include "../packed/band_search.h"
#include "../packed/flanks.h"
#include "../packed/on_path.h"
#include "../packed/spread.h"
#include "../packed/upper_bounds.h"
#include "../paper/algorithm_i.h"
#include "../paper/algorithm_ii.h"
#include "../paper/algorithm_iii.h"
#include "../paper/deorowicz.h"
#include "../plain/lcs.h"
#include "../plain/traceback.h"
#include "../short/few_words.h"
#include "../short/whole_rows.h"
#include "options.h"

/* The kinds of question, as bits: one for each algorithm, and IN_PLACE. */
enum {
    PACKED = 1 << STRICLCS_PACKED,
    BY_I = 1 << STRICLCS_ALGORITHM_I,
    BY_II = 1 << STRICLCS_ALGORITHM_II,
    BY_III = 1 << STRICLCS_ALGORITHM_III,
    BY_DEOROWICZ = 1 << STRICLCS_DEOROWICZ,
    IN_PLACE = BY_DEOROWICZ << 1 /* the length alone, of texts in the caller's own memory */
};

typedef struct {
    const int kind;
    slc_context *const context;
    slc_pair *const pair;
    slc_problem *const problem;
    int32_t upper_bound; /* the least bound on l' that the rungs so far have found */
} question;

/* ---- When each rung applies ---- */

/* A caller who sets a tiny limit and reads the stats is asking for needed_bytes, which only a route
 * that allocates can tell. */
static bool asks_for_need(const striclcs_options *options) {
    return options->stats && options->max_memory < SLC_LEAST_STACK_ROUTE_LIMIT;
}

static bool always(const question *asked) { return asked != NULL; }

static bool has_pattern(const question *asked) { return asked->problem->pattern->length > 0; }

static bool has_no_pattern(const question *asked) { return !has_pattern(asked); }

static bool is_trivial(const question *asked) {
    const slc_text *const *texts = asked->pair->texts;
    return !has_pattern(asked) && slc_min(texts[SLC_A]->length, texts[SLC_B]->length) == 0;
}

/* What diagonal transition must find. Beyond the length, it needs the path's runs of matches to
 * look for the pattern on them, or to write a witness. */
static slc_purpose purpose_of(const question *asked) {
    const slc_problem *problem = asked->problem;
    if (asked->pair->pattern_count > 1 || (has_pattern(asked) && !problem->length_only)) {
        return SLC_FOR_PLACE;
    }
    return has_pattern(asked) || problem->witness ? SLC_FOR_PATH : SLC_FOR_LENGTH;
}

static bool may_be_similar(const question *asked) {
    return asked->pair->kept || (!asked->pair->has_tried_diagonals &&
                                 slc_indel_budget(asked->pair, purpose_of(asked)) >= 0);
}

static bool fits_few_words(const question *asked) {
    return asked->context->probe.short_words > 0 && !asks_for_need(&asked->context->options) &&
           slc_fits_few_words(asked->pair, asked->problem);
}

static bool has_left_path(const question *asked) {
    return has_pattern(asked) && asked->problem->length_only && asked->pair->likely_lcs > 0;
}

static bool has_few_pairs(const question *asked) {
    return has_pattern(asked) && slc_suits_flanks(asked->pair, asked->problem);
}

static bool is_short(const question *asked) {
    const slc_text *const *texts = asked->pair->texts;
    return has_pattern(asked) && !asked->problem->witness &&
           slc_suits_whole_rows(asked->context, texts[SLC_A], texts[SLC_B]);
}

static bool is_spread(const question *asked) {
    return slc_is_spread(asked->pair, asked->problem, slc_plain_of(asked->pair)->lcs);
}

/* ---- What each rung does ---- */

static slc_outcome run_trivial(question *asked) {
    asked->problem->best.length = 0;
    return SLC_ANSWERED;
}

static slc_outcome run_few_words(question *asked) {
    slc_solve_in_few_words(asked->pair, asked->problem);
    return SLC_ANSWERED;
}

static slc_outcome run_algorithm_i(question *asked) {
    return slc_ran(slc_algorithm_i(asked->pair, asked->problem));
}

/* A path through the kernel's own copies is kept for the pair's other patterns. The caller's memory
 * may change, so a path through it leaves only its length, as a hint. */
static slc_outcome run_diagonal_transition(question *asked) {
    slc_pair *pair = asked->pair;
    const bool is_in_place = asked->kind == IN_PLACE;
    slc_path in_place;
    if (is_in_place ? !slc_diagonal_transition(pair, purpose_of(asked), pair->cutoff, &in_place)
                    : !slc_open_plain(pair, purpose_of(asked))) {
        return SLC_FAILED;
    }
    const slc_path *path = is_in_place ? &in_place : &slc_plain_of(pair)->path;
    if (path->length != SLC_UNKNOWN && !slc_solve_on_path(pair, path, asked->problem)) {
        return SLC_FAILED;
    }
    pair->has_tried_diagonals = true;
    pair->likely_lcs = slc_max(0, path->length);
    return slc_answered_if(asked->problem->best.length >= 0 || path->is_below_cutoff);
}

static slc_outcome run_no_intervals(question *asked) {
    return slc_need_intervals(asked->pair, asked->problem)
               ? slc_answered_if(!slc_is_solvable(asked->problem))
               : SLC_FAILED;
}

static slc_outcome run_algorithm_ii(question *asked) {
    return slc_ran(slc_algorithm_ii(asked->pair, asked->problem));
}

static slc_outcome run_algorithm_iii(question *asked) {
    return slc_ran(slc_algorithm_iii(asked->pair, asked->problem));
}

static slc_outcome run_deorowicz(question *asked) {
    return slc_ran(slc_deorowicz(asked->pair, asked->problem));
}

static slc_outcome run_no_room(question *asked) {
    asked->upper_bound = slc_room_bound(asked->pair, asked->problem);
    return slc_answered_if(asked->upper_bound < asked->pair->cutoff);
}

static slc_outcome run_near_path(question *asked) {
    bool answered;
    return slc_sweep_near_path(asked->pair, asked->problem, &answered) ? slc_answered_if(answered)
                                                                       : SLC_FAILED;
}

static slc_outcome run_flanks(question *asked) {
    bool answered;
    return slc_solve_by_flanks(asked->pair, asked->problem, &answered) ? slc_answered_if(answered)
                                                                       : SLC_FAILED;
}

static slc_outcome run_whole_rows(question *asked) {
    if (!slc_need_masks(asked->pair)) {
        return SLC_FAILED;
    }
    const uint64_t mark = slc_mark(asked->context);
    const bool ran = slc_solve_by_whole_rows(asked->pair, asked->problem, asked->upper_bound);
    return slc_end_attempt(asked->context, mark, ran, false);
}

static slc_outcome run_below_cutoff(question *asked) {
    return slc_open_plain(asked->pair, purpose_of(asked)) &&
                   slc_lcs_bound(asked->pair, asked->problem, &asked->upper_bound)
               ? slc_answered_if(asked->upper_bound < asked->pair->cutoff)
               : SLC_FAILED;
}

static slc_outcome run_ukkonen_band(question *asked) {
    asked->problem->best.length = slc_plain_of(asked->pair)->lcs;
    return slc_ran(!asked->problem->witness ||
                   slc_trace_plain(asked->pair, asked->problem->witness));
}

static slc_outcome run_spread(question *asked) {
    return slc_ran(slc_search_spread(asked->pair, asked->problem, asked->upper_bound));
}

static slc_outcome run_forward_backward(question *asked) {
    return slc_ran(slc_search_band(asked->pair, asked->problem, asked->upper_bound));
}

/* ---- The ladder ---- */

typedef struct {
    const char *route;
    int serves; /* the kinds of question, ORed together */
    bool (*applies)(const question *asked);
    slc_outcome (*run)(question *asked);
} rung;

static const rung ladder[] = {
    /* Stripping the common prefix and suffix, in pair.c, may have left nothing to compare. */
    {"common-affix", IN_PLACE, is_trivial, run_trivial},
    /* Algorithm I finds the intervals with its own proved scan, so it precedes "no-intervals". */
    {"algorithm-i", BY_I, always, run_algorithm_i},
    /* Nearly identical inputs need no rows, if the pattern stands on the path between them. */
    {"diagonal-transition", IN_PLACE | PACKED, may_be_similar, run_diagonal_transition},
    /* With a row in a few registers, an allocation would cost more than the search. */
    {"few-words", IN_PLACE | PACKED, fits_few_words, run_few_words},
    /* The rungs below need the minimal intervals. If an input has none, there is no solution. */
    {"no-intervals", PACKED | BY_II | BY_III | BY_DEOROWICZ, always, run_no_intervals},
    /* These three algorithms run if asked for. The last two are also fallbacks for
     * STRICLCS_AUTO. */
    {"algorithm-ii", BY_II, always, run_algorithm_ii},
    {"algorithm-iii", BY_III, always, run_algorithm_iii},
    {"deorowicz", BY_DEOROWICZ, always, run_deorowicz},
    /* The intervals may lie where the flanks are too short to reach the cutoff. */
    {"no-room", PACKED, has_pattern, run_no_room},
    /* The inputs are nearly identical, but the path between them lacks the pattern. A target just
     * below that path's length usually finds l' in one sweep, with no pass to find l. */
    {"near-path", PACKED, has_left_path, run_near_path},
    /* A pattern far off the diagonal would widen a shared band on both sides. A band for each flank
     * widens on one side only. */
    {"flanks", PACKED, has_few_pairs, run_flanks},
    /* Computing short rows in full costs less than finding a band. */
    {"whole-rows", PACKED, is_short, run_whole_rows},
    /* The rungs below need l. The pass that finds it stops early if it is below the cutoff. */
    {"below-cutoff", PACKED, always, run_below_cutoff},
    /* With no pattern, l is the answer. */
    {"ukkonen-band", PACKED, has_no_pattern, run_ukkonen_band},
    /* If the intervals are much wider than the pattern, they hold most of the unmatched symbols.
     * Few are left for the flanks, whose bands are then narrow. */
    {"spread", PACKED, is_spread, run_spread},
    /* The general method. It visits only the cells where the prefixes' LCS length and the suffixes'
     * together reach the target. */
    {"forward-backward", PACKED, always, run_forward_backward},
};

#define RUNGS (sizeof ladder / sizeof *ladder)

static slc_outcome descend(int kind, slc_pair *pair, slc_problem *problem, const char **route) {
    question asked = {kind, pair->context, pair, problem, INT32_MAX};
    for (const rung *step = ladder; step < ladder + RUNGS; step++) {
        if (!(step->serves & kind) || !step->applies(&asked)) {
            continue;
        }
        const slc_outcome outcome = step->run(&asked);
        if (outcome == SLC_ANSWERED) {
            *route = step->route;
        }
        if (outcome != SLC_HANDED_BACK) {
            return outcome;
        }
    }
    SLC_ASSERT(kind == IN_PLACE);
    return SLC_HANDED_BACK;
}

bool slc_plan_str_ic(slc_pair *pair, slc_problem *problem, const char **route) {
    return descend(1 << pair->context->stats.algorithm, pair, problem, route) == SLC_ANSWERED;
}

bool slc_may_read_in_place(const slc_context *context) {
    return slc_is_packed_str_ic(&context->options) && context->probe.short_words >= 0 &&
           !asks_for_need(&context->options);
}

slc_outcome slc_plan_in_place(slc_pair *pair, slc_problem *problem) {
    pair->context->stats.algorithm = STRICLCS_PACKED;
    return descend(IN_PLACE, pair, problem, &pair->context->route);
}

const char *striclcs_probe_route(size_t k) {
    if (k < RUNGS) {
        return ladder[k].route;
    }
    return k - RUNGS < SLC_ROUTES ? slc_route_name((slc_route)(k - RUNGS)) : NULL;
}
