/* The entry point striclcs_avoiding_certify. Its contract states what a certified answer that
 * avoids sites means, in the terms of definitions/avoiding.h. */
#include "arguments.h"
#include "automata/site_check.h"
#include "ladder.h"
#include "witness.h"

/*@ predicate AreGiven(striclcs_site *sites, integer count) =
        \valid_read(sites + (0 .. count - 1)) &&
        \forall integer s; 0 <= s < count ==> IsDescribed(sites[s].symbols); */

/*@ requires IsDescribed(site.symbols);
    terminates \true;
    assigns \nothing;
    ensures \result ==> IsSite(site); */
static bool is_site(striclcs_site site) {
    const striclcs_sequence symbols = site.symbols;
    return symbols.data && (symbols.width == 1 || symbols.width == 4) &&
           symbols.length <= STRICLCS_MAX_LENGTH && 0 < site.choices &&
           site.choices <= symbols.length && symbols.length % site.choices == 0;
}

/*@ requires sites != \null ==> AreGiven(sites, count);
    terminates \true;
    assigns \nothing;
    ensures \result ==> AreSites(sites, count); */
static bool are_sites(const striclcs_site *sites, size_t count) {
    if (count > STRICLCS_MAX_LENGTH || (count > 0 && !sites)) {
        return false;
    }
    /*@ loop invariant 0 <= s <= count && \forall integer k; 0 <= k < s ==> IsSite(sites[k]);
        loop assigns s;
        loop variant count - s; */
    for (int32_t s = 0; s < (int32_t)count; s++) {
        if (!is_site(sites[s])) {
            return false;
        }
    }
    return true;
}

/*@ requires Readable(a) && Readable(b) && Readable(p) && AreSites(sites, count);
    requires positions: 0 < z.length ==>
        \valid_read(in_a + (0 .. z.length - 1)) && \valid_read(in_b + (0 .. z.length - 1));
    terminates \true;
    ensures valid: \result == STRICLCS_OK && z.length != -1 ==>
        \old(WitnessSolves(a, b, p, SIZE_MAX, z, in_a, in_b) &&
             WitnessAvoids(sites, count, a, in_a, z.length));
    ensures longest: \result == STRICLCS_OK &&
        \old(RivalSolves(a, b, p, SIZE_MAX) && RivalAvoids(sites, count)) ==>
        (z.length == -1 ? K < cutoff : K <= z.length); */
static striclcs_status judge_avoiding(const striclcs_options *options, striclcs_sequence a,
                                      striclcs_sequence b, striclcs_sequence p,
                                      const striclcs_site *sites, int32_t count, int32_t cutoff,
                                      striclcs_match z, const int32_t *in_a, const int32_t *in_b) {
    const slc_demand d = {SLC_AVOIDING, p, STRICLCS_NO_LIMIT, STRICLCS_STR_IC, NULL, sites, count};
    /*@ assert meets: RivalSolves(a, b, p, SIZE_MAX) && RivalAvoids(sites, count) ==>
            Meets(d, a, b); */
    if (z.length == -1) {
        return slc_pattern_has_site(sites, count, p) ? STRICLCS_OK
                                                     : slc_rule_out_all(options, a, b, d, cutoff);
    }
    if (!slc_witness_solves(a, b, p, STRICLCS_NO_LIMIT, z, in_a, in_b) ||
        !slc_witness_avoids(sites, count, a, in_a, z.length)) {
        return STRICLCS_INVALID_WITNESS;
    }
    return slc_rule_out(options, a, b, d, z.length + 1);
}

/*@ requires texts: IsGiven(a) && IsGiven(b) && IsGiven(pattern);
    requires sites: sites != \null ==> AreGiven(sites, count);
    requires match: match != \null ==> \valid_read(match);
    requires positions: match != \null && a_positions != \null && b_positions != \null ==>
        \valid_read(a_positions + (0 .. match->length - 1)) &&
        \valid_read(b_positions + (0 .. match->length - 1));
    terminates \true;
    ensures valid: \result == STRICLCS_OK && \old(match->length != -1) ==>
        \old(WitnessSolves(*a, *b, *pattern, SIZE_MAX, *match, a_positions, b_positions) &&
             WitnessAvoids(sites, count, *a, a_positions, match->length));
    ensures longest: \result == STRICLCS_OK &&
        \old(RivalSolves(*a, *b, *pattern, SIZE_MAX) && RivalAvoids(sites, count)) ==>
        (\old(match->length) == -1 ? K < \old(Cutoff(options)) : K <= \old(match->length)); */
striclcs_status striclcs_avoiding_certify(const striclcs_sequence *a, const striclcs_sequence *b,
                                          const striclcs_sequence *pattern,
                                          const striclcs_site *sites, size_t count,
                                          const striclcs_options *options,
                                          const striclcs_match *match, const int32_t *a_positions,
                                          const int32_t *b_positions) {
    if (!slc_host_accepts(options) || slc_constraint_of(options) != STRICLCS_STR_IC ||
        (options && options->max_span != STRICLCS_NO_LIMIT)) {
        return STRICLCS_INVALID_OPTION;
    }
    striclcs_status status = slc_status_of(a);
    status = status == STRICLCS_OK ? slc_status_of(b) : status;
    status = status == STRICLCS_OK ? slc_status_of(pattern) : status;
    if (status != STRICLCS_OK) {
        return status;
    }
    if (!are_sites(sites, count) || !match ||
        (match->length > 0 && (!a_positions || !b_positions))) {
        return STRICLCS_INVALID_ARGUMENT;
    }
    const int32_t cutoff = options && options->score_cutoff > 0 ? options->score_cutoff : 0;
    return judge_avoiding(options, *a, *b, *pattern, sites, (int32_t)count, cutoff, *match,
                          a_positions, b_positions);
}
