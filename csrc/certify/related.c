#include "related.h"

#include "obeys.h"
#include "states.h"
#include "symbol.h"
#include "valid.h"

/* A text matches at least as much of P as any of its subsequences. */
/*@ requires Readable(text) && Readable(p);
    terminates \true;
    assigns \nothing;
    ensures lacks: \result && IsSubsequence(side, text) ==> Matched(p, K) < p.length; */
static bool lacks(striclcs_sequence text, striclcs_sequence p) /*@ ghost (int side) */ {
    int32_t matched = 0;
    /*@ loop invariant 0 <= i <= text.length && 0 <= matched <= p.length;
        loop invariant ahead: IsSubsequence(side, text) ==>
            \forall integer u; 0 <= u <= K && Place(side, u) <= i ==> Matched(p, u) <= matched;
        loop assigns i, matched;
        loop variant text.length - i; */
    for (int32_t i = 0; i < (int32_t)text.length; i++) {
        const uint32_t symbol = slc_read_symbol(text, i);
        /*@ assert next: IsSubsequence(side, text) ==> \forall integer u;
                0 <= u <= K && Place(side, u) == i + 1 ==>
                1 <= u && Place(side, u - 1) <= i && Z(u) == symbol; */
        /*@ assert further: IsSubsequence(side, text) ==> \forall integer u;
                0 <= u <= K && Place(side, u) == i + 1 ==>
                Matched(p, u - 1) <= matched &&
                Matched(p, u) == Further(p, Matched(p, u - 1), symbol); */
        matched = slc_match_further(p, matched, symbol);
    }
    return matched < (int32_t)p.length;
}

/*@ requires Readable(a) && Readable(b) && Readable(rule.p) && 0 <= goal <= a.length;
    requires goal <= b.length && 0 <= least && most <= rule.p.length;
    requires \valid(room.words + (0 .. b.length)) && HasRows(w, b.length, rule.p.length);
    terminates \true;
    assigns room.words[0 .. b.length], w.cells[0 .. w.size - 1], w.copies[0 .. w.size - 1];
    ensures unbeaten: \result == STRICLCS_OK && IsSubsequence(0, a) && IsSubsequence(1, b) &&
        HasStates(rule) && least <= State(rule, K) <= most ==> K < goal; */
static striclcs_status judge_states_in(slc_room room, slc_rows w, const striclcs_options *options,
                                       striclcs_sequence a, striclcs_sequence b, slc_rule rule,
                                       int32_t least, int32_t most, int32_t goal) {
    const slc_lap lap = {rule.p.length > 0, 2, false};
    const slc_instance instance = slc_plain_instance(options, a, b, room.words, goal);
    const striclcs_status status = slc_rule_out_states(instance, rule, least, most, w, lap);
    slc_host_give_back(options, room);
    return status;
}

/*@ requires Readable(b) && Readable(p);
    terminates \true;
    assigns \nothing;
    ensures \result == (p.length + 1) * (b.length + 1) && 0 <= \result <= SLC_MOST_ITEMS; */
static int64_t cell_count(striclcs_sequence b, striclcs_sequence p) {
    const int64_t states = (int64_t)p.length + 1;
    const int64_t width = (int64_t)b.length + 1;
    /*@ assert sizes: states == p.length + 1 && width == b.length + 1; */
    /*@ assert small: 0 <= states * width <= (STRICLCS_MAX_LENGTH + 1) * width; */
    return states * width;
}

/* Try an empty pattern first: if even the plain LCS is below the goal, one row settles it. */
/*@ requires Readable(a) && Readable(b) && Readable(p) && p.length > 0 && 0 <= goal;
    requires STRICLCS_SEQ_IC <= constraint <= STRICLCS_SEQ_EC;
    terminates \true;
    ensures unbeaten: \result == STRICLCS_OK &&
        \old(IsSubsequence(0, a) && IsSubsequence(1, b) && RivalObeys(p, constraint)) ==>
        K < goal; */
static striclcs_status judge_states(const striclcs_options *options, striclcs_sequence a,
                                    striclcs_sequence b, striclcs_sequence p, size_t constraint,
                                    int32_t goal) {
    const int32_t m = (int32_t)a.length;
    const int32_t n = (int32_t)b.length;
    const int32_t r = (int32_t)p.length;
    const slc_rule anything = {{p.data, 0, 1}, false};
    const slc_rule rule = {p, constraint == STRICLCS_STR_EC};
    const int32_t least = constraint == STRICLCS_SEQ_IC ? r : 0;
    const int32_t most = constraint == STRICLCS_SEQ_IC ? r : r - 1;
    /*@ ghost slc_lemma_room(0, m); slc_lemma_room(1, n); */
    if (goal > m || goal > n) {
        return STRICLCS_OK;
    }
    /*@ ghost slc_lemma_states(anything, n); slc_lemma_states(rule, n); */
    /*@ assert plain: IsSubsequence(1, b) ==> HasStates(anything) && State(anything, K) == 0; */
    /*@ assert accepted: IsSubsequence(1, b) && RivalObeys(p, constraint) ==>
            HasStates(rule) && least <= State(rule, K) <= most; */
    const slc_room small = slc_host_take(options, n + 1, n + 1, n + 1);
    if (small.status != STRICLCS_OK) {
        return small.status;
    }
    const slc_rows one = {small.cells, small.scores, n + 1};
    const striclcs_status status = judge_states_in(small, one, options, a, b, anything, 0, 0, goal);
    if (status != STRICLCS_NOT_LONGEST) {
        return status;
    }
    const int64_t size = cell_count(b, p);
    const slc_room large = slc_host_take(options, n + 1, size, size);
    if (large.status != STRICLCS_OK) {
        return large.status;
    }
    const slc_rows all = {large.cells, large.scores, size};
    return judge_states_in(large, all, options, a, b, rule, least, most, goal);
}

striclcs_status slc_judge_related(const striclcs_options *options, striclcs_sequence a,
                                  striclcs_sequence b, striclcs_sequence p, size_t constraint,
                                  int32_t cutoff, int32_t length, const int32_t *in_a,
                                  const int32_t *in_b) {
    if (length != -1) {
        if (!slc_is_common(a, b, length, in_a, in_b) ||
            !slc_witness_obeys(a, p, constraint, length, in_a)) {
            return STRICLCS_INVALID_WITNESS;
        }
        return judge_states(options, a, b, p, constraint, length + 1);
    }
    if (constraint == STRICLCS_SEQ_IC &&
        (lacks(a, p) /*@ ghost (0) */ || lacks(b, p) /*@ ghost (1) */)) {
        return STRICLCS_OK;
    }
    /* The pattern alone is a solution, or else the empty sequence is. */
    return cutoff == 0 ? STRICLCS_NOT_LONGEST : judge_states(options, a, b, p, constraint, cutoff);
}
