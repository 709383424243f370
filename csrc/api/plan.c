/* One ladder of routes, at the end of this file. A question goes down it, and the first rung that
 * serves its kind and applies to it is run. A rung either answers, or hands the question back; it
 * leaves what it has learned for the rungs below. */
#include "plan.h"

#include "../anchors/sections.h"
#include "../automaton/searches.h"
#include "../base/memory.h"
#include "../base/tidy.h"
#include "../base/witness.h"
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
#include "../short/affixes.h"
#include "../short/few_words.h"
#include "../short/one_word.h"
#include "../short/whole_rows.h"

/* The kinds of question. An empty pattern is STR-IC under every constraint. */
enum {
    STR_IC = 1 << STRICLCS_PACKED,
    BY_I = 1 << STRICLCS_ALGORITHM_I, /* STR-IC, by one of the paper's algorithms */
    BY_II = 1 << STRICLCS_ALGORITHM_II,
    BY_III = 1 << STRICLCS_ALGORITHM_III,
    BY_DEOROWICZ = 1 << STRICLCS_DEOROWICZ,
    SEQ_IC = BY_DEOROWICZ << 1,
    EXCLUSION = SEQ_IC << 1,   /* STR-EC or SEQ-EC */
    AVOIDING = EXCLUSION << 1, /* sites, with a pattern or none */
    BY_AUTOMATON = SEQ_IC | EXCLUSION | AVOIDING,
    ANCHORED = AVOIDING << 1,
    ROTATION = ANCHORED << 1,
    BATCH = ROTATION << 1,
    IN_PLACE = BATCH << 1 /* the length under STR-IC, before the inputs are copied */
};

typedef struct {
    int kind;
    slc_context *context;
    slc_pair *pair;
    slc_problem *problem;
    int32_t upper_bound; /* on l' */
    slc_constrained *constrained;
    slc_views *views;
    const slc_batch *batch;
    slc_anchor *anchors;
    int32_t anchor_count;
    slc_rotation *rotation;
} question;

static slc_outcome ran(bool succeeded) { return succeeded ? SLC_ANSWERED : SLC_FAILED; }

static slc_outcome answered_if(bool answered) { return answered ? SLC_ANSWERED : SLC_HANDED_BACK; }

/* For a route that needs more memory than those below it. */
static slc_outcome ran_if_it_fits(const question *asked, bool succeeded, uint64_t mark) {
    if (succeeded) {
        slc_release(asked->context, mark);
        return SLC_ANSWERED;
    }
    return slc_recover(asked->context, mark) ? SLC_HANDED_BACK : SLC_FAILED;
}

/* ---- When each rung applies ---- */

/* A caller who sets a tiny limit and reads the stats is asking for needed_bytes, which only a route
 * that allocates can tell. */
static bool asks_for_need(const striclcs_options *options) {
    return options->stats && options->max_memory < SLC_LEAST_STACK_ROUTE_LIMIT;
}

static bool always(const question *asked) { return asked != NULL; }

static bool has_pattern(const question *asked) { return asked->problem->pattern->length > 0; }

static bool has_no_pattern(const question *asked) { return !has_pattern(asked); }

static bool has_one_short_choice(const question *asked) {
    return slc_suits_one_word(asked->context, asked->batch);
}

static bool is_short_batch(const question *asked) {
    return slc_suits_lanes(asked->context, asked->batch);
}

/* A path's snakes are needed to find the pattern on it, and for a witness. */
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

static slc_outcome run_one_word(question *asked) {
    return ran(slc_solve_in_one_word(asked->context, asked->batch));
}

static slc_outcome run_lanes(question *asked) {
    const uint64_t mark = slc_mark(asked->context);
    return ran_if_it_fits(asked, slc_solve_in_lanes(asked->context, asked->batch), mark);
}

static slc_outcome run_anchors(question *asked) {
    return ran(slc_solve_anchored(asked->pair, asked->anchors, asked->anchor_count,
                                  asked->problem->witness, &asked->problem->best.length));
}

static slc_outcome run_bisection(question *asked) {
    const slc_text *const *texts = asked->pair->texts;
    const uint64_t mark = slc_mark(asked->context);
    bool gave_up = false;
    const slc_outcome outcome = ran_if_it_fits(
        asked,
        slc_bisect_rotations(asked->context, texts[SLC_A], texts[SLC_B], asked->rotation, &gave_up),
        mark);
    return outcome == SLC_ANSWERED ? answered_if(!gave_up) : outcome;
}

static slc_outcome run_seaweeds(question *asked) {
    const slc_text *const *texts = asked->pair->texts;
    return ran(slc_comb_rotations(asked->context, texts[SLC_A], texts[SLC_B], asked->rotation));
}

static slc_outcome run_common_affix(question *asked) {
    slc_views *views = asked->views;
    striclcs_options *options = &asked->context->options;
    views->stripped = slc_strip_affixes(&views->texts[SLC_A], &views->texts[SLC_B], &views->pattern,
                                        options->max_span);
    asked->pair->cutoff = slc_max(0, asked->pair->cutoff - views->stripped);
    if (has_pattern(asked) || slc_min(views->texts[SLC_A].length, views->texts[SLC_B].length) > 0) {
        return SLC_HANDED_BACK;
    }
    asked->problem->best.length = 0;
    return SLC_ANSWERED;
}

static slc_outcome run_few_words(question *asked) {
    slc_solve_in_few_words(asked->pair, asked->problem);
    return SLC_ANSWERED;
}

static slc_outcome run_algorithm_i(question *asked) {
    return ran(slc_algorithm_i(asked->pair, asked->problem));
}

static slc_outcome run_pattern_absent(question *asked) {
    return answered_if(slc_lacks_pattern(asked->pair, asked->problem->pattern));
}

static slc_outcome run_site_in_pattern(question *asked) {
    const slc_text *pattern = asked->problem->pattern;
    return answered_if(
        !slc_accepts(&asked->constrained->automaton, pattern, NULL, pattern->length));
}

/* If Z must have the pattern, it then turns the question into STR-IC, until one of those rungs has
 * answered. */
static slc_outcome run_plain_witness(question *asked) {
    bool answered;
    if (!slc_try_plain_witness(asked->constrained, &answered)) {
        return SLC_FAILED;
    }
    if (!answered && asked->kind != EXCLUSION && has_pattern(asked)) {
        asked->kind = STR_IC;
        asked->problem = slc_substring_problem(asked->constrained);
    }
    return answered_if(answered);
}

/* A path through the copies is kept for the pair's other patterns. One through the caller's own
 * memory leaves only a hint. */
static slc_outcome run_diagonal_transition(question *asked) {
    slc_pair *pair = asked->pair;
    slc_path in_place;
    if (asked->views
            ? !slc_diagonal_transition(pair, purpose_of(asked), asked->pair->cutoff, &in_place)
            : !slc_open_plain(pair, purpose_of(asked))) {
        return SLC_FAILED;
    }
    const slc_path *path = asked->views ? &in_place : &slc_plain_of(pair)->path;
    if (path->length != SLC_UNKNOWN && !slc_solve_on_path(pair, path, asked->problem)) {
        return SLC_FAILED;
    }
    pair->has_tried_diagonals = true;
    pair->likely_lcs = slc_max(0, path->length);
    return answered_if(asked->problem->best.length >= 0 || path->is_below_cutoff);
}

static slc_outcome run_no_intervals(question *asked) {
    return slc_need_intervals(asked->pair, asked->problem)
               ? answered_if(!slc_is_solvable(asked->problem))
               : SLC_FAILED;
}

static slc_outcome run_algorithm_ii(question *asked) {
    return ran(slc_algorithm_ii(asked->pair, asked->problem));
}

static slc_outcome run_algorithm_iii(question *asked) {
    return ran(slc_algorithm_iii(asked->pair, asked->problem));
}

static slc_outcome run_deorowicz(question *asked) {
    return ran(slc_deorowicz(asked->pair, asked->problem));
}

static slc_outcome run_no_room(question *asked) {
    asked->upper_bound = slc_room_bound(asked->pair, asked->problem);
    return answered_if(asked->upper_bound < asked->pair->cutoff);
}

static slc_outcome run_near_path(question *asked) {
    bool answered;
    return slc_sweep_near_path(asked->pair, asked->problem, &answered) ? answered_if(answered)
                                                                       : SLC_FAILED;
}

static slc_outcome run_flanks(question *asked) {
    bool answered;
    return slc_solve_by_flanks(asked->pair, asked->problem, &answered) ? answered_if(answered)
                                                                       : SLC_FAILED;
}

static slc_outcome run_whole_rows(question *asked) {
    if (!slc_need_masks(asked->pair)) {
        return SLC_FAILED;
    }
    const uint64_t mark = slc_mark(asked->context);
    return ran_if_it_fits(
        asked, slc_solve_by_whole_rows(asked->pair, asked->problem, asked->upper_bound), mark);
}

static slc_outcome run_below_cutoff(question *asked) {
    return slc_open_plain(asked->pair, purpose_of(asked)) &&
                   slc_lcs_bound(asked->pair, asked->problem, &asked->upper_bound)
               ? answered_if(asked->upper_bound < asked->pair->cutoff)
               : SLC_FAILED;
}

static slc_outcome run_ukkonen_band(question *asked) {
    asked->problem->best.length = slc_plain_of(asked->pair)->lcs;
    return ran(!asked->problem->witness || slc_trace_plain(asked->pair, asked->problem->witness));
}

static slc_outcome run_spread(question *asked) {
    return ran(slc_search_spread(asked->pair, asked->problem, asked->upper_bound));
}

static slc_outcome run_forward_backward(question *asked) {
    return ran(slc_search_band(asked->pair, asked->problem, asked->upper_bound));
}

static slc_outcome run_substring(question *asked) {
    return answered_if(slc_take_substring_answer(asked->constrained));
}

static slc_outcome run_automaton_band(question *asked) {
    if (!slc_find_safe_length(asked->constrained)) {
        return SLC_FAILED;
    }
    if (!slc_suits_automaton_band(asked->constrained)) {
        return SLC_HANDED_BACK;
    }
    const uint64_t mark = slc_mark(asked->context);
    bool gave_up = false;
    const slc_outcome outcome =
        ran_if_it_fits(asked, slc_search_automaton_band(asked->constrained, &gave_up), mark);
    return gave_up ? SLC_HANDED_BACK : outcome;
}

static slc_outcome run_automaton(question *asked) {
    return ran(slc_search_fronts(asked->constrained));
}

/* ---- The ladder ---- */

typedef struct {
    const char *route;
    int serves; /* kinds */
    bool (*applies)(const question *asked);
    slc_outcome (*run)(question *asked);
} rung;

static const rung ladder[] = {
    /* A single short choice cannot fill the lanes, but all the queries can share its masks. */
    {"one-word", BATCH, has_one_short_choice, run_one_word},
    /* Short pairs of a matrix share each row step, a pair to a vector lane. */
    {"lanes", BATCH, is_short_batch, run_lanes},
    /* Anchors have one method, which passes over whatever a plain LCS settles. */
    {"anchors", ANCHORED, always, run_anchors},
    /* Related circles have one high peak, and a few rotations rule out all the others. */
    {"bisection", ROTATION, always, run_bisection},
    /* Unrelated and periodic ones have many, so every rotation is measured, in one pass. */
    {"seaweeds", ROTATION, always, run_seaweeds},
    /* Comparing the ends costs almost nothing, and leaves less to every rung below. */
    {"common-affix", IN_PLACE, always, run_common_affix},
    /* It finds the intervals with its own proved scan, so it comes before the rung that does. */
    {"algorithm-i", BY_I, always, run_algorithm_i},
    /* A linear scan shows that there is no solution. */
    {"pattern-absent", SEQ_IC | AVOIDING, has_pattern, run_pattern_absent},
    /* So does a scan of the pattern. */
    {"site-in-pattern", AVOIDING, has_pattern, run_site_in_pattern},
    /* Nothing is longer than a plain LCS, and one often obeys as it is. */
    {"plain-witness", BY_AUTOMATON, always, run_plain_witness},
    /* Nearly identical inputs need no rows, if the pattern stands on the path between them. */
    {"diagonal-transition", IN_PLACE | STR_IC, may_be_similar, run_diagonal_transition},
    /* With a row in a few registers, an allocation would cost more than the search. */
    {"few-words", IN_PLACE | STR_IC, fits_few_words, run_few_words},
    /* The rungs below need the minimal intervals. Without one on each side there is no solution. */
    {"no-intervals", STR_IC | BY_II | BY_III | BY_DEOROWICZ, always, run_no_intervals},
    /* These were asked for by name, or are fallbacks under a memory limit. */
    {"algorithm-ii", BY_II, always, run_algorithm_ii},
    {"algorithm-iii", BY_III, always, run_algorithm_iii},
    {"deorowicz", BY_DEOROWICZ, always, run_deorowicz},
    /* The intervals' places alone can put the cutoff out of reach. */
    {"no-room", STR_IC, has_pattern, run_no_room},
    /* An edit has broken the pattern. Its cost is easy to guess, which saves the pass for l. */
    {"near-path", STR_IC, has_left_path, run_near_path},
    /* A pattern that has moved would widen one band on both sides, and a flank's band on one. */
    {"flanks", STR_IC, has_few_pairs, run_flanks},
    /* Rows of a few words cost less in full than a band costs to find. */
    {"whole-rows", STR_IC, is_short, run_whole_rows},
    /* The rungs below need l. The pass that finds it stops early if it is below the cutoff. */
    {"below-cutoff", STR_IC, always, run_below_cutoff},
    /* With no pattern, that pass has the answer. */
    {"ukkonen-band", STR_IC, has_no_pattern, run_ukkonen_band},
    /* Intervals that pass over many symbols leave the flanks few indels, and so narrow bands. */
    {"spread", STR_IC, is_spread, run_spread},
    /* The general method: only cells where L + S reaches the target can hold the best pair. */
    {"forward-backward", STR_IC, always, run_forward_backward},
    /* The STR-IC rungs' answer is SEQ-IC's if it reaches l, and stands if it has no site. */
    {"substring", SEQ_IC | AVOIDING, has_pattern, run_substring},
    /* A repaired witness loses few matches, and only cells near a plain LCS can lose fewer. */
    {"automaton-band", BY_AUTOMATON, always, run_automaton_band},
    /* Fronts are faster on short inputs, on short answers, and if one input is far the longer. */
    {"automaton", BY_AUTOMATON, always, run_automaton},
};

#define RUNGS (sizeof ladder / sizeof *ladder)

static slc_outcome descend(question *asked) {
    const int kind = asked->kind;
    asked->upper_bound = INT32_MAX;
    for (const rung *step = ladder; step < ladder + RUNGS; step++) {
        if (!(step->serves & asked->kind) || !step->applies(asked)) {
            continue;
        }
        const slc_outcome outcome = step->run(asked);
        if (outcome == SLC_ANSWERED && asked->kind != kind) {
            asked->kind = kind;
        } else if (outcome != SLC_HANDED_BACK) {
            asked->context->route = outcome == SLC_ANSWERED ? step->route : asked->context->route;
            return outcome;
        }
    }
    SLC_ASSERT(kind == BATCH || kind == IN_PLACE);
    return SLC_HANDED_BACK;
}

const char *striclcs_probe_route(size_t k) { return k < RUNGS ? ladder[k].route : NULL; }

/* Fastest first. Algorithm II is left out: it needs more memory than Algorithm I. */
int32_t slc_auto_algorithm(size_t k) {
    static const int32_t order[] = {STRICLCS_PACKED, STRICLCS_ALGORITHM_III, STRICLCS_ALGORITHM_I,
                                    STRICLCS_DEOROWICZ, STRICLCS_AUTO};
    return order[k];
}

static bool plan_constrained(question asked) {
    slc_constrained state;
    const bool includes = asked.context->options.constraint == STRICLCS_SEQ_IC;
    asked.kind = asked.problem->avoidance ? AVOIDING : includes ? SEQ_IC : EXCLUSION;
    asked.constrained = &state;
    if (!slc_constrained_open(asked.pair, asked.problem, &state) || descend(&asked) == SLC_FAILED) {
        return false;
    }
    slc_constrained_close(&state);
    return true;
}

bool slc_plan_pair(slc_pair *pair, slc_problem *problem) {
    slc_context *context = pair->context;
    question asked = {.kind = 1 << context->stats.algorithm,
                      .context = context,
                      .pair = pair,
                      .problem = problem};
    if (problem->avoidance ||
        (context->options.constraint != STRICLCS_STR_IC && has_pattern(&asked))) {
        return plan_constrained(asked);
    }
    if (descend(&asked) == SLC_FAILED) {
        return false;
    }
    if (problem->witness && problem->best.length >= pair->cutoff) {
        slc_place_pattern(pair, problem);
        slc_tidy_round_pattern(pair, problem);
    }
    return true;
}

bool slc_is_packed_str_ic(const striclcs_options *options) {
    return options->algorithm <= STRICLCS_PACKED && options->constraint == STRICLCS_STR_IC;
}

slc_outcome slc_plan_in_place(slc_pair *pair, slc_problem *problem, slc_views *views) {
    slc_context *context = pair->context;
    question asked = {
        .kind = IN_PLACE, .views = views, .context = context, .pair = pair, .problem = problem};
    if (!slc_is_packed_str_ic(&context->options) || context->probe.short_words < 0 ||
        asks_for_need(&context->options)) {
        return SLC_HANDED_BACK;
    }
    context->stats.algorithm = STRICLCS_PACKED;
    return descend(&asked);
}

slc_outcome slc_plan_batch(slc_context *context, const slc_batch *batch) {
    question asked = {.kind = BATCH, .context = context, .batch = batch};
    return slc_is_packed_str_ic(&context->options) ? descend(&asked) : SLC_HANDED_BACK;
}

bool slc_plan_anchors(slc_pair *pair, slc_problem *problem, slc_anchor *anchors, int32_t count) {
    question asked = {.kind = ANCHORED,
                      .context = pair->context,
                      .pair = pair,
                      .problem = problem,
                      .anchors = anchors,
                      .anchor_count = count};
    pair->context->stats.algorithm = STRICLCS_PACKED;
    return descend(&asked) == SLC_ANSWERED;
}

bool slc_plan_rotation(slc_pair *pair, slc_rotation *best) {
    question asked = {.kind = ROTATION, .context = pair->context, .pair = pair, .rotation = best};
    pair->context->stats.algorithm = STRICLCS_PACKED;
    return descend(&asked) == SLC_ANSWERED;
}
