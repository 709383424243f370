#include "substring.h"

#include "substring_pass.h"

typedef struct {
    uint32_t *a_starts, *b_starts, *pattern, *latest;
} slc_arrays;

/*@ predicate Fit(slc_arrays w, integer m, integer n, integer r) =
        \valid(w.a_starts + (0 .. m + n + 2 * r + 3)) && w.b_starts == w.a_starts + m + 1 &&
        w.pattern == w.b_starts + n + 1 && w.latest == w.pattern + r + 1; */

/*@ requires Readable(a) && Readable(b) && Readable(p);
    requires \valid(words + (0 .. a.length + b.length + 2 * p.length + 3));
    terminates \true;
    assigns \nothing;
    ensures Fit(\result, a.length, b.length, p.length) && \result.a_starts == words; */
static slc_arrays arrays_in(uint32_t *words, striclcs_sequence a, striclcs_sequence b,
                            striclcs_sequence p) {
    slc_arrays w = {words, words + a.length + 1, NULL, NULL};
    w.pattern = w.b_starts + b.length + 1;
    w.latest = w.pattern + p.length + 1;
    return w;
}

/*@ requires Readable(a) && Readable(b) && Readable(p) && p.length > 0;
    requires Fit(w, a.length, b.length, p.length);
    terminates \true;
    assigns w.a_starts[0 .. a.length + b.length + 2 * p.length + 3];
    ensures late: \result != SLC_STARTS_CANCELLED && RivalSolves(a, b, p, span) ==>
        \result == SLC_HAS_STARTS && StartsLate(w.a_starts, 0, p.length) &&
        StartsLate(w.b_starts, 1, p.length); */
static slc_starts_found find_both_starts(const striclcs_options *options, slc_phase phase,
                                         striclcs_sequence a, striclcs_sequence b,
                                         striclcs_sequence p, size_t span, slc_arrays w) {
    /*@ assert sides: RivalSolves(a, b, p, span) ==> Holds(0, a, p, span) && Holds(1, b, p, span); */
    /*@ assert inside: RivalSolves(a, b, p, span) ==> 0 <= Place(0, T + p.length) <= a.length; */
    slc_copy_text(p, w.pattern);
    const slc_starts_found in_a = slc_find_starts(options, phase, a, p, span, w.pattern, w.latest,
                                                  w.a_starts) /*@ ghost (0) */;
    if (in_a != SLC_HAS_STARTS) {
        return in_a;
    }
    return slc_find_starts(options, phase, b, p, span, w.pattern, w.latest,
                           w.b_starts) /*@ ghost (1) */;
}

striclcs_status slc_rule_out_pattern(const striclcs_options *options, striclcs_sequence a,
                                     striclcs_sequence b, striclcs_sequence p, size_t span,
                                     uint32_t *words) {
    const slc_starts_found found =
        find_both_starts(options, SLC_FIRST_LOOK, a, b, p, span, arrays_in(words, a, b, p));
    if (found == SLC_HAS_STARTS) {
        return STRICLCS_NOT_LONGEST;
    }
    return found == SLC_HAS_NO_START ? STRICLCS_OK : STRICLCS_CANCELLED;
}

/*@ requires AreConfines(f, t) && Readable(p) && Fit(w, t.m, t.n, p.length);
    requires \valid(copy + (0 .. t.n)) && copy == w.latest + p.length + 1;
    requires \base_addr(w.a_starts) != \base_addr(f.room.words);
    requires \valid(rows + (0 .. 2 * t.n + 1));
    terminates \true;
    assigns w.a_starts[0 .. t.m + t.n + 2 * p.length + 3], copy[0 .. t.n], rows[0 .. 2 * t.n + 1];
    ensures unbeaten: \result == STRICLCS_OK ==>
        !\old(IsConfined(f, t) && RivalSolves(t.a, t.b, p, span)); */
static striclcs_status rule_out_substring_in(slc_arrays w, uint32_t *copy, int32_t *rows,
                                             slc_texts t, slc_confines f, striclcs_sequence p,
                                             size_t span) {
    const int32_t r = (int32_t)p.length;
    /*@ assert size: r == p.length; */
    /*@ assert ends: RivalSolves(t.a, t.b, p, span) ==>
            0 <= Place(0, T + r) <= t.m && 0 <= Place(1, T + r) <= t.n; */
    const slc_starts_found found =
        r > 0 ? find_both_starts(t.options, SLC_STARTS, t.a, t.b, p, span, w) : SLC_HAS_STARTS;
    if (found != SLC_HAS_STARTS) {
        return found == SLC_HAS_NO_START ? STRICLCS_OK : STRICLCS_CANCELLED;
    }
    /*@ assert band: f.lows != \null ==> SameBand{Pre, Here}(f.lows, f.highs, t.m); */
    /*@ assert confined: \at(IsConfined(f, t), Pre) ==> IsConfined(f, t); */
    const slc_instance plain = slc_plain_instance(t, f, copy);
    /*@ assert starts: RivalSolves(t.a, t.b, p, span) && r > 0 ==>
            StartsLate(w.a_starts, 0, r) && StartsLate(w.b_starts, 1, r); */
    const slc_instance c = {t.options,   plain.a, copy, w.a_starts, w.b_starts, plain.lows,
                            plain.highs, t.m,     t.n,  r,          t.goal};
    /*@ assert contends: Contends(plain) && RivalSolves(t.a, t.b, p, span) ==> Contends(c); */
    return slc_rule_out_goal(c, rows, rows + t.n + 1);
}

striclcs_status slc_rule_out_substring(slc_texts t, slc_confines f, striclcs_sequence p,
                                       size_t span) {
    const int64_t words = t.m + 2 * (int64_t)t.n + 2 * (int64_t)p.length + 5;
    const slc_room room = slc_host_take(t.options, f.room, 0, words, 2 * t.n + 2, 0);
    if (room.status != STRICLCS_OK) {
        return room.status;
    }
    const slc_arrays w = arrays_in(room.words, t.a, t.b, p);
    const striclcs_status status =
        rule_out_substring_in(w, w.latest + p.length + 1, room.cells, t, f, p, span);
    slc_host_give_back(t.options, room);
    return status;
}
