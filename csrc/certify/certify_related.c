#include "certify_related.h"

#include "automata/constraint_check.h"
#include "definitions/symbol.h"
#include "ladder.h"
#include "witness.h"

/* Returns whether P is not a subsequence of the text, and so of none of the text's subsequences. */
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

striclcs_status slc_judge_related(const striclcs_options *options, striclcs_sequence a,
                                  striclcs_sequence b, striclcs_sequence p, size_t constraint,
                                  int32_t cutoff, int32_t length, const int32_t *in_a,
                                  const int32_t *in_b) {
    const slc_demand d = {SLC_RELATED, p, STRICLCS_NO_LIMIT, constraint, NULL, NULL, 0};
    if (length != -1) {
        if (!slc_is_common(a, b, length, in_a, in_b) ||
            !slc_witness_obeys(a, p, constraint, length, in_a)) {
            return STRICLCS_INVALID_WITNESS;
        }
        return slc_rule_out(options, a, b, d, length + 1);
    }
    if (constraint == STRICLCS_SEQ_IC &&
        (lacks(a, p) /*@ ghost (0) */ || lacks(b, p) /*@ ghost (1) */)) {
        return STRICLCS_OK;
    }
    /* The caller claims "no solution", but one exists: the pattern alone under SEQ-IC, and the
     * empty sequence otherwise. So the claim can be right only because of the cutoff. */
    return cutoff == 0 ? STRICLCS_NOT_LONGEST : slc_rule_out(options, a, b, d, cutoff);
}
