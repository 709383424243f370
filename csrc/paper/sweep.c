#include "sweep.h"

#include "host.h"

/* Returns L(i, j) as slc_look_up does, and shows the query to the host. `last` is the j of the
 * query before, if there was one. */
/*@ requires BothWhole(both, both + 1) && 0 <= i <= both->m && 0 <= j <= both->n &&
        0 <= last <= both->n;
    terminates \true;
    assigns \nothing;
    ensures length: \result.length == L(both->a, both->b, i, j);
    ensures bounded: 0 <= \result.length <= Longest(both) <= STRICLCS_MAX_LENGTH;
    ensures rises: last <= j ==> L(both->a, both->b, i, last) <= \result.length;
    ensures falls: j <= last ==> \result.length <= L(both->a, both->b, i, last);
    ensures reads: 0 <= \result.reads <= 4 + \abs(\result.length - hint); */
static slc_lookup ask_tables(void *host, int32_t direction, const slc_table *both, int32_t i,
                             int32_t j, int32_t hint) /*@ ghost (int32_t last) */ {
    const slc_lookup found = slc_look_up(both, both + 1, i, j, hint);
    /*@ ghost slc_lemma_growth(both->a, both->b, i, j, both->m, both->n);
              slc_lemma_bounds(both->a, both->b, both->m, both->n);
              slc_lemma_growth(both->a, both->b, i, last < j ? last : j, i, last < j ? j : last); */
    slc_paper_shows_query(host, direction, i, j, found.length, found.side);
    return found;
}

/* Each prefix answer is the next prefix query's hint, and likewise for suffixes. The former only
 * rise and the latter only fall, so the walks total at most three times the LCS length. */
/*@ requires CanSweep(pairs, x, x + 1);
    terminates \true;
    assigns \nothing;
    ensures real: (\result.best.prefix == -1 && \result.best.suffix == 0) ||
        (\result.best.x == x && 0 <= \result.best.y < pairs.b_count &&
         \result.best.prefix == Prefix(pairs, x, \result.best.y) &&
         \result.best.suffix == Suffix(pairs, x, \result.best.y));
    ensures small: -1 <= \result.best.prefix <= STRICLCS_MAX_LENGTH &&
        0 <= \result.best.suffix <= STRICLCS_MAX_LENGTH;
    ensures best: \forall integer y; 0 <= y < pairs.b_count ==>
        Prefix(pairs, x, y) + Suffix(pairs, x, y) <= \result.best.prefix + \result.best.suffix;
    ensures lemma_3: 0 <= \result.reads <=
        8 * pairs.b_count + Longest(pairs.prefixes) + 2 * Longest(pairs.suffixes); */
static slc_sweep_result best_partner(void *host, slc_pairs pairs, int32_t x) {
    const slc_table *ahead = pairs.prefixes;
    const slc_table *behind = pairs.suffixes;
    const int32_t begin = pairs.of_a[x].begin;
    const int32_t rest = behind->m - pairs.of_a[x].end;
    slc_scored_pair best = {x, 0, -1, 0};
    int32_t prefix = 0;
    int32_t suffix = 0;
    int64_t reads = 0;
    /*@ ghost int32_t last_begin = 0, last_rest = 0;
              slc_lemma_bounds(ahead->a, ahead->b, ahead->m, ahead->n);
              slc_lemma_bounds(behind->a, behind->b, behind->m, behind->n); */
    /*@ loop invariant done: 0 <= y <= pairs.b_count && best.x == x;
        loop invariant real: (best.prefix == -1 && best.suffix == 0) ||
            (0 <= best.y < y && best.prefix == Prefix(pairs, x, best.y) &&
             best.suffix == Suffix(pairs, x, best.y));
        loop invariant small: -1 <= best.prefix <= STRICLCS_MAX_LENGTH &&
            0 <= best.suffix <= STRICLCS_MAX_LENGTH;
        loop invariant best: \forall integer q; 0 <= q < y ==>
            Prefix(pairs, x, q) + Suffix(pairs, x, q) <= best.prefix + best.suffix;
        loop invariant last: 0 <= last_begin <= ahead->n && 0 <= last_rest <= behind->n &&
            (y > 0 ==> last_begin == pairs.of_b[y - 1].begin &&
                last_rest == behind->n - pairs.of_b[y - 1].end);
        loop invariant hints: y == 0 ? prefix == 0 && suffix == 0 && reads == 0 :
            prefix == L(ahead->a, ahead->b, begin, last_begin) &&
                suffix == L(behind->a, behind->b, rest, last_rest);
        loop invariant bounded: 0 <= prefix <= Longest(ahead) && 0 <= suffix <= Longest(behind);
        loop invariant lemma_3: 0 <= reads <= 8 * y + prefix + 2 * Longest(behind) - suffix;
        loop assigns y, prefix, suffix, best.y, best.prefix, best.suffix, reads, last_begin,
            last_rest;
        loop variant pairs.b_count - y; */
    for (int32_t y = 0; y < pairs.b_count; y++) {
        const int32_t b_begin = pairs.of_b[y].begin;
        const int32_t b_rest = behind->n - pairs.of_b[y].end;
        /*@ assert rising: y > 0 ==> last_begin <= b_begin && b_rest <= last_rest; */
        const slc_lookup before =
            ask_tables(host, 0, ahead, begin, b_begin, prefix) /*@ ghost (last_begin) */;
        const slc_lookup after =
            ask_tables(host, 1, behind, rest, b_rest, suffix) /*@ ghost (last_rest) */;
        /*@ assert walked: before.reads + after.reads <=
                8 + before.length - prefix + (y == 0 ? after.length : suffix - after.length); */
        reads += before.reads + after.reads;
        prefix = before.length;
        suffix = after.length;
        /*@ ghost last_begin = b_begin; last_rest = b_rest; */
        /*@ assert scored: prefix == Prefix(pairs, x, y) && suffix == Suffix(pairs, x, y); */
        if (prefix + suffix > best.prefix + best.suffix) {
            best.y = y;
            best.prefix = prefix;
            best.suffix = suffix;
        }
    }
    const slc_sweep_result swept = {best, reads};
    return swept;
}

slc_sweep_result slc_sweep_interval(void *host, slc_pairs pairs, int32_t x, slc_scored_pair best) {
    slc_sweep_result swept = best_partner(host, pairs, x);
    if (swept.best.prefix + swept.best.suffix <= best.prefix + best.suffix) {
        swept.best = best;
    }
    return swept;
}
