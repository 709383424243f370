/* The entry point striclcs_anchored_certify. Its contract states what a certified answer through
 * anchors means, in the terms of definitions/anchored.h. */
#include "anchors/chain_check.h"
#include "arguments.h"
#include "ladder.h"

/*@ requires texts: Readable(a) && Readable(b) && 0 <= cutoff;
    requires anchors: 0 <= count <= STRICLCS_MAX_LENGTH && AreOffered(anchors, count);
    requires places: 0 <= length ==> \valid_read(places + (0 .. count - 1));
    requires positions: 0 < length ==>
        \valid_read(in_a + (0 .. length - 1)) && \valid_read(in_b + (0 .. length - 1));
    terminates \true;
    ensures valid: \result == STRICLCS_OK && length != -1 ==>
        \old(WitnessChains(a, b, anchors, count, length, places, in_a, in_b));
    ensures longest: \result == STRICLCS_OK && \old(RivalChains(a, b, anchors, count)) ==>
        (length == -1 ? K < cutoff : K <= length); */
static striclcs_status judge_claim(const striclcs_options *options, striclcs_sequence a,
                                   striclcs_sequence b, const striclcs_anchor *anchors,
                                   int32_t count, int32_t cutoff, int32_t length,
                                   const striclcs_place *places, const int32_t *in_a,
                                   const int32_t *in_b) {
    const slc_demand d = {SLC_CHAIN, {NULL, 0, 1}, STRICLCS_NO_LIMIT, STRICLCS_STR_IC, anchors,
                          NULL,      count};
    const striclcs_status order =
        slc_rule_out_order(anchors, count, (int32_t)a.length, (int32_t)b.length);
    if (order == STRICLCS_INVALID_ARGUMENT) {
        return order;
    }
    if (length == -1) {
        return order == STRICLCS_OK || cutoff == 0 ? order : slc_rule_out(options, a, b, d, cutoff);
    }
    if (length < 0 || !slc_witness_chains(a, b, anchors, count, length, places, in_a, in_b)) {
        return STRICLCS_INVALID_WITNESS;
    }
    return slc_rule_out(options, a, b, d, length + 1);
}

/*@ requires texts: IsGiven(a) && IsGiven(b);
    requires anchors: anchors != \null ==> AreOffered(anchors, count);
    requires places: places != \null ==> \valid_read(places + (0 .. count - 1));
    requires positions: a_positions != \null && b_positions != \null ==>
        \valid_read(a_positions + (0 .. length - 1)) && \valid_read(b_positions + (0 .. length - 1));
    terminates \true;
    ensures valid: \result == STRICLCS_OK && length != -1 ==>
        \old(WitnessChains(*a, *b, anchors, count, length, places, a_positions, b_positions));
    ensures longest: \result == STRICLCS_OK && \old(RivalChains(*a, *b, anchors, count)) ==>
        (length == -1 ? K < \old(Cutoff(options)) : K <= length); */
striclcs_status striclcs_anchored_certify(const striclcs_sequence *a, const striclcs_sequence *b,
                                          const striclcs_anchor *anchors, size_t count,
                                          const striclcs_options *options, int32_t length,
                                          const striclcs_place *places, const int32_t *a_positions,
                                          const int32_t *b_positions) {
    if (!slc_host_accepts(options) || slc_constraint_of(options) != STRICLCS_STR_IC ||
        (options && options->max_span != STRICLCS_NO_LIMIT)) {
        return STRICLCS_INVALID_OPTION;
    }
    striclcs_status status = slc_status_of(a);
    status = status == STRICLCS_OK ? slc_status_of(b) : status;
    if (status != STRICLCS_OK) {
        return status;
    }
    if (count > STRICLCS_MAX_LENGTH || (count > 0 && (!anchors || (length >= 0 && !places))) ||
        (length > 0 && (!a_positions || !b_positions))) {
        return STRICLCS_INVALID_ARGUMENT;
    }
    const int32_t cutoff = options && options->score_cutoff > 0 ? options->score_cutoff : 0;
    return judge_claim(options, *a, *b, anchors, (int32_t)count, cutoff, length, places,
                       a_positions, b_positions);
}
