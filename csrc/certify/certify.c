/* The entry point striclcs_certify. Its contract states what a certified answer means, in the terms
 * of definitions/str_ic.h and definitions/related.h. */
#include "arguments.h"
#include "certify_related.h"
#include "ladder.h"
#include "witness.h"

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
    const slc_demand d = {SLC_SUBSTRING, *pattern, span, STRICLCS_STR_IC, NULL, NULL, 0};
    /*@ assert meets: RivalSolves(*a, *b, *pattern, span) ==> Meets(d, *a, *b); */
    if (claim.length == -1) {
        return slc_rule_out_all(options, *a, *b, d, cutoff);
    }
    if (!slc_witness_solves(*a, *b, *pattern, span, claim, a_positions, b_positions)) {
        return STRICLCS_INVALID_WITNESS;
    }
    return slc_rule_out(options, *a, *b, d, claim.length + 1);
}
