/* striclcs_anchored_certify. Its contract is what a certified answer through anchors means. */
#include "gaps.h"
#include "given.h"

/*@ requires Readable(a) && Readable(b) && 0 <= goal <= a.length && goal <= b.length;
    requires 0 <= count <= STRICLCS_MAX_LENGTH && AreOffered(anchors, count);
    requires 0 <= size <= SLC_MOST_PAIRS && \valid(room.words + (0 .. b.length)) &&
        \valid(room.scores + (0 .. b.length + 2 * size));
    terminates \true;
    assigns room.words[0 .. b.length], room.scores[0 .. b.length + 2 * size];
    ensures unbeaten: \result == STRICLCS_OK && RivalChains(a, b, anchors, count) ==> K < goal; */
static striclcs_status judge_chain_in(slc_room room, int64_t size, const striclcs_options *options,
                                      striclcs_sequence a, striclcs_sequence b,
                                      const striclcs_anchor *anchors, int32_t count, int32_t goal,
                                      slc_lap lap) {
    const slc_instance instance = slc_plain_instance(options, a, b, room.words, goal);
    const striclcs_status status =
        slc_rule_out_chain(instance, anchors, count, room.scores, size, lap);
    slc_host_give_back(options, room);
    return status;
}

/*@ requires 0 <= count <= STRICLCS_MAX_LENGTH && AreOffered(anchors, count);
    terminates \true;
    assigns \nothing;
    ensures 0 <= \result <= SLC_MOST_PAIRS; */
static int64_t most_pairs(const striclcs_anchor *anchors, int32_t count) {
    int64_t most = 0;
    /*@ loop invariant 0 <= t <= count && 0 <= most <= SLC_MOST_PAIRS;
        loop assigns t, most;
        loop variant count - t; */
    for (int32_t t = 0; t < count; t++) {
        const striclcs_anchor anchor = anchors[t];
        const int64_t pairs = slc_is_usable(anchor) ? slc_pair_count(anchor) : 0;
        most = pairs > most ? pairs : most;
    }
    return most;
}

/* Try no anchors first: if even the plain LCS is below the goal, no pair needs a score. */
/*@ requires Readable(a) && Readable(b) && 0 <= goal;
    requires 0 <= count <= STRICLCS_MAX_LENGTH && AreOffered(anchors, count);
    terminates \true;
    ensures unbeaten: \result == STRICLCS_OK && \old(RivalChains(a, b, anchors, count)) ==>
        K < goal; */
static striclcs_status judge_chain(const striclcs_options *options, striclcs_sequence a,
                                   striclcs_sequence b, const striclcs_anchor *anchors,
                                   int32_t count, int32_t goal) {
    const int32_t m = (int32_t)a.length;
    const int32_t n = (int32_t)b.length;
    /*@ ghost slc_lemma_room(0, m); slc_lemma_room(1, n); */
    if (goal > m || goal > n) {
        return STRICLCS_OK;
    }
    /*@ assert plain: RivalChains(a, b, anchors, count) ==> RivalChains(a, b, anchors, 0); */
    const slc_lap first = {0, count + 2, false};
    const slc_room small = slc_host_take(options, n + 1, 0, n + 1);
    if (small.status != STRICLCS_OK) {
        return small.status;
    }
    const striclcs_status status = judge_chain_in(small, 0, options, a, b, anchors, 0, goal, first);
    if (status != STRICLCS_NOT_LONGEST || count == 0) {
        return status;
    }
    const slc_lap last = {count + 1, count + 2, false};
    const int64_t size = most_pairs(anchors, count);
    const slc_room large = slc_host_take(options, n + 1, 0, n + 1 + 2 * size);
    if (large.status != STRICLCS_OK) {
        return large.status;
    }
    return judge_chain_in(large, size, options, a, b, anchors, count, goal, last);
}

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
    const striclcs_status order =
        slc_rule_out_order(anchors, count, (int32_t)a.length, (int32_t)b.length);
    if (order == STRICLCS_INVALID_ARGUMENT) {
        return order;
    }
    if (length == -1) {
        return order == STRICLCS_OK || cutoff == 0
                   ? order
                   : judge_chain(options, a, b, anchors, count, cutoff);
    }
    if (length < 0 || !slc_witness_chains(a, b, anchors, count, length, places, in_a, in_b)) {
        return STRICLCS_INVALID_WITNESS;
    }
    return judge_chain(options, a, b, anchors, count, length + 1);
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
