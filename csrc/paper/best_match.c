#include "best_match.h"

#include "host.h"

typedef struct {
    bool is_done;
    slc_scored_pair best;
} all_sweeps;

/*@ requires 0 <= a_count && CanSweep(pairs, 0, a_count);
    terminates \true;
    assigns \nothing;
    ensures \result.is_done ==> IsBest(pairs, a_count, \result.best); */
static all_sweeps sweep_all(void *host, slc_pairs pairs, int32_t a_count) {
    slc_scored_pair best = {0, 0, -1, 0};
    int32_t x = 0;
    /*@ loop invariant 0 <= x <= a_count && IsBest(pairs, x, best);
        loop assigns x, best;
        loop variant a_count - x; */
    for (; x < a_count; x++) {
        const slc_sweep_result swept = slc_sweep_interval(host, pairs, x, best);
        best = swept.best;
        slc_paper_counts_sweep(host, swept.reads, pairs.b_count);
        if (!slc_paper_goes_on(host, swept.reads, x, a_count)) {
            break;
        }
    }
    const all_sweeps all = {x == a_count, best};
    return all;
}

/*@ requires lists: AreLists(pairs, a_count, a, b, p, span) && r == p.length;
    requires real: 0 <= best.x < a_count && 0 <= best.y < pairs.b_count;
    requires small: -1 <= best.prefix <= STRICLCS_MAX_LENGTH &&
        0 <= best.suffix <= STRICLCS_MAX_LENGTH;
    terminates \true;
    assigns \nothing;
    ensures score: \result.length == best.prefix + r + best.suffix &&
        \result.pattern_start == best.prefix;
    ensures of_a: \result.a_interval.begin == pairs.of_a[best.x].begin &&
        \result.a_interval.end == pairs.of_a[best.x].end;
    ensures of_b: \result.b_interval.begin == pairs.of_b[best.y].begin &&
        \result.b_interval.end == pairs.of_b[best.y].end;
    ensures a_fits: IsInterval(a, p, span, \result.a_interval);
    ensures b_fits: IsInterval(b, p, span, \result.b_interval); */
static striclcs_match match_of_pair(slc_pairs pairs, slc_scored_pair best, int32_t r)
/*@ ghost (int32_t a_count, striclcs_sequence a, striclcs_sequence b, striclcs_sequence p,
           size_t span) */
{
    const striclcs_match match = {best.prefix + r + best.suffix,
                                  best.prefix,
                                  {pairs.of_a[best.x].begin, pairs.of_a[best.x].end},
                                  {pairs.of_b[best.y].begin, pairs.of_b[best.y].end}};
    return match;
}

slc_best_match slc_find_best_match(void *host, slc_pairs pairs, int32_t a_count, int32_t r)
/*@ ghost (striclcs_sequence a, striclcs_sequence b, striclcs_sequence p, size_t span,
           int32_t \ghost *in_a, int32_t \ghost *in_b) */
{
    const striclcs_match no_match = {-1, 0, {0, 0}, {0, 0}};
    if (a_count == 0 || pairs.b_count == 0) {
        /*@ ghost slc_lemma_rival_interval(0, a, p, span, pairs.of_a, a_count);
                  slc_lemma_rival_interval(1, b, p, span, pairs.of_b, pairs.b_count); */
        /*@ assert unsolvable: !RivalSolves(a, b, p, span); */
        const slc_best_match none = {true, no_match};
        return none;
    }
    /*@ assert tables: AreTables(pairs, a, b); */
    /*@ ghost const slc_table ahead = *pairs.prefixes, *last = pairs.suffixes;
              const slc_table behind = {.a = last->a, .b = last->b, .m = last->m, .n = last->n}; */
    const all_sweeps all = sweep_all(host, pairs, a_count);
    if (!all.is_done) {
        const slc_best_match cancelled = {false, no_match};
        return cancelled;
    }
    /*@ ghost slc_lemma_none_longer(a, b, p, span, pairs, a_count, all.best); */
    /*@ assert prefix: all.best.prefix ==
            L(ahead.a, ahead.b, pairs.of_a[all.best.x].begin, pairs.of_b[all.best.y].begin); */
    /*@ assert suffix: all.best.suffix == L(behind.a, behind.b,
            behind.m - pairs.of_a[all.best.x].end, behind.n - pairs.of_b[all.best.y].end); */
    const striclcs_match match =
        match_of_pair(pairs, all.best, r) /*@ ghost (a_count, a, b, p, span) */;
    /*@ assert start: match.pattern_start ==
            L(ahead.a, ahead.b, match.a_interval.begin, match.b_interval.begin); */
    /*@ assert rest: all.best.suffix == L(behind.a, behind.b,
            behind.m - match.a_interval.end, behind.n - match.b_interval.end); */
    /*@ assert longest: RivalSolves(a, b, p, span) ==> 0 <= K <= match.length; */
    /*@ ghost slc_lemma_attained(a, b, p, span, ahead, behind, match, in_a, in_b); */
    const slc_best_match found = {true, match};
    return found;
}
