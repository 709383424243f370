/* striclcs_certify. Its contract is what a certified answer means; definition.h has the terms. */
#include "given.h"
#include "longest.h"
#include "related.h"
#include "valid.h"

typedef struct {
    uint32_t *a_starts, *b_starts, *pattern, *latest, *b;
    int32_t *before, *after;
} slc_arrays;

/*@ predicate Fit(slc_arrays w, integer m, integer n, integer r) =
        \valid(w.a_starts + (0 .. m)) && \valid(w.b_starts + (0 .. n)) &&
        \valid(w.pattern + (0 .. r)) && \valid(w.latest + (0 .. r)) && \valid(w.b + (0 .. n)) &&
        \valid(w.before + (0 .. n)) && \valid(w.after + (0 .. n)) &&
        \separated(w.a_starts + (0 .. m), w.b_starts + (0 .. n), w.pattern + (0 .. r),
                   w.latest + (0 .. r), w.b + (0 .. n)) &&
        \separated(w.before + (0 .. n), w.after + (0 .. n)); */

/*@ requires Readable(a) && Readable(b) && Readable(p) && p.length > 0;
    requires Fit(w, a.length, b.length, p.length);
    terminates \true;
    assigns w.a_starts[0 .. a.length], w.b_starts[0 .. b.length], w.pattern[0 .. p.length],
        w.latest[0 .. p.length];
    ensures late: \result != SLC_STARTS_CANCELLED && RivalSolves(a, b, p, span) ==>
        \result == SLC_HAS_STARTS && StartsLate(w.a_starts, 0, p.length) &&
        StartsLate(w.b_starts, 1, p.length); */
static slc_starts_found find_both_starts(const striclcs_options *options, striclcs_sequence a,
                                         striclcs_sequence b, striclcs_sequence p, size_t span,
                                         slc_arrays w) {
    /*@ assert sides: RivalSolves(a, b, p, span) ==> Holds(0, a, p, span) && Holds(1, b, p, span); */
    /*@ assert inside: RivalSolves(a, b, p, span) ==> 0 <= Place(0, T + p.length) <= a.length; */
    slc_copy_text(p, w.pattern);
    const slc_starts_found in_a =
        slc_find_starts(options, SLC_STARTS_OF_A, a, p, span, w.pattern, w.latest, w.a_starts);
    if (in_a != SLC_HAS_STARTS) {
        return in_a;
    }
    return slc_find_starts(options, SLC_STARTS_OF_B, b, p, span, w.pattern, w.latest, w.b_starts);
}

/*@ requires Readable(a) && Readable(b) && Readable(p) && Fit(w, a.length, b.length, p.length);
    requires goal: 0 <= goal <= a.length && goal <= b.length;
    terminates \true;
    assigns w.a_starts[0 .. a.length], w.b_starts[0 .. b.length], w.pattern[0 .. p.length],
        w.latest[0 .. p.length], w.b[0 .. b.length], w.before[0 .. b.length],
        w.after[0 .. b.length];
    ensures unbeaten: \result == STRICLCS_OK && RivalSolves(a, b, p, span) ==> K < goal; */
static striclcs_status judge_in(slc_arrays w, const striclcs_options *options, striclcs_sequence a,
                                striclcs_sequence b, striclcs_sequence p, size_t span,
                                int32_t goal) {
    const int32_t m = (int32_t)a.length;
    const int32_t n = (int32_t)b.length;
    const int32_t r = (int32_t)p.length;
    /*@ assert sizes: m == a.length && n == b.length && r == p.length; */
    /*@ assert ends: RivalSolves(a, b, p, span) ==>
            0 <= Place(0, T + r) <= m && 0 <= Place(1, T + r) <= n; */
    /*@ assert inside: RivalSolves(a, b, p, span) ==>
            \forall integer u; 1 <= u <= K ==> 1 <= Place(1, u) <= n; */
    const slc_starts_found found =
        r > 0 ? find_both_starts(options, a, b, p, span, w) : SLC_HAS_STARTS;
    if (found != SLC_HAS_STARTS) {
        return found == SLC_HAS_NO_START ? STRICLCS_OK : STRICLCS_CANCELLED;
    }
    if (goal <= r) {
        return STRICLCS_NOT_LONGEST; /* the pattern alone is a solution */
    }
    slc_copy_text(b, w.b);
    /*@ assert starts: RivalSolves(a, b, p, span) && r > 0 ==>
            StartsLate(w.a_starts, 0, r) && StartsLate(w.b_starts, 1, r); */
    /*@ assert spelled: RivalSolves(a, b, p, span) ==>
            \forall integer u; 1 <= u <= K ==> w.b[Place(1, u) - 1] == Z(u); */
    const slc_instance instance = {options, a, w.b, w.a_starts, w.b_starts, m, n, r, goal};
    /*@ assert contends: RivalSolves(a, b, p, span) && goal <= K ==> Contends(instance); */
    return slc_rule_out_goal(instance, w.before, w.after);
}

/*@ requires texts: Readable(a) && Readable(b) && Readable(p) && 0 <= goal;
    terminates \true;
    ensures unbeaten: \result == STRICLCS_OK && \old(RivalSolves(a, b, p, span)) ==> K < goal; */
static striclcs_status judge(const striclcs_options *options, striclcs_sequence a,
                             striclcs_sequence b, striclcs_sequence p, size_t span, int32_t goal) {
    const int32_t m = (int32_t)a.length;
    const int32_t n = (int32_t)b.length;
    /*@ ghost slc_lemma_room(0, m); slc_lemma_room(1, n); */
    if (goal > m || goal > n) {
        return STRICLCS_OK;
    }
    const int32_t r = (int32_t)p.length;
    const slc_room room = slc_host_take(options, m + 2 * n + 2 * r + 5, 2 * n + 2, 0);
    if (room.status != STRICLCS_OK) {
        return room.status;
    }
    slc_arrays w = {room.words, NULL, NULL, NULL, NULL, room.cells, room.cells + n + 1};
    w.b_starts = w.a_starts + m + 1;
    w.pattern = w.b_starts + n + 1;
    w.latest = w.pattern + r + 1;
    w.b = w.latest + r + 1;
    const striclcs_status status = judge_in(w, options, a, b, p, span, goal);
    slc_host_give_back(options, room);
    return status;
}

/*@ predicate IsRelated(striclcs_options *options, striclcs_sequence *pattern) =
        Constraint(options) != STRICLCS_STR_IC && pattern->length > 0; */

/*@ requires texts: IsGiven(a) && IsGiven(b) && IsGiven(pattern);
    requires match: match != \null ==> \valid_read(match);
    requires positions: match != \null && a_positions != \null && b_positions != \null ==>
        \valid_read(a_positions + (0 .. match->length - 1)) &&
        \valid_read(b_positions + (0 .. match->length - 1));
    terminates \true;
    ensures valid: \result == STRICLCS_OK &&
        \old(match->length != -1 && !IsRelated(options, pattern)) ==>
        \old(WitnessSolves(*a, *b, *pattern, Span(options), *match, a_positions, b_positions));
    ensures longest: \result == STRICLCS_OK &&
        \old(!IsRelated(options, pattern) && RivalSolves(*a, *b, *pattern, Span(options))) ==>
        (\old(match->length) == -1 ? K < \old(Cutoff(options)) : K <= \old(match->length));
    ensures related_valid: \result == STRICLCS_OK &&
        \old(match->length != -1 && IsRelated(options, pattern)) ==>
        \old(IsCommon(*a, *b, match->length, a_positions, b_positions) &&
             WitnessObeys(*a, *pattern, Constraint(options), match->length, a_positions));
    ensures related_longest: \result == STRICLCS_OK &&
        \old(IsRelated(options, pattern) && IsSubsequence(0, *a) && IsSubsequence(1, *b) &&
             RivalObeys(*pattern, Constraint(options))) ==>
        (\old(match->length) == -1 ? K < \old(Cutoff(options)) : K <= \old(match->length)); */
striclcs_status striclcs_certify(const striclcs_sequence *a, const striclcs_sequence *b,
                                 const striclcs_sequence *pattern, const striclcs_options *options,
                                 const striclcs_match *match, const int32_t *a_positions,
                                 const int32_t *b_positions) {
    if (!slc_host_accepts(options)) {
        return STRICLCS_INVALID_OPTION;
    }
    const size_t span = options ? options->max_span : STRICLCS_NO_LIMIT;
    const size_t constraint = slc_constraint_of(options);
    if (constraint > STRICLCS_SEQ_EC ||
        (constraint != STRICLCS_STR_IC && span != STRICLCS_NO_LIMIT)) {
        return STRICLCS_INVALID_OPTION;
    }
    striclcs_status status = slc_status_of(a);
    status = status == STRICLCS_OK ? slc_status_of(b) : status;
    status = status == STRICLCS_OK ? slc_status_of(pattern) : status;
    if (status != STRICLCS_OK) {
        return status;
    }
    if (!match || (match->length > 0 && (!a_positions || !b_positions))) {
        return STRICLCS_INVALID_ARGUMENT;
    }
    const striclcs_match claim = *match;
    const int32_t cutoff = options && options->score_cutoff > 0 ? options->score_cutoff : 0;
    if (constraint != STRICLCS_STR_IC && pattern->length > 0) {
        return slc_judge_related(options, *a, *b, *pattern, constraint, cutoff, claim.length,
                                 a_positions, b_positions);
    }
    if (claim.length == -1) {
        return judge(options, *a, *b, *pattern, span, cutoff);
    }
    if (!slc_witness_solves(*a, *b, *pattern, span, claim, a_positions, b_positions)) {
        return STRICLCS_INVALID_WITNESS;
    }
    return judge(options, *a, *b, *pattern, span, claim.length + 1);
}
