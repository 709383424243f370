#include "sweep.h"

/*@ requires CanSweep(pairs, x, x + 1) && \valid(reads);
    terminates \true;
    assigns *reads;
    ensures real: (\result.prefix == -1 && \result.suffix == 0) ||
        (\result.x == x && 0 <= \result.y < pairs.b_count &&
         \result.prefix == Prefix(pairs, x, \result.y) &&
         \result.suffix == Suffix(pairs, x, \result.y));
    ensures small: -1 <= \result.prefix <= STRICLCS_MAX_LENGTH &&
        0 <= \result.suffix <= STRICLCS_MAX_LENGTH;
    ensures best: \forall integer y; 0 <= y < pairs.b_count ==>
        Prefix(pairs, x, y) + Suffix(pairs, x, y) <= \result.prefix + \result.suffix; */
static slc_scored_pair best_partner(slc_pairs pairs, int32_t x, uint64_t *reads) {
    const slc_table *ahead = pairs.prefixes;
    const slc_table *behind = pairs.suffixes;
    const int32_t begin = pairs.of_a[x].begin;
    const int32_t rest = behind->m - pairs.of_a[x].end;
    slc_scored_pair best = {x, 0, -1, 0};
    int32_t prefix = 0;
    int32_t suffix = 0;
    /*@ loop invariant done: 0 <= y <= pairs.b_count && best.x == x;
        loop invariant real: (best.prefix == -1 && best.suffix == 0) ||
            (0 <= best.y < y && best.prefix == Prefix(pairs, x, best.y) &&
             best.suffix == Suffix(pairs, x, best.y));
        loop invariant small: -1 <= best.prefix <= STRICLCS_MAX_LENGTH &&
            0 <= best.suffix <= STRICLCS_MAX_LENGTH;
        loop invariant best: \forall integer q; 0 <= q < y ==>
            Prefix(pairs, x, q) + Suffix(pairs, x, q) <= best.prefix + best.suffix;
        loop assigns y, prefix, suffix, best.y, best.prefix, best.suffix, *reads;
        loop variant pairs.b_count - y; */
    for (int32_t y = 0; y < pairs.b_count; y++) {
        const int32_t b_begin = pairs.of_b[y].begin;
        const int32_t b_rest = behind->n - pairs.of_b[y].end;
        prefix = slc_look_up(ahead, ahead + 1, begin, b_begin, prefix, reads).length;
        suffix = slc_look_up(behind, behind + 1, rest, b_rest, suffix, reads).length;
        /*@ assert scored: prefix == Prefix(pairs, x, y) && suffix == Suffix(pairs, x, y); */
        if (prefix + suffix > best.prefix + best.suffix) {
            best.y = y;
            best.prefix = prefix;
            best.suffix = suffix;
        }
    }
    return best;
}

slc_scored_pair slc_sweep_pairs(slc_pairs pairs, int32_t from, int32_t to, slc_scored_pair best,
                                uint64_t *reads) {
    /*@ loop invariant done: from <= x <= to;
        loop invariant best: IsBest(pairs, x, best);
        loop assigns x, best, *reads;
        loop variant to - x; */
    for (int32_t x = from; x < to; x++) {
        const slc_scored_pair found = best_partner(pairs, x, reads);
        if (found.prefix + found.suffix > best.prefix + best.suffix) {
            best = found;
        }
    }
    return best;
}
